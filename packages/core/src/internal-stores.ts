// For the packages that keep records of their own. Apps must not import this: it changes without notice.
export { meets } from './stores/fields.js';
export { batched, writesThrough } from './stores/rewriting.js';
export { TurnsByKey } from './turns.js';

// In a SQL table.
export { plainKnex } from './sql/plain.js';
export { SqlPool } from './sql/pool.js';
export { SqlTable } from './sql/table.js';
