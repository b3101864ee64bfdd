// This folder is what the two packages that keep a table, store-knex and terms, have in common.
import { invalidOption } from '../check-options.js';

/** As much of a knex instance or transaction as this folder uses. Core does not depend on knex. */
export interface KnexLike {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- knex's own type for it
  readonly client: any;
}

export type SqlKind = 'sqlite' | 'postgres' | 'mysql';

const KINDS = new Map<unknown, SqlKind>([
  ['sqlite3', 'sqlite'],
  ['postgresql', 'postgres'],
  ['mysql', 'mysql'],
  ['mariadb', 'mysql'],
]);

export function sqlKindOf(where: string, { client }: KnexLike): SqlKind {
  // Knex gives CockroachDB the dialect of PostgreSQL.
  const name: string = client.driverName === 'cockroachdb' ? 'CockroachDB' : client.dialect;
  const kind = KINDS.get(name);
  if (kind) return kind;
  throw invalidOption(where, `"knex" must be for SQLite, PostgreSQL or MySQL/MariaDB, not ${name}.`);
}
