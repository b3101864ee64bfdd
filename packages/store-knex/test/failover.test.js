import { knexStore } from '@coatcheck/store-knex';
import { knexAcceptances } from '@coatcheck/terms/knex';
import test from 'ava';
import { fields, inParallel, NOW, record } from '../../../test/support/records.js';
import { installed } from '../../../test/support/servers.js';
import { openKnex, testIf } from '../../../test/support/stores.js';
import { orderShop, summary } from '../../form-token/test/exactly-once/_orders.js';
import { startNetwork, until } from './helpers/network.js';
import { startReplicated } from './helpers/replication.js';

const UNAVAILABLE = { code: 'STORE_UNAVAILABLE' };
const CANCELLATION = /pg_cancel_backend|pg_terminate_backend|kill /i;

/** Registers `body(t, db)` for each database. The app's `address` leads to the primary until the test moves it. */
function testReplicated(title, body, kinds = ['postgres', 'mysql']) {
  for (const kind of kinds) {
    const program = kind === 'mysql' ? 'mariadb' : kind;
    testIf(
      test.serial,
      installed[program],
      `${program} installed`,
    )(`${kind}: ${title}`, async (t) => {
      const servers = await startReplicated[kind](t);
      const address = await startNetwork(t, servers.primary.url);
      async function open() {
        const knex = await openKnex({ sqlUrl: address.url }, { pool: { min: 0, max: 10 } });
        t.teardown(() => (address.cut(), knex.destroy()));
        return knex;
      }
      await servers.primary.query('create table orders (item varchar(20))');
      const itemsOn = async (server) =>
        (await server.query('select item from orders')).map(({ item }) => item);
      await body(t, {
        ...servers,
        kind,
        address,
        open,
        itemsOn,
        orders: 'orders',
        descriptor: { table: 'sessions' },
      });
    });
  }
}

/** Two processes of one shop, and a form. The standby is cut off while the first click's handler runs. */
async function cutOffBeforeCommit(t, db, storeTimeout) {
  const first = await orderShop(t, db, { sessions: { storeTimeout } });
  const second = await orderShop(t, db, { sessions: { storeTimeout }, clock: first.clock });
  await until('both shops are connected', () =>
    Promise.all([first, second].map(({ store }) => store.read('key', NOW))),
  );
  await first.visitor.get('/sign-in');
  const send = await first.form();
  const held = first.hold();
  const click = send();
  await held.reached();
  // Any later write takes the claim to the standby too.
  await first.store.create('flush', record(), NOW);
  const arrived = second.duplicatesArrived();
  const duplicate = send(undefined, first.visitor.copy(second.url));
  await arrived;
  db.link.hold();
  held.open();
  await until('the COMMIT waits for the standby', db.waiting);
  return { first, send, click, duplicate };
}

testReplicated(
  'an order that the standby never got is no success, and runs again after the failover',
  async (t, db) => {
    const { first, send, click, duplicate } = await cutOffBeforeCommit(t, db, 1000);
    t.is((await click).status, 503);
    t.notRegex(db.address.sent, CANCELLATION);
    t.deepEqual(await db.itemsOn(db.primary), []);

    db.link.silence();
    await db.promote();
    db.address.moveTo(db.standby.url);
    db.address.cut();
    first.clock.advance(60_000);
    const retry = await until('a retry succeeds', () =>
      send().then((answer) => answer.status === 200 && answer),
    );
    t.deepEqual(await db.itemsOn(db.standby), [`run ${retry.body.run}`]);
    const { status, body } = await duplicate;
    t.true(status !== 200 || body.run === retry.body.run);
  },
);

testReplicated('an order whose COMMIT timed out is replayed once the standby is back', async (t, db) => {
  const { first, send, click, duplicate } = await cutOffBeforeCommit(t, db, 1000);
  t.is((await click).status, 503);
  db.link.release();
  await until('the COMMIT is done', async () => !(await db.waiting()));
  t.deepEqual([summary(await send()), first.runs], [[200, { run: 1 }], 1]);
  await duplicate;
  t.deepEqual(await db.itemsOn(db.primary), ['run 1']);
});

testReplicated(
  'when an operator cancels the wait of a COMMIT, neither click is told of a success',
  async (t, db) => {
    const { click, duplicate } = await cutOffBeforeCommit(t, db, 2000);
    await db.cancelWaits();
    await until('the order is visible', async () => (await db.itemsOn(db.primary)).length);
    t.deepEqual([(await click).status, (await duplicate).status], [503, 503]);
  },
  ['postgres'],
);

testReplicated('a write counts as confirmed only once the standby has it', async (t, db) => {
  const store = knexStore({ knex: await db.open() });
  await store.create('key', record({ state: 'running' }), NOW);
  db.link.hold();
  const done = fields({ state: 'done' });
  const write = store.patch('key', { set: done }, NOW);
  write.catch(() => {});
  await until('the write waits for the standby', db.waiting);
  await db.cancelWaits();
  // MariaDB gives its client no sign that the wait was cut short.
  await (db.kind === 'mysql' ? write : t.throwsAsync(write, UNAVAILABLE));
  t.deepEqual((await store.read('key', NOW)).fields, done);

  const confirmed = store.confirm('key', done, NOW);
  t.is(
    await Promise.race([confirmed, until('it waits for the standby', db.waiting).then(() => 'waiting')]),
    'waiting',
  );
  db.link.release();
  t.true(await confirmed);
  t.false(await store.confirm('key', fields({ state: 'running' }), NOW));
  t.false(await store.confirm('unknown', done, NOW));
  t.deepEqual((await store.read('key', NOW)).fields, done);
});

testReplicated(
  'a write that timed out is not cancelled, and settles only once it has taken effect',
  async (t, db) => {
    const store = knexStore({ knex: await db.open() });
    await store.read('key', NOW);
    db.link.hold();
    const write = store.create('key', record(), NOW);
    // This is when the caller would take the write back, so the record must be there by then.
    const foundAfterwards = write.catch(() => store.read('key', NOW));
    await until('the write waits for the standby', db.waiting);
    db.address.sent = '';
    store.timedOut(write);
    const questions = () =>
      db.address.sent.match(/from (pg_stat_activity|information_schema.processlist)(?! where)/g);
    await until('the store has asked about it three times', () => questions().length >= 3);
    t.is(await store.read('key', NOW), undefined);
    db.link.release();
    t.truthy(await foundAfterwards);
    t.notRegex(db.address.sent, CANCELLATION);
  },
);

testReplicated(
  'a write with deferFlush does not wait for the standby, except in a transaction',
  async (t, db) => {
    const store = knexStore({ knex: await db.open() });
    await store.read('key', NOW);
    db.link.hold();
    t.true(await store.create('key', record({}, { deferFlush: true }), NOW));
    t.is(await store.patch('key', { set: fields({ a: '1' }), deferFlush: true }, NOW), 'applied');

    const transaction = await store.begin();
    await transaction.store.patch('key', { set: fields({ a: '2' }), deferFlush: true }, NOW);
    const ordinary = store.create('other', record(), NOW);
    const writes = Promise.all([transaction.commit(), ordinary]);
    await until('both wait for the standby', async () => (await db.waiting()) === 2);
    db.link.release();
    await writes;
  },
  ['postgres'],
);

testReplicated('after a switchover, no call uses the demoted server', async (t, db) => {
  const terms = { document: 'terms', version: '1' };
  // Each has a full pool of its own, so that none is warned by another's error.
  const pools = await inParallel(7, db.open);
  const [reader, misser, lister, writer, orderer] = pools.map((knex) => knexStore({ knex }));
  const [acceptances, withdrawer] = pools.slice(5).map((knex) => knexAcceptances({ knex }));
  await reader.create('ann', record({}, { owner: 'owner' }), NOW);
  await acceptances.accept({ user: 'ann', ...terms });
  await withdrawer.current('ann');
  for (const store of [misser, lister, writer, orderer]) await store.read('ann', NOW);
  for (const knex of pools) {
    const connections = await inParallel(10, () => knex.client.acquireConnection());
    for (const connection of connections) await knex.client.releaseConnection(connection);
  }

  await db.demote();
  await t.throwsAsync(knexStore({ knex: await db.open() }).read('ann', NOW), {
    ...UNAVAILABLE,
    message: /read-only/,
  });
  await db.promote();
  db.address.moveTo(db.standby.url);
  const knex = await db.open();
  await knexStore({ knex }).delete('ann', NOW);
  await knexStore({ knex }).create('bob', record(), NOW);
  await knexAcceptances({ knex }).withdraw('ann');
  await knexAcceptances({ knex }).accept({ user: 'bob', ...terms });

  t.is(await reader.read('ann', NOW), undefined);
  t.truthy(await misser.read('bob', NOW));
  t.is((await lister.list('owner', NOW)).size, 0);
  t.true(await writer.create('cat', record(), NOW));
  t.deepEqual(await acceptances.current('ann'), []);
  t.is(await withdrawer.withdraw('bob'), 1);
  await orderer.create('claim', record(), NOW);
  for (const transaction of await inParallel(9, () => orderer.begin())) {
    await transaction.trx('orders').insert({ item: 'tea' });
    await transaction.commit();
  }
  t.is((await db.itemsOn(db.standby)).length, 9);
});
