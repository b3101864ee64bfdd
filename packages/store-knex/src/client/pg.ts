import { EventEmitter } from 'node:events';
import { CoatcheckError } from '@coatcheck/core';
import type { Sender, SqlTransaction } from '../transaction/sql.js';
import { type Statement, statementsIn } from '../transaction/statements.js';
import { answer, type Callback, splitCallback } from './callbacks.js';
import { isControl, Savepoints } from './savepoints.js';

interface QueryConfig {
  readonly text?: string;
  readonly values?: unknown[];
  readonly name?: string;
  readonly queryMode?: string;
  readonly callback?: Callback;
}

/** A query that reads its own rows: pg-cursor, pg-query-stream or pg-copy-streams. */
interface Submittable extends QueryConfig {
  readonly cursor?: QueryConfig;
  submit(connection: unknown): void;
  handleError(error: unknown, connection: unknown): void;
}

const isSubmittable = (config: QueryConfig): config is Submittable =>
  typeof (config as Submittable)?.submit === 'function';

interface PgConnection {
  readonly connection: unknown;
  query(config: unknown, values?: unknown, callback?: Callback): Promise<unknown>;
  escapeIdentifier(name: string): string;
  escapeLiteral(text: string): string;
}

/**
 * A savepoint cannot have an isolation level of its own, and to ignore the level would silently weaken the handler's
 * reads. So it is set for the whole transaction. PostgreSQL refuses that once a query has run at another level.
 */
function begin(savepoint: string, modes: string): string {
  const level = /isolation\s+level\s+(serializable|repeatable\s+read|read\s+(un)?committed)/i.exec(modes);
  const readOnly = /read\s+only/i.test(modes) ? '; set transaction read only' : '';
  return `${level ? `set transaction ${level[0]}; ` : ''}savepoint ${savepoint}${readOnly}`;
}

/**
 * The transaction in the shape of a pg client. It can also stand in for a pg pool, which is what Kysely takes. Drizzle
 * looks for "Pool" in the class's name, and then uses `connect()`, which tells its parallel transactions apart.
 */
export class PgPoolClient extends EventEmitter {
  readonly #transaction: SqlTransaction;
  readonly #connection: PgConnection;
  readonly #savepoints: Savepoints;
  readonly #sender: Sender;

  constructor(transaction: SqlTransaction, checkedOutOf?: PgPoolClient) {
    super();
    const connection = transaction.driver as PgConnection;
    this.#transaction = transaction;
    this.#connection = connection;
    this.#sender = checkedOutOf ? Symbol() : 'client';
    this.#savepoints = checkedOutOf
      ? checkedOutOf.#savepoints
      : new Savepoints(transaction, { send: (text) => connection.query(text), begin });
  }

  query(query: string | QueryConfig | Submittable, ...rest: unknown[]): unknown {
    const config: QueryConfig = typeof query === 'string' ? { text: query } : query;
    const [[values], callback = config?.callback] = splitCallback(rest);
    if (isSubmittable(config)) return this.#submit(config, callback);
    // In an object from sql-template-strings, "text" is a getter, which the spread does not copy.
    const copy = { ...config, text: config?.text, values: (values as unknown[]) ?? config?.values };
    return answer(this.#query({ ...copy, callback: undefined }), callback);
  }

  connect(callback?: Callback): Promise<PgPoolClient> | undefined {
    const checkedOut = new PgPoolClient(this.#transaction, this);
    return answer(Promise.resolve(checkedOut), callback, () => [checkedOut, checkedOut.release]);
  }

  /** Does nothing: the connection goes back to the pool when the transaction ends. */
  release(): void {}

  /** Does nothing: the pool belongs to the app. */
  end(callback?: Callback): Promise<void> | undefined {
    return answer(Promise.resolve(), callback);
  }

  /**
   * Unless it is given a real `pg.Pool`, Prisma's adapter treats the object as connection settings and opens a pool of
   * its own, whose writes would be outside the transaction. `password` is the first setting that pg reads, so throwing
   * here stops that mistake.
   */
  get password(): never {
    throw new CoatcheckError(
      'NOT_SUPPORTED',
      "The transaction's client was used as the settings of a new pool, which would write outside the transaction. " +
        'A library that needs a real pg.Pool, as Prisma does, cannot use it.',
    );
  }

  escapeIdentifier(name: string): string {
    return this.#connection.escapeIdentifier(name);
  }

  escapeLiteral(text: string): string {
    return this.#connection.escapeLiteral(text);
  }

  async #query(config: QueryConfig): Promise<unknown> {
    const text = textOf(config);
    const statements = statementsIn(text, this.#transaction.rules);
    // As in "BEGIN; …; COMMIT". pg takes several statements in one text only if it need not prepare them.
    const maySplit =
      statements.length === 1 || (!config.values?.length && !config.name && config.queryMode !== 'extended');
    if (!maySplit || !statements.some(isControl))
      return this.#transaction.run(text, () => this.#connection.query(config), this.#sender);

    // They all take their turns now, so that no other query comes between them. As on the server, an error ends them.
    const results: Promise<unknown>[] = [];
    for (const statement of statements) results.push(this.#runAfter(results.at(-1), statement, config));
    return results.length === 1 ? results[0] : Promise.all(results);
  }

  #runAfter(
    previous: Promise<unknown> | undefined,
    statement: Statement,
    config: QueryConfig,
  ): Promise<unknown> {
    const { text } = statement;
    const send = async (): Promise<unknown> => {
      await previous;
      if (!isControl(statement)) return this.#connection.query({ ...config, text });
      const command = await this.#savepoints.control(this.#sender, statement);
      return { command, rowCount: null, oid: null, rows: [], fields: [] };
    };
    return this.#transaction.run(isControl(statement) ? '' : text, send, this.#sender);
  }

  #submit(query: Submittable, callback: Callback | undefined): Submittable {
    const send = async (): Promise<void> => void this.#connection.query(query, undefined, callback);
    const started = this.#transaction.stream(textOf(query.cursor ?? query), send, this.#sender);
    started.catch((error: unknown) =>
      callback ? callback(error) : query.handleError(error, this.#connection.connection),
    );
    return query;
  }
}

/** Without its text, a prepared statement that is run by its name could be anything, a COMMIT included. */
function textOf({ text }: QueryConfig): string {
  if (typeof text === 'string') return text;
  throw new CoatcheckError('INVALID_ARGUMENT', 'client.query() needs the SQL, as a string or in "text".');
}
