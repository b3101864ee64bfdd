// For the packages that keep records of their own. Apps must not import this: it changes without notice.
export { meets } from './stores/fields.js';
export { batched, type Replace, writesThrough } from './stores/rewriting.js';
export { TurnsByKey } from './turns.js';

// In a SQL table.
export { isKnex, sqlKindOf } from './sql/kinds.js';
export { plainKnex, type PlainKnex } from './sql/plain.js';
export { retrying } from './sql/retrying.js';
export { SqlCall } from './sql/call.js';
export { SqlPool } from './sql/pool.js';
export { dropTable, hasTable, isMissingTable, locateTable, withoutSchema } from './sql/tables.js';
