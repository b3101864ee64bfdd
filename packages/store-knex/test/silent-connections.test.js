import { createSessions } from '@coatcheck/core';
import { knexStore } from '@coatcheck/store-knex';
import { knexAcceptances } from '@coatcheck/terms/knex';
import test from 'ava';
import { inParallel, NOW, record } from '../../../test/support/records.js';
import { openKnex, testEachStore } from '../../../test/support/stores.js';
import { startNetwork, until } from './helpers/network.js';
import { openOnAppPool } from './helpers/pools.js';

const POOL_SIZE = 3;
const UNAVAILABLE = { code: 'STORE_UNAVAILABLE' };

/** Registers `body(t, db)` for each server. The tests wait for time limits, so they run side by side. */
function testThroughNetwork(title, body, { onAppPool = false, ...options } = {}) {
  async function withNetwork(t, { sqlUrl, table, kind }) {
    const network = await startNetwork(t, sqlUrl);
    const knex = onAppPool
      ? await openOnAppPool(t, network.url, POOL_SIZE)
      : await openKnex({ sqlUrl: network.url }, { pool: { min: 0, max: POOL_SIZE } });
    t.teardown(() => (network.cut(), knex.destroy()));
    const store = knexStore({ knex, table, ...options });
    await store.create('key', record(), NOW);
    // A busy site has all of its connections open.
    const fillPool = async () => {
      for (const each of await inParallel(POOL_SIZE, () => knex.client.acquireConnection()))
        await knex.client.releaseConnection(each);
    };
    await body(t, { network, knex, store, table, kind, sqlUrl, fillPool });
  }
  testEachStore(test, title, withNetwork, { kinds: ['postgres', 'mysql'] });
}

/** Gives up on a call once it has sent its statement, as a time limit would. */
async function giveUpOn({ knex, store }, start) {
  const sent = new Promise((resolve) => knex.once('query', resolve));
  const call = start();
  call.catch(() => {});
  await sent;
  store.timedOut(call);
  return { call };
}

for (const onAppPool of [false, true]) {
  const pool = onAppPool ? "the app's own pool" : "knex's pool";
  testThroughNetwork(
    `one call that times out rids ${pool} of all its silent connections`,
    async (t, db) => {
      await db.fillPool();
      db.network.silence();
      const { call } = await giveUpOn(db, () => db.store.read('key', NOW));
      await t.throwsAsync(call, UNAVAILABLE);
      // The app's own queries have no time limit, and would hang on a silent connection.
      await inParallel(POOL_SIZE, () => db.knex.raw('select 1'));
      t.truthy(await db.store.read('key', NOW));
    },
    { onAppPool },
  );
}

// The test above meets a connection that the store has not used yet, whose first statement has a time limit of its own.
testThroughNetwork(
  'a connection that has served before is dropped when its call times out',
  async (t, db) => {
    db.network.silence();
    const { call } = await giveUpOn(db, () => db.store.read('key', NOW));
    await until('the pool has its place back', () => db.knex.client.pool.numUsed() === 0);
    await t.throwsAsync(call, UNAVAILABLE);
    t.truthy(await db.store.read('key', NOW));
  },
);

testThroughNetwork('a connection that answers just after its call timed out is kept', async (t, db) => {
  const opened = db.network.connections();
  db.network.hold();
  const { call } = await giveUpOn(db, () => db.store.read('key', NOW));
  db.network.release();
  await Promise.allSettled([call]);
  t.truthy(await db.store.read('key', NOW));
  t.is(db.network.connections(), opened);
});

testThroughNetwork('a manager serves again after its calls have timed out', async (t, db) => {
  const sessions = createSessions({ store: db.store, storeTimeout: 500, sweepInterval: false });
  t.teardown(() => sessions.close());
  await db.fillPool();
  db.network.silence();
  await inParallel(POOL_SIZE, () => t.throwsAsync(sessions.check(), UNAVAILABLE));
  t.truthy(await until('the check passes', () => sessions.check()));
});

testThroughNetwork('attempts to connect that get no answer do not keep their places', async (t, db) => {
  db.network.cut();
  await until('knex has noticed', () =>
    db.knex.client.pool.free.every(({ resource }) => resource.__knex__disposed),
  );
  db.network.hold();
  const calls = Array.from({ length: POOL_SIZE }, () => db.store.create('late', record(), NOW));
  const ended = Promise.allSettled(calls);
  await until('every place is taken', () => db.network.connections() === POOL_SIZE + 1);
  db.network.silence();
  db.network.release();
  calls.forEach(db.store.timedOut);
  await until('they have been given up', () => db.knex.client.pool.numPendingCreates() === 0);
  await ended;
  t.truthy(await db.store.read('key', NOW));
  t.is(await db.store.read('late', NOW), undefined);
});

testThroughNetwork('a call that times out while it waits for a connection is never sent', async (t, db) => {
  const taken = await inParallel(POOL_SIZE, () => db.knex.client.acquireConnection());
  const call = db.store.create('late', record(), NOW);
  await until('it waits', () => db.knex.client.pool.numPendingAcquires() === 1);
  db.store.timedOut(call);
  for (const each of taken) await db.knex.client.releaseConnection(each);
  await t.throwsAsync(call, UNAVAILABLE);
  t.is(await db.store.read('late', NOW), undefined);
});

testThroughNetwork('a transaction whose BEGIN gets no answer begins on another connection', async (t, db) => {
  db.network.silence();
  const { store, commit } = await db.store.begin();
  await store.delete('key', NOW);
  await commit();
  t.is(await db.store.read('key', NOW), undefined);
});

testThroughNetwork(
  "a handler's query on a silent connection fails, and frees its place for the next transaction",
  async (t, db) => {
    const transactions = await inParallel(POOL_SIZE - 1, () => db.store.begin());
    db.network.silence();
    const [first, second] = transactions;
    await Promise.all([
      t.throwsAsync(Promise.resolve(first.trx.raw('select 1')), UNAVAILABLE),
      t.throwsAsync(second.client.query('select 1'), UNAVAILABLE),
    ]);
    await t.throwsAsync(first.commit(), UNAVAILABLE);
    await t.notThrowsAsync((await db.store.begin()).commit());
  },
  { frozenTimeout: 2000 },
);

testThroughNetwork(
  'a query that is merely slow is left alone',
  async (t, db) => {
    const { trx, commit } = await db.store.begin();
    await trx.raw(db.kind === 'mysql' ? 'select sleep(4)' : 'select pg_sleep(4)');
    t.regex(db.network.sent, /as state from information_schema|state from pg_stat_activity/);
    await t.notThrowsAsync(commit());
  },
  { frozenTimeout: 2000 },
);

testThroughNetwork('a store call that times out in a transaction ends the transaction', async (t, db) => {
  const { store, commit } = await db.store.begin();
  db.network.silence();
  const { call } = await giveUpOn({ knex: db.knex, store }, () => store.delete('key', NOW));
  await t.throwsAsync(call, UNAVAILABLE);
  await t.throwsAsync(commit(), UNAVAILABLE);
  t.truthy(await db.store.read('key', NOW));
});

testThroughNetwork('a purge and the first use of a store give up on a silent connection', async (t, db) => {
  await inParallel(POOL_SIZE, () => db.store.begin().then(({ commit }) => commit()));
  await inParallel(POOL_SIZE, () => db.store.read('key', NOW));
  db.network.silence();
  const another = knexStore({ knex: db.knex, table: db.table });
  await Promise.allSettled([db.store.purge(NOW), another.read('key', NOW)]);
  t.truthy(await another.read('key', NOW));
  t.is(await db.store.purge(NOW), 0);
});

testThroughNetwork('acceptances give up on a silent connection', async (t, db) => {
  const table = `${db.table}_terms`;
  const acceptances = knexAcceptances({ knex: db.knex, table });
  await acceptances.accept({ user: 'ann', document: 'terms', version: '1' });
  db.network.silence();
  await t.throwsAsync(acceptances.current('ann'), { code: 'ACCEPTANCES_UNAVAILABLE' });
  t.is((await acceptances.current('ann')).length, 1);
  await db.knex.schema.dropTable(table);
});
