import type { EventEmitter } from 'node:events';
import type { Writable } from 'node:stream';
import { invalidOption, type Rule } from '@coatcheck/core/internal';

/** A node-redis client, pool, cluster or sentinel, or an ioredis `Redis` or `Cluster`. */
export interface RedisClient {
  sendCommand(...args: never[]): unknown;
}

/** What the store needs of a client. Every command goes to the primary that holds `key`. */
export interface Connection {
  /** Goes before each key: the client's own prefix, if its raw commands leave that out. */
  readonly keyPrefix: string;
  send(key: string, command: [name: string, ...args: string[]]): Promise<unknown>;
  /** Grows whenever the client may have sent unanswered commands a second time. */
  readonly resends: { readonly count: number };
}

interface NodeRedis {
  sendCommand(...args: unknown[]): Promise<unknown>;
  readonly _keyPrefix?: string | Buffer;
}

interface Ioredis extends EventEmitter {
  call(name: string, args: string[]): Promise<unknown>;
  nodes?(): Ioredis[];
  readonly stream?: Writable;
  readonly options: { readonly scaleReads?: unknown };
}

export const isClient: Rule = [
  (value) => typeof (value as RedisClient | null)?.sendCommand === 'function',
  'a node-redis or ioredis client. If it comes from connect(), await that first',
];

function fromNodeRedis(client: NodeRedis): Connection {
  let send: Connection['send'] = (_, command) => client.sendCommand(command);
  if ('getSlotMaster' in client || 'getMasters' in client) {
    send = (key, command) => client.sendCommand(key, false, command);
  } else if ('getSentinelNode' in client) {
    send = (_, command) => client.sendCommand(false, command);
  }
  // It rejects unanswered commands when a connection drops.
  return { keyPrefix: String(client._keyPrefix ?? ''), send, resends: { count: 0 } };
}

/** One count for each client, so that many stores on it add one listener. */
const resendsByClient = new WeakMap<Ioredis, { count: number }>();

function watchResends(client: Ioredis): Connection['resends'] {
  const known = resendsByClient.get(client);
  if (known) return known;
  const resends = { count: 0 };
  const watch = (node: Ioredis): unknown => node.on('close', () => resends.count++);
  for (const node of client.nodes?.() ?? [client]) watch(node);
  client.on('+node', watch);
  resendsByClient.set(client, resends);
  return resends;
}

/** ioredis makes a system call for each command. This makes it one for each turn of the event loop. */
function gatherWrites({ stream }: Ioredis): void {
  if (stream?.writableCorked !== 0) return;
  stream.cork();
  setImmediate(() => stream.uncork());
}

function fromIoredis(where: string, client: Ioredis): Connection {
  if (client.nodes && (client.options.scaleReads ?? 'master') !== 'master') {
    throw invalidOption(
      where,
      `"client" reads from replicas, where a session can outlive its logout. Give it scaleReads: 'master'.`,
    );
  }
  return {
    keyPrefix: '',
    resends: watchResends(client),
    send(_, [name, ...args]) {
      gatherWrites(client);
      // Some releases find a command's keys, to prefix and route them, only by its lower-case name.
      return client.call(name.toLowerCase(), args);
    },
  };
}

export function connectionTo(where: string, client: RedisClient): Connection {
  if ('defineCommand' in client) return fromIoredis(where, client as unknown as Ioredis);
  return fromNodeRedis(client as NodeRedis);
}
