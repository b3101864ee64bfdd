import { setTimeout as sleep } from 'node:timers/promises';
import type { Store, StoredRecord } from '@coatcheck/core';
import { DEADLINE, IGNORED_WRITE, LIVE, type Records, type Row, type Sql } from './dialect.js';

/** The store's table: its name in the database, and how to read and write its records. */
export interface Table {
  readonly name: string;
  readonly records: Records;
}

/** Runs `work` on the pool or on a transaction, and keeps `key` out of its errors. */
export type Run = <T>(
  key: string | undefined,
  work: (sql: Sql, table: Table) => PromiseLike<T>,
) => Promise<T>;

const PURGE_BATCH = 500;
/** If this many batches in a row start with the same row and delete nothing, the table is ignoring the DELETE. */
const MOST_EMPTY_BATCHES = 3;

function toRecord(records: Records, { fields, deadline, owner }: Row): StoredRecord {
  return { fields: records.decode(String(fields)), expiresAt: Number(deadline), owner: owner ?? undefined };
}

/** Finds rows without locking, then locks them by primary key, in the order that every other write does. */
async function purgeBatch(sql: Sql, table: string, now: number): Promise<{ ids: string[]; purged: number }> {
  const rows = (): ReturnType<Sql['queryBuilder']> => sql.queryBuilder().table(table);
  const ids: string[] = await rows()
    .where('deadline', '<=', now)
    .orderBy('deadline')
    .limit(PURGE_BATCH)
    .pluck('id');
  if (ids.length === 0) return { ids, purged: 0 };
  // A key may have been taken again meanwhile.
  const purged = await rows().whereIn('id', ids).whereRaw(`${DEADLINE} <= ?`, [now]).delete();
  return { ids, purged };
}

async function purge(run: Run, now: number): Promise<number> {
  let total = 0;
  /** The first key of each of the latest batches that deleted nothing. */
  let stuck: string[] = [];
  for (;;) {
    const startedAt = performance.now();
    const { ids, purged } = await run(undefined, async (sql, { name }) => {
      const batch = await purgeBatch(sql, name, now);
      const [first] = batch.ids;
      stuck = batch.purged > 0 || !first ? [] : [...stuck.filter((id) => id === first), first];
      if (stuck.length === MOST_EMPTY_BATCHES) throw new Error(IGNORED_WRITE);
      return batch;
    });
    total += purged;
    if (ids.length < PURGE_BATCH && purged === ids.length) return total;
    // SQLite has one writer and no queue for it, so others get their turn only during this pause.
    await sleep(performance.now() - startedAt);
  }
}

/** The six methods of a store. `runBatch` is for the batches of a purge, on which no caller sets a time limit. */
export function operations(run: Run, runBatch = run): Store {
  return {
    read: (key, now) =>
      run(key, async (sql, { records }) => {
        const [row] = await records.select(sql, LIVE, [key, now]);
        return row && toRecord(records, row);
      }),

    create: (key, record, now) => run(key, (sql, { records }) => records.create(sql, key, record, now)),

    patch: (key, patch, now) => run(key, (sql, { records }) => records.change(sql, key, patch, now)),

    delete: (key, now, expect) =>
      run(key, (sql, { records }) => records.change(sql, key, { expect, remove: true }, now)),

    list: (owner, now) =>
      run(owner, async (sql, { records }) => {
        const rows = await records.select(sql, `owner = ? and ${DEADLINE} > ?`, [owner, now]);
        return new Map(rows.map((row) => [row.id, toRecord(records, row)]));
      }),

    purge: (now) => purge(runBatch, now),
  };
}
