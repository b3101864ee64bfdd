import { CoatcheckError } from '../../errors.js';
import { isLedgerKey } from '../../ledger.js';
import type { Awaitable, StoreTransaction } from '../contract.js';
import type { Cache } from './cache.js';
import { entryKeyOf } from './entry.js';
import type { Operations } from './operations.js';

/**
 * Nobody else sees a transaction's writes before its commit. So the cache treats the commit as the write: it notes
 * the pending writes just before the commit, and ends them after it. Reads in the transaction skip the cache, since
 * they must see uncommitted writes and nobody else may.
 */
export function cachedTransaction(
  cache: Cache,
  backing: StoreTransaction,
  operations: Operations,
): StoreTransaction {
  const { store } = backing;
  const written = new Set<string>();
  /** `commit()` is given no time, and a store reads no clock. So it works the time out from that of the last write. */
  let clockOffset = 0;
  let isCommitting = false;

  function write<T>(key: string, now: number, run: () => Awaitable<T>): Awaitable<T> {
    // The cache has already been told which keys the commit changes, and would keep its old copy of this one.
    if (isCommitting)
      return Promise.reject(new CoatcheckError('TRANSACTION_ENDED', 'The transaction is over.'));
    if (!isLedgerKey(key)) written.add(entryKeyOf(key));
    clockOffset = now - performance.now();
    return run();
  }

  return {
    trx: backing.trx,

    // Reading it throws if the driver has no such client.
    get client() {
      return backing.client;
    },

    store: {
      read: (key, now) => store.read(key, now),
      create: (key, record, now) => write(key, now, () => store.create(key, record, now)),
      patch: (key, patch, now) => write(key, now, () => store.patch(key, patch, now)),
      delete: (key, now, expect) => write(key, now, () => store.delete(key, now, expect)),
      list: (owner, now) => store.list(owner, now),
      purge: (now) => store.purge(now),
      timedOut: (call) => store.timedOut?.(call),
    },

    commit: () =>
      operations.run(async (callBacking) => {
        isCommitting = true;
        const keys = [...written];
        const now = (): number => Math.round(clockOffset + performance.now());
        let versions: string[];
        let wasSent = false;
        try {
          versions = await Promise.all(keys.map((key) => cache.beginWrite(key, now())));
          await callBacking(() => {
            wasSent = true;
            return backing.commit();
          });
        } catch (error) {
          // A commit that was sent may still take effect, so its writes stay pending in the cache until they expire.
          if (!wasSent) await backing.rollback();
          throw error;
        }
        await Promise.all(keys.map((key, index) => cache.endWrite(key, versions[index]!, undefined, now())));
      }),

    rollback: () => backing.rollback(),
  };
}
