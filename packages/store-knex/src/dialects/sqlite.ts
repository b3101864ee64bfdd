import type { Knex } from 'knex';
import { withoutSchema, type Dialect } from '../dialect.js';
import { mergingWrites } from './merging.js';

const CURRENT = `json_patch(case when json_valid(fields) then fields else '{}' end, '{}')`;
const BUSY_TIMEOUT = 5000;

/**
 * Nothing here opens a transaction. The driver waits for a lock synchronously, so one held across an `await`
 * would freeze a process that has two connections to the file.
 */
export function sqlite(knex: Knex, table: string): Dialect {
  const name = withoutSchema(table);

  return {
    ...mergingWrites(knex, table, { current: CURRENT, merged: `json_patch(${CURRENT}, ?)` }),

    fieldsColumn: 'fields',

    async setUp() {
      const [{ timeout }] = await knex.raw('pragma busy_timeout');
      if (Number(timeout) === 0) await knex.raw(`pragma busy_timeout = ${BUSY_TIMEOUT}`);
      await knex.raw('pragma journal_mode = wal');
    },

    async createTable() {
      await knex.raw(
        `create table if not exists ?? (
          id text not null primary key,
          owner text,
          deadline integer not null,
          fields text not null
        )`,
        [table],
      );
      await knex.raw('create index if not exists ?? on ?? (deadline)', [`${table}_deadline`, name]);
      await knex.raw('create index if not exists ?? on ?? (owner) where owner is not null', [
        `${table}_owner`,
        name,
      ]);
    },
  };
}
