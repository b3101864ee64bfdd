import { invalidOption } from '@coatcheck/core/internal';
import type { Connection } from '../connection.js';

export interface NodeRedis {
  sendCommand(...args: unknown[]): Promise<unknown>;
  withTypeMapping?(mapping: object): NodeRedis;
  readonly _keyPrefix?: string | Buffer;
  readonly options?: { readonly legacyMode?: boolean };
  /** The promise API of a version 4 client in `legacyMode`. */
  readonly v4: NodeRedis;
}

/** Early releases of version 4 have `getMasters` in place of `masters` and `nodeClient`. */
interface Cluster extends NodeRedis {
  readonly masters?: { client: NodeRedis }[];
  getMasters(): { client: NodeRedis }[];
  nodeClient?(master: unknown): NodeRedis | Promise<NodeRedis>;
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
 * node-redis 5.0 to 5.8 decode each network packet on its own, which garbles a character that lies across two. So
 * replies are read as bytes, unless `_keyPrefix` shows a later release: options double the cost of a command there.
 */
const optionsFor = (client: NodeRedis): object | undefined =>
  '_keyPrefix' in client ? undefined : { typeMapping: AS_BYTES };

/** A plain client or pool never repeats a command: it rejects those that a dropped connection left unanswered. */
function toClient(given: NodeRedis): Sender {
  const options = optionsFor(given);
  // Some releases take the mapping only from the options, and others are slow unless the client has it too.
  const client = (options && given.withTypeMapping?.(AS_BYTES)) ?? given;
  return {
    send: (_, command) => client.sendCommand(command, options),
    sendToAll: (command) => [client.sendCommand(command, options)],
  };
}

function toCluster(cluster: Cluster): Sender {
  const options = optionsFor(cluster);
  return {
    send: (key, command) => cluster.sendCommand(key, false, command, options),
    sendToAll: (command) =>
      (cluster.masters ?? cluster.getMasters()).map(async (master) => {
        const client = await (cluster.nodeClient?.(master) ?? master.client);
        return client.sendCommand(command, options);
      }),
  };
}

/** A sentinel's `sendCommand` repeats a command without a sign, so this uses the method behind it. */
function toSentinel(sentinel: Sentinel): Sender {
  const options = { ...sentinel.commandOptions, ...optionsFor(sentinel) };
  const send: Connection['send'] = (_, command, asRepeat) => {
    let mayHaveRun = false;
    return sentinel._execute(false, async (primary) => {
      try {
        return await primary.sendCommand(mayHaveRun && asRepeat ? asRepeat() : command, options);
      } catch (error) {
        mayHaveRun ||= !String((error as Error).message).startsWith('READONLY');
        throw error;
      }
    });
  };
  return { send, sendToAll: (command) => [send('', command)] };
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
  return { keyPrefix, ...toClient(client.options?.legacyMode ? client.v4 : client) };
}
