import type { Fields } from '@coatcheck/core';
import { meets, withChanges } from '@coatcheck/core/internal';
import type { Knex } from 'knex';
import { ATTEMPTS, directly, IGNORED_WRITE, liveRow, type Dialect, type Row } from '../dialect.js';
import { isMissingTable } from '../failures.js';
import { fromJson, toJson } from '../json.js';

/** MySQL and MariaDB disagree about JSON, so here the fields are bytes, merged under a row lock. */
export function mysql(knex: Knex, table: string): Dialect {
  const decode = (stored: Row['fields']): Fields => fromJson(String(stored));
  // Base64 means the same under every connection charset, and under NO_BACKSLASH_ESCAPES.
  const encode = (fields: Fields): Knex.Raw =>
    knex.raw('from_base64(?)', [Buffer.from(toJson(fields)).toString('base64')]);

  return {
    execute: directly,
    fieldsColumn: 'fields',
    decode,

    async createTable() {
      try {
        await knex(table).select('id').limit(0);
        return;
      } catch (error) {
        if (!isMissingTable(error)) throw error;
      }
      await knex.raw(
        `create table if not exists ?? (
          id varchar(128) character set ascii collate ascii_bin not null primary key,
          owner varchar(128) character set ascii collate ascii_bin,
          deadline bigint not null,
          fields longblob not null,
          index (deadline),
          index (owner)
        ) engine = InnoDB`,
        [table],
      );
    },

    // An upsert cannot say whether it inserted or left a live row alone: both count as one row found.
    async create(key, { fields, expiresAt, owner }, now) {
      const row = [table, key, owner ?? null, expiresAt, encode(fields)];
      for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
        const [{ affectedRows }] = await knex.raw(
          'insert ignore into ?? (id, owner, deadline, fields) values (?, ?, ?, ?)',
          row,
        );
        if (affectedRows > 0) return true;
        if (await liveRow(knex, table, key, now).first('id')) return false;
        await knex(table).where('id', key).where('deadline', '<=', now).delete();
      }
      throw new Error(IGNORED_WRITE);
    },

    async change(key, { set, expiresAt, expect, remove }, now) {
      if (remove && !expect?.size)
        return (await liveRow(knex, table, key, now).delete()) ? 'applied' : 'absent';

      return knex.transaction(async (trx) => {
        const row: Row | undefined = await liveRow(trx, table, key, now)
          .first('deadline', 'fields')
          .forUpdate();
        if (row === undefined) return 'absent';
        const fields = decode(row.fields);
        if (!meets(fields, expect)) return 'conflict';

        const target = trx(table).where('id', key);
        if (remove) await target.delete();
        else {
          await target.update({
            deadline: expiresAt ?? row.deadline,
            ...(set?.size ? { fields: encode(withChanges(fields, set)) } : {}),
          });
        }
        return 'applied';
      });
    },
  };
}
