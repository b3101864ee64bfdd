import type { Fields, Patch, StoredRecord, WriteResult } from '@coatcheck/core';
import type { PlainKnex } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';

export type Sql = PlainKnex<Knex>;

export interface Row {
  id: string;
  owner: string | null;
  deadline: number | string | bigint;
  fields: string;
}

/** How one database keeps records, bound to a table and to the pool or a transaction. */
export interface Records {
  /** The rows that meet a condition in SQL, as they were last committed. */
  select(condition: string, bindings: readonly Knex.Value[]): Promise<Row[]>;
  decode(stored: string): Fields;
  create(key: string, record: StoredRecord, now: number): Promise<boolean>;
  change(key: string, change: Change, now: number): Promise<WriteResult>;
}

export interface Change extends Patch {
  /** Delete the record. */
  readonly remove?: boolean;
}

/** How one database is made to keep a transaction whole. Each `sql` runs on the transaction's connection. */
export interface Transactions {
  /** Where it can, it has the server end the transaction once it has heard nothing for `silence` ms. */
  begin(sql: Sql, silence: number): Promise<unknown>;
  /** Breaks the silence, and does nothing else. */
  readonly heartbeat?: string;
  /** Puts back what `begin` changed on the connection. */
  readonly restore?: string;
  /** A string, a quoted name or a comment. */
  readonly quoted: RegExp;
  /** The start of a statement that commits by itself. */
  readonly commitsImplicitly?: RegExp;
  /** For a database that may leave a transaction by itself, and then commits each statement that follows. */
  isOpen?(sql: Sql, connection: unknown): Promise<boolean>;
  /** `false` if the database rolled back instead. */
  commit(sql: Sql): Promise<boolean>;
}

/** What differs between databases. */
export interface Dialect {
  /** Runs once before a store's first query, outside any transaction. */
  readonly setUp?: string;
  /** Safe to repeat, and to run in several processes at once. Needs no privilege if the table exists. */
  createTable(knex: Knex, table: string): Promise<void>;
  records(sql: Sql, table: string): Records;
  readonly transactions: Transactions;
}

/** A write that lost a race is tried again. A trigger or a row policy could make it lose for ever. */
export const ATTEMPTS = 100;
export const IGNORED_WRITE =
  'the table keeps ignoring a write. Check its triggers, constraints and row policies';

export const rowsOf = (sql: Sql, table: string): Knex.QueryBuilder => sql.queryBuilder().table(table);

/** The condition for a key's live row. Its bindings are the key and `now`. */
export const LIVE = 'id = ? and deadline > ?';
