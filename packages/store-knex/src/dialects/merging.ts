import {
  ATTEMPTS,
  type BoundStatement,
  type Change,
  IGNORED_WRITE,
  LIVE,
  type Place,
  type Records,
  type Row,
  rowsOf,
  selectRows,
} from '../dialect.js';
import { fromAscii, fromJson, toAscii, toJson } from '../json.js';

export interface MergeSql {
  /** A row's fields as a JSON object, an empty one if they are damaged. */
  readonly current: string;
  /** `current` after the JSON merge patch in the one binding. */
  readonly merged: string;
  /** An expression that lets the statement's own transaction commit without waiting for the disk or a standby. */
  readonly skipFlush?: string;
}

/**
 * For PostgreSQL and SQLite, which can merge JSON themselves. Each write is one statement, so no lock is held while the
 * database waits for this process. The statements are plain text, since knex's query builder would add about 50% to
 * their cost.
 */
export function mergedRecords(place: Place, { current, merged, skipFlush }: MergeSql): Records {
  const { table, inTransaction } = place;
  // An expectation is met exactly when writing it would change nothing.
  const isMet = `${merged} = ${current}`;
  // Inside a transaction, skipping the flush would apply to the COMMIT, and so to the handler's own writes.
  const returning = (deferFlush: boolean | undefined): string =>
    `returning ${deferFlush && skipFlush && !inTransaction ? skipFlush : 1}`;

  const conditionFor = ({ expect }: Change): [text: string, bindings: string[]] =>
    expect?.size ? [isMet, [toJson(expect, toAscii)]] : ['true', []];

  function statementFor(key: string, change: Change, now: number): BoundStatement {
    const { set, expiresAt, remove, deferFlush } = change;
    const [condition, expected] = conditionFor(change);
    const where = `where ${LIVE} and ${condition} ${returning(deferFlush)}`;
    if (remove) return { text: `delete from ${table} ${where}`, bindings: [key, now, ...expected] };
    const [setFields, changes] = set?.size ? [`, fields = ${merged}`, [toJson(set, toAscii)]] : ['', []];
    return {
      text: `update ${table} set deadline = coalesce(?, deadline)${setFields} ${where}`,
      bindings: [expiresAt ?? null, ...changes, key, now, ...expected],
    };
  }

  return {
    select: (sql, condition, bindings) =>
      selectRows<Row>(sql, place, 'id, owner, deadline, fields', condition, bindings),

    decode: (stored) => fromJson(stored, fromAscii),

    async create(sql, key, { fields, expiresAt, owner, deferFlush }, now) {
      const written = await rowsOf(
        sql,
        `insert into ${table} as kept (id, owner, deadline, fields) values (?, ?, ?, ?) on conflict (id) do update ` +
          'set owner = excluded.owner, deadline = excluded.deadline, fields = excluded.fields ' +
          `where kept.deadline <= ? ${returning(deferFlush)}`,
        [key, owner ?? null, expiresAt, toJson(fields, toAscii), now],
      );
      return written.length > 0;
    },

    statementFor,

    // An UPDATE always writes the row here, so `rewrite` needs nothing more.
    async change(sql, key, change, now) {
      const { text, bindings } = statementFor(key, change, now);
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        if ((await rowsOf(sql, text, bindings)).length > 0) return 'applied';
        const [condition, expected] = conditionFor(change);
        // No row was written. This finds out why, even when nothing was expected: if a row policy ignored the DELETE
        // of a logout, the record is still there, and must not be reported as absent.
        const [row] = await rowsOf<{ met: string }>(
          sql,
          `select case when ${condition} then 'yes' else 'no' end as met from ${table} where ${LIVE}`,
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
