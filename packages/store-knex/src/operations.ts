import { setTimeout as sleep } from 'node:timers/promises';
import type { Store, StoredRecord } from '@coatcheck/core';
import { IGNORED_WRITE, LIVE, type Records, type Row, rowsOf, type Sql } from './dialect.js';

/** The store's table, reached through the pool or through a transaction. */
export interface Table {
  readonly sql: Sql;
  readonly name: string;
  readonly records: Records;
}

/** Runs `work`, and keeps `key` out of its errors. */
export type Run = <T>(key: string | undefined, work: (table: Table) => PromiseLike<T>) => Promise<T>;

const PURGE_BATCH = 500;
/** Rows that others delete or take over first do not turn up again, let alone this often. */
const FRUITLESS_BATCHES = 3;

function toRecord(records: Records, { fields, deadline, owner }: Row): StoredRecord {
  return { fields: records.decode(String(fields)), expiresAt: Number(deadline), owner: owner ?? undefined };
}

/** Finds rows without locking, then locks them by primary key, in the order that every other write does. */
async function purgeBatch({ sql, name }: Table, now: number): Promise<{ ids: string[]; purged: number }> {
  const ids: string[] = await rowsOf(sql, name)
    .where('deadline', '<=', now)
    .orderBy('deadline')
    .limit(PURGE_BATCH)
    .pluck('id');
  if (ids.length === 0) return { ids, purged: 0 };
  // A key may have been taken again meanwhile. "+ 0" keeps the planner off the deadline index.
  const purged = await rowsOf(sql, name).whereIn('id', ids).whereRaw('deadline + 0 <= ?', [now]).delete();
  return { ids, purged };
}

async function purge(run: Run, now: number): Promise<number> {
  let total = 0;
  let fruitless: string[] = [];
  for (;;) {
    const startedAt = performance.now();
    const { ids, purged } = await run(undefined, async (table) => {
      const batch = await purgeBatch(table, now);
      const [first] = batch.ids;
      fruitless = batch.purged > 0 || !first ? [] : [...fruitless.filter((id) => id === first), first];
      if (fruitless.length === FRUITLESS_BATCHES) throw new Error(IGNORED_WRITE);
      return batch;
    });
    total += purged;
    if (ids.length < PURGE_BATCH && purged === ids.length) return total;
    // SQLite has one writer and no queue for it, so others get their turn only while we rest.
    await sleep(performance.now() - startedAt);
  }
}

/** The six methods of a store. */
export function operations(run: Run): Store {
  return {
    read: (key, now) =>
      run(key, async ({ records }) => {
        const [row] = await records.select(LIVE, [key, now]);
        return row && toRecord(records, row);
      }),

    create: (key, record, now) => run(key, ({ records }) => records.create(key, record, now)),

    patch: (key, patch, now) => run(key, ({ records }) => records.change(key, patch, now)),

    delete: (key, now, expect) =>
      run(key, ({ records }) => records.change(key, { expect, remove: true }, now)),

    list: (owner, now) =>
      run(owner, async ({ records }) => {
        // "+ 0", because by the deadline index a locking read would lock everyone's rows.
        const rows = await records.select('owner = ? and deadline + 0 > ?', [owner, now]);
        return new Map(rows.map((row) => [row.id, toRecord(records, row)]));
      }),

    purge: (now) => purge(run, now),
  };
}
