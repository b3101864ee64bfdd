import { CoatcheckError } from '../../errors.js';
import type { StoreTransaction } from '../contract.js';
import type { Cache } from './cache.js';
import { entryKeyOf } from './entry.js';

/**
 * Nobody else sees a transaction's writes before its commit, so to the cache the commit is the write: the entries
 * are marked just before it, however long the transaction took, and emptied after it. Reads in the transaction
 * bypass the cache, which must neither answer them nor learn from them.
 */
export function cachedTransaction(cache: Cache, backing: StoreTransaction): StoreTransaction {
  const { store } = backing;
  const written = new Set<string>();
  /** The caller's time at its last write, less this process's. A store has no clock of its own. */
  let clockOffset = 0;
  let isCommitting = false;

  async function write<T>(key: string, now: number, run: () => T): Promise<Awaited<T>> {
    // It could slip in between the marks and the commit.
    if (isCommitting) throw new CoatcheckError('TRANSACTION_ENDED', 'The transaction is over.');
    written.add(entryKeyOf(key));
    clockOffset = now - performance.now();
    return await run();
  }

  return {
    trx: backing.trx,

    store: {
      read: (key, now) => store.read(key, now),
      create: (key, record, now) => write(key, now, () => store.create(key, record, now)),
      patch: (key, patch, now) => write(key, now, () => store.patch(key, patch, now)),
      delete: (key, now, expect) => write(key, now, () => store.delete(key, now, expect)),
      list: (owner, now) => store.list(owner, now),
      purge: (now) => store.purge(now),
    },

    async commit() {
      isCommitting = true;
      const keys = [...written];
      const now = (): number => Math.round(clockOffset + performance.now());
      let turns: string[];
      try {
        turns = await Promise.all(keys.map((key) => cache.beginWrite(key, now())));
      } catch (error) {
        await backing.rollback();
        throw error;
      }
      // If this throws, the entries stay marked until the marks run out, since the commit may yet land.
      await backing.commit();
      await Promise.all(keys.map((key, index) => cache.endWrite(key, turns[index]!, undefined, now())));
    },

    rollback: () => backing.rollback(),
  };
}
