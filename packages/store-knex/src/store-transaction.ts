import type { Store, StoreTransaction } from '@coatcheck/core';
import type { Knex } from 'knex';
import { driverClientOn } from './client/drivers.js';
import type { BoundStatement } from './dialect.js';
import { operations, type Table } from './operations.js';
import { knexTransactionOn } from './transaction/knex.js';
import type { SqlTransaction } from './transaction/sql.js';

/** An open transaction in the shape of the store contract. `fail` throws a driver's error without its secrets. */
export async function storeTransaction(
  knex: Knex,
  transaction: SqlTransaction,
  table: Table,
  fail: (error: unknown, key?: string) => never,
): Promise<StoreTransaction> {
  const sql = transaction.forStore();
  const inside = operations(async (key, work) =>
    work(sql, table).then(undefined, (error) => fail(error, key)),
  );
  /** The write that is to be sent with the COMMIT. */
  let lastWrite: BoundStatement | undefined;
  let client: unknown;

  const patch: Store['patch'] = (key, change, now) => {
    if (!change.lastBeforeCommit || lastWrite || !transaction.rules.commitAfter || transaction.isOver)
      return inside.patch(key, change, now);
    lastWrite = table.records.statementFor!(key, change, now);
    return 'applied';
  };

  const opened: StoreTransaction = {
    trx: await knexTransactionOn(knex, transaction),
    store: { ...inside, patch, timedOut: () => transaction.giveUp() },
    commit: () => transaction.commit(lastWrite).catch(fail),
    rollback: () => transaction.rollback(),
  };
  // Not enumerable, so that copying the object does not throw for a driver that has no such client.
  return Object.defineProperty(opened, 'client', {
    get: () => (client ??= driverClientOn(knex, transaction)),
  });
}
