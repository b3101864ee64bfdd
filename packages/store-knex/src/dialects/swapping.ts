import { setTimeout as sleep } from 'node:timers/promises';
import type { Fields, WriteResult } from '@coatcheck/core';
import { withChanges } from '@coatcheck/core/internal';
import { meets, TurnsByKey } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import { ATTEMPTS, type Change, IGNORED_WRITE, LIVE, type Records, rowsOf, type Sql } from '../dialect.js';
import { fromJson, toJson } from '../json.js';

const DIGEST = 'sha2(fields, 256)';
const LONGEST_PAUSE = 20;
/** A write whose connection has gone silent must not hold up the key's later writes for longer. */
const LONGEST_TURN = 1000;

/**
 * MySQL and MariaDB disagree about JSON, so there the fields are bytes. A write reads them, merges here, and swaps
 * them on condition that they are still the same. It holds no lock in between, which a lost machine would keep.
 */
export function swappedRecords(sql: Sql, table: string): Records {
  const rows = (): Knex.QueryBuilder => rowsOf(sql, table);
  // In a transaction at repeatable read, only a locking read looks past the snapshot.
  const latest = (): Knex.QueryBuilder => (sql.client.transacting ? rows().forUpdate() : rows());
  // Base64 means the same under every connection charset, and under NO_BACKSLASH_ESCAPES.
  const encode = (fields: Fields): Knex.Raw =>
    sql.raw('from_base64(?)', [Buffer.from(toJson(fields)).toString('base64')]);
  // Of parallel swaps only one wins, so those of one process take turns.
  const turns = new TurnsByKey();

  async function swap(key: string, change: Change, now: number): Promise<WriteResult> {
    const { set, expiresAt, expect, remove } = change;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const row = await latest()
        .whereRaw(LIVE, [key, now])
        .first('deadline', 'fields', sql.raw(`${DIGEST} as digest`));
      if (row === undefined) return 'absent';
      const fields = fromJson(row.fields);
      if (!meets(fields, expect)) return 'conflict';

      const columns = {
        ...(meets(fields, set) ? {} : { fields: encode(withChanges(fields, set)) }),
        ...(expiresAt === undefined || expiresAt === Number(row.deadline) ? {} : { deadline: expiresAt }),
      };
      if (!remove && Object.keys(columns).length === 0) return 'applied';
      const target = rows().whereRaw(`id = ? and ${DIGEST} = ? and deadline = ?`, [
        key,
        row.digest,
        Number(row.deadline),
      ]);
      if (await (remove ? target.delete() : target.update(columns))) return 'applied';
      await sleep(Math.random() * Math.min(attempt, LONGEST_PAUSE));
    }
    throw new Error(IGNORED_WRITE);
  }

  return {
    select: (condition, bindings) =>
      latest().whereRaw(condition, bindings).select('id', 'owner', 'deadline', 'fields'),
    decode: fromJson,

    // An upsert cannot say whether it inserted or left a live row alone: both count as one row found.
    async create(key, { fields, expiresAt, owner }, now) {
      const row = [table, key, owner ?? null, expiresAt, encode(fields)];
      if (sql.client.transacting) {
        // Inserts that meet a row would share its lock, and deadlock once two of them want it for themselves.
        await sql.raw(
          "insert into ?? (id, deadline, fields) values (?, ?, '') on duplicate key update id = id",
          [table, key, now],
        );
        const columns = { owner: owner ?? null, deadline: expiresAt, fields: encode(fields) };
        return (await rows().where('id', key).where('deadline', '<=', now).update(columns)) > 0;
      }
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const [{ affectedRows }] = await sql.raw(
          'insert ignore into ?? (id, owner, deadline, fields) values (?, ?, ?, ?)',
          row,
        );
        if (affectedRows > 0) return true;
        if (await latest().whereRaw(LIVE, [key, now]).first('id')) return false;
        await rows().where('id', key).where('deadline', '<=', now).delete();
      }
      throw new Error(IGNORED_WRITE);
    },

    async change(key, change, now) {
      const { set, expiresAt, expect, remove } = change;
      if (!set?.size && !expect?.size && (remove || expiresAt !== undefined)) {
        const target = rows().whereRaw(LIVE, [key, now]);
        if (await (remove ? target.delete() : target.update({ deadline: expiresAt }))) return 'applied';
      }
      const endTurn = await turns.wait(key, LONGEST_TURN);
      return swap(key, change, now).finally(endTurn);
    },
  };
}
