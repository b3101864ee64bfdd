import { setTimeout as sleep } from 'node:timers/promises';
import type { WriteResult } from '@coatcheck/core';
import { withChanges } from '@coatcheck/core/internal';
import { meets, TurnsByKey } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import {
  ATTEMPTS,
  type Change,
  DEADLINE,
  IGNORED_WRITE,
  LIVE,
  type Place,
  type Records,
  type Row,
  selectRows,
  type Sql,
} from '../dialect.js';
import { fromJson, toJson } from '../json.js';

const DIGEST = 'sha2(fields, 256)';
const LONGEST_PAUSE = 20;
/** A write whose connection has gone silent must not hold up the key's later writes for longer. */
const LONGEST_TURN = 1000;

/** Base64 means the same under every connection charset, and under NO_BACKSLASH_ESCAPES. */
const base64 = (json: string): string => Buffer.from(json).toString('base64');

/** Runs a write, and says whether it found a row. */
const write = async (sql: Sql, text: string, bindings: readonly Knex.Value[]): Promise<boolean> =>
  (await sql.raw(text, bindings))[0].affectedRows > 0;

/** The JSON to write for a change, or `undefined` if the stored JSON can stay. */
function jsonAfter(stored: string, { set, rewrite }: Change): string | undefined {
  const fields = fromJson(stored);
  if (!meets(fields, set)) return toJson(withChanges(fields, set));
  // MySQL sends nothing to the replica for a row that stays the same. A final space changes the row, but not the JSON.
  if (rewrite) return stored.endsWith(' ') ? stored.trimEnd() : `${stored} `;
  return undefined;
}

/**
 * MySQL and MariaDB handle JSON differently, so for both the fields are stored as bytes. A write is a compare-and-swap:
 * it reads the fields, merges them in this process, and writes them on condition that the row is unchanged. It holds no
 * lock in between, because a machine that vanished at that point would leave the row locked.
 */
export function swappedRecords(place: Place): Records {
  const { table, inTransaction } = place;
  // In a transaction at repeatable read, only a locking read shows what others have committed since it began.
  const lock = inTransaction ? ' for update' : '';
  // Of parallel swaps only one wins, so those of one process take turns.
  const turns = new TurnsByKey();

  const latest = <T extends Pick<Row, 'id'>>(
    sql: Sql,
    columns: string,
    condition: string,
    bindings: readonly Knex.Value[],
  ): Promise<T[]> => selectRows<T>(sql, place, columns, condition + lock, bindings);

  async function swap(sql: Sql, key: string, change: Change, now: number): Promise<WriteResult> {
    const columns = `id, deadline, fields, ${DIGEST} as digest`;
    const unchanged = `id = ? and ${DIGEST} = ? and ${DEADLINE} = ?`;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const [row] = await latest<Row & { digest: string }>(sql, columns, LIVE, [key, now]);
      if (row === undefined) return 'absent';
      if (!meets(fromJson(row.fields), change.expect)) return 'conflict';

      const json = jsonAfter(row.fields, change);
      const deadline = change.expiresAt ?? Number(row.deadline);
      if (!change.remove && json === undefined && deadline === Number(row.deadline)) return 'applied';
      const target = sql
        .queryBuilder()
        .table(sql.raw(table))
        .whereRaw(unchanged, [key, row.digest, Number(row.deadline)]);
      const fields = json === undefined ? {} : { fields: sql.raw('from_base64(?)', [base64(json)]) };
      if (await (change.remove ? target.delete() : target.update({ deadline, ...fields }))) return 'applied';
      await sleep(Math.random() * Math.min(attempt, LONGEST_PAUSE));
    }
    throw new Error(IGNORED_WRITE);
  }

  return {
    select: (sql, condition, bindings) =>
      latest<Row>(sql, 'id, owner, deadline, fields', condition, bindings),
    decode: fromJson,

    // An upsert cannot say whether it inserted or left a live row alone: both count as one row found.
    async create(sql, key, { fields, expiresAt, owner }, now) {
      const values = [owner ?? null, expiresAt, base64(toJson(fields)), key];
      const expired = `id = ? and ${DEADLINE} <= ?`;
      if (inTransaction) {
        // Two plain INSERTs that meet the same row would each get a shared lock on it, and deadlock when both then
        // want to change it. This takes the exclusive lock at once, on an expired row if there was none.
        const reserve = `insert into ${table} (id, deadline, fields) values (?, ?, '') on duplicate key update id = id`;
        await write(sql, reserve, [key, now]);
        const update = `update ${table} set owner = ?, deadline = ?, fields = from_base64(?) where ${expired}`;
        return write(sql, update, [...values, now]);
      }
      const insert = `insert ignore into ${table} (owner, deadline, fields, id) values (?, ?, from_base64(?), ?)`;
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (await write(sql, insert, values)) return true;
        if ((await latest(sql, 'id', LIVE, [key, now])).length > 0) return false;
        await write(sql, `delete from ${table} where ${expired}`, [key, now]);
      }
      throw new Error(IGNORED_WRITE);
    },

    async change(sql, key, change, now) {
      const { set, expiresAt, expect, remove } = change;
      // A change that does not depend on the fields needs no read.
      if (!set?.size && !expect?.size && (remove || expiresAt !== undefined)) {
        const [text, values] = remove
          ? [`delete from ${table}`, []]
          : [`update ${table} set deadline = ?`, [expiresAt!]];
        if (await write(sql, `${text} where ${LIVE}`, [...values, key, now])) return 'applied';
      }
      const endTurn = await turns.wait(key, LONGEST_TURN);
      return swap(sql, key, change, now).finally(endTurn);
    },
  };
}
