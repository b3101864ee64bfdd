export { knexAcceptances, type KnexAcceptancesOptions } from './records/knex.js';
export { down, type MigrationOptions, up } from './records/table.js';
