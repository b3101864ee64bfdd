// With the `replicas` option, the store confirms a write only when that many replicas have it.
//
// WAIT covers the writes of the socket that it is sent on, and on a new socket it succeeds at once. So it goes to the
// socket that answered the write, and counts only if it is answered there too.
import type { Command, Socket } from './connection.js';
import { TOUCH } from './scripts.js';

/** Redis runs nothing else from a socket during its WAIT. So each WAIT is short, and reads get through in between. */
const WAIT_MILLISECONDS = 100;
const MOST_WAITS = 10;

/** Sends one WAIT at a time on a socket. All writes that were answered while one was running share the next. */
class Waits {
  readonly #socket: Socket;
  readonly #command: Command;
  #running: Promise<unknown> = Promise.resolve();
  #next: Promise<unknown> | undefined;

  constructor(socket: Socket, replicas: number) {
    this.#socket = socket;
    this.#command = ['WAIT', `${replicas}`, `${WAIT_MILLISECONDS}`];
  }

  /** Gives the reply to a WAIT that is sent after this call. */
  next(): Promise<unknown> {
    const start = (): Promise<unknown> => {
      this.#next = undefined;
      return (this.#running = this.#socket.send(this.#command));
    };
    return (this.#next ??= this.#running.then(start, start));
  }
}

export const touch = (key: string): Command => ['EVAL', TOUCH.source, '1', key, '0'];

export class Replication {
  readonly #replicas: number;
  readonly #waits = new WeakMap<Socket, Waits>();
  /** True from a write that was not confirmed until one that is. Meanwhile each write gets only one WAIT. */
  isFailing = false;

  constructor(replicas: number) {
    this.#replicas = replicas;
  }

  /** Resolves when the replicas have all that this socket has written. */
  async confirmWrites(socket: Socket): Promise<void> {
    let waits = this.#waits.get(socket);
    if (!waits) this.#waits.set(socket, (waits = new Waits(socket, this.#replicas)));
    let count = 0;
    for (let left = this.isFailing ? 1 : MOST_WAITS; left > 0; left--) {
      count = Number(await waits.next());
      if (count >= this.#replicas) return void (this.isFailing = false);
    }
    this.isFailing = true;
    throw new Error(`only ${count} of ${this.#replicas} replicas confirmed a write in time`);
  }

  /**
   * Resolves when the replicas have the key as this socket last saw it. Another process may have written the key, and
   * since Redis 7.2 WAIT does not cover other connections' writes. So this makes a write of its own and waits for that:
   * replicas apply writes in order.
   */
  async confirmSeen(socket: Socket, key: string): Promise<void> {
    await socket.send(touch(key));
    await this.confirmWrites(socket);
  }
}
