// node-redis keeps its socket private. This file follows it by the client's events, and replaces it by closing the
// client and connecting it again.
import { type EventEmitter, errorMonitor } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Command, connectionChanged, type Socket } from '../connection.js';

/** A client of one server. A pool, a cluster and a sentinel client each hold several. */
export interface NodeClient extends EventEmitter {
  readonly isOpen: boolean;
  /** Early releases of version 4 lack this. They also keep half-read replies over a reconnect, so we cause none. */
  readonly isReady?: boolean;
  connect(): Promise<unknown>;
  /** Version 4 has only `disconnect`. */
  destroy?(): void;
  disconnect(): Promise<unknown>;
}

export const canReconnect = (client: object): boolean => 'isReady' in client;

/** Milliseconds. By default, node-redis pauses for at most 2.2 s between two attempts to connect. */
const LONGEST_RETRY_PAUSE = 2500;

const followed = new WeakMap<NodeClient, () => Socket>();

/** The client's socket at this moment. */
export function socketOf(client: NodeClient, send: (command: Command) => Promise<unknown>): Socket {
  let current = followed.get(client);
  if (!current) followed.set(client, (current = follow(client, send)));
  return current();
}

function follow(client: NodeClient, send: (command: Command) => Promise<unknown>): () => Socket {
  let current = newSocket();
  /** The client has a socket, and is waiting for the replies to its first commands, such as HELLO. */
  let isInHandshake = false;
  client.on('connect', () => {
    current = newSocket();
    isInHandshake = true;
  });
  for (const event of ['ready', 'end', errorMonitor]) client.on(event, () => (isInHandshake = false));
  return () => current;

  function newSocket(): Socket {
    const socket: Socket = {
      async send(command) {
        const reply = await send(command);
        if (current !== socket) throw connectionChanged();
        return reply;
      },
      drop() {
        // Between two attempts to connect there is nothing to drop, and the client goes on trying by itself.
        const hasSocket = current === socket && client.isOpen && (client.isReady || isInHandshake);
        if (hasSocket && canReconnect(client)) reconnect(client).catch(() => {});
      },
    };
    return socket;
  }
}

async function reconnect(client: NodeClient): Promise<void> {
  let mayRetry = false;
  const noteRetry = (): void => void (mayRetry = true);
  client.on('error', noteRetry);
  try {
    await (client.destroy ? client.destroy() : client.disconnect());
    // Lets the commands that this has rejected finish, but lets no I/O happen while the client is closed.
    await new Promise((resolve) => process.nextTick(resolve));
  } finally {
    client.off('error', noteRetry);
  }
  // Some releases answer a broken handshake with an error and a pause, and then try again if the client is open by
  // then. Two sockets would feed one queue of commands, so the client stays closed until that pause is over.
  if (mayRetry) {
    const resumed = new Promise((resolve) => client.once('reconnecting', resolve));
    await Promise.race([resumed, sleep(LONGEST_RETRY_PAUSE, undefined, { ref: false })]);
  }
  await client.connect();
}
