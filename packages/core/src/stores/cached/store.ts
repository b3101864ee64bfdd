import { checkOptions, invalidOption, is } from '../../check-options.js';
import { Cache } from './cache.js';
import { encodeCopy, entryKeyOf, usableCopy } from './entry.js';
import type { Awaitable, Store, StoredRecord } from '../contract.js';
import { cachedTransaction } from './transaction.js';

export interface CachedStoreOptions {
  /** The fast store. It may evict entries or restart empty at any time. */
  cache: Store;
  /** The store of record. It decides every write. */
  store: Store;
  /**
   * Milliseconds that a copy is used before the backing store is asked again. Default: 1 minute. It is also the
   * longest that a cache which went back in time (an old snapshot, a lagging replica) can serve an old record.
   */
  ttl?: number;
  /**
   * Milliseconds that a read waits for the cache before it goes on without it. Default: 500. A write waits four
   * times as long, and then fails. Keep that below the manager's `storeTimeout`.
   */
  cacheTimeout?: number;
}

const ignore = (): undefined => undefined;

/**
 * Serves reads from `cache`, and writes through to `store`. Once a write has been reported, no process reads the
 * older record. So while the cache is down, reads go on without it, and writes fail.
 *
 * Everything that writes to `store` must do so through the same cache. A per-process cache such as
 * `memoryStore()` is therefore unsafe as soon as there is a second process (a cluster worker, a job, the
 * `coatcheck` command, the overlap of a deploy): a logout or revocation there goes unseen here for up to `ttl`.
 */
export function cachedStore(options: CachedStoreOptions): Store {
  const rules = { cache: is.store, store: is.store, ttl: is.age, cacheTimeout: is.delay };
  checkOptions('cachedStore()', options, rules, { required: ['cache', 'store'] });
  const { store, ttl = 60_000, cacheTimeout = 500 } = options;
  if (options.cache === store)
    throw invalidOption('cachedStore()', '"cache" and "store" must be two stores.');
  options.cache.serveAsCache?.();
  const cache = new Cache(options.cache, ttl, cacheTimeout);

  /**
   * `copyAfter` gives what the backing store holds after the result. If `run` throws, the entry stays marked
   * until the mark runs out, since the write may yet land.
   */
  async function write<T>(
    key: string,
    now: number,
    run: () => Awaitable<T>,
    copyAfter: (result: T) => Awaitable<StoredRecord | undefined>,
  ): Promise<T> {
    const entryKey = entryKeyOf(key);
    const turn = await cache.beginWrite(entryKey, now);
    const result = await run();
    const copy = await Promise.resolve(result).then(copyAfter).then(encodeCopy, ignore);
    await cache.endWrite(entryKey, turn, copy, now);
    return result;
  }

  return {
    async read(key, now) {
      const entryKey = entryKeyOf(key);
      let turn: string | undefined;
      if (cache.isWorthAsking(entryKey, now)) {
        try {
          const entry = await cache.read(entryKey, now);
          const hit = entry && usableCopy(entry, now);
          if (hit) return hit.record;
          turn = await cache.reserve(entryKey, entry, now);
        } catch {
          // The backing store can answer alone.
        }
      }
      const record = await store.read(key, now);
      if (turn !== undefined) await cache.fill(entryKey, turn, encodeCopy(record), now).catch(ignore);
      return record;
    },

    create: (key, record, now) =>
      write(
        key,
        now,
        () => store.create(key, record, now),
        (created) => (created ? record : store.read(key, now)),
      ),

    // Reading the record back, rather than patching the old copy, keeps a wrong copy from being renewed.
    patch: (key, patch, now) =>
      write(
        key,
        now,
        () => store.patch(key, patch, now),
        (result) => (result === 'absent' ? undefined : store.read(key, now)),
      ),

    delete: (key, now, expect) =>
      write(
        key,
        now,
        () => store.delete(key, now, expect),
        (result) => (result === 'conflict' ? store.read(key, now) : undefined),
      ),

    list: (owner, now) => store.list(owner, now),

    async purge(now) {
      const [count] = await Promise.all([store.purge(now), cache.purge(now).catch(ignore)]);
      return count;
    },

    ...(store.begin && { begin: async () => cachedTransaction(cache, await store.begin!()) }),
  };
}
