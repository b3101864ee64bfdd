import type { KnexLike } from './kinds.js';

/** As much of a connection of pg, mysql2 or a SQLite driver as is used here. */
export interface DriverConnection {
  /** Knex does not hand out a connection again once this is set. */
  __knex__disposed?: unknown;
  __knexTxId?: unknown;
  /** The id that the server gave at the handshake: pg's name for it, and mysql2's. */
  readonly processID?: number;
  readonly threadId?: number;
  /** The socket: where pg keeps it, and where mysql2 does. */
  readonly connection?: { readonly stream?: { destroy(): void } };
  readonly stream?: { destroy(): void };
  destroy?(): void;
  on?(event: string, listener: (value: unknown) => void): unknown;
}

/** The process on the server that runs one connection's statements. */
export interface ServerProcess {
  readonly id: number;
  /** Unlike the id, it matches no process on another server. */
  readonly name: string;
}

const READ_ONLY_CODES =
  /^(25006|ER_OPTION_PREVENTS_STATEMENT|ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION|ER_READ_ONLY_MODE|READ_ONLY)$/;

export const isReadOnlyError = (error: unknown): boolean => READ_ONLY_CODES.test(String(Object(error).code));

const WAIT_CANCELLED =
  'the wait for a synchronous standby was cancelled, so the write may be lost in a failover';

const connections = new WeakMap<DriverConnection, Connection>();

/** One of the pool's connections, and what has been learned about it. */
export class Connection {
  readonly driver: DriverConnection;
  /** Whether the server has been asked for `process` yet. */
  isIdentified = false;
  /** `undefined` behind a pooler such as PgBouncer, where each transaction may get another process. */
  process: ServerProcess | undefined;
  /** Rejects each statement that is waiting for its answer. */
  readonly #waiting = new Set<(error: unknown) => void>();
  #closedBy: unknown;
  #cancelledWaits = 0;

  private constructor(driver: DriverConnection) {
    this.driver = driver;
    // pg's own pool does not listen while a connection is in use, and an unheard error would end the process.
    driver.on?.('error', (error) => this.#retire(error));
    // When a commit's wait for the standby is cancelled, PostgreSQL reports success and only adds a warning. Its text
    // depends on the server's language, but the name of the routine does not.
    driver.on?.('notice', (notice) => {
      if (Object(notice).routine === 'SyncRepWaitForLSN') this.#cancelledWaits++;
    });
  }

  static of(driver: DriverConnection): Connection {
    let connection = connections.get(driver);
    if (connection === undefined) connections.set(driver, (connection = new Connection(driver)));
    return connection;
  }

  get isClosed(): boolean {
    return this.#closedBy !== undefined;
  }

  /** Runs `statement`, which uses this connection. It fails if a standby may lack its write, or on `close()`. */
  send<T>(statement: () => PromiseLike<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.#closedBy) throw this.#closedBy;
      const cancelledBefore = this.#cancelledWaits;
      const answer = statement();
      this.#waiting.add(reject);
      answer.then(
        (result) => {
          this.#waiting.delete(reject);
          if (this.#cancelledWaits === cancelledBefore) resolve(result);
          else reject(new Error(WAIT_CANCELLED));
        },
        (error: unknown) => {
          this.#waiting.delete(reject);
          if (isReadOnlyError(error)) this.#retire('Its server is read-only.');
          reject(error);
        },
      );
    });
  }

  /** The pool will close the connection rather than hand it out again. */
  #retire(reason: unknown): void {
    this.driver.__knex__disposed ||= reason;
  }

  /**
   * Destroys the socket without sending anything, since the server may have stopped answering. That rolls back an open
   * transaction, but cancels no statement. A commit that is waiting for a standby goes on waiting, and other
   * connections do not see its writes until the standby has them.
   */
  close({ client }: KnexLike, reason: unknown): void {
    if (this.#closedBy) return;
    const { driver } = this;
    this.#closedBy = reason;
    this.#retire(reason);
    // After its socket is destroyed, mysql2 never settles the statements that were waiting, so they are rejected here.
    for (const reject of this.#waiting) reject(reason);
    this.#waiting.clear();
    const socket = driver.connection?.stream ?? driver.stream;
    driver.destroy?.();
    if (socket) socket.destroy();
    else if (!driver.destroy) client.destroyRawConnection(driver).catch(() => {});
  }
}
