import type { BoundStatement, Dialect, Sql } from '../dialect.js';
import { mergedRecords } from './merging.js';

const current = `(case when jsonb_typeof(fields) = 'object' then fields else '{}' end)`;

const NOT_APPLIED = 'coatcheck: another request has changed the record';

/** A name may hold "$" and any letter, so an "e" or a "$" opens a string only where it does not go on with a name. */
const NOT_IN_NAME = String.raw`(?<![\w$\x80-\uffff])`;
const QUOTED = new RegExp(
  [
    // A string with backslash escapes. It goes on after a doubled quote, and in a string on the next line.
    String.raw`${NOT_IN_NAME}[eE]'[^'\\]*(?:(?:\\.|'\s*')[^'\\]*)*'`,
    String.raw`${NOT_IN_NAME}(\$[\w\x80-\uffff]*\$).*?\1`,
    `'[^']*'`,
    `"[^"]*"`,
    String.raw`--[^\n\r]*`,
    String.raw`/\*`,
  ].join('|'),
  'gs',
);

/** Base64 holds nothing that SQL or knex would read as syntax, whatever the server's settings. */
const literal = (value: string | number | null): string =>
  typeof value === 'string'
    ? `convert_from(decode('${Buffer.from(value).toString('base64')}', 'base64'), 'utf8')`
    : String(value);

/**
 * A text with several statements takes no parameters, so the values are written into it. Only an error keeps the
 * server from going on to the COMMIT, so a write that changed no row causes one, by reading words as a number.
 */
async function commitAfter(sql: Sql, { text, bindings }: BoundStatement): Promise<boolean> {
  let next = 0;
  const write = text.replaceAll('?', () => literal(bindings[next++] ?? null));
  const check = `select (case count(*) when 0 then '${NOT_APPLIED}' else '1' end)::integer from written`;
  try {
    await sql.raw(`with written as (${write}) ${check}; commit`);
    return true;
  } catch (error) {
    // A trigger could fail with the same code, but its error would say where.
    if (Object(error).code === '22P02' && Object(error).where === undefined) return false;
    throw error;
  }
}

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
    quoted: QUOTED,
    commentsNest: true,
    // After an error, PostgreSQL answers COMMIT with ROLLBACK, and no error.
    commit: async (sql) => (await sql.raw('commit')).command === 'COMMIT',
    commitAfter,
  },
};
