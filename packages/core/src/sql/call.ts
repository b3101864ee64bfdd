import { withTimeLimit } from '../time-limit.js';
import type { Connection } from './connection.js';
import type { KnexLike } from './kinds.js';
import type { PlainKnex } from './plain.js';
import { PROMPT_ANSWER, SqlPool } from './pool.js';
import { retrying } from './retrying.js';

/** After a failover, a pooled connection may still lead to the old server. The work is then tried on another one. */
const CONNECTIONS_TO_TRY = 3;

/** One piece of work on the pool, such as a store's read or patch, which its caller can give up on. */
export class SqlCall<Knex extends KnexLike> {
  readonly #pool: SqlPool;
  readonly #sql: PlainKnex<Knex>;
  /** The connection of the statement that is running. */
  #connection: Connection | undefined;
  #dropped: Connection | undefined;
  #givenUp: Error | undefined;
  #dropTimer: NodeJS.Timeout | undefined;

  constructor(pool: SqlPool) {
    const acquireConnection = async (): Promise<unknown> => {
      const connection = await pool.acquire();
      if (this.#givenUp === undefined) return (this.#connection = connection).driver;
      pool.release(connection);
      throw this.#givenUp;
    };
    const releaseConnection = (): void => {
      clearTimeout(this.#dropTimer);
      pool.release(this.#connection!);
      this.#connection = undefined;
    };
    const sql = Object.create(pool.client);
    this.#pool = pool;
    this.#sql = Object.assign(sql, { client: sql, acquireConnection, releaseConnection });
  }

  /**
   * Runs `work`, whose statements must go one after the other. It starts again if the database undid it because of
   * other connections (for `patience` ms), or if its connection was bad. After `giveUp()`, the promise settles only
   * once the work can no longer take effect, so that the caller can then take it back.
   */
  async run<T>(work: (sql: PlainKnex<Knex>) => PromiseLike<T>, patience?: number): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        if (this.#givenUp) throw this.#givenUp;
        return await retrying(this.#sql, () => work(this.#sql), patience);
      } catch (error) {
        if (this.#dropped) await this.#pool.untilFinished(this.#dropped);
        if (!SqlPool.isBadConnection(error) || tries === CONNECTIONS_TO_TRY) throw error;
      }
    }
  }

  /** As `run`, for work that no caller will give up on. It gives up by itself after `limit` ms. */
  runWithin<T>(limit: number, work: (sql: PlainKnex<Knex>) => PromiseLike<T>): Promise<T> {
    if (!this.#pool.server) return this.run(work);
    return withTimeLimit(this.run(work), limit, () => this.giveUp());
  }

  /**
   * Call it when the caller has timed out. No further statement is sent. A statement that is running gets
   * `PROMPT_ANSWER` ms more, and its connection is then closed. It is not closed at once, because on a busy pool a call
   * spends most of its time limit in the queue, and times out on a healthy connection. Replacing each such connection
   * would slow the pool further, and its queue would never clear.
   */
  giveUp(): Error {
    const error = (this.#givenUp ??= Object.assign(new Error('no answer came in time'), {
      code: 'TIMED_OUT',
    }));
    const connection = this.#connection;
    if (connection && this.#pool.server) {
      const drop = (): void => this.#pool.drop((this.#dropped = connection), error);
      this.#dropTimer ??= setTimeout(drop, PROMPT_ANSWER).unref();
    }
    this.#pool.checkOthers();
    return error;
  }
}
