import { checkOptions, invalidOption, is } from '../../check-options.js';
import { isLedgerKey } from '../../ledger.js';
import type { Awaitable, Store, StoredRecord } from '../contract.js';
import { Cache } from './cache.js';
import { encodeCopy, entryKeyOf, usableCopy } from './entry.js';
import { Operations } from './operations.js';
import { cachedTransaction } from './transaction.js';

/** The options of `cachedStore()`. */
export interface CachedStoreOptions {
  /** The fast store. It may evict entries or restart empty at any time. */
  cache: Store;
  /** The durable store behind the cache. It decides every write. */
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
 * Reads sessions from `cache`, and writes them through to `store`. Once a write has been confirmed, no process reads
 * the older record. To keep that promise while the cache is down, reads go to `store` and changes to a session fail.
 *
 * Everything that writes to `store` must do so through the same cache. A per-process cache such as
 * `memoryStore()` is therefore unsafe as soon as there is a second process (a cluster worker, a job, the
 * `coatcheck` command, the overlap of a deploy): a logout or revocation there goes unseen here for up to `ttl`.
 *
 * @example
 * ```ts
 * const cache = memcachedStore({ servers: ['10.0.0.1:11211'] });
 * app.use(session({ store: cachedStore({ cache, store: knexStore({ knex }) }) }));
 * ```
 */
export function cachedStore(options: CachedStoreOptions): Store {
  const rules = { cache: is.store, store: is.store, ttl: is.age, cacheTimeout: is.delay };
  checkOptions('cachedStore()', options, rules, { required: ['cache', 'store'] });
  const { store, ttl = 60_000, cacheTimeout = 500 } = options;
  if (options.cache === store)
    throw invalidOption('cachedStore()', '"cache" and "store" must be two stores.');
  options.cache.serveAsCache?.();
  const cache = new Cache(options.cache, ttl, cacheTimeout);
  const operations = new Operations(store);

  function read(key: string, now: number): Promise<StoredRecord | undefined> {
    return operations.run(async (callBacking) => {
      const entryKey = entryKeyOf(key);
      let version: string | undefined;
      if (!isLedgerKey(key) && cache.shouldRead(entryKey, now)) {
        try {
          const entry = await cache.read(entryKey, now);
          const hit = entry && usableCopy(entry, now);
          if (hit) return hit.record;
          version = await cache.beginFill(entryKey, entry, now);
        } catch {
          // The backing store can answer alone.
        }
      }
      const record = await callBacking(() => store.read(key, now));
      if (version !== undefined) await cache.fill(entryKey, version, encodeCopy(record), now).catch(ignore);
      return record;
    });
  }

  /**
   * `recordAfter` says what the backing store holds after a result, or that it has to be read. If `run` throws, the
   * write may still take effect, so it stays pending in the cache until it expires.
   */
  function write<T>(
    key: string,
    now: number,
    run: () => Awaitable<T>,
    recordAfter: (result: T) => StoredRecord | undefined | 'read',
  ): Promise<T> {
    return operations.run(async (callBacking) => {
      // A submission's entry is written more often than it is read, and its outcome must be recorded even if the
      // cache fails while the handler runs. So it is never cached.
      if (isLedgerKey(key)) return callBacking(run);

      const entryKey = entryKeyOf(key);
      const version = await cache.beginWrite(entryKey, now);
      const result = await callBacking(run);
      const record = recordAfter(result);
      const copy =
        record === 'read'
          ? await callBacking(() => store.read(key, now)).then(encodeCopy, ignore)
          : encodeCopy(record);
      await cache.endWrite(entryKey, version, copy, now);
      return result;
    });
  }

  return {
    read,

    create(key, record, now) {
      const create = (): Awaitable<boolean> => store.create(key, record, now);
      // Nobody has read this key, so the cache holds nothing about it and need not be told. A new session can thus be
      // created even while the cache is down.
      if (record.hasNewKey) return operations.run((callBacking) => callBacking(create));
      return write(key, now, create, (created) => (created ? record : 'read'));
    },

    // After a patch, the record is read back from the backing store. Applying the patch to the cached copy would save
    // that read, but a copy that was out of date would then stay in use for another `ttl`.
    patch: (key, patch, now) =>
      write(
        key,
        now,
        () => store.patch(key, patch, now),
        (result) => (result === 'absent' ? undefined : 'read'),
      ),

    delete: (key, now, expect) =>
      write(
        key,
        now,
        () => store.delete(key, now, expect),
        (result) => (result === 'conflict' ? 'read' : undefined),
      ),

    location: store.location ?? store,

    list: (owner, now) => store.list(owner, now),

    async purge(now) {
      const [count] = await Promise.all([store.purge(now), cache.purge(now).catch(ignore)]);
      return count;
    },

    checkWritable: (key, now) =>
      operations.run(async (callBacking) => {
        if (key === undefined || !isLedgerKey(key)) await cache.checkWritable(key && entryKeyOf(key), now);
        await callBacking(() => store.checkWritable?.(key, now));
      }),

    timedOut: (call) => operations.timedOut(call),

    ...(store.time && { time: () => store.time!() }),

    // `confirm` is treated as a write, which refreshes the cached copy. Otherwise the cache could go on serving a
    // record that the backing store has lost in a failover.
    ...(store.confirm && {
      confirm: (key, expect, now) =>
        write(
          key,
          now,
          () => store.confirm!(key, expect, now),
          () => 'read',
        ),
    }),

    ...(store.begin && {
      begin: () =>
        operations.run(async (callBacking) =>
          cachedTransaction(cache, await callBacking(() => store.begin!()), operations),
        ),
    }),
  };
}
