import type { CoatcheckError } from '@coatcheck/core';
import { withTimeLimit } from '@coatcheck/core/internal';
import { plainKnex } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import type { Sql, Transactions } from '../dialect.js';
import { ended, type Reason } from './ended.js';
import { effectOf } from './statements.js';

/** Milliseconds that a rollback waits for the connection, before it cancels what runs there and closes it. */
const ROLLBACK_PATIENCE = 2000;

const ignore = (): void => {};

interface Connection {
  __knex__disposed?: unknown;
  __knexTxId?: unknown;
  destroy?(): void;
}

/**
 * A transaction on one pooled connection, which statements reach only through `run`. They go one at a time, and
 * each only if the transaction is known to be open, so that none can take effect outside of it.
 */
export class SqlTransaction {
  readonly connection: Connection;
  /** Resolves after a commit, and rejects after any other end. */
  readonly outcome: Promise<void>;
  readonly #client: Knex['client'];
  readonly #rules: Transactions;
  readonly #sql: Sql;
  #settle!: (failure?: unknown) => void;
  #queue: Promise<unknown> = Promise.resolve();
  #heartbeat: NodeJS.Timeout | undefined;
  /** Why no further statement is sent. */
  #refusal: CoatcheckError | undefined;
  #closing: Promise<void> | undefined;

  private constructor(knex: Knex, connection: Connection, rules: Transactions) {
    const pinned = { acquireConnection: async () => connection, releaseConnection: ignore };
    this.connection = connection;
    this.#client = knex.client;
    this.#rules = rules;
    this.#sql = Object.assign(plainKnex(knex), pinned);
    this.outcome = new Promise((resolve, reject) => {
      const settle = (failure?: unknown): void => (failure ? reject(failure) : resolve());
      this.#settle = settle;
    });
    this.outcome.catch(ignore);
  }

  /** The server ends the transaction if this process is silent for `silence` ms, which a running one never is. */
  static async begin(knex: Knex, rules: Transactions, silence: number): Promise<SqlTransaction> {
    const transaction = new SqlTransaction(knex, await knex.client.acquireConnection(), rules);
    try {
      await rules.begin(transaction.#sql, silence);
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
    const { heartbeat } = rules;
    if (heartbeat) {
      const beat = (): void => void transaction.#inTurn(() => transaction.#sql.raw(heartbeat)).catch(ignore);
      transaction.#heartbeat = setInterval(beat, silence / 4).unref();
    }
    return transaction;
  }

  get isOver(): boolean {
    return this.#refusal !== undefined;
  }

  /** Calls `send` in its turn. It must send the statements in `text`, and nothing else. */
  run<T>(text: string, send: () => Promise<T>): Promise<T> {
    const effect = effectOf(text, this.#rules);
    const result = this.#inTurn(() => {
      if (effect === 'ends it') void this.rollback('byStatement');
      this.#assertOpen();
      return send();
    });
    const check = (): Promise<void> => this.#rollBackIfLeft();
    this.#queue = result.then(effect === 'none' ? ignore : check, check);
    return result;
  }

  /** As `run`, for a statement whose rows are streamed. Its reader may stop at any time, so it holds no turn. */
  async stream<T>(text: string, send: () => Promise<T>): Promise<T> {
    const started = this.run(text, async () => ({ done: send() }));
    // The driver sends this once the stream has ended, and before any later statement.
    this.#queue = this.#queue.then(() => this.#rollBackIfLeft());
    return (await started).done;
  }

  async commit(): Promise<void> {
    try {
      await this.#inTurn(async () => {
        this.#refusal = ended('over');
        if (!(await this.#rules.commit(this.#sql))) throw ended('aborted');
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
    if (this.#refusal || !this.#rules.isOpen) return;
    if (!(await this.#rules.isOpen(this.#sql, this.connection).catch(() => false)))
      void this.rollback('byDatabase');
  }

  async #restore(): Promise<void> {
    if (this.#rules.restore) await this.#sql.raw(this.#rules.restore);
  }

  /** Gives the connection back to the pool: after `tidy`, or else closed, which also rolls back. */
  async #close(tidy: () => Promise<void>): Promise<void> {
    clearInterval(this.#heartbeat);
    const client = this.#client;
    const { connection } = this;
    const busy = new Error('A query was still running when its transaction was rolled back.');
    try {
      await withTimeLimit(tidy(), ROLLBACK_PATIENCE, () => busy);
    } catch (error) {
      connection.__knex__disposed ??= error;
      // A server notices a closed connection only once the statement is done, and keeps the locks until then.
      if (error === busy && client.canCancelQuery) client.cancelQuery(connection).catch(ignore);
      if (connection.destroy) connection.destroy();
      else client.destroyRawConnection(connection).catch(ignore);
    }
    delete connection.__knexTxId;
    // The app may have destroyed the pool meanwhile.
    if (client.pool) await client.releaseConnection(connection);
    this.#settle(this.#refusal);
  }
}
