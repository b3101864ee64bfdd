export type { MemcachedStoreOptions } from './options.js';
export { type MemcachedStore, memcachedStore } from './store.js';
