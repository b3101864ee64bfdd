import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { gate } from '../../../../test/support/control.js';
import { times, Visitor } from '../../../../test/support/http.js';
import { openThroughProxy } from '../../../store-knex/test/helpers/proxy.js';
import { DATABASES, fail, orderShop, SERVERS, summary, testWithOrders } from './_orders.js';

const poolOf = (db, max) => db.open(db.descriptor.kind === 'sqlite' ? {} : { pool: { min: 0, max } });
const statuses = (responses) => [...new Set(responses.map(({ status }) => status))];

testWithOrders(
  test,
  "40 of one guest's forms at once on a pool of 10 all finish, in one session",
  async (t, db) => {
    const s = await orderShop(t, db, { knex: await poolOf(db, 10), sessions: { storeTimeout: 30_000 } });
    await s.form();
    const forms = await times(40, () => s.form());
    s.handler = async (ctx, run) => {
      ctx.session[`order${run}`] = true;
      ctx.body = { run };
    };
    t.deepEqual(statuses(await Promise.all(forms.map((send) => send()))), [200]);
    t.deepEqual([(await db.rows()).length, Object.keys((await s.state()).data).length], [40, 40]);
  },
  DATABASES,
);

testWithOrders(
  test,
  'slow handlers leave a connection for sessions and claims',
  async (t, db) => {
    const s = await orderShop(t, db, { knex: await poolOf(db, 10) });
    await s.visitor.get('/sign-in');
    const forms = await times(40, () => s.form('/orders', new Visitor(s.url)));
    const [held, waiting] = [gate(), gate()];
    t.teardown(held.open);
    s.handler = (ctx) => held.pass().then(() => (ctx.body = ctx.session.order = 'ok'));
    s.hooks.begin = (begin) => (waiting.pass(), begin());
    const answers = Promise.all(forms.map((send) => send()));
    await Promise.race([Promise.all([waiting.reached(40), held.reached(9)]), answers]);
    t.is((await s.state()).user, 'ada');
    held.open();
    t.deepEqual([statuses(await answers), (await db.rows()).length], [[200], 40]);
  },
  SERVERS,
);

testWithOrders(
  test,
  'a COMMIT whose reply is lost is a success, with its cookie',
  async (t, db) => {
    const proxy = await openThroughProxy(t, db);
    const s = await orderShop(t, db, { knex: proxy.knex });
    const send = await s.form();
    s.next((ctx, run, usual) => {
      void proxy.silenceAfter(/commit/i).then(() => (proxy.cut(), proxy.resume()));
      ctx.session.order = run;
      usual(ctx, run);
    });
    t.deepEqual(summary(await send()), [200, { run: 1 }]);
    t.deepEqual([(await s.state()).data, (await send()).body], [{ order: 1 }, { run: 1 }]);
    t.deepEqual(await db.rows(), ['run 1']);
  },
  SERVERS,
);

testWithOrders(test, 'a COMMIT that cannot be checked is a 503, and the retry finds out', async (t, db) => {
  const s = await orderShop(t, db);
  const send = await s.form();
  const { patch } = s.store;
  s.hooks.commit = async (commit) => {
    await commit();
    s.store.patch = () => ((s.store.patch = patch), fail());
    fail();
  };
  s.next((ctx) => (ctx.body = ctx.session.order = 'first'));
  t.like(await send(), { status: 503, setCookie: [] });
  s.hooks.commit = undefined;
  t.deepEqual([(await send()).text, (await s.state()).data], ['first', { order: 'first' }]);
  t.deepEqual(await db.rows(), ['run 1']);
});

testWithOrders(
  test,
  'at repeatable read, a handler that outlasts its lease keeps its claim and commits',
  async (t, db) => {
    const sql = 'set session characteristics as transaction isolation level repeatable read';
    const afterCreate = (connection, done) => connection.query(sql, (error) => done(error, connection));
    const knex = await db.open(db.descriptor.kind === 'postgres' ? { pool: { min: 0, afterCreate } } : {});
    const s = await orderShop(t, db, { knex, form: { lease: 60, sameContentWithin: 10 } });
    const send = await s.form();
    const held = s.hold();
    const first = send();
    await held.reached();
    s.clock.advance(1000);
    const alive = () => db.other(db.descriptor.table).where('deadline', s.clock() + 60);
    while ((await alive()).length < 2) await sleep(10);
    const arrived = s.duplicatesArrived(2);
    const second = send();
    await arrived;
    held.open();
    t.deepEqual([(await first).body, (await second).body, s.runs], [{ run: 1 }, { run: 1 }, 1]);
  },
  SERVERS,
);

testWithOrders(
  test,
  'a swallowed error that doomed the transaction is no success',
  async (t, db) => {
    const s = await orderShop(t, db);
    const send = await s.form();
    s.next((ctx) => ctx.submission.trx.raw('select 1 / 0').catch(() => (ctx.body = 'ok')));
    t.deepEqual([(await send()).status, s.app.errors.at(-1).code], [500, 'TRANSACTION_ENDED']);
    t.deepEqual([(await send()).body, await db.rows()], [{ run: 2 }, ['run 2']]);
  },
  ['postgres'],
);

testWithOrders(
  test,
  'a swallowed deadlock leaves none of its writes, and the retry runs',
  async (t, db) => {
    const locks = `${db.orders}_l`;
    await db.other.schema.createTable(locks, (table) => void table.integer('id').primary());
    t.teardown(() => db.other.schema.dropTable(locks));
    await db.other(locks).insert([{ id: 0 }, { id: 1 }]);
    const s = await orderShop(t, db);
    const [forms, usual, both] = [
      await times(2, () => s.form('/orders', new Visitor(s.url))),
      s.handler,
      gate(),
    ];
    void both.reached(2).then(both.open);
    s.handler = async (ctx, run) => {
      const { trx } = ctx.submission;
      const lock = (id) => trx(locks).where({ id }).forUpdate();
      await lock(run % 2);
      await both.pass();
      await lock((run + 1) % 2).catch(() => {});
      await trx(db.orders)
        .insert({ item: 'after' })
        .catch(() => {});
      usual(ctx, run);
    };
    const answers = await Promise.all(forms.map((send) => send()));
    t.deepEqual([statuses(answers).sort(), (await db.rows()).length], [[200, 500], 2]);
    s.handler = usual;
    t.deepEqual(
      [statuses(await Promise.all(forms.map((send) => send()))), (await db.rows()).length],
      [[200], 3],
    );
  },
  SERVERS,
);
