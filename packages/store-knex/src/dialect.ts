import type { Fields, Patch, StoredRecord, WriteResult } from '@coatcheck/core';
import type { Knex } from 'knex';

/** Columns have one-word names, which an app's camelCase mapping leaves alone. */
export interface Row {
  id: string;
  owner: string | null;
  deadline: number | string | bigint;
  fields: string | Buffer;
}

/** Runs one statement. */
export type Execute = <T>(query: Knex.QueryBuilder | Knex.Raw) => Promise<T>;

export const directly: Execute = async (query) => query;

/** What differs between databases, bound to one table. */
export interface Dialect {
  readonly execute: Execute;
  /** Runs once before a store's first query, outside any transaction. */
  setUp?(): Promise<void>;
  /** Safe to repeat, and to run in several processes at once. Needs no privilege if the table exists. */
  createTable(): Promise<void>;
  /** Selects a row's `fields` in the form that `decode` takes. */
  readonly fieldsColumn: string | Knex.Raw;
  decode(stored: Row['fields']): Fields;
  create(key: string, record: StoredRecord, now: number): Promise<boolean>;
  /** Deletes the record if `patch.remove` is set. */
  change(key: string, patch: Change, now: number): Promise<WriteResult>;
}

export interface Change extends Patch {
  readonly remove?: boolean;
}

/** A write that lost a race is tried again. A trigger or a row policy could make it lose for ever. */
export const ATTEMPTS = 100;
export const IGNORED_WRITE =
  'the table keeps ignoring a write. Check its triggers, constraints and row policies';

export function liveRow(knex: Knex, table: string, key: string, now: number): Knex.QueryBuilder {
  return knex(table).where('id', key).where('deadline', '>', now);
}

export function withoutSchema(table: string): string {
  return table.slice(table.indexOf('.') + 1);
}
