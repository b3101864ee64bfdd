import { invalidOption } from '@coatcheck/core/internal';
import type { Command, Connection, SendHooks, Socket } from '../connection.js';
import { isReadOnly, redisCodeOf } from '../failures.js';
import { canReconnect, type NodeClient, socketOf } from './node-redis-socket.js';

export interface NodeRedis extends NodeClient {
  sendCommand(...args: unknown[]): Promise<unknown>;
  withTypeMapping?(mapping: object): NodeRedis;
  readonly _keyPrefix?: string | Buffer;
  readonly options?: { readonly legacyMode?: boolean };
  /** The promise API of a version 4 client in `legacyMode`. */
  readonly v4: NodeRedis;
}

interface Pool extends NodeRedis {
  readonly _commandOptions?: object;
  execute(use: (client: NodeRedis) => Promise<unknown>): Promise<unknown>;
}

/** Early releases of version 4 have `getMasters` in place of `masters` and `nodeClient`. */
interface Cluster extends NodeRedis {
  readonly masters?: { client?: NodeRedis }[];
  getMasters(): { client?: NodeRedis }[];
  nodeClient?(master: unknown): NodeRedis | Promise<NodeRedis>;
  /** The map of keys to nodes, which later releases of version 5 began to show. */
  readonly _slots?: {
    getClientAndSlotNumber?(key: string, isReadonly: false): Promise<{ client: NodeRedis }>;
    rediscover(startWith: NodeRedis): Promise<void>;
  };
}

interface Sentinel extends NodeRedis {
  readonly commandOptions?: object;
  /** Calls `send` with the primary, and again with the next one if that fails. */
  _execute(isReadonly: false, send: (primary: NodeRedis) => Promise<unknown>): Promise<unknown>;
}

type Sender = Omit<Connection, 'keyPrefix'>;

/** A type mapping goes by the character that begins a reply. */
const AS_BYTES = { ['$'.charCodeAt(0)]: Buffer };

/**
 * node-redis 5.0 to 5.8 decode each network packet on its own, which garbles a character that lies across two packets.
 * So replies are read as bytes. Later releases, which have `_keyPrefix`, do not need that, and there any options would
 * double the cost of a command.
 */
const optionsFor = (client: NodeRedis): object | undefined =>
  '_keyPrefix' in client ? undefined : { typeMapping: AS_BYTES };

const socketOn = (client: NodeRedis): Socket =>
  socketOf(client, (command) => promiseApiOf(client).sendCommand(command, optionsFor(client)));

const promiseApiOf = (client: NodeRedis): NodeRedis => (client.options?.legacyMode ? client.v4 : client);

/** `sent` is a command that `client` has just been given. */
function withAfterReply(sent: Promise<unknown>, client: NodeRedis, hooks?: SendHooks): Promise<unknown> {
  const afterReply = hooks?.afterReply;
  if (afterReply === undefined) return sent;
  return sent.then(async (reply) => {
    await afterReply(reply, socketOn(client));
    return reply;
  });
}

/** A pool or a sentinel client does not list the clients that it holds, so this remembers those that it has lent. */
function lentClients(): { add(client: NodeRedis): void; sockets(): Socket[] } {
  const clients = new Set<NodeRedis>();
  return {
    add(client) {
      if (clients.has(client)) return;
      for (const other of clients) if (!other.isOpen) clients.delete(other);
      clients.add(client);
      socketOn(client);
    },
    sockets: () => [...clients].map(socketOn),
  };
}

/** A plain client never sends a command again: it rejects those that a dropped connection left unanswered. */
function toClient(given: NodeRedis): Sender {
  const api = promiseApiOf(given);
  const options = optionsFor(api);
  // Some releases take the mapping only from the options, and others are slow unless the client has it too.
  const client = (options && api.withTypeMapping?.(AS_BYTES)) ?? api;
  // An app's own wrapper may have only `sendCommand`.
  const knowsSockets = typeof given.on === 'function';
  if (knowsSockets) socketOn(given);
  return {
    isCluster: false,
    knowsSockets,
    advice: !knowsSockets || canReconnect(given) ? [] : ['upgrade node-redis to 4.7 or later'],
    send: (_, command, hooks) => withAfterReply(client.sendCommand(command, options), given, hooks),
    sendToAll: (command) => [client.sendCommand(command, options)],
    sockets: () => (knowsSockets ? [socketOn(given)] : []),
  };
}

function toPool(pool: Pool): Sender {
  const options = { ...pool._commandOptions, ...optionsFor(pool) };
  const lent = lentClients();
  const send: Connection['send'] = (_, command, hooks) =>
    pool.execute((client) => {
      lent.add(client);
      return withAfterReply(client.sendCommand(command, options), client, hooks);
    });
  const sendToAll: Connection['sendToAll'] = (command) => [send('', command)];
  return { isCluster: false, knowsSockets: true, advice: [], send, sendToAll, sockets: lent.sockets };
}

/** A sentinel client's `sendCommand` gives no sign when it sends a command again, so this uses the method behind it. */
function toSentinel(sentinel: Sentinel): Sender {
  const options = { ...sentinel.commandOptions, ...optionsFor(sentinel) };
  const lent = lentClients();
  const send: Connection['send'] = (_, command, hooks) => {
    let isResend = false;
    let mayHaveRun = false;
    return sentinel._execute(false, async (primary) => {
      lent.add(primary);
      try {
        const words = (isResend && hooks?.onResend?.(mayHaveRun)) || command;
        return await withAfterReply(primary.sendCommand(words, options), primary, hooks);
      } catch (error) {
        isResend = true;
        // READONLY may also be the answer to `afterReply`, when the command itself has run.
        mayHaveRun ||= !isReadOnly(error) || hooks?.afterReply !== undefined;
        throw error;
      }
    });
  };
  const sendToAll: Connection['sendToAll'] = (command) => [send('', command)];
  return { isCluster: false, knowsSockets: true, advice: [], send, sendToAll, sockets: lent.sockets };
}

function toCluster(cluster: Cluster): Sender {
  const options = optionsFor(cluster);
  const slots = cluster._slots;
  const knowsSockets = slots?.getClientAndSlotNumber !== undefined;
  const masters = (): { client?: NodeRedis }[] => cluster.masters ?? cluster.getMasters();
  const clients = (): NodeRedis[] => masters().flatMap(({ client }) => client ?? []);
  if (cluster.isOpen) clients().forEach(socketOn);

  /** The cluster's own `sendCommand` does not tell which node answered. */
  async function sendToNode(
    key: string,
    command: Command,
    hooks: SendHooks,
    mayRetry = true,
  ): Promise<unknown> {
    const { client } = await slots!.getClientAndSlotNumber!(key, false);
    let reply: unknown;
    try {
      reply = await client.sendCommand(command, options);
    } catch (error) {
      if (!mayRetry || redisCodeOf(error) !== 'MOVED') throw error;
      await slots!.rediscover(client);
      return sendToNode(key, command, hooks, false);
    }
    await hooks.afterReply!(reply, socketOn(client));
    return reply;
  }

  return {
    isCluster: true,
    knowsSockets,
    advice: knowsSockets ? [] : ['upgrade node-redis to 5.12 or later, or use ioredis'],
    send: (key, command, hooks) =>
      hooks?.afterReply ? sendToNode(key, command, hooks) : cluster.sendCommand(key, false, command, options),
    sendToAll: (command) =>
      masters().map(async (master) => {
        const client = await (cluster.nodeClient?.(master) ?? master.client!);
        return client.sendCommand(command, options);
      }),
    sockets: () => clients().map(socketOn),
    refreshTopology(healthy) {
      const client = clients().find((each) => socketOn(each) === healthy);
      if (client) slots?.rediscover(client).catch(() => {});
    },
  };
}

export function fromNodeRedis(where: string, client: NodeRedis): Connection {
  if (client.constructor?.name === 'RedisLegacyClient') {
    throw invalidOption(where, '"client" comes from legacy(). Pass the client that legacy() was called on.');
  }
  if ('send_command' in client) {
    throw invalidOption(where, '"client" is from node-redis 3 or older. Use version 4 or later.');
  }
  const keyPrefix = String(client._keyPrefix ?? '');
  if ('getSlotMaster' in client || 'getMasters' in client) {
    return { keyPrefix, ...toCluster(client as Cluster) };
  }
  if ('getSentinelNode' in client) return { keyPrefix, ...toSentinel(client as NodeRedis as Sentinel) };
  if ('totalClients' in client) return { keyPrefix, ...toPool(client as NodeRedis as Pool) };
  return { keyPrefix, ...toClient(client) };
}
