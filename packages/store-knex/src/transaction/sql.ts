import { withTimeLimit } from '@coatcheck/core/internal';
import type { SqlPool } from '@coatcheck/core/internal-stores';
import type { BoundStatement, Sql, Transactions } from '../dialect.js';
import { conflict, ended, type Reason, unanswered } from './ended.js';
import { effectOf, type Statement, statementsIn } from './statements.js';

type Connection = Awaited<ReturnType<SqlPool['acquire']>>;

/** Who sent a statement: `trx`, the driver's client, or a connection that a library has "checked out" of that client. */
export type Sender = 'trx' | 'client' | symbol;

/** Milliseconds that a rollback waits for a running statement, before it closes the connection instead. */
const ROLLBACK_PATIENCE = 2000;

/** How many heartbeats are sent in the time that the server waits for one. */
const HEARTBEATS = 4;

const ignore = (): void => {};

/**
 * A transaction on one pooled connection, which statements reach only through `run`. They go one at a time, and
 * each only if the transaction is known to be open, so that none can take effect outside of it.
 */
export class SqlTransaction {
  readonly rules: Transactions;
  /** Resolves after a commit, and rejects after any other end. */
  readonly outcome: Promise<void>;
  /** Is shown the handler's statements just before they are sent. If it rolls the transaction back, they are not. */
  beforeSending: ((sender: Sender, statements: readonly Statement[]) => void) | undefined;
  readonly #pool: SqlPool;
  readonly #connection: Connection;
  /** For the transaction's own statements, such as BEGIN and COMMIT. */
  readonly #sql: Sql;
  #settle!: (failure?: unknown) => void;
  #queue: Promise<unknown> = Promise.resolve();
  #heartbeat: NodeJS.Timeout | undefined;
  /** Whether the latest statement may commit, and so may be waiting for a standby. It must then not be cancelled. */
  #mayBeCommitting = false;
  /** The error for any further statement, once the transaction has ended or is ending. */
  #refusal: Error | undefined;
  #closing: Promise<void> | undefined;

  private constructor(pool: SqlPool, connection: Connection, rules: Transactions) {
    this.rules = rules;
    this.#pool = pool;
    this.#connection = connection;
    this.#sql = this.#pinned();
    this.outcome = new Promise((resolve, reject) => {
      const settle = (failure?: unknown): void => (failure ? reject(failure) : resolve());
      this.#settle = settle;
    });
    this.outcome.catch(ignore);
  }

  /** The server ends the transaction if this process is silent for `silence` ms, which a running one never is. */
  static async begin(pool: SqlPool, rules: Transactions, silence: number): Promise<SqlTransaction> {
    const connection = await pool.acquire();
    const transaction = new SqlTransaction(pool, connection, rules);
    try {
      await pool.promptly(connection, rules.begin(transaction.#sql, silence));
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
    if (rules.heartbeat) transaction.#startHeartbeat(rules.heartbeat, silence);
    return transaction;
  }

  /** The driver's own connection. Use it only inside `run` or `stream`. */
  get driver(): Connection['driver'] {
    return this.#connection.driver;
  }

  /** For the store's statements. Like the handler's, they run in turn, and only while the transaction is open. */
  forStore(): Sql {
    const sql = this.#pinned();
    const { client } = this.#pool;
    const send = (driver: unknown, query: unknown): Promise<unknown> =>
      this.run('', () => client.query(driver, query));
    sql.client.query = send;
    return sql;
  }

  get isOver(): boolean {
    return this.#refusal !== undefined;
  }

  /** Calls `send` in its turn. It must send the statements in `text`, and nothing else. */
  run<T>(text: string, send: () => Promise<T>, sender: Sender = 'trx'): Promise<T> {
    const statements = statementsIn(text, this.rules);
    const effect = effectOf(statements, this.rules);
    const result = this.#inTurn(() => {
      if (effect === 'ends it') void this.rollback('byStatement');
      else this.beforeSending?.(sender, statements);
      this.#assertOpen();
      // On MySQL, a stored procedure can commit.
      this.#mayBeCommitting = effect === 'unknown' && this.rules.isOpen !== undefined;
      return this.#connection.send(send);
    });
    const check = (): Promise<void> => this.#rollBackIfLeft();
    this.#queue = result.then(effect === 'none' ? ignore : check, check);
    return result;
  }

  /**
   * As `run`, for a statement whose rows are streamed. The handler may stop reading at any time, so our queue waits
   * only for the statement to be sent, and not for its last row.
   */
  async stream<T>(text: string, send: () => Promise<T>, sender?: Sender): Promise<T> {
    const started = this.run(text, async () => ({ done: this.#connection.send(send) }), sender);
    // The driver sends this once the stream has ended, and before any later statement.
    this.#queue = this.#queue.then(() => this.#rollBackIfLeft());
    return (await started).done;
  }

  /** `lastWrite` is only for a database whose rules have `commitAfter`. */
  async commit(lastWrite?: BoundStatement): Promise<void> {
    try {
      await this.#inTurn(async () => {
        this.#refusal = ended('over');
        this.#mayBeCommitting = true;
        if (lastWrite) {
          if (!(await this.rules.commitAfter!(this.#sql, lastWrite))) throw conflict();
        } else if (!(await this.rules.commit(this.#sql))) throw ended('aborted');
        this.#settle();
        this.#closing ??= this.#close(() => this.#restore());
      });
    } catch (error) {
      await this.rollback();
      throw error;
    }
    await this.#closing;
  }

  /** The statements that are refused from here on are told the `reason`. */
  rollback(reason: Reason = 'over'): Promise<void> {
    this.#refusal ??= ended(reason);
    return (this.#closing ??= this.#close(async () => {
      await this.#queue;
      await this.#sql.raw('rollback').catch((error: unknown) => {
        // SQLite objects if there is nothing to roll back.
        if (!/no transaction is active$/.test(String(Object(error).message))) throw error;
      });
      await this.#restore();
    }));
  }

  /** Ends the transaction without waiting for its connection, which has stopped answering. */
  giveUp(): void {
    if (this.#closing) return;
    this.#refusal ??= unanswered();
    // To close SQLite's connection would lose a database that is in memory, and it cannot go silent.
    if (this.#pool.server) this.#dropConnection(this.#refusal);
    void this.rollback();
  }

  /**
   * Sends a trivial statement at intervals, so that the server does not end the transaction of a slow handler. If a
   * heartbeat gets no answer, either it is queued behind a slow query or the connection is dead. After `silence` ms,
   * the server has ended its process for a dead connection. So another connection asks whether that process still
   * exists, and if not, the transaction is given up.
   */
  #startHeartbeat(statement: string, silence: number): void {
    /** How many heartbeats were due since the last answer. */
    let due = 0;
    let asking: Promise<unknown> | undefined;
    const beat = (): Promise<unknown> => this.#inTurn(() => this.#sql.raw(statement)).catch(ignore);
    const ask = async (): Promise<unknown> => (await this.#pool.isGone(this.#connection)) && this.giveUp();
    this.#heartbeat = setInterval(() => {
      if (++due === 1) void beat().then(() => (due = 0));
      if (due > HEARTBEATS) asking ??= ask().finally(() => (asking = undefined));
    }, silence / HEARTBEATS).unref();
  }

  /** A view of the pool that has only this connection. */
  #pinned(): Sql {
    const sql = Object.create(this.#pool.client);
    const acquireConnection = async (): Promise<unknown> => this.driver;
    return Object.assign(sql, { client: sql, acquireConnection, releaseConnection: ignore });
  }

  #assertOpen(): void {
    if (this.#refusal) throw this.#refusal;
  }

  #inTurn<T>(work: () => PromiseLike<T>): Promise<T> {
    const result = this.#queue.then(() => {
      this.#assertOpen();
      return work();
    });
    this.#queue = result.catch(ignore);
    return result;
  }

  async #rollBackIfLeft(): Promise<void> {
    if (this.#refusal || !this.rules.isOpen) return;
    if (!(await this.rules.isOpen(this.#sql, this.driver).catch(() => false)))
      void this.rollback('byDatabase');
  }

  async #restore(): Promise<void> {
    if (this.rules.restore) await this.#sql.raw(this.rules.restore);
  }

  #dropConnection(reason: unknown): void {
    if (this.#connection.isClosed) return;
    this.#pool.drop(this.#connection, reason);
    // A server notices a closed connection only once the statement is done, and keeps the locks until then.
    if (!this.#mayBeCommitting) this.#pool.cancel(this.#connection).catch(ignore);
  }

  /** Gives the connection back to the pool: after `cleanUp`, or else closed, which also rolls back. */
  async #close(cleanUp: () => Promise<void>): Promise<void> {
    clearInterval(this.#heartbeat);
    const tooLate = (): Error => {
      this.#dropConnection(this.#refusal);
      return this.#refusal!;
    };
    try {
      await withTimeLimit(cleanUp(), ROLLBACK_PATIENCE, tooLate);
    } catch (error) {
      this.#connection.close(this.#pool, error);
    }
    delete this.driver.__knexTxId;
    this.#pool.release(this.#connection);
    this.#settle(this.#refusal);
  }
}
