import type { Knex } from 'knex';
import { ATTEMPTS, IGNORED_WRITE, liveRow, type Dialect, type Execute } from '../dialect.js';
import { fromAscii, fromJson, toAscii, toJson } from '../json.js';

export interface MergeSql {
  /** A row's fields as a JSON object, an empty one if they are damaged. */
  readonly current: string;
  /** `current` after the JSON merge patch in the one binding. */
  readonly merged: string;
}

/** Writes for a database that merges JSON itself: each is one statement, so no lock waits on this process. */
export function mergingWrites(
  knex: Knex,
  table: string,
  { current, merged }: MergeSql,
  execute: Execute,
): Pick<Dialect, 'execute' | 'decode' | 'create' | 'change'> {
  // An expectation is met exactly when writing it would change nothing.
  const isMet = `${merged} = ${current}`;

  return {
    execute,
    decode: (stored) => fromJson(String(stored), fromAscii),

    async create(key, { fields, expiresAt, owner }, now) {
      const written = await execute<unknown[]>(
        knex(table)
          .insert({ id: key, owner: owner ?? null, deadline: expiresAt, fields: toJson(fields, toAscii) })
          .onConflict('id')
          .merge(['owner', 'deadline', 'fields'])
          .where(`${table}.deadline`, '<=', now)
          .returning('id'),
      );
      return written.length > 0;
    },

    async change(key, { set, expiresAt, expect, remove }, now) {
      const expected = expect?.size ? toJson(expect, toAscii) : undefined;
      const columns = {
        deadline: expiresAt ?? knex.ref('deadline'),
        ...(set?.size ? { fields: knex.raw(merged, [toJson(set, toAscii)]) } : {}),
      };
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        let target = liveRow(knex, table, key, now);
        if (expected !== undefined) target = target.whereRaw(isMet, [expected]);
        if (await execute<number>(remove ? target.delete() : target.update(columns))) return 'applied';
        if (expected === undefined) return 'absent';

        const row = await execute<{ met: string } | undefined>(
          liveRow(knex, table, key, now).first(
            knex.raw(`case when ${isMet} then 'yes' else 'no' end as met`, [expected]),
          ),
        );
        if (row === undefined) return 'absent';
        if (row.met === 'no') return 'conflict';
        // Another write came between the two statements, and now the expectation holds.
      }
      throw new Error(IGNORED_WRITE);
    },
  };
}
