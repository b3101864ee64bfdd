// Redis clients reconnect when a socket closes. But a socket stays open when its server vanishes without a word, and
// when its server is made a replica. This file finds such sockets and drops them.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Command, Connection } from './connection.js';
import { isReadOnly, redisCodeOf } from './failures.js';

/** Milliseconds in which a socket must answer a PING, after some call has failed or timed out. */
const PING_TIMEOUT = 3000;
/** While the address still leads to a replica, reconnect at most once in this many milliseconds. */
const RECONNECT_INTERVAL = 1000;
/** Milliseconds for which a server that accepted a write is trusted to be the primary. */
const PRIMARY_TRUST = 250;

export class Recovery {
  readonly #connection: Connection;
  /** Deletes a key that never exists. That changes nothing on a primary, and a replica refuses it. */
  readonly #emptyWrite: Command;
  #isPinging = false;
  #droppedAt = -Infinity;
  #trustedAt = -Infinity;
  #primaryCheck: Promise<boolean> | undefined;

  constructor(connection: Connection, unusedKey: string) {
    this.#connection = connection;
    this.#emptyWrite = ['DEL', unusedKey];
  }

  /**
   * Sends a read, and fails if the server is no longer the primary. A replica answers reads as usual, but may have
   * missed a logout. So unless the server has just accepted a write, an empty write goes out together with the read.
   * A Cluster needs no such check, because its replicas redirect reads.
   */
  readFromPrimary(read: () => Promise<unknown>): Promise<unknown> {
    if (this.#connection.isCluster) return read();
    if (performance.now() - this.#trustedAt > PRIMARY_TRUST) this.#checkPrimary();
    if (this.#primaryCheck === undefined) return read();
    return Promise.all([this.#primaryCheck, read()]).then(([holds, reply]) => (holds ? reply : read()));
  }

  wrote(): void {
    this.#trustedAt = performance.now();
  }

  failed(error: unknown): void {
    if (isReadOnly(error)) this.#leaveReplica();
    // The app may have given its client a shorter time limit than the store's, so this may be a timeout too.
    else if (redisCodeOf(error) === undefined) this.dropSilentSockets();
  }

  /** The socket is the app's too, so one slow call is not reason enough to drop it. It must also ignore a PING. */
  dropSilentSockets(): void {
    if (this.#isPinging) return;
    this.#isPinging = true;
    this.#pingAll()
      .catch(() => {})
      .finally(() => (this.#isPinging = false));
  }

  async #pingAll(): Promise<void> {
    const sockets = this.#connection.sockets();
    const silent = new Set(sockets);
    for (const socket of sockets) {
      socket.send(['PING']).then(
        () => silent.delete(socket),
        (error) => redisCodeOf(error) && silent.delete(socket),
      );
    }
    await sleep(PING_TIMEOUT, undefined, { ref: false });
    // If this process was blocked, the answers may have arrived and not been read yet.
    await nextTurn();
    for (const socket of silent) socket.drop();
    const healthy = sockets.find((socket) => !silent.has(socket));
    if (silent.size > 0 && healthy) this.#connection.refreshTopology?.(healthy);
  }

  /** The check resolves to `false` if the client sent it on to another server, which says nothing about the first. */
  #checkPrimary(): void {
    const write = this.#emptyWrite;
    let wasResent = false;
    const onResend = (): Command => {
      wasResent = true;
      return write;
    };
    const run = async (): Promise<boolean> => {
      try {
        await this.#connection.send(write[1]!, write, { onResend });
      } catch (error) {
        // A primary may refuse writes for other reasons, such as a full disk, and its reads are still right.
        if (isReadOnly(error) || redisCodeOf(error) === undefined) {
          this.#trustedAt = -Infinity;
          throw error;
        }
      }
      return !wasResent;
    };
    this.#trustedAt = performance.now();
    const check = (this.#primaryCheck = run().finally(() => {
      if (this.#primaryCheck === check) this.#primaryCheck = undefined;
    }));
    // The read that waits for it reports a failure.
    check.catch(() => {});
  }

  #leaveReplica(): void {
    this.#trustedAt = -Infinity;
    // A Cluster's client follows redirections to the new primary, and its other sockets are healthy.
    if (this.#connection.isCluster || performance.now() - this.#droppedAt < RECONNECT_INTERVAL) return;
    this.#droppedAt = performance.now();
    for (const socket of this.#connection.sockets()) socket.drop();
  }
}
