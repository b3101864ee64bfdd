// The writes of a store that can only replace a record whole, such as a file or a Memcached item.
import type { Expectation, Store, StoredRecord, WriteResult } from './contract.js';
import { meets, withChanges } from './fields.js';

/**
 * Atomically replaces a key's record, expired or not, with what `change` returns. `undefined` stands for no record,
 * and returning the same object writes nothing. If another writer gets there first, `change` may be called again.
 */
export type Replace<R> = (key: string, change: (record?: R) => R | undefined, now: number) => Promise<void>;

/** Takes the current record. Returns the result for the caller, and the record as it should be afterwards. */
type Change<R, T> = (record?: R) => [result: T, next: R | undefined];

export type Rewrite<R> = <T>(key: string, now: number, change: Change<R, T>) => Promise<T>;

interface Waiter<R> {
  readonly now: number;
  readonly change: Change<R, unknown>;
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * While a key is being written, further changes to it wait and then share one write. So the changes of one process
 * never compete with each other.
 *
 * A store may refuse such a shared write because of one change in it, for example one that is too large. `isRefusal`
 * recognises those errors, after which nothing was written. Each change is then tried alone.
 */
export function batched<R>(replace: Replace<R>, isRefusal?: (error: unknown) => boolean): Rewrite<R> {
  const queues = new Map<string, Waiter<R>[]>();

  async function apply(key: string, batch: Waiter<R>[]): Promise<void> {
    const results: unknown[] = [];
    const changeAll = (record?: R): R | undefined => {
      for (const [index, { change }] of batch.entries()) [results[index], record] = change(record);
      return record;
    };
    try {
      await replace(key, changeAll, batch[0]!.now);
      batch.forEach(({ resolve }, index) => resolve(results[index]));
    } catch (error) {
      if (batch.length > 1 && isRefusal?.(error)) for (const waiter of batch) await apply(key, [waiter]);
      else for (const { reject } of batch) reject(error);
    }
  }

  async function drain(key: string, queue: Waiter<R>[]): Promise<void> {
    queues.set(key, queue);
    while (queue.length > 0) await apply(key, queue.splice(0));
    queues.delete(key);
  }

  return (key, now, change) =>
    new Promise((resolve, reject) => {
      const waiter = { now, change, resolve, reject } as Waiter<R>;
      if (!queues.get(key)?.push(waiter)) void drain(key, [waiter]);
    });
}

/**
 * Builds a store's `create`, `patch` and `delete` on `rewrite`. `withExtras` adds to a new record whatever else the
 * store keeps with it, and a patch leaves those extras as they are.
 */
export function writeMethods<R extends StoredRecord>(
  rewrite: Rewrite<R>,
  withExtras: (record: StoredRecord, key: string) => R,
): Pick<Store, 'create' | 'patch' | 'delete'> {
  const ifLive = (record: R | undefined, now: number): R | undefined =>
    record && record.expiresAt > now ? record : undefined;

  function ifExpected(
    key: string,
    now: number,
    expect: Expectation | undefined,
    next: (record: R) => R | undefined,
  ): Promise<WriteResult> {
    return rewrite<WriteResult>(key, now, (record) => {
      const live = ifLive(record, now);
      if (live === undefined) return ['absent', record];
      return meets(live.fields, expect) ? ['applied', ifLive(next(live), now)] : ['conflict', record];
    });
  }

  return {
    create: (key, { fields, expiresAt, owner }, now) =>
      rewrite(key, now, (record) =>
        ifLive(record, now) ? [false, record] : [true, withExtras({ fields, expiresAt, owner }, key)],
      ),

    patch: (key, { set, expiresAt, expect }, now) =>
      ifExpected(key, now, expect, (record) => ({
        ...record,
        fields: withChanges(record.fields, set),
        expiresAt: expiresAt ?? record.expiresAt,
      })),

    delete: (key, now, expect) => ifExpected(key, now, expect, () => undefined),
  };
}
