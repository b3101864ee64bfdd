import { setTimeout as sleep } from 'node:timers/promises';
import type { Store, StoredRecord } from '@coatcheck/core';
import { checkOptions, invalidOption, is } from '@coatcheck/core/internal';
import type { Knex } from 'knex';
import { liveRow, type Row } from './dialect.js';
import { isMissingTable, retrying, withoutSecrets } from './failures.js';
import { DEFAULT_TABLE, dialectFor, isKnex, isTable } from './options.js';

export interface KnexStoreOptions {
  /** The app's knex instance. The store never closes it. A SQLite file is switched to WAL mode. */
  knex: Knex;
  /** Default: `'coatcheck_sessions'`. May name a schema, as in `'auth.sessions'`. */
  table?: string;
  /** Whether to create the table on first use. Default: `true`. With `false`, run `up` as a migration. */
  createTable?: boolean;
}

const WHERE = 'knexStore()';
const PURGE_BATCH = 500;

/** Keeps records in one table of a SQLite, PostgreSQL, MySQL or MariaDB database. */
export function knexStore(options: KnexStoreOptions): Store {
  checkOptions(
    WHERE,
    options,
    { knex: isKnex, table: isTable, createTable: is.boolean },
    { required: ['knex'], hints: { tableName: 'Use "table".', tablename: 'Use "table".' } },
  );
  const { knex, table = DEFAULT_TABLE, createTable = true } = options;
  if (knex.isTransaction) {
    throw invalidOption(WHERE, '"knex" is a transaction, whose writes others cannot see. Pass the instance.');
  }
  const dialect = dialectFor(WHERE, knex, table);
  const { execute } = dialect;
  const columns = ['owner', 'deadline', dialect.fieldsColumn];
  let ready: Promise<void> | undefined;

  async function prepare(): Promise<void> {
    try {
      await retrying(async () => {
        await dialect.setUp?.();
        if (createTable) await dialect.createTable();
      });
    } catch (error) {
      ready = undefined;
      throw error;
    }
  }

  async function run<T>(key: string | undefined, work: () => PromiseLike<T>): Promise<T> {
    try {
      await (ready ??= prepare());
      return await retrying(work);
    } catch (error) {
      if (isMissingTable(error)) ready = undefined;
      throw withoutSecrets(error, table, key);
    }
  }

  function toRecord({ fields, deadline, owner }: Row): StoredRecord {
    return { fields: dialect.decode(fields), expiresAt: Number(deadline), owner: owner?.toString() };
  }

  /** Finds rows without locking, then locks them by primary key, in the order that every other write does. */
  async function purgeBatch(now: number): Promise<{ found: number; purged: number }> {
    const ids = await execute<string[]>(
      knex(table).where('deadline', '<=', now).orderBy('deadline').limit(PURGE_BATCH).pluck('id'),
    );
    if (ids.length === 0) return { found: 0, purged: 0 };
    // A key may have been taken again meanwhile. "+ 0" keeps the planner off the deadline index.
    const purged = await execute<number>(
      knex(table).whereIn('id', ids).whereRaw('deadline + 0 <= ?', [now]).delete(),
    );
    return { found: ids.length, purged };
  }

  return {
    async read(key, now) {
      const row = await run<Row | undefined>(key, () =>
        execute(liveRow(knex, table, key, now).first(columns)),
      );
      return row && toRecord(row);
    },

    create: (key, record, now) => run(key, () => dialect.create(key, record, now)),

    patch: (key, patch, now) => run(key, () => dialect.change(key, patch, now)),

    delete: (key, now, expect) => run(key, () => dialect.change(key, { expect, remove: true }, now)),

    async list(owner, now) {
      const rows = await run<Row[]>(owner, () =>
        execute(
          knex(table)
            .where('owner', owner)
            .where('deadline', '>', now)
            .select(['id', ...columns]),
        ),
      );
      return new Map(rows.map((row) => [String(row.id), toRecord(row)]));
    },

    async purge(now) {
      let total = 0;
      for (;;) {
        const startedAt = performance.now();
        const { found, purged } = await run(undefined, () => purgeBatch(now));
        total += purged;
        if (found < PURGE_BATCH) return total;
        // SQLite has one writer and no queue for it, so others get their turn only while we rest.
        await sleep(performance.now() - startedAt);
      }
    },
  };
}
