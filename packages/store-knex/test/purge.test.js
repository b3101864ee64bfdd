import test from 'ava';
import { fields, HOUR, NOW, record } from '../../../test/support/records.js';
import { testEachDatabase } from './helpers/databases.js';

testEachDatabase(test, 'a purge works in batches, and live writes get in between', async (t, db) => {
  const { knex, table, store } = db;
  await store.create('live', record(), NOW);
  const rows = Array.from({ length: 2200 }, (_, index) => ({
    id: `old-${index}`,
    deadline: NOW,
    fields: '{}',
  }));
  await knex.batchInsert(table, rows, 200);

  const batches = [];
  let write;
  knex.on('query-response', (count, { method }) => {
    if (method !== 'del') return;
    batches.push(count);
    write ??= store.patch('live', { set: fields({ a: '1' }) }, NOW).then(() => batches.length);
  });
  t.is(await store.purge(NOW), 2200);
  t.deepEqual(batches, [500, 500, 500, 500, 200]);
  t.true((await write) < batches.length);
  t.deepEqual(await knex(table).pluck('id'), ['live']);
});

testEachDatabase(
  test,
  'a purge spares a key that was taken again after it was found expired',
  async (t, db) => {
    await db.store.create('key', record(), NOW);
    const later = NOW + HOUR;
    const other = await db.open();
    // Holds the purge between finding the row and deleting it.
    const { client } = db.knex;
    const query = client.query.bind(client);
    client.query = async (connection, request) => {
      if (request.method === 'del') await other(db.table).update({ deadline: later + HOUR });
      return query(connection, request);
    };
    t.is(await db.store.purge(later), 0);
    t.truthy(await db.store.read('key', later));
  },
);
