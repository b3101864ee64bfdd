import { EventEmitter } from 'node:events';
import { CoatcheckError } from '@coatcheck/core';
import type { Sender, SqlTransaction } from '../transaction/sql.js';
import { statementsIn } from '../transaction/statements.js';
import { answer, type Callback, splitCallback } from './callbacks.js';
import { isControl, Savepoints } from './savepoints.js';

type Query = string | { readonly sql: string };
type Result = [rows: unknown, fields: unknown];

interface Mysql2Connection {
  query(...args: unknown[]): unknown;
  execute(...args: unknown[]): unknown;
  escape(value: unknown): string;
  escapeId(name: unknown): string;
  format(sql: string, values?: unknown): string;
}

/** What mysql2 gives for a statement that changed no row. */
const noRows = (): Result => [
  {
    fieldCount: 0,
    affectedRows: 0,
    insertId: 0,
    info: '',
    serverStatus: 0,
    warningStatus: 0,
    changedRows: 0,
  },
  undefined,
];

function send(
  connection: Mysql2Connection,
  method: 'query' | 'execute',
  query: Query,
  values?: unknown,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const done: Callback = (error, rows, fields) => (error ? reject(error) : resolve([rows, fields]));
    connection[method](query, ...(values === undefined ? [] : [values]), done);
  });
}

/**
 * The transaction in the shape of a connection of mysql2's promise API. It can also stand in for a pool, and takes
 * callbacks too, since Kysely uses both.
 */
export class Mysql2PoolClient extends EventEmitter {
  readonly #transaction: SqlTransaction;
  readonly #connection: Mysql2Connection;
  readonly #savepoints: Savepoints;
  readonly #sender: Sender;

  constructor(transaction: SqlTransaction, checkedOutOf?: Mysql2PoolClient) {
    super();
    const connection = transaction.driver as Mysql2Connection;
    this.#transaction = transaction;
    this.#connection = connection;
    this.#sender = checkedOutOf ? Symbol() : 'client';
    this.#savepoints = checkedOutOf
      ? checkedOutOf.#savepoints
      : new Savepoints(transaction, {
          send: (text) => send(connection, 'query', text),
          // MySQL's BEGIN names no isolation level, and the server refuses SET TRANSACTION inside a transaction.
          begin: (savepoint) => `savepoint ${savepoint}`,
        });
  }

  query(query: Query, ...rest: unknown[]): Promise<Result> | undefined {
    const [[values], callback] = splitCallback(rest);
    return answer(this.#run('query', query, values), callback, (result) => result);
  }

  execute(query: Query, ...rest: unknown[]): Promise<Result> | undefined {
    const [[values], callback] = splitCallback(rest);
    return answer(this.#run('execute', query, values), callback, (result) => result);
  }

  /** mysql2 prepares the statement at its first `execute`, and keeps it for the connection. */
  async prepare(
    query: Query,
  ): Promise<{ execute(values?: unknown): Promise<Result>; close(): Promise<void> }> {
    return { execute: (values) => this.#run('execute', query, values), close: async () => {} };
  }

  beginTransaction(callback?: Callback): Promise<unknown> | undefined {
    return this.query('begin', callback);
  }

  commit(callback?: Callback): Promise<unknown> | undefined {
    return this.query('commit', callback);
  }

  rollback(callback?: Callback): Promise<unknown> | undefined {
    return this.query('rollback', callback);
  }

  ping(callback?: Callback): Promise<unknown> | undefined {
    return this.query('select 1', callback);
  }

  getConnection(callback?: Callback): Promise<Mysql2PoolClient> | undefined {
    return answer(Promise.resolve(new Mysql2PoolClient(this.#transaction, this)), callback);
  }

  // These four do nothing: the connection goes back to the pool when the transaction ends.

  release(): void {}

  releaseConnection(): void {}

  destroy(): void {}

  end(callback?: Callback): Promise<void> | undefined {
    return answer(Promise.resolve(), callback);
  }

  escape(value: unknown): string {
    return this.#connection.escape(value);
  }

  escapeId(name: unknown): string {
    return this.#connection.escapeId(name);
  }

  format(sql: string, values?: unknown): string {
    return this.#connection.format(sql, values);
  }

  async #run(method: 'query' | 'execute', query: Query, values: unknown): Promise<Result> {
    const text = typeof query === 'string' ? query : query?.sql;
    if (typeof text !== 'string')
      throw new CoatcheckError(
        'INVALID_ARGUMENT',
        `client.${method}() needs the SQL, as a string or in "sql".`,
      );
    const statements = statementsIn(text, this.#transaction.rules);
    // A text such as "BEGIN; …; COMMIT" is not split, and so is refused. mysql2 forbids several statements in one text
    // by default, which limits the harm of an SQL injection, and to split the text here would allow them.
    if (statements.length === 1 && isControl(statements[0]!)) {
      await this.#transaction.run('', () => this.#savepoints.control(this.#sender, statements[0]!));
      return noRows();
    }
    return this.#transaction.run(text, () => send(this.#connection, method, query, values), this.#sender);
  }
}
