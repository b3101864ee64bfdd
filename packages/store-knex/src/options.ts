import { invalidOption, type Rule } from '@coatcheck/core/internal';
import type { Knex } from 'knex';
import type { Dialect } from './dialect.js';
import { mysql } from './dialects/mysql.js';
import { postgres } from './dialects/postgres.js';
import { sqlite } from './dialects/sqlite.js';

export const DEFAULT_TABLE = 'coatcheck_sessions';

export const isKnex: Rule = [
  (value) => typeof value === 'function' && typeof (value as Knex).client?.dialect === 'string',
  'a knex instance, the result of knex({ client, connection })',
];

// The length leaves room for the index names within PostgreSQL's 63 bytes.
export const isTable: Rule = [
  (value) => typeof value === 'string' && /^([\w-]+\.)?[\w-]{1,54}$/.test(value),
  'a name of up to 54 letters, digits, dashes and underscores, with an optional "schema." before it',
];

const DIALECTS = new Map([
  ['sqlite3', sqlite],
  ['postgresql', postgres],
  ['mysql', mysql],
  ['mariadb', mysql],
]);

export function dialectFor(where: string, knex: Knex, table: string): Dialect {
  const name: string = knex.client.dialect;
  const dialect = DIALECTS.get(name);
  if (!dialect)
    throw invalidOption(where, `"knex" must be for SQLite, PostgreSQL or MySQL/MariaDB, not ${name}.`);
  return dialect(knex, table);
}
