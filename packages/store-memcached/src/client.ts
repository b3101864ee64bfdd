// All that the store needs of one server, and the only file that knows the client library.
import { MemcacheClient } from 'memcache-client';

export interface Item {
  readonly value: Buffer;
  /** Changes with every write. */
  readonly version: string;
}

export interface Client {
  get(key: string): Promise<Item | undefined>;
  /**
   * Writes only if the item still has `version`, or without one, if there is no item. `expiry` is in the protocol's
   * form. A write that is refused leaves the old value; the `set` command would delete it, and is never used.
   */
  put(key: string, value: Buffer, expiry: number, version: string | undefined): Promise<boolean>;
  /** Empty if the server will not say, as proxies may not. Throws if it cannot be reached, or is silent. */
  stats(group?: 'settings'): Promise<ReadonlyMap<string, string>>;
  close(): void;
}

/** Milliseconds without an answer after which the library closes a connection. The next command opens another. */
const TIMEOUT = 5000;
/** A space or a line break in a key would begin another command. */
const KEY = /^[!-~]{1,250}$/;
const LOST_RACE = /^(NOT_STORED|EXISTS|NOT_FOUND)$/;
/** A value above 512 KiB is received in chunks, and is refused with "Out of memory during read". */
const NO_ROOM = /SERVER_ERROR (object too large|out of memory)/i;

/** The server had no room for a value, and has changed nothing. */
export const isOutOfRoom = (error: unknown): boolean => NO_ROOM.test((error as Error).message);

const unknownReply = (): Error => new Error('the reply is not one that Memcached gives');

/** One server for each client: given several, the library would pick one at random, and fail over. */
const open = (server: string): MemcacheClient =>
  new MemcacheClient({ server, noDelay: true, connectTimeout: TIMEOUT, cmdTimeout: TIMEOUT, Promise });

function checked(key: string): string {
  if (!KEY.test(key)) throw new Error('a key is too long, or has a character that Memcached does not allow');
  return key;
}

/** The server's time in milliseconds, or `undefined` if it will not say. It is only right to about a second. */
export async function timeOn(client: Client): Promise<number | undefined> {
  const seconds = Number((await client.stats()).get('time'));
  // The server rounds down, and reads its clock only once a second.
  return seconds ? (seconds + 1) * 1000 : undefined;
}

export function connect(server: string): Client {
  const client = open(server);
  return {
    async get(key) {
      const items: unknown = await client.gets([checked(key)]);
      if (typeof items !== 'object' || Array.isArray(items)) throw unknownReply();
      const item = (items as Record<string, { value: unknown; casUniq: string } | undefined>)[key];
      if (item === undefined) return undefined;
      if (item.casUniq === '0') throw new Error('the server has CAS turned off. Start it without -C');
      // The library decodes an item that another program flagged as text or JSON.
      return {
        value: Buffer.isBuffer(item.value) ? item.value : Buffer.from(String(item.value)),
        version: item.casUniq,
      };
    },

    async put(key, value, lifetime, casUniq) {
      try {
        const [reply] = await client.store(casUniq ? 'cas' : 'add', checked(key), value, {
          lifetime,
          casUniq,
        });
        if (reply !== 'STORED') throw unknownReply();
        return true;
      } catch (error) {
        if (LOST_RACE.test((error as Error).message)) return false;
        throw error;
      }
    },

    async stats(group) {
      // A connection of its own, since some proxies hang up on a command that they do not know.
      const separate = open(server);
      try {
        const { STAT } = await separate.cmd<{ STAT?: [string, string][] }>(
          group ? `stats ${group}` : 'stats',
        );
        return new Map(STAT);
      } catch (error) {
        const { connecting, message } = error as Error & { connecting?: boolean };
        if (connecting || message === 'Command timeout') throw error;
        return new Map();
      } finally {
        separate.shutdown();
      }
    },

    close: () => client.shutdown(),
  };
}
