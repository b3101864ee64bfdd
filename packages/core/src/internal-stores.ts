// For the packages that keep records of their own. Apps must not import this: it changes without notice.
export { meets } from './stores/fields.js';
export { batched, writeMethods } from './stores/rewriting.js';
export { TurnsByKey } from './turns.js';

// In a SQL table.
export { SqlPool } from './sql/pool.js';
export { SqlTable } from './sql/table.js';
