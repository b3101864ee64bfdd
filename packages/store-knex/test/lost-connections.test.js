import { setTimeout as sleep } from 'node:timers/promises';
import { knexStore } from '@coatcheck/store-knex';
import test from 'ava';
import { fields, NOW, record } from '../../../test/support/records.js';
import { connectionsInUse } from './helpers/databases.js';
import { testWithOrders } from './helpers/orders.js';
import { openThroughProxy } from './helpers/proxy.js';

const SERVERS = ['postgres', 'mysql'];
const testOnServers = (title, body) => testWithOrders(test, title, body, SERVERS);

testOnServers('a process that vanishes in mid-patch holds no lock', async (t, db) => {
  await db.store.create('key', record(), NOW);
  const { knex, silenceAfter } = await openThroughProxy(t, db);
  const silent = silenceAfter(/update/);
  knexStore({ knex, table: db.table })
    .patch('key', { set: fields({ a: '1' }) }, NOW)
    .catch(() => {});
  await silent;
  // A lock that lasts for ever would fail this after the server's own timeout, or the test's.
  t.is(await db.store.patch('key', { set: fields({ b: '2' }) }, NOW), 'applied');
});

testOnServers('a process that freezes in a transaction loses its locks, and cannot commit', async (t, db) => {
  await db.store.create('claim', record({ by: 'first' }), NOW);
  const { knex, silenceAfter, resume } = await openThroughProxy(t, db);
  const { trx, store, commit } = await db.begin(knexStore({ knex, table: db.table, frozenTimeout: 1000 }));
  const expect = fields({ by: 'first' });
  await store.patch('claim', { set: fields({ by: 'done' }), expect }, NOW);
  const silent = silenceAfter(/last words/);
  const lastWords = trx.raw(`select 'last words'`).catch(() => {});
  await silent;

  t.is(await db.store.patch('claim', { set: fields({ by: 'second' }), expect }, NOW), 'applied');
  resume();
  await lastWords;
  await t.throwsAsync(commit());
  t.deepEqual(await db.kept(), []);
  t.is(await connectionsInUse(knex), 0);
});

testOnServers('a handler that is merely slow commits, and leaves the connection as it was', async (t, db) => {
  const knex = await db.open({ pool: { min: 1, max: 1 } });
  const setting = async () =>
    db.descriptor.kind === 'mysql'
      ? (await knex.raw('select @@session.wait_timeout, connection_id()'))[0]
      : (await knex.raw(`select current_setting('idle_in_transaction_session_timeout'), pg_backend_pid()`))
          .rows;
  const before = await setting();
  const { commit } = await db.begin(knexStore({ knex, table: db.table, frozenTimeout: 2000 }));
  // The server's clock decides this, so it takes real time.
  await sleep(2500);
  await commit();
  t.deepEqual(await db.kept(), [1, 'outcome']);
  t.deepEqual(await setting(), before);
});

testOnServers('a commit whose reply is lost rejects, and a read tells what happened', async (t, db) => {
  const { knex, silenceAfter, cut } = await openThroughProxy(t, db);
  const { commit } = await db.begin(knexStore({ knex, table: db.table }));
  void silenceAfter(/commit/).then(cut);
  await t.throwsAsync(commit(), { code: 'STORE_UNAVAILABLE' });
  t.deepEqual(await db.kept(), [1, 'outcome']);
  t.is(await connectionsInUse(knex), 0);
});

testOnServers(
  "a rollback does not wait for the handler's endless query, and frees its locks",
  async (t, db) => {
    const { trx, rollback } = await db.begin();
    const sent = new Promise((resolve) => trx.once('query', resolve));
    const endless = trx.raw(db.descriptor.kind === 'mysql' ? 'select sleep(300)' : 'select pg_sleep(300)');
    endless.catch(() => {});
    await sent;
    await rollback();
    await db.knex(db.orders).insert({ id: 1 });
    t.deepEqual(await db.kept(), [1]);
  },
);
