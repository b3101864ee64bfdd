import type { Knex } from 'knex';
import { ATTEMPTS, IGNORED_WRITE, live, type Records, rowsOf, type Sql } from '../dialect.js';
import { fromAscii, fromJson, toAscii, toJson } from '../json.js';

export interface MergeSql {
  /** A row's fields as a JSON object, an empty one if they are damaged. */
  readonly current: string;
  /** `current` after the JSON merge patch in the one binding. */
  readonly merged: string;
}

/** For a database that merges JSON itself: each write is one statement, so no lock waits on this process. */
export function mergedRecords(sql: Sql, table: string, { current, merged }: MergeSql): Records {
  const rows = (): Knex.QueryBuilder => rowsOf(sql, table);
  // An expectation is met exactly when writing it would change nothing.
  const isMet = `${merged} = ${current}`;

  return {
    latest: rows,
    decode: (stored) => fromJson(stored, fromAscii),

    async create(key, { fields, expiresAt, owner }, now) {
      const written: unknown[] = await rows()
        .insert({ id: key, owner: owner ?? null, deadline: expiresAt, fields: toJson(fields, toAscii) })
        .onConflict('id')
        .merge(['owner', 'deadline', 'fields'])
        .where(`${table}.deadline`, '<=', now)
        .returning('id');
      return written.length > 0;
    },

    async change(key, { set, expiresAt, expect, remove }, now) {
      const expected = expect?.size ? toJson(expect, toAscii) : undefined;
      const columns = {
        deadline: expiresAt ?? sql.ref('deadline'),
        ...(set?.size ? { fields: sql.raw(merged, [toJson(set, toAscii)]) } : {}),
      };
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const target = live(rows(), key, now);
        if (expected !== undefined) target.whereRaw(isMet, [expected]);
        if (await (remove ? target.delete() : target.update(columns))) return 'applied';

        // Also without an expectation: a logout that a row policy ignores must not pass for one already done.
        const row: { met: string } | undefined = await live(rows(), key, now).first(
          sql.raw(`case when ${isMet} then 'yes' else 'no' end as met`, [expected ?? '{}']),
        );
        if (row === undefined) return 'absent';
        if (row.met === 'no') return 'conflict';
        // Another write came between the two statements, and this one can apply after all.
      }
      throw new Error(IGNORED_WRITE);
    },
  };
}
