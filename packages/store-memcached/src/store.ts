import { hash } from 'node:crypto';
import { type Awaitable, CoatcheckError, type Store } from '@coatcheck/core';
import { type Client, connect } from './client.js';
import { EvictionCheck } from './eviction.js';
import { checkStoreOptions, type MemcachedStoreOptions } from './options.js';
import { type Shard, shardOn } from './shard.js';

export interface MemcachedStore extends Store {
  /** Waits for the calls under way, and closes the connections. Later calls fail. */
  close(): Promise<void>;
}

interface Server {
  readonly address: string;
  readonly client: Client;
  readonly shard: Shard;
}

/**
 * Rendezvous hashing: the order of the servers has no say, and a new one takes only its own share of the keys.
 * A key stays with its server while that is down. Elsewhere it could be changed, and the old copy would come back.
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

/** Keeps each record in one item, on the server that its key hashes to. It connects on first use. */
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

    serveAsCache: () => eviction.cancel(),

    async close() {
      isClosed = true;
      while (underWay.size > 0) await Promise.allSettled(underWay);
      for (const { client } of servers) client.close();
    },
  };
}
