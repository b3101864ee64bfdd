import type { Store } from '@coatcheck/core';
import { checkOptions, invalidOption, is } from '@coatcheck/core/internal';
import { isKnex, isMissingTable, locateTable, plainKnex, retrying } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import type { Sql } from './dialect.js';
import { withoutSecrets } from './failures.js';
import { operations, type Run, type Table } from './operations.js';
import { DEFAULT_TABLE, dialectFor, isTable } from './options.js';
import { knexTransactionOn } from './transaction/knex.js';
import { takeSeat } from './transaction/seats.js';
import { SqlTransaction } from './transaction/sql.js';

export interface KnexStoreOptions {
  /** The app's knex instance. The store never closes it. A SQLite file is switched to WAL mode. */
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

const WHERE = 'knexStore()';
const RULES = { knex: isKnex, table: isTable, createTable: is.boolean, frozenTimeout: is.delay };
/** On SQLite a transaction waits for other processes' whole handlers, and not just for single statements. */
const BEGIN_PATIENCE = 30_000;

/** Keeps records in one table of a SQLite, PostgreSQL, MySQL or MariaDB database. */
export function knexStore(options: KnexStoreOptions): Store {
  checkOptions(WHERE, options, RULES, {
    required: ['knex'],
    hints: { tableName: 'Use "table".', tablename: 'Use "table".' },
  });
  const { knex, table = DEFAULT_TABLE, createTable = true, frozenTimeout = 10_000 } = options;
  if (knex.isTransaction) {
    throw invalidOption(WHERE, '"knex" is a transaction, whose writes others cannot see. Pass the instance.');
  }
  const dialect = dialectFor(WHERE, knex);
  const tableOn = (sql: Sql, name: string): Table => ({ sql, name, records: dialect.records(sql, name) });
  let ready: Promise<Table> | undefined;

  async function prepare(): Promise<Table> {
    const sql = plainKnex(knex);
    try {
      return await retrying(knex, async () => {
        if (dialect.setUp) await sql.raw(dialect.setUp);
        const name = await locateTable(knex, table);
        if (createTable) await dialect.createTable(knex, name);
        return tableOn(sql, name);
      });
    } catch (error) {
      ready = undefined;
      throw error;
    }
  }

  function fail(error: unknown, key?: string): never {
    if (isMissingTable(error)) ready = undefined;
    throw withoutSecrets(error, table, key);
  }

  const onPool = async <T>(work: (table: Table) => PromiseLike<T>, patience?: number): Promise<T> => {
    const prepared = await (ready ??= prepare());
    return retrying(knex, () => work(prepared), patience);
  };

  return {
    ...operations((key, work) => onPool(work).catch((error) => fail(error, key))),

    async begin() {
      const leaveSeat = await takeSeat(knex, BEGIN_PATIENCE);
      return onPool(async ({ name }) => {
        const transaction = await SqlTransaction.begin(knex, dialect.transactions, frozenTimeout);
        const trx = await knexTransactionOn(knex, transaction);
        const inside = tableOn(plainKnex(trx), name);
        const run: Run = async (key, work) => work(inside).then(undefined, (error) => fail(error, key));
        transaction.outcome.then(leaveSeat, leaveSeat);
        return {
          trx,
          store: operations(run),
          commit: () => transaction.commit().catch(fail),
          rollback: () => transaction.rollback(),
        };
      }, BEGIN_PATIENCE).catch((error: unknown) => (leaveSeat(), fail(error)));
    },
  };
}
