import type { Dialect } from '../dialect.js';
import { mergedRecords } from './merging.js';

const current = `json_patch(case when json_valid(fields) then fields else '{}' end, '{}')`;

export const sqlite: Dialect = {
  setUp: 'pragma journal_mode = wal',

  async createTable(sql, { name: table, withoutSchema: name }) {
    await sql.raw(
      `create table if not exists ?? (
        id text not null primary key,
        owner text,
        deadline integer not null,
        fields text not null
      )`,
      [table],
    );
    await sql.raw('create index if not exists ?? on ?? (deadline)', [`${table}_deadline`, name]);
    await sql.raw('create index if not exists ?? on ?? (owner) where owner is not null', [
      `${table}_owner`,
      name,
    ]);
  },

  records: (place) => mergedRecords(place, { current, merged: `json_patch(${current}, ?)` }),

  transactions: {
    // SQLite has one write lock for the whole file. "immediate" takes it now, so that none of the handler's statements
    // can fail because another connection has it.
    begin: (sql) => sql.raw('begin immediate'),
    // A trigger's body counts too, since it holds semicolons and an "end".
    quoted: /^\s*create\s+(\w+\s+)?trigger\b.*|'[^']*'|"[^"]*"|`[^`]*`|--[^\n]*|\/\*.*?\*\//gis,
    // better-sqlite3 has a property for this. With other drivers, "begin" fails exactly when a transaction is open.
    isOpen: async (sql, connection) =>
      (connection as { inTransaction?: boolean }).inTransaction ??
      sql.raw('begin').then(
        () => false,
        () => true,
      ),
    commit: (sql) => sql.raw('commit').then(() => true),
  },
};
