import { hash } from 'node:crypto';
import { type Awaitable, CoatcheckError, type Store } from '@coatcheck/core';
import { type Client, connect, timeOn } from './client.js';
import { EvictionCheck } from './eviction.js';
import { checkStoreOptions, type MemcachedStoreOptions } from './options.js';
import { type Shard, shardOn } from './shard.js';

/** What `memcachedStore()` returns. Unlike other stores, it has connections of its own to close. */
export interface MemcachedStore extends Store {
  /** Waits for the calls under way, and closes the connections. Later calls fail. */
  close(): Promise<void>;
}

/** `checkWritable()` reads this key to see whether a server answers. No record has it, since their keys have no dot. */
const UNUSED_KEY = 'server.check';

interface Server {
  readonly address: string;
  readonly client: Client;
  readonly shard: Shard;
}

/**
 * Rendezvous hashing: the order of the servers does not matter, and a new server takes only its own share of keys.
 * A key does not move while its server is down. If it did, it could be changed elsewhere, and the old record would
 * come back with the first server.
 */
function serverOf(key: string, servers: readonly Server[]): Server {
  if (servers.length === 1) return servers[0]!;
  const scores = servers.map(({ address }) => hash('sha256', `${address} ${key}`, 'hex'));
  return servers[scores.indexOf(scores.reduce((best, score) => (score > best ? score : best)))]!;
}

/** Memcached's errors quote no key and no value. */
function failure({ address }: Server, cause: unknown): CoatcheckError {
  const { message, code } = cause as NodeJS.ErrnoException;
  const advice = message.includes('too large') ? '. Raise the item size with -I, or store less' : '';
  const text = `memcachedStore() failed on ${address}: ${message || code}${advice}`;
  return new CoatcheckError('STORE_UNAVAILABLE', text, { status: 503, cause });
}

/**
 * A store on one or more Memcached servers, mainly for use as the cache of `cachedStore()`. It connects on first use.
 * Call its `close()` when the app shuts down.
 *
 * @example
 * ```ts
 * const cache = memcachedStore({ servers: ['10.0.0.1:11211', '10.0.0.2:11211'] });
 * app.use(session({ store: cachedStore({ cache, store: knexStore({ knex }) }) }));
 * ```
 */
export function memcachedStore(options: MemcachedStoreOptions): MemcachedStore {
  checkStoreOptions(options);
  const underWay = new Set<Promise<unknown>>();
  let isClosed = false;

  function track(work: Promise<unknown>): void {
    const done = (): boolean => underWay.delete(work);
    underWay.add(work);
    work.then(done, done);
  }

  const servers = options.servers.map((address): Server => {
    const client = connect(address);
    return { address, client, shard: shardOn(client, options.prefix ?? 'coatcheck:', track) };
  });
  const eviction = new EvictionCheck(servers);

  function on<T>(server: Server, call: (shard: Shard) => Awaitable<T>): Promise<T> {
    async function run(): Promise<T> {
      try {
        if (isClosed) throw new Error('the store is closed');
        const result = await call(server.shard);
        if (eviction.isDueFor(server)) track(eviction.run());
        return result;
      } catch (error) {
        throw failure(server, error);
      }
    }
    const result = run();
    track(result);
    return result;
  }

  return {
    read: (key, now) => on(serverOf(key, servers), (shard) => shard.read(key, now)),
    create: (key, record, now) => on(serverOf(key, servers), (shard) => shard.create(key, record, now)),
    patch: (key, patch, now) => on(serverOf(key, servers), (shard) => shard.patch(key, patch, now)),
    delete: (key, now, expect) => on(serverOf(key, servers), (shard) => shard.delete(key, now, expect)),

    async list(owner, now) {
      const lists = await Promise.all(servers.map((server) => on(server, (shard) => shard.list(owner, now))));
      // After the servers were changed, one may still hold a record that no other call can reach or delete.
      const reachable = lists.flatMap((list, index) =>
        [...list].filter(([key]) => serverOf(key, servers) === servers[index]),
      );
      return new Map(reachable);
    },

    purge: () => 0,

    async checkWritable(key, now) {
      const candidates = key === undefined ? servers : [serverOf(key, servers)];
      await Promise.all(candidates.map((server) => on(server, (shard) => shard.read(UNUSED_KEY, now))));
    },

    async time() {
      const times = servers.map((server) => on(server, () => timeOn(server.client)));
      // Any server will do. If all fail, report the first one's error.
      return Promise.any(times).catch(() => times[0]);
    },

    serveAsCache: () => eviction.cancel(),

    async close() {
      isClosed = true;
      while (underWay.size > 0) await Promise.allSettled(underWay);
      for (const { client } of servers) client.close();
    },
  };
}
