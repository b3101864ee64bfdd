import type { Fields, NewRecord, Patch, WriteResult } from '@coatcheck/core';
import type { SqlTable } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';

/** Makes queries on the pool or on a transaction, without the app's own mappings of names and results. */
export type Sql = Parameters<Dialect['createTable']>[0];

export interface Row {
  id: string;
  owner: string | null;
  deadline: number | string | bigint;
  fields: string;
}

/** How one database keeps records in one table. */
export interface Records {
  /** The rows that meet a condition in SQL, as they were last committed. */
  select(sql: Sql, condition: string, bindings: readonly Knex.Value[]): Promise<Row[]>;
  decode(stored: string): Fields;
  create(sql: Sql, key: string, record: NewRecord, now: number): Promise<boolean>;
  change(sql: Sql, key: string, change: Change, now: number): Promise<WriteResult>;
  /** For a database that can send a write with the COMMIT: the statement that gives a row if the change applies. */
  statementFor?(key: string, change: Change, now: number): BoundStatement;
}

export interface BoundStatement {
  readonly text: string;
  readonly bindings: readonly (string | number | null)[];
}

export interface Change extends Patch {
  /** Delete the record. */
  readonly remove?: boolean;
  /** Write the row even if nothing in it changes, so that the statement waits for the standby as any write does. */
  readonly rewrite?: boolean;
}

/** Where the statements of a `Records` run. */
export interface Place {
  /** The table's name, quoted for SQL. */
  readonly table: string;
  readonly inTransaction: boolean;
  /**
   * On the pool of a server, the column that makes a SELECT fail if the server is read-only. A transaction needs none,
   * since it cannot commit its writes there.
   */
  readonly readOnlyColumn: string | undefined;
}

/** What differs between databases in running a transaction. Each `sql` runs on the transaction's connection. */
export interface Transactions {
  /**
   * Begins a transaction. If the database supports it, the server is told to end the transaction when this process has
   * sent nothing for `silence` ms.
   */
  begin(sql: Sql, silence: number): Promise<unknown>;
  /** A statement that only tells the server that this process is alive. */
  readonly heartbeat?: string;
  /** Puts back what `begin` changed on the connection. */
  readonly restore?: string;
  /** Matches a string, a quoted name or a comment. It must have the flag `g`. */
  readonly quoted: RegExp;
  /** Whether a block comment may hold another. `quoted` then needs to match only its opening. */
  readonly commentsNest?: boolean;
  /** Matches the start of a statement that commits by itself. */
  readonly commitsImplicitly?: RegExp;
  /** For a database that may leave a transaction by itself, and then commits each statement that follows. */
  isOpen?(sql: Sql, connection: unknown): Promise<boolean>;
  /** `false` if the database rolled back instead. */
  commit(sql: Sql): Promise<boolean>;
  /** Sends a write and the COMMIT in one round trip. `false` if the write gave no row, and nothing was committed. */
  commitAfter?(sql: Sql, write: BoundStatement): Promise<boolean>;
}

/** What differs between databases. */
export interface Dialect {
  /** Runs once before a store's first query, outside any transaction. */
  readonly setUp?: string;
  /** Sends the statements that create the table and its indexes. */
  readonly createTable: Parameters<SqlTable<Knex>['up']>[0];
  records(place: Place): Records;
  readonly transactions: Transactions;
}

/**
 * How often a write is tried when it loses a race. There is a limit because a trigger or a row policy that ignores the
 * write looks like a lost race every time.
 */
export const ATTEMPTS = 100;
export const IGNORED_WRITE =
  'the table keeps ignoring a write. Check its triggers, constraints and row policies';

/**
 * The deadline, for a condition that also names a key or an owner. MySQL locks every index entry that a statement looks
 * at. If it went through the index on the deadline, it would lock other keys too, and transactions would deadlock. No
 * index is used for a sum.
 */
export const DEADLINE = 'deadline + 0';

/** The condition for a key's live row. Its bindings are the key and `now`. */
export const LIVE = `id = ? and ${DEADLINE} > ?`;

/** For a statement that is sent again and again, with one of only a few texts. */
const PREPARE = { prepare: true };

/** Runs such a statement and gives its rows, which each driver wraps in its own way. */
export async function rowsOf<T>(sql: Sql, text: string, bindings: readonly Knex.Value[]): Promise<T[]> {
  const result = await sql.raw(text, bindings).options(PREPARE);
  return result.rows ?? (sql.client.dialect === 'sqlite3' ? result : result[0]);
}

/** Selects `columns`, which must include `id`, from the rows that meet the condition. */
export async function selectRows<T extends Pick<Row, 'id'>>(
  sql: Sql,
  { table, readOnlyColumn }: Place,
  columns: string,
  condition: string,
  bindings: readonly Knex.Value[],
): Promise<T[]> {
  if (!readOnlyColumn) return rowsOf(sql, `select ${columns} from ${table} where ${condition}`, bindings);
  // After a failover, the old primary may have missed logouts and logins. So each read also selects `readOnlyColumn`,
  // which makes the read fail on such a server. The left join yields a row for that column even when no record matches.
  const text = `select ${readOnlyColumn}, ${columns} from (select 1) as one left join ${table} on ${condition}`;
  return (await rowsOf<T>(sql, text, bindings)).filter(({ id }) => id !== null);
}
