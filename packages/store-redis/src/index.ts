export type { RedisClient } from './clients/index.js';
export { redisStore, type RedisStoreOptions } from './store.js';
