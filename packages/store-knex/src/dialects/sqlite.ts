import type { Knex } from 'knex';
import { directly, withoutSchema, type Dialect, type Execute } from '../dialect.js';
import { mergingWrites } from './merging.js';

const CURRENT = `json_patch(case when json_valid(fields) then fields else '{}' end, '{}')`;

/**
 * better-sqlite3 waits for a lock synchronously, which stops every timer and request in the process. So the
 * store's statements do not wait, and are retried instead. The app's own keep their timeout.
 */
function withoutBlocking({ client }: Knex): Execute {
  return async (query) => {
    const connection = await client.acquireConnection();
    let timeout: unknown;
    try {
      timeout = connection.pragma('busy_timeout', { simple: true });
      connection.pragma('busy_timeout = 0');
      return await query.connection(connection);
    } finally {
      if (connection.open) connection.pragma(`busy_timeout = ${Number(timeout)}`);
      await client.releaseConnection(connection);
    }
  };
}

/** Nothing here opens a transaction: the file has one write lock, which must not be held across an `await`. */
export function sqlite(knex: Knex, table: string): Dialect {
  const name = withoutSchema(table);
  const execute = knex.client.driverName === 'better-sqlite3' ? withoutBlocking(knex) : directly;

  return {
    ...mergingWrites(knex, table, { current: CURRENT, merged: `json_patch(${CURRENT}, ?)` }, execute),

    fieldsColumn: 'fields',

    setUp: () => execute(knex.raw('pragma journal_mode = wal')),

    async createTable() {
      await execute(
        knex.raw(
          `create table if not exists ?? (
          id text not null primary key,
          owner text,
          deadline integer not null,
          fields text not null
        )`,
          [table],
        ),
      );
      await execute(knex.raw('create index if not exists ?? on ?? (deadline)', [`${table}_deadline`, name]));
      await execute(
        knex.raw('create index if not exists ?? on ?? (owner) where owner is not null', [
          `${table}_owner`,
          name,
        ]),
      );
    },
  };
}
