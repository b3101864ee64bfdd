import type { Dialect } from '../dialect.js';
import { swappedRecords } from './swapping.js';

const QUOTED = new RegExp(
  [
    String.raw`'[^'\\]*(?:\\.[^'\\]*)*'`,
    String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`,
    '`[^`]*`',
    // The space after "--" may be the line break that ends the comment.
    String.raw`(?:--(?=\s|$)|#)[^\n]*`,
    String.raw`/\*(?!M?!).*?\*/`,
    // The server runs what a comment holds if it starts with "!", so only the two ends of such a comment match.
    String.raw`/\*M?!\d*|\*/(?!\*)`,
  ].join('|'),
  'gs',
);

export const mysql: Dialect = {
  async createTable(sql, { name: table }) {
    await sql.raw(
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

  records: swappedRecords,

  transactions: {
    async begin(sql, silence) {
      const seconds = Math.ceil(silence / 1000);
      await sql.raw(
        `set @coatcheck_wait_timeout = @@session.wait_timeout, session wait_timeout = ${seconds}`,
      );
      await sql.raw('begin');
    },
    heartbeat: 'do 0',
    restore: 'set session wait_timeout = @coatcheck_wait_timeout',
    quoted: QUOTED,
    commitsImplicitly:
      /^((create|drop)(?!\s+(or\s+replace\s+)?temporary\b|\s+prepare\b)|alter|rename|truncate|lock|grant|revoke|analyze\s+(local\s+|no_write_to_binlog\s+)?tables?|check|optimize|repair|flush|backup|set\b.*([\s.,]|@@)autocommit(?=\s*:?=))\b/is,
    // Outside a transaction, a savepoint is gone as soon as it is set.
    async isOpen(sql) {
      await sql.raw('savepoint coatcheck_probe');
      return sql.raw('release savepoint coatcheck_probe').then(
        () => true,
        () => false,
      );
    },
    commit: (sql) => sql.raw('commit').then(() => true),
  },
};
