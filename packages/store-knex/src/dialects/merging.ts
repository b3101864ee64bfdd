import type { Knex } from 'knex';
import { ATTEMPTS, IGNORED_WRITE, LIVE, type Records, type Row, type Sql } from '../dialect.js';
import { fromAscii, fromJson, toAscii, toJson } from '../json.js';

export interface MergeSql {
  /** A row's fields as a JSON object, an empty one if they are damaged. */
  readonly current: string;
  /** `current` after the JSON merge patch in the one binding. */
  readonly merged: string;
}

/**
 * For a database that merges JSON itself: each write is one statement, so no lock waits on this process. The
 * statements are text, since knex's query builder would add half again to their cost.
 */
export function mergedRecords(sql: Sql, table: string, { current, merged }: MergeSql): Records {
  const name = sql.raw('??', [table]).toQuery();
  // An expectation is met exactly when writing it would change nothing.
  const isMet = `${merged} = ${current}`;

  async function rows<T>(text: string, bindings: readonly Knex.Value[]): Promise<T[]> {
    const result = await sql.raw(text, bindings);
    return result.rows ?? result;
  }

  return {
    select: (condition, bindings) =>
      rows<Row>(`select id, owner, deadline, fields from ${name} where ${condition}`, bindings),

    decode: (stored) => fromJson(stored, fromAscii),

    async create(key, { fields, expiresAt, owner }, now) {
      const written = await rows(
        `insert into ${name} as kept (id, owner, deadline, fields) values (?, ?, ?, ?) on conflict (id) do update ` +
          'set owner = excluded.owner, deadline = excluded.deadline, fields = excluded.fields ' +
          'where kept.deadline <= ? returning 1',
        [key, owner ?? null, expiresAt, toJson(fields, toAscii), now],
      );
      return written.length > 0;
    },

    async change(key, { set, expiresAt, expect, remove }, now) {
      const changes = set?.size ? [toJson(set, toAscii)] : [];
      const expected = expect?.size ? [toJson(expect, toAscii)] : [];
      const update = `update ${name} set deadline = coalesce(?, deadline)${set?.size ? `, fields = ${merged}` : ''}`;
      const condition = expect?.size ? isMet : 'true';
      const write = `${remove ? `delete from ${name}` : update} where ${LIVE} and ${condition} returning 1`;
      const bindings = [...(remove ? [] : [expiresAt ?? null, ...changes]), key, now, ...expected];

      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        if ((await rows(write, bindings)).length > 0) return 'applied';
        // Also without an expectation: a logout that a row policy ignores must not pass for one already done.
        const [row] = await rows<{ met: string }>(
          `select case when ${condition} then 'yes' else 'no' end as met from ${name} where ${LIVE}`,
          [...expected, key, now],
        );
        if (row === undefined) return 'absent';
        if (row.met === 'no') return 'conflict';
        // Another write came between the two statements, and this one can apply after all.
      }
      throw new Error(IGNORED_WRITE);
    },
  };
}
