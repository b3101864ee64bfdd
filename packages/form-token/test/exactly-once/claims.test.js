import { memoryStore } from '@coatcheck/core';
import { exactlyOnce, formToken, idempotency, once } from '@coatcheck/form-token';
import { knexStore } from '@coatcheck/store-knex';
import Router from '@koa/router';
import test from 'ava';
import mount from 'koa-mount';
import { gate, manualClock } from '../../../../test/support/control.js';
import { newApp, serve, times, Visitor } from '../../../../test/support/http.js';
import { codeOf, isReplay, shop } from '../_shop.js';
import { DATABASES, fail, orderShop, SERVERS, summary, testWithOrders, timeout } from './_orders.js';

const withKey = (key) => ({ headers: { 'idempotency-key': key } });
const scope = () => 'shop';

test('a store without transactions is an error before the handler, each time', async (t) => {
  const s = await shop(
    t,
    {},
    { after: [(ctx, next) => (ctx.method === 'GET' ? next() : exactlyOnce()(ctx, next))] },
  );
  const send = await s.form();
  t.deepEqual([(await send()).status, (await send()).status, s.runs], [500, 500, 0]);
  t.like(s.app.errors[1], { code: 'NOT_SUPPORTED' });
  const options = { store: memoryStore(), name: 'job', key: 1 };
  await t.throwsAsync(once({ ...options, transaction: true }, t.fail), { code: 'NOT_SUPPORTED' });
  await t.throwsAsync(
    once(options, ({ trx }) => trx),
    { code: 'INVALID_ARGUMENT', message: /transaction: true/ },
  );
  t.throws(() => exactlyOnce({}), { code: 'INVALID_OPTION' });
});

testWithOrders(test, 'a request that holds no claim is an error before the handler', async (t, db) => {
  const guards = [
    (ctx, next) => next(),
    formToken({ skip: () => true }),
    formToken({ once: false }),
    idempotency({ scope }),
  ];
  for (const guard of guards) {
    const s = await orderShop(t, db, { guard });
    t.deepEqual(
      [(await (await s.form())()).status, s.app.errors[0].code, s.runs],
      [500, 'NOTHING_CLAIMED', 0],
    );
  }
});

testWithOrders(test, 'idempotency() commits the order with the session', async (t, db) => {
  const s = await orderShop(t, db, { guard: idempotency({ scope }) });
  const send = () => s.visitor.post('/orders', {}, withKey('k'));
  s.next((ctx) => ((ctx.session.lost = true), fail()));
  t.is((await send()).status, 500);
  s.next((ctx) => (ctx.body = ctx.session.order = 'ok'));
  t.deepEqual([(await send()).text, isReplay(await send())], ['ok', true]);
  t.deepEqual(
    [(await s.state()).data, await db.rows(), new Set(s.keys).size],
    [{ order: 'ok' }, ['run 2'], 1],
  );
});

testWithOrders(test, 'idempotency() needs no session', async (t, db) => {
  const store = knexStore({ knex: await db.open(), table: db.descriptor.table });
  const app = newApp().use(idempotency({ scope, store })).use(exactlyOnce());
  const answers = [503, 201];
  app.use(async (ctx) => {
    await ctx.submission.trx(db.orders).insert({ item: String((ctx.status = answers.shift())) });
  });
  const client = new Visitor(await serve(t, app));
  const send = async () => (await client.post('/', undefined, withKey('k'))).status;
  t.deepEqual([await send(), await send(), await send(), await db.rows()], [503, 201, 201, ['201']]);
});

testWithOrders(test, 'a token, its key and its content commit and roll back together', async (t, db) => {
  const s = await orderShop(t, db, { form: { sameContentWithin: 60_000 } });
  const [one, two, three] = [await s.form(), await s.form(), await s.form()];
  s.next(fail);
  t.is((await one(withKey('k'))).status, 500);
  t.deepEqual((await two(withKey('k'))).body, { run: 2 });
  t.is(s.keys[0], s.keys[1]);
  t.deepEqual([(await one(withKey('k'))).body, (await three()).body], [{ run: 2 }, { run: 2 }]);
  t.deepEqual(await db.rows(), ['run 2']);
});

testWithOrders(
  test,
  "a request that loses its content to another token gets that one's answer, and keeps it",
  async (t, db) => {
    const s = await orderShop(t, db, { form: { sameContentWithin: 60_000 } });
    const [one, two] = [await s.form(), await s.form()];
    const held = s.hold();
    const first = one();
    await held.reached();
    s.clock.advance(30_000);
    t.deepEqual((await two()).body, { run: 2 });
    held.open();
    t.deepEqual(summary(await first), [200, { run: 2 }]);
    s.clock.advance(120_000);
    t.deepEqual([(await one()).body, await db.rows()], [{ run: 2 }, ['run 2']]);
  },
  SERVERS,
);

const routerWith = (add) => {
  const router = new Router();
  add(router);
  return router.routes();
};
/** Each gives the app's last middleware, which leads `POST /shop/buy` to `order`. */
const LAYOUTS = {
  route: [true, (order) => [routerWith((r) => r.post('/shop/buy', exactlyOnce(), order))]],
  'router.use': [true, (order) => [routerWith((r) => r.use(exactlyOnce()).post('/shop/buy', order))]],
  // The middleware in front of the router could be the real handler of any path that this route matches.
  'a parameter': [false, (order) => [routerWith((r) => r.use(exactlyOnce()).post('/shop/:what', order))]],
  nested: [
    true,
    (order) => [
      routerWith((r) =>
        r.use(
          '/shop',
          routerWith((n) => n.post('/buy', exactlyOnce(), order)),
        ),
      ),
    ],
  ],
  'app.use behind other middleware': [false, (order) => [exactlyOnce(), order]],
  mounted: [
    false,
    (order) => [
      mount(
        '/shop',
        routerWith((r) => r.post('/buy', exactlyOnce(), order)),
      ),
    ],
  ],
};

testWithOrders(
  test,
  'a request that stalls or fails short of exactlyOnce() is retried, if that was foreseen',
  async (t, db) => {
    for (const [name, [foreseen, layout]] of Object.entries(LAYOUTS)) {
      let trouble;
      const inner = [async (ctx, next) => (await trouble?.(), next())];
      const s = await orderShop(t, db, { inner, routes: (router, order) => layout(order) });
      const [stalls, fails, late] = [
        await s.form('/shop/buy'),
        await s.form('/shop/buy'),
        await s.form('/shop/buy'),
      ];
      const held = gate();
      trouble = held.pass;
      const first = stalls();
      await held.reached();
      trouble = fail;
      await fails();
      trouble = undefined;
      s.clock.advance(20_000);
      const retries = [await stalls(), await fails()];
      held.open();
      const expected = foreseen ? '200 undefined' : '409 SUBMISSION_OUTCOME_UNKNOWN';
      t.deepEqual([...retries, await first].map(codeOf), Array(3).fill(expected), name);
      s.next(fail);
      t.deepEqual([(await late()).status, (await late()).status], [500, 200], name);
    }
  },
);

testWithOrders(test, 'a request that ends up at a plain handler still runs at most once', async (t, db) => {
  const detours = [
    (ctx, next) => (ctx.method === 'POST' && (ctx.method = 'DELETE'), next()),
    mount(
      '/',
      (
        (routes) => (ctx, next) =>
          routes(ctx, next)
      )(routerWith((r) => r.post('/orders', fail))),
    ),
  ];
  for (const detour of detours) {
    const s = await orderShop(t, db, {
      inner: [detour],
      routes: (router) => void router.delete('/orders', fail),
    });
    const send = await s.form();
    t.deepEqual([(await send()).status, codeOf(await send())], [500, '409 SUBMISSION_OUTCOME_UNKNOWN']);
  }
});

testWithOrders(
  test,
  'a request that timed out short of a hidden route frees its claim on arrival',
  async (t, db) => {
    const [limit, held] = [timeout((ctx) => (ctx.status = 504)), gate()];
    const inner = [limit, async (ctx, next) => (ctx.method === 'POST' && (await held.pass()), next())];
    const s = await orderShop(t, db, { inner, routes: (router, order) => LAYOUTS.mounted[1](order) });
    const send = await s.form('/shop/buy');
    const first = send();
    await held.reached();
    limit.fire();
    t.deepEqual([(await first).status, codeOf(await send())], [504, '409 SUBMISSION_OUTCOME_UNKNOWN']);
    held.open();
    await limit.restEnded();
    t.deepEqual([(await send()).body, await db.rows()], [{ run: 1 }, ['run 1']]);
  },
);

async function jobs(db) {
  const [store, clock] = [knexStore({ knex: await db.open(), table: db.descriptor.table }), manualClock()];
  const keys = new Set();
  const run = (item, then) =>
    once({ store, clock, name: 'order', key: 1, transaction: true }, async (submission) => {
      keys.add(submission.key);
      await submission.trx(db.orders).insert({ item });
      await then?.(submission);
      return item;
    });
  return { run, clock, keys };
}

testWithOrders(
  test,
  'once() rolls back a throw and a release, and commits one of the calls that follow',
  async (t, db) => {
    const { run, keys } = await jobs(db);
    await t.throwsAsync(run('thrown', fail), { message: 'It broke.' });
    t.deepEqual(await run('released', ({ release }) => release()), { value: 'released', replayed: false });
    const results = await times(5, (i) => run(`call ${i}`));
    t.deepEqual([...new Set(results.map(({ value }) => value))], await db.rows());
    t.deepEqual([results.filter(({ replayed }) => !replayed).length, keys.size], [1, 1]);
  },
  DATABASES,
);

testWithOrders(
  test,
  "once() gives a call that was overtaken the winner's result, however it ends",
  async (t, db) => {
    const { run, clock } = await jobs(db);
    const [held, losers] = [gate(), []];
    for (const end of [() => {}, fail]) {
      losers.push(run('loser', () => held.pass().then(end)));
      await held.reached(losers.length);
      clock.advance(20_000);
    }
    await run('winner');
    held.open();
    t.deepEqual(await Promise.all(losers), Array(2).fill({ value: 'winner', replayed: true }));
    t.deepEqual(await db.rows(), ['winner']);
  },
  SERVERS,
);
