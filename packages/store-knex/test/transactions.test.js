import { knexStore } from '@coatcheck/store-knex';
import test from 'ava';
import { fields, inParallel, NOW, record } from '../../../test/support/records.js';
import { testWithOrders } from './helpers/orders.js';

const ENDED = { code: 'TRANSACTION_ENDED' };
const ignore = () => {};

testWithOrders(test, "the handler's writes and the store's commit together", async (t, db) => {
  const { trx, commit } = await db.begin();
  t.true(trx.isTransaction);
  t.false(trx.isCompleted());
  await db.knex(db.orders).transacting(trx).insert({ id: 2 });
  t.deepEqual(await db.kept(), []);
  await commit();
  t.deepEqual(await db.kept(), [1, 2, 'outcome']);
  t.true(trx.isCompleted());
  await t.notThrowsAsync(trx.executionPromise);
  await t.throwsAsync(Promise.resolve(trx(db.orders).insert({ id: 3 })), ENDED);
});

testWithOrders(test, 'a handler that goes on after the rollback writes nothing', async (t, db) => {
  const { trx, rollback } = await db.begin();
  const inner = await trx.transaction();
  const underWay = Promise.allSettled([2, 3, 4].map((id) => trx(db.orders).insert({ id })));
  await rollback();
  await underWay;
  for (const each of [trx, inner])
    await t.throwsAsync(Promise.resolve(each(db.orders).insert({ id: 5 })), ENDED);
  t.deepEqual(await db.kept(), []);
  await t.throwsAsync(trx.executionPromise, ENDED);
});

testWithOrders(test, 'a handler may recover from an error in a savepoint', async (t, db) => {
  const { trx, commit } = await db.begin();
  const failing = trx.transaction(async (inner) => {
    await inner(db.orders).insert({ id: 2 });
    await inner(db.orders).insert({ id: 1 });
  });
  t.regex(await failing.catch(({ code }) => code), /23505|DUP_ENTRY|PRIMARYKEY/);
  await trx.transaction((inner) => inner(db.orders).insert({ id: 3 }));
  await commit();
  t.deepEqual(await db.kept(), [1, 3, 'outcome']);
});

testWithOrders(test, 'after a swallowed error, commit tells the truth', async (t, db) => {
  const { trx, store, commit } = await db.begin();
  await trx(db.orders).insert({ id: 1 }).catch(ignore);
  if (db.descriptor.kind === 'postgres') {
    await t.throwsAsync(store.read('outcome', NOW), { ...ENDED, message: /in a savepoint/ });
    await t.throwsAsync(commit(), { ...ENDED, message: /in a savepoint/ });
    t.deepEqual(await db.kept(), []);
  } else {
    await commit();
    t.deepEqual(await db.kept(), [1, 'outcome']);
  }
});

testWithOrders(
  test,
  'after a swallowed deadlock, not even writes that were already issued take effect',
  async (t, { begin, kept, orders, other }) => {
    const { trx, store, commit } = await begin();
    // The database picks the transaction that has written less.
    const rival = await other.transaction();
    await rival(orders).insert(Array.from({ length: 50 }, (_, index) => ({ id: 100 + index })));
    const [deadlock, later] = await Promise.allSettled([
      trx(orders).insert({ id: 100 }),
      trx(orders).insert({ id: 1000 }),
      rival(orders).insert({ id: 1 }),
    ]);
    await rival.rollback();
    t.is(deadlock.reason.code, 'ER_LOCK_DEADLOCK');
    t.like(later.reason, ENDED);
    await t.throwsAsync(store.create('outcome', record(), NOW), ENDED);
    await t.throwsAsync(commit(), { ...ENDED, message: /deadlock/ });
    t.deepEqual(await kept(), []);
  },
  ['mysql'],
);

testWithOrders(
  test,
  'after a swallowed error that rolled everything back, nothing more takes effect',
  async (t, { begin, kept, orders }) => {
    const { trx, commit } = await begin();
    await trx.raw('insert or rollback into ?? values (1)', [orders]).catch(ignore);
    await trx(orders).insert({ id: 2 }).catch(ignore);
    await t.throwsAsync(commit(), ENDED);
    t.deepEqual(await kept(), []);
  },
  ['sqlite'],
);

testWithOrders(test, 'a handler cannot end the transaction itself', async (t, db) => {
  const statements = ['COMMIT', '/* done */ rollback;', 'begin', 'select 1; commit'];
  if (db.descriptor.kind === 'mysql')
    statements.push(`truncate ${db.orders}`, `create index i on ${db.orders} (id)`);
  else statements.push('end transaction');
  const attempts = [
    [(trx) => t.throwsAsync(trx.commit(), ENDED), /called trx.commit/],
    [(trx) => void trx.commit(), /called trx.commit/],
    [(trx) => trx.rollback(), /or trx.rollback/],
    ...statements.map((sql) => [(trx) => trx.raw(sql).catch(ignore), /would have ended it/]),
    [(trx) => trx.transaction((inner) => inner.raw('commit')).catch(ignore), /would have ended it/],
  ];
  for (const [attempt, message] of attempts) {
    const { trx, commit } = await db.begin();
    await attempt(trx);
    await trx(db.orders).insert({ id: 2 }).catch(ignore);
    await t.throwsAsync(commit(), { ...ENDED, message });
    t.deepEqual(await db.kept(), []);
  }
});

testWithOrders(test, 'statements that only look like an end are run', async (t, db) => {
  const { trx, commit } = await db.begin();
  await trx.raw(`select 'a; commit', case when 1 = 1 then 1 end as "b; commit" -- ; commit`);
  await trx.raw('create temporary table scratch (id integer)');
  for (const sql of ['savepoint mine', 'rollback to savepoint mine']) await trx.raw(sql);
  if (db.descriptor.kind === 'postgres') await trx.raw('do $$ begin perform 1; end $$');
  await commit();
  t.deepEqual(await db.kept(), [1, 'outcome']);
});

testWithOrders(
  test,
  'a procedure that ends the transaction is noticed',
  async (t, { begin, kept, orders, other }) => {
    await other.raw('create procedure ?? () rollback', [orders]);
    t.teardown(() => other.raw('drop procedure ??', [orders]));
    const { trx, commit } = await begin();
    await trx.raw('call ?? ()', [orders]);
    await trx(orders).insert({ id: 2 }).catch(ignore);
    await t.throwsAsync(commit(), { ...ENDED, message: /stored procedure/ });
    t.deepEqual(await kept(), []);
  },
  ['mysql'],
);

testWithOrders(
  test,
  'rows can be streamed, but not after the end',
  async (t, { begin, orders }) => {
    const { trx, commit } = await begin();
    t.deepEqual(await trx(orders).stream().toArray(), [{ id: 1 }]);
    await commit();
    await t.throwsAsync(trx(orders).stream().toArray(), ENDED);
  },
  ['mysql', 'sqlite'],
);

testWithOrders(
  test,
  'a commit that a deferred constraint refuses leaves nothing, and no open transaction',
  async (t, { begin, kept, knex, orders }) => {
    if (knex.client.dialect === 'sqlite3') await knex.raw('pragma foreign_keys = on');
    await knex.raw('alter table ?? add parent integer references ?? deferrable initially deferred', [
      orders,
      orders,
    ]);
    const { trx, commit } = await begin();
    await trx(orders).insert({ id: 2, parent: 404 });
    await t.throwsAsync(commit(), { message: /23503|FOREIGN KEY/ });
    await knex(orders).insert({ id: 3 });
    t.deepEqual(await kept(), [3]);
  },
  ['postgres', 'sqlite'],
);

testWithOrders(test, '40 transactions on a pool of one all commit', async (t, db) => {
  const store = knexStore({ knex: await db.open({ pool: { min: 0, max: 1 } }), table: db.table });
  await inParallel(40, async (id) => {
    await store.create(`claim-${id}`, record(), NOW);
    const transaction = await store.begin();
    await transaction.trx(db.orders).insert({ id });
    await transaction.store.create(`session-${id}`, record({}, { owner: 'owner' }), NOW);
    await transaction.store.list('owner', NOW);
    await transaction.store.patch(`claim-${id}`, { set: fields({ done: 'yes' }) }, NOW);
    await transaction.commit();
  });
  t.is((await db.kept()).length, 40);
});

testWithOrders(
  test,
  'begin waits for a locked file without blocking the process, or its reads',
  async (t, { knex, store, other, begin, kept }) => {
    await knex.raw('pragma busy_timeout = 60000');
    await store.read('key', NOW);
    await other.raw('begin immediate');
    knex.once('query-error', () => store.read('key', NOW).then(() => other.raw('commit')));
    await (await begin()).commit();
    t.deepEqual(await kept(), [1, 'outcome']);
  },
  ['sqlite'],
);

testWithOrders(
  test,
  'the store sees what others committed after the handler first read',
  async (t, { begin, store: outside, orders }) => {
    const { trx, store, commit } = await begin();
    await trx(orders).select();
    await outside.create('key', record({ a: '1' }, { owner: 'owner' }), NOW);
    t.deepEqual((await store.read('key', NOW))?.fields, fields({ a: '1' }));
    t.is((await store.list('owner', NOW)).size, 1);
    t.is(await store.patch('key', { set: fields({ a: '2' }), expect: fields({ a: '1' }) }, NOW), 'applied');
    await commit();
  },
  ['postgres', 'mysql'],
);

testWithOrders(
  test,
  'at repeatable read, a write to a record that has changed fails at once',
  async (t, { begin, kept, open, table, descriptor, store: outside }) => {
    const options = String.raw`-c default_transaction_isolation=repeatable\ read`;
    const knex = await open({ connection: { connectionString: descriptor.sqlUrl, options } });
    await outside.create('claim', record(), NOW);
    const { store, commit } = await begin(knexStore({ knex, table }));
    await outside.patch('claim', { set: fields({ by: 'second' }) }, NOW);
    await t.throwsAsync(store.patch('claim', { expect: fields({ by: null }) }, NOW), { message: /40001/ });
    await t.throwsAsync(commit(), ENDED);
    t.deepEqual(await kept(), []);
  },
  ['postgres'],
);

testWithOrders(
  test,
  'a patch that is the last before the commit decides whether anything commits',
  async (t, db) => {
    const awkward = `it's a "?" \\ - $1 語`;
    await db.store.create('claim', record({ by: awkward }), NOW);
    async function finish(key, by) {
      const { store, commit, rollback } = await db.begin();
      const patch = { set: fields({ outcome: awkward }), expect: fields({ by }), lastBeforeCommit: true };
      if ((await store.patch(key, patch, NOW)) !== 'applied') return rollback().then(() => 'conflict');
      return commit().then(
        () => 'committed',
        (error) => error.cause,
      );
    }
    t.deepEqual(
      [await finish('claim', 'another'), await finish('unknown', awkward), await db.kept()],
      ['conflict', 'conflict', []],
    );
    t.deepEqual([await finish('claim', awkward), await db.kept()], ['committed', [1, 'outcome']]);
    t.deepEqual((await db.store.read('claim', NOW)).fields, fields({ by: awkward, outcome: awkward }));
  },
);
