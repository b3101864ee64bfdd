export { down, up, type MigrationOptions } from './migration.js';
export { knexStore, type KnexStoreOptions } from './store.js';
