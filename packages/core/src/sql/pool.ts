import { setTimeout as sleep } from 'node:timers/promises';
import { withTimeLimit } from '../time-limit.js';
import { Connection, type DriverConnection, isReadOnlyError, type ServerProcess } from './connection.js';
import type { KnexLike } from './kinds.js';
import { plainKnex, type Query } from './plain.js';
import { type PoolState, poolStateOf } from './pool-state.js';
import { isStalePreparation, nameOf } from './prepared.js';
import { READ_ONLY_COLUMN, SERVER_SQL, type ServerSql } from './servers.js';

type Client = KnexLike['client'];
type Row = Readonly<Record<string, string | null>>;

/**
 * Milliseconds within which a healthy server answers a trivial statement. A connection that takes longer counts as
 * silent: it is still open, but its server no longer answers.
 */
export const PROMPT_ANSWER = 3000;
/** For `untilFinished()`, in milliseconds: the first and the longest pause between two checks, and the total wait. */
const FIRST_PAUSE = 50;
const LONGEST_PAUSE = 500;
const LONGEST_WAIT = 600_000;

const ignore = (): void => {};
const failure = (code: string, message: string): Error => Object.assign(new Error(message), { code });
const rowsIn = (response: { rows?: Row[]; 0?: Row[] }): Row[] | undefined => response.rows ?? response[0];

/** pg's `query_timeout` gives up on a statement, but leaves it on the connection, where the next one would queue. */
const isDriverTimeout = (error: unknown): boolean =>
  /Query read timeout$/.test(String(Object(error).message));

const pools = new WeakMap<object, SqlPool>();

/**
 * The app's connection pool, kept free of connections that have gone silent or lead to a demoted server. A failover
 * does that to all connections at once, so whenever one turns out bad, the idle ones are checked too.
 */
export class SqlPool {
  /** `undefined` for SQLite, whose connections need none of this. */
  readonly server: ServerSql | undefined;
  /** As `plainKnex`. Its statements fail on a read-only server, and when a standby may lack their write. */
  readonly client: Client;
  /** Whether statements with the option `prepare` are prepared. It ends for good once that has failed. */
  #prepares: boolean;
  #isCheckingIdle = false;
  #askingForProcesses: Promise<Map<string, string>> | undefined;

  private constructor(knex: KnexLike) {
    const plain: Client = plainKnex(knex);
    this.server = SERVER_SQL[plain.dialect];
    this.#prepares = plain.driverName === 'pg';
    this.client = Object.create(plain);
    this.client.client = this.client;
    const send = (driver: DriverConnection, query: Query): Promise<unknown> =>
      this.#query(plain, driver, query);
    if (this.server) this.client.query = send;
    // When a server goes away, pg's own pool discards each idle connection and emits an error. Unheard, that would end
    // the process. Several knex instances may share the pool, and one listener is enough.
    const appPool = plain.config.connectionPool;
    appPool?.removeListener?.('error', ignore);
    appPool?.on?.('error', ignore);
  }

  static of(knex: KnexLike): SqlPool {
    if (!pools.has(knex.client)) pools.set(knex.client, new SqlPool(knex));
    return pools.get(knex.client)!;
  }

  /** Whether the error means that nothing was done, and that another connection may do better. */
  static isBadConnection(error: unknown): boolean {
    return isReadOnlyError(error) || isStalePreparation(error) || Object(error).code === 'NO_ANSWER';
  }

  get state(): PoolState {
    return poolStateOf(this);
  }

  /** Takes a connection, which the caller must `release`. A new one is first asked for its server process. */
  async acquire(): Promise<Connection> {
    const connection = Connection.of(await this.client.acquireConnection());
    if (this.server && !connection.isIdentified) {
      await this.#identify(connection).catch((error: unknown) => {
        this.release(connection);
        throw error;
      });
    }
    return connection;
  }

  release({ driver }: Connection): void {
    // The app may have destroyed the pool meanwhile.
    if (this.client.pool) void this.client.releaseConnection(driver);
  }

  /** Closes a connection that did not answer in time. Its holder must still `release` it. */
  drop(connection: Connection, reason: unknown): void {
    connection.close(this, reason);
    this.checkOthers();
  }

  /** Waits for a statement that a healthy server answers at once, and drops the connection if this one does not. */
  promptly<T>(connection: Connection, statement: PromiseLike<T>): PromiseLike<T> {
    if (!this.server) return statement;
    return withTimeLimit(statement, PROMPT_ANSWER, () => {
      const error = failure('NO_ANSWER', `a connection gave no answer within ${PROMPT_ANSWER} ms`);
      this.drop(connection, error);
      return error;
    });
  }

  /**
   * In the background, drops the idle connections that are silent or read-only, and gives up the attempts to connect
   * that get no answer. Otherwise each of them would cost one request its whole time limit.
   */
  checkOthers(): void {
    const { idle, connecting, isClosed } = this.state;
    const { server } = this;
    if (!server || isClosed || this.#isCheckingIdle) return;
    this.#isCheckingIdle = true;
    const checks = Array.from({ length: idle }, async () => {
      const connection = Connection.of(await this.client.acquireConnection());
      await this.#rows(connection, `select ${server.readOnlyColumn}`).finally(() => this.release(connection));
    });
    const timeIsUp = sleep(PROMPT_ANSWER, undefined, { ref: false });
    void Promise.race([Promise.allSettled(checks), timeIsUp]).then(() => (this.#isCheckingIdle = false));
    void timeIsUp.then(() => {
      // This does nothing to an attempt that has succeeded meanwhile.
      for (const attempt of connecting)
        attempt.reject(failure('NO_ANSWER', 'an attempt to connect got no answer'));
    });
  }

  /** Whether the server has no process for this connection any more. `false` if that cannot be found out. */
  async isGone({ process }: Connection): Promise<boolean> {
    const states = process && (await this.#processes().catch(ignore));
    return states ? !states.has(process.name) : false;
  }

  /**
   * Resolves once the server has finished with the last statement of a closed connection. Until then the statement may
   * still take effect: it may be waiting for a lock or a standby, or the whole server may be stalled. Behind a pooler
   * such as PgBouncer the statement cannot be found, so this resolves as soon as the server answers.
   */
  async untilFinished({ process }: Connection): Promise<void> {
    const giveUpAt = performance.now() + LONGEST_WAIT;
    // Twice in a row, since a server that has just woken may not have read the statement yet.
    for (let timesIdle = 0, pause = FIRST_PAUSE; timesIdle < 2 && performance.now() < giveUpAt;) {
      await sleep(pause, undefined, { ref: false });
      if (this.state.isClosed) return;
      this.#askingForProcesses ??= this.#processes().finally(() => (this.#askingForProcesses = undefined));
      const states = await this.#askingForProcesses.catch(ignore);
      timesIdle = states && states.get(process?.name ?? '') !== 'active' ? timesIdle + 1 : 0;
      pause = Math.min(2 * pause, LONGEST_PAUSE);
    }
  }

  /**
   * Stops the statement of a closed connection, which would otherwise keep its locks until it is done. Never call this
   * for a statement that may commit: to cancel its wait for a standby would show everyone an unreplicated write.
   */
  async cancel({ process }: Connection): Promise<void> {
    if (process && (await this.#processes()).get(process.name) === 'active')
      await this.#ask(this.server!.cancel, [process.id]);
  }

  async #query(plain: Client, driver: DriverConnection, query: Query): Promise<unknown> {
    const connection = Connection.of(driver);
    // Behind a pooler, the next statement may reach a server process that has never seen this one.
    if (query.options?.prepare && this.#prepares && connection.process) query.preparedAs = nameOf(query.sql);
    try {
      const answer = await connection.send<{ response: object }>(() => plain.query(driver, query));
      if (rowsIn(answer.response)?.[0]?.[READ_ONLY_COLUMN] !== 'on') return answer;
      throw failure(
        'READ_ONLY',
        'the server is read-only, so its data may be out of date. Connect to the primary',
      );
    } catch (error) {
      if (isStalePreparation(error)) this.#prepares = false;
      if (isReadOnlyError(error) || isDriverTimeout(error)) this.drop(connection, error);
      throw error;
    }
  }

  async #rows(connection: Connection, text: string, bindings: unknown[] = []): Promise<Row[]> {
    const statement = this.client.raw(text, bindings).connection(connection.driver);
    return rowsIn(await this.promptly<object>(connection, statement)) ?? [];
  }

  async #identify(connection: Connection): Promise<void> {
    const { driver } = connection;
    const [row] = await this.#rows(connection, this.server!.describe);
    const process: ServerProcess = { id: Number(row!.id), name: row!.name ?? '' };
    // A pooler makes up the id that it gives at the handshake.
    const isDirect = process.id === (driver.processID ?? driver.threadId) && process.name !== '';
    connection.process = isDirect ? process : undefined;
    connection.isIdentified = true;
  }

  async #ask(text: string, bindings?: unknown[]): Promise<Row[]> {
    if (this.state.isClosed) throw new Error('The pool is closed.');
    // Waiting for a place in the pool may take a minute, if every place is taken by a silent attempt to connect.
    const impatience = setTimeout(() => this.checkOthers(), PROMPT_ANSWER).unref();
    const connection = await this.acquire().finally(() => clearTimeout(impatience));
    return this.#rows(connection, text, bindings).finally(() => this.release(connection));
  }

  /** The state of each of the server's processes, by name. */
  async #processes(): Promise<Map<string, string>> {
    const rows = await this.#ask(this.server!.processes);
    return new Map(rows.map(({ name, state }) => [String(name), String(state)]));
  }
}
