import type { Dialect } from '../dialect.js';
import { mergedRecords } from './merging.js';

const current = `(case when jsonb_typeof(fields) = 'object' then fields else '{}' end)`;

export const postgres: Dialect = {
  async createTable(sql, { name: table, withoutSchema: name }) {
    await sql.raw(
      `create table if not exists ?? (
        id varchar(128) collate "C" primary key,
        owner varchar(128) collate "C",
        deadline bigint not null,
        fields jsonb not null
      )`,
      [table],
    );
    await sql.raw('create index if not exists ?? on ?? (deadline)', [`${name}_deadline`, table]);
    await sql.raw('create index if not exists ?? on ?? (owner) where owner is not null', [
      `${name}_owner`,
      table,
    ]);
  },

  records: (place) =>
    mergedRecords(place, {
      current,
      merged: `jsonb_strip_nulls(${current} || ?::jsonb)`,
      // The setting ends with the statement's transaction. The write-ahead log is flushed and replicated in order, so
      // the next commit that does wait makes this write safe too.
      skipFlush: `set_config('synchronous_commit', 'off', true)`,
    }),

  transactions: {
    // Both in one round trip. "local" ends with the transaction, so it is safe behind PgBouncer.
    begin: (sql, silence) => sql.raw(`begin; set local idle_in_transaction_session_timeout = ${silence}`),
    // A SELECT would take the transaction's snapshot, after which the handler could not choose an isolation level.
    heartbeat: 'show server_version',
    quoted: /\be'(?:[^'\\]|\\.)*'|'[^']*'|"[^"]*"|(\$\w*\$).*?\1|--[^\n]*|\/\*.*?\*\//gis,
    // After an error, PostgreSQL answers COMMIT with ROLLBACK, and no error.
    commit: async (sql) => (await sql.raw('commit')).command === 'COMMIT',
  },
};
