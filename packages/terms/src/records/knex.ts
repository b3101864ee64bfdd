import { checkOptions, is } from '@coatcheck/core/internal';
import { SqlPool, SqlTable } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import { acceptancesIn } from './acceptances.js';
import { type AcceptanceRecord, type Acceptances, type Entry, type Filter, unavailable } from './contract.js';
import { CREATORS, DEFAULT_TABLE, type MigrationOptions, TABLE_RULES } from './table.js';

/** The options of `knexAcceptances()`. */
export interface KnexAcceptancesOptions extends MigrationOptions {
  /** The app's knex instance, or a transaction. It is never closed. */
  knex: Knex;
  /** Create the table on first use. Default: `true`, except in a transaction. With `false`, run `up`. */
  createTable?: boolean;
}

type Row = Record<'subject' | 'document' | 'version' | 'action', string> &
  Record<'address' | 'agent', string | null> &
  Record<'id' | 'moment', number | string | bigint>;

/**
 * Characters that are escaped because some database would alter or confuse them: everything but printable ASCII; the
 * quotes and the backslash, which MySQL's modes treat differently; and a final space, which MySQL ignores when it
 * compares. "%" is escaped because it begins an escape.
 */
const UNSAFE = /[^ -~]|[%"'\\]| $/g;

/** A user may accept something while their records are being erased, so an erasure is tried several times. */
const ERASE_ATTEMPTS = 5;

/**
 * Milliseconds after which a query's connection counts as silent, and is dropped so that it does not keep its place in
 * the pool. A list of everyone's records may be an export of the whole table, and gets much longer.
 */
const TIME_LIMIT = 10_000;
const EXPORT_TIME_LIMIT = 600_000;

const encode = (text: string): string =>
  text.replace(UNSAFE, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

const decode = (stored: unknown): string =>
  String(stored).replace(/%[\da-f]{4}/g, (escape) => String.fromCharCode(Number(`0x${escape.slice(1)}`)));

const toRow = (entry: Entry): Omit<Row, 'id'> => ({
  subject: encode(entry.user),
  document: encode(entry.document),
  version: encode(entry.version),
  action: entry.action,
  moment: entry.at.getTime(),
  address: entry.address === undefined ? null : encode(entry.address),
  agent: entry.userAgent === undefined ? null : encode(entry.userAgent),
});

const toRecord = (row: Row): AcceptanceRecord => ({
  id: Number(row.id),
  user: decode(row.subject),
  document: decode(row.document),
  version: decode(row.version),
  action: decode(row.action) as Entry['action'],
  at: new Date(Number(row.moment)),
  address: row.address === null ? undefined : decode(row.address),
  userAgent: row.agent === null ? undefined : decode(row.agent),
});

function narrow(query: Knex.QueryBuilder, filter: Filter): Knex.QueryBuilder {
  const { user: subject, document, version, action, since, until, after, limit } = filter;
  for (const [column, value] of Object.entries({ subject, document, version, action })) {
    if (value !== undefined) query.where(column, encode(value));
  }
  if (since) query.where('moment', '>=', since.getTime());
  if (until) query.where('moment', '<', until.getTime());
  if (after) query.where('id', '>', after);
  return limit ? query.limit(limit) : query;
}

/** A driver's error quotes the query, and with it users and addresses. Only its code is passed on. */
function withoutValues(error: unknown, table: SqlTable<Knex>): Error {
  const { code, name } = Object(error) as { code?: unknown; name?: unknown };
  const advice = table.isMissing(error) ? ' The table is missing: run up(), or leave createTable on.' : '';
  return unavailable(`failed with ${String(code ?? name)} on the table ${table.names.name}.${advice}`);
}

/**
 * Keeps acceptances in one table of a SQLite, PostgreSQL, MySQL or MariaDB database.
 *
 * @example
 * ```ts
 * const acceptances = knexAcceptances({ knex });
 * const history = await acceptances.list({ user: 42 });
 * ```
 */
export function knexAcceptances(options: KnexAcceptancesOptions): Acceptances {
  checkOptions(
    'knexAcceptances()',
    options,
    { ...TABLE_RULES, createTable: is.boolean },
    { required: ['knex'] },
  );
  // In MySQL, creating a table would commit the transaction.
  const { knex, createTable = !knex.isTransaction } = options;
  const table = new SqlTable('knexAcceptances()', knex, options.table ?? DEFAULT_TABLE);
  // The connection of the app's own transaction is the app's to look after.
  const pool = knex.isTransaction ? undefined : SqlPool.of(knex);
  let ready: Promise<string> | undefined;

  async function prepare(): Promise<string> {
    try {
      return await table.run(TIME_LIMIT, (sql) =>
        table.prepare(sql, createTable ? CREATORS[table.kind] : undefined),
      );
    } catch (error) {
      ready = undefined;
      throw error;
    }
  }

  async function run<T>(work: (rows: Knex.QueryBuilder) => PromiseLike<T>, limit = TIME_LIMIT): Promise<T> {
    try {
      const name = await (ready ??= prepare());
      return await table.run(limit, (sql) => work(sql.queryBuilder().table(name)));
    } catch (error) {
      // The table is looked for again next time, since a migration may create it. A table that has disappeared is
      // never created anew here, because an empty one would hide the loss of the evidence.
      if (!createTable && table.isMissing(error)) ready = undefined;
      throw withoutValues(error, table);
    }
  }

  async function select(filter: Filter): Promise<Row[]> {
    const matching = (rows: Knex.QueryBuilder): Knex.QueryBuilder => narrow(rows, filter).orderBy('id');
    if (filter.user === undefined) return run(matching, EXPORT_TIME_LIMIT);
    const server = pool?.server;
    if (!server) return run(matching);
    // A demoted server has not seen a user's latest acceptance or withdrawal. So the query checks that its server is
    // the primary, and the join gives that check a row even when no record matches.
    const found = await run<Row[]>((rows) => {
      const { client } = rows;
      const oneRow = client.queryBuilder().from(client.raw('(select 1) as one'));
      const joined = oneRow.leftJoin(matching(rows).as('found'), client.raw('1 = 1'));
      return joined.select(client.raw(`found.*, ${server.readOnlyColumn}`)).orderBy('found.id');
    });
    return found.filter(({ id }) => id !== null);
  }

  /** A row policy or a trigger can make a delete do nothing, so this checks that the rows are gone. */
  async function erase(user: string): Promise<number> {
    let erased = 0;
    for (let attempt = 0; attempt < ERASE_ATTEMPTS; attempt++) {
      erased += await run<number>((rows) => narrow(rows, { user }).delete());
      if (!(await run<Row | undefined>((rows) => narrow(rows, { user }).first('id')))) return erased;
    }
    throw unavailable(
      `could not erase from the table ${table.names.name}. Check its triggers and row policies.`,
    );
  }

  return acceptancesIn({
    append: (entries) => run(async (rows) => void (await rows.insert(entries.map(toRow)))),
    select: async (filter) => (await select(filter)).map(toRecord),
    erase,
  });
}
