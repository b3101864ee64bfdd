export { CoatcheckError } from './errors.js';
export type * from './stores/contract.js';
export { memoryStore, type MemoryStoreOptions } from './stores/memory.js';
