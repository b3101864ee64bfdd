import { checkOptions, is } from '@coatcheck/core/internal';
import { SqlTable } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import { DEFAULT_TABLE, DIALECTS, isTable } from './options.js';

/** The options of `up()` and `down()`. */
export interface MigrationOptions {
  /** The same name as the store's `table`. Default: `'coatcheck_sessions'`. */
  table?: string;
}

function tableOf(where: string, knex: Knex, options: MigrationOptions): SqlTable<Knex> {
  checkOptions(where, { knex }, { knex: is.knex }, { required: ['knex'] });
  checkOptions(where, options, { table: isTable });
  return new SqlTable(where, knex, options.table ?? DEFAULT_TABLE);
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
  await table.up(DIALECTS[table.kind].createTable);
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
  await tableOf('down()', knex, options).down();
}
