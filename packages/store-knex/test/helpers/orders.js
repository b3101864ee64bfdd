import { knexStore } from '@coatcheck/store-knex';
import { NOW, record } from '../../../../test/support/records.js';
import { connectionsInUse, DATABASES, testEachDatabase } from './databases.js';

/**
 * As `testEachDatabase`, with the app's own table `orders`. `begin(store?)` opens a transaction that has written
 * order 1 and a record, and `kept()` says which orders, and whether that record, another connection finds.
 */
export function testWithOrders(test, title, body, kinds = DATABASES) {
  async function withOrders(t, db) {
    const orders = `${db.table}_orders`;
    const other = await db.open();
    await other.schema.createTable(orders, (table) => table.integer('id').primary());
    t.teardown(() => other.schema.dropTable(orders));

    async function begin(store = db.store) {
      const transaction = await store.begin();
      t.teardown(transaction.rollback);
      await transaction.trx(orders).insert({ id: 1 });
      await transaction.store.create('outcome', record(), NOW);
      return transaction;
    }
    const kept = async () => [
      ...(await other(orders).orderBy('id').pluck('id')),
      ...((await knexStore({ knex: other, table: db.table }).read('outcome', NOW)) ? ['outcome'] : []),
    ];
    await body(t, { ...db, orders, other, begin, kept });
    t.is(await connectionsInUse(db.knex), 0);
  }
  testEachDatabase(test, title, withOrders, kinds);
}
