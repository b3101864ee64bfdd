import { checkOptions } from '@coatcheck/core/internal';
import { dropTable, isKnex, locateTable, retrying } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import { DEFAULT_TABLE, dialectFor, isTable } from './options.js';

/** The options of `up()` and `down()`. */
export interface MigrationOptions {
  /** The same name as the store's `table`. Default: `'coatcheck_sessions'`. */
  table?: string;
}

function tableOf(where: string, knex: Knex, options: MigrationOptions): string {
  checkOptions(where, { knex }, { knex: isKnex }, { required: ['knex'] });
  checkOptions(where, options, { table: isTable });
  return options.table ?? DEFAULT_TABLE;
}

/**
 * Creates the store's table and its indexes, unless they exist. Use it with `createTable: false`, when the app's
 * database user may not create tables.
 *
 * @example
 * ```ts
 * import { up } from '@coatcheck/store-knex';
 *
 * await up(knex, { table: 'auth.sessions' });
 * ```
 */
export async function up(knex: Knex, options: MigrationOptions = {}): Promise<void> {
  const table = tableOf('up()', knex, options);
  const dialect = dialectFor('up()', knex);
  await retrying(knex, async () => dialect.createTable(knex, await locateTable(knex, table)));
}

/**
 * Drops the store's table, which ends every session in it.
 *
 * @example
 * ```ts
 * import { down } from '@coatcheck/store-knex';
 *
 * await down(knex, { table: 'auth.sessions' });
 * ```
 */
export async function down(knex: Knex, options: MigrationOptions = {}): Promise<void> {
  await dropTable(knex, tableOf('down()', knex, options));
}
