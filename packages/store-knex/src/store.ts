import type { Store, StoreTransaction } from '@coatcheck/core';
import { checkOptions, invalidOption, is, warn } from '@coatcheck/core/internal';
import { SqlPool, SqlTable } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import { rowsOf } from './dialect.js';
import { withoutSecrets } from './failures.js';
import { operations, type Run, type Table } from './operations.js';
import { DEFAULT_TABLE, DIALECTS, isTable } from './options.js';
import { storeTransaction } from './store-transaction.js';
import { waitForSlot } from './transaction/slots.js';
import { SqlTransaction } from './transaction/sql.js';

/** The options of `knexStore()`. */
export interface KnexStoreOptions {
  /**
   * The app's knex instance. The store never closes it. A SQLite file is switched to WAL mode. An app that does not
   * use knex can make one on its own pool: `knex({ client: 'pg', connectionPool: pool })`.
   */
  knex: Knex;
  /** Default: `'coatcheck_sessions'`. May name a schema, as in `'auth.sessions'`. */
  table?: string;
  /** Whether to create the table on first use. Default: `true`. With `false`, run `up` as a migration. */
  createTable?: boolean;
  /**
   * Milliseconds for which a process that has frozen or vanished in a transaction keeps its locks, on PostgreSQL,
   * MySQL and MariaDB. Default: 10 seconds. A handler that is merely slow is not affected.
   */
  frozenTimeout?: number;
}

type SqlCall = ReturnType<SqlTable<Knex>['newCall']>;

const WHERE = 'knexStore()';
const RULES = { knex: is.knex, table: isTable, createTable: is.boolean, frozenTimeout: is.delay };
/** On SQLite a transaction waits for other processes' whole handlers, and not just for single statements. */
const BEGIN_PATIENCE = 30_000;
/** Milliseconds for work that has no caller with a time limit: creating the table, and one batch of a purge. */
const OWN_TIME_LIMIT = 10_000;

/**
 * Keeps sessions and form submissions in one table of a SQLite, PostgreSQL, MySQL or MariaDB database. Any number of
 * processes may share the table. It has the transactions that `exactlyOnce()` needs.
 *
 * @example
 * ```ts
 * import createKnex from 'knex';
 *
 * const connection = { connectionString: process.env.DATABASE_URL, connectionTimeoutMillis: 5000, keepAlive: true };
 * const database = createKnex({ client: 'pg', connection, pool: { min: 0, max: 10 } });
 * app.use(session({ store: knexStore({ knex: database }) }));
 * ```
 */
export function knexStore(options: KnexStoreOptions): Store {
  checkOptions(WHERE, options, RULES, {
    required: ['knex'],
    hints: { tableName: 'Use "table".', tablename: 'Use "table".' },
  });
  const { knex, table = DEFAULT_TABLE, createTable = true, frozenTimeout = 10_000 } = options;
  if (knex.isTransaction) {
    throw invalidOption(WHERE, '"knex" is a transaction, whose writes others cannot see. Pass the instance.');
  }
  const sqlTable = new SqlTable(WHERE, knex, table);
  const dialect = DIALECTS[sqlTable.kind];
  const pool = SqlPool.of(knex);
  const { server } = pool;
  if (pool.state.lacksConnectTimeout) warnOfConnectTimeout();
  /** The calls that a caller may give up on, by the promise that it was given. */
  const calls = new WeakMap<Promise<unknown>, SqlCall>();
  let ready: Promise<Table> | undefined;

  function tableNamed(name: string, inTransaction: boolean): Table {
    const quoted = name.split('.').map((part) => pool.client.wrapIdentifier(part));
    const readOnlyColumn = inTransaction ? undefined : server?.readOnlyColumn;
    return { name, records: dialect.records({ table: quoted.join('.'), inTransaction, readOnlyColumn }) };
  }

  async function prepare(): Promise<Table> {
    try {
      return await sqlTable.run(OWN_TIME_LIMIT, async (sql) => {
        if (dialect.setUp) await sql.raw(dialect.setUp);
        const name = await sqlTable.prepare(sql, createTable ? dialect.createTable : undefined);
        return tableNamed(name, false);
      });
    } catch (error) {
      ready = undefined;
      throw error;
    }
  }

  function fail(error: unknown, key?: string): never {
    if (sqlTable.isMissing(error)) ready = undefined;
    throw withoutSecrets(error, sqlTable, key);
  }

  /** Starts a call that `timedOut` can find again. */
  function start<T>(key: string | undefined, work: (call: SqlCall) => Promise<T>): Promise<T> {
    const call = sqlTable.newCall();
    const result = work(call).catch((error: unknown) => fail(error, key));
    calls.set(result, call);
    return result;
  }

  const run: Run = (key, work) =>
    start(key, async (call) => {
      const prepared = await (ready ??= prepare());
      return call.run((sql) => work(sql, prepared));
    });

  const runBatch: Run = (key, work) =>
    start(key, async (call) => {
      const prepared = await (ready ??= prepare());
      return call.runWithin(OWN_TIME_LIMIT, (sql) => work(sql, prepared));
    });

  async function begin(call: SqlCall): Promise<StoreTransaction> {
    const { name } = await (ready ??= prepare());
    const releaseSlot = await waitForSlot(pool, BEGIN_PATIENCE);
    const transaction = await call
      .run(() => SqlTransaction.begin(pool, dialect.transactions, frozenTimeout), BEGIN_PATIENCE)
      .catch((error: unknown) => {
        releaseSlot();
        throw error;
      });
    transaction.outcome.then(releaseSlot, releaseSlot);

    return storeTransaction(knex, transaction, tableNamed(name, true), fail);
  }

  const store: Store = {
    ...operations(run, runBatch),
    location: locationOf(pool, table),
    begin: () => start(undefined, begin),
    timedOut: (result) => void calls.get(result)?.giveUp(),
  };
  if (!server) return store;

  return {
    ...store,
    // A server replicates its writes in order. So once a write to the record has reached the standby, so has the
    // commit that made the record what it is.
    confirm: (key, expect, now) =>
      run(key, async (sql, { records }) => {
        return (await records.change(sql, key, { expect, rewrite: true }, now)) === 'applied';
      }),
    time: () =>
      start(undefined, async (call) => {
        const [row] = await call.run((sql) => rowsOf<{ now: string }>(sql, server.time, []));
        return Math.round(Number(row!.now));
      }),
  };
}

function warnOfConnectTimeout(): void {
  warn(
    'COATCHECK_POOL_WITHOUT_TIMEOUT',
    'The pool that knexStore() was given waits for ever for a new connection. In a failover, attempts that get no ' +
      'answer can fill it until the process restarts. Give it a limit: "connectionTimeoutMillis: 5000" for pg, or ' +
      '"connectTimeout: 5000" for mysql2.',
  );
}

const locations = new WeakMap<SqlPool, Record<string, object>>();

function locationOf(pool: SqlPool, table: string): object {
  if (!locations.has(pool)) locations.set(pool, Object.create(null));
  return (locations.get(pool)![table] ??= {});
}
