// exactlyOnce() beside once(), mounts, whole routers and forms that may run again.
import { exactlyOnce, formToken, once } from '@coatcheck/form-token';
import { knexStore } from '@coatcheck/store-knex';
import Router from '@koa/router';
import test from 'ava';
import mount from 'koa-mount';
import { gate } from '../../../../test/support/control.js';
import { times, Visitor } from '../../../../test/support/http.js';
import { collectWarnings } from '../../../../test/support/warnings.js';
import { codeOf } from '../_shop.js';
import { DATABASES, fail, orderShop, SERVERS, testWithOrders, timeout } from './_orders.js';

/** Inserts `item` through a call of `once()` on the shop's store, and then calls `then`. */
const orderOnce = (s, db, ctx, options, item, then) =>
  once({ store: s.store, clock: s.clock, name: 'order', key: item, ...options }, async (submission) => {
    await (options.transaction ? submission : ctx.submission).trx(db.orders).insert({ item });
    await then?.(submission);
    return item;
  });

for (const transaction of [false, true]) {
  testWithOrders(
    test,
    `once({ transaction: ${transaction} }) is forgotten with the route's rollback, and kept with its commit`,
    async (t, db) => {
      const s = await orderShop(t, db);
      s.handler = async (ctx, run) => {
        ctx.body = await orderOnce(s, db, ctx, { transaction }, 'tea');
        if (run === 1) fail();
      };
      const send = await s.form();
      t.deepEqual([(await send()).status, await db.rows()], [500, []]);
      t.deepEqual((await send()).body, { value: 'tea', replayed: false });
      t.deepEqual((await (await s.form())()).body, { value: 'tea', replayed: true });
      t.deepEqual(await db.rows(), ['run 2', 'run 3', 'tea']);
    },
    DATABASES,
  );
}

testWithOrders(test, "once({ session }) joins the route's transaction too", async (t, db) => {
  const s = await orderShop(t, db);
  await s.visitor.get('/sign-in');
  s.handler = async (ctx, run) => {
    ctx.body = await orderOnce(s, db, ctx, { store: undefined, session: ctx.sessionControl }, 'tea');
    if (run === 1) fail();
  };
  const send = await s.form();
  await send();
  t.deepEqual([(await send()).body.replayed, await db.rows()], [false, ['run 2', 'tea']]);
});

testWithOrders(
  test,
  'a joined call that throws or releases undoes its own writes only, also beside others and inside another',
  async (t, db) => {
    const s = await orderShop(t, db);
    s.handler = async (ctx) => {
      const order = (item, then) => orderOnce(s, db, ctx, { transaction: true }, item, then);
      const results = await Promise.allSettled([
        order('thrown', fail),
        order('kept', () => order('inner')),
        order('released', ({ release }) => release()),
        order('broken', ({ trx }) => trx.raw('not sql')),
        order('thrown'),
      ]);
      ctx.body = results.map(({ status }) => status === 'fulfilled');
    };
    t.deepEqual((await (await s.form())()).body, [false, true, true, false, true]);
    t.deepEqual(await db.rows(), ['inner', 'kept', 'run 1', 'thrown']);
  },
  DATABASES,
);

testWithOrders(
  test,
  "a joined call's rollback does not take a parallel call's writes with it",
  async (t, db) => {
    const s = await orderShop(t, db);
    const begun = gate();
    async function failSlowly() {
      begun.open();
      for (let i = 0; i < 20; i++) await new Promise(setImmediate);
      fail();
    }
    s.handler = async (ctx) => {
      await Promise.allSettled([
        orderOnce(s, db, ctx, { transaction: true }, 'thrown', failSlowly),
        begun.pass().then(() => orderOnce(s, db, ctx, {}, 'kept')),
      ]);
      ctx.status = 204;
    };
    await (
      await s.form()
    )();
    t.deepEqual(await db.rows(), ['kept', 'run 1']);
  },
);

testWithOrders(
  test,
  'as many routes as the pool has room for can each call once({ transaction }) at the same time',
  async (t, db) => {
    const s = await orderShop(t, db, { knex: await db.open({ pool: { min: 0, max: 4 } }) });
    const allBegun = gate();
    s.handler = async (ctx, run) => {
      await allBegun.pass();
      ctx.body = await orderOnce(s, db, ctx, { transaction: true }, `tea ${run}`);
    };
    const orders = times(3, async () => (await (await s.form('/orders', new Visitor(s.url)))()).status);
    await allBegun.reached(3).then(allBegun.open);
    t.deepEqual(await orders, [200, 200, 200]);
  },
  SERVERS,
);

testWithOrders(
  test,
  'two tabs that order one cart at the same time leave one order',
  async (t, db) => {
    const s = await orderShop(t, db);
    const bothBegun = gate();
    s.handler = async (ctx) => {
      await bothBegun.pass();
      ctx.body = await orderOnce(s, db, ctx, { transaction: true }, 'cart');
    };
    const tabs = [await s.form(), await s.form()].map((send) => send());
    await bothBegun.reached(2).then(bothBegun.open);
    t.deepEqual((await Promise.all(tabs)).map(({ body }) => body.replayed).sort(), [false, true]);
    t.deepEqual(await db.rows(), ['cart', 'run 1', 'run 2']);
  },
  SERVERS,
);

testWithOrders(test, 'once() in a handler that has outlived its transaction runs nothing', async (t, db) => {
  const limit = timeout((ctx) => (ctx.status = 504));
  const s = await orderShop(t, db, { outer: [limit] });
  let late;
  const held = s.hold(() => (late = once({ store: s.store, name: 'mail', key: 1 }, t.fail)));
  const first = (await s.form())();
  await held.reached();
  limit.fire();
  await first;
  held.open();
  await limit.restEnded();
  await t.throwsAsync(late, { code: 'TRANSACTION_ENDED' });
});

testWithOrders(test, 'once() in work that a route leaves for later runs on its own', async (t, db) => {
  const s = await orderShop(t, db);
  const answered = gate();
  let later;
  s.next((ctx) => {
    later = answered.pass().then(() => once({ store: s.store, name: 'mail', key: 1 }, () => 'sent'));
    ctx.body = 'ok';
  });
  await (
    await s.form()
  )();
  answered.open();
  t.deepEqual(await later, { value: 'sent', replayed: false });
});

testWithOrders(
  test,
  'a route with a parameter does not vouch for a handler in front of it',
  async (t, db) => {
    const handlers = {
      mounted: (pay) => mount('/pay', pay),
      plain: (pay) => (ctx, next) => (ctx.path === '/pay' ? pay() : next()),
    };
    for (const [name, place] of Object.entries(handlers)) {
      let [charges, end] = [0, fail];
      const inner = [place(() => (charges++, end()))];
      const s = await orderShop(t, db, {
        inner,
        routes: (router, order) => void router.post('/:resource', exactlyOnce(), order),
      });
      const [fails, dies, held] = [await s.form('/pay'), await s.form('/pay'), gate()];
      await fails();
      end = held.pass;
      const first = dies();
      await held.reached();
      s.clock.advance(20_000);
      t.deepEqual(
        [codeOf(await fails()), codeOf(await dies())],
        Array(2).fill('409 SUBMISSION_OUTCOME_UNKNOWN'),
        name,
      );
      held.open();
      await first;
      t.is(charges, 2, name);
    }
  },
);

testWithOrders(test, 'a hidden route is warned of once, unless exactlyOncePaths lists it', async (t, db) => {
  const seen = collectWarnings(t, 'COATCHECK_EXACTLY_ONCE_UNLISTED');
  for (const [exactlyOncePaths, retried, warnings] of [
    [['/shop/*'], '200 undefined', 0],
    [[], '409 SUBMISSION_OUTCOME_UNKNOWN', 1],
  ]) {
    let trouble;
    const s = await orderShop(t, db, {
      form: { exactlyOncePaths },
      inner: [(ctx, next) => (trouble?.(), next())],
      routes: (router, order) => [
        mount('/shop', new Router().post('/buy/:id', exactlyOnce(), order).routes()),
      ],
    });
    for (let i = 0; i < 2; i++) await (await s.form('/shop/buy/secret'))();
    const send = await s.form('/shop/buy/secret');
    trouble = fail;
    await send();
    trouble = undefined;
    t.deepEqual([codeOf(await send()), seen.length], [retried, warnings]);
  }
  t.regex(seen[0], /\/buy\/:id .*exactlyOncePaths/);
});

testWithOrders(test, 'on a whole router, safe methods pass through', async (t, db) => {
  const routes = (router, order) => [
    new Router({ prefix: '/shop' })
      .use(exactlyOnce())
      .get('/', (ctx) => (ctx.body = 'page'))
      .post('/', order)
      .routes(),
  ];
  const s = await orderShop(t, db, { routes });
  const statusOf = async (method) => (await s.visitor.request('/shop', { method })).status;
  t.deepEqual([await statusOf('GET'), await statusOf('HEAD')], [200, 200]);
  t.deepEqual([(await (await s.form('/shop'))()).status, await db.rows()], [200, ['run 1']]);
});

testWithOrders(
  test,
  'a form that may run again is refused with the cause, unless it has a key',
  async (t, db) => {
    for (const value of ['per-click', false]) {
      const s = await orderShop(t, db, { guard: formToken({ once: value }) });
      const send = await s.form();
      t.deepEqual([(await send()).status, s.runs], [500, 0]);
      t.regex(s.app.errors[0].message, new RegExp(`once: '?${value}'?.*formField\\({ once: true }\\)`));
      t.is((await send({ headers: { 'idempotency-key': 'k' } })).status, 200);
    }
  },
);

testWithOrders(
  test,
  'the final answer is not written over an entry whose commit a failover has lost',
  async (t, db) => {
    const table = () => db.other(db.descriptor.table);
    let beforeCommit;
    const failOver = async (ctx, next) => {
      await next();
      if (ctx.method !== 'POST' || s.runs !== 1) return;
      await db.other(db.orders).delete();
      await table().delete();
      await table().insert(beforeCommit);
    };
    const s = await orderShop(t, db, { outer: [failOver] });
    s.hooks.begin = async (begin) => ((beforeCommit ??= await table()), begin());
    const send = await s.form();
    await send();
    await s.sessions.close();
    s.clock.advance(20_000);
    t.deepEqual([(await send()).body, await db.rows()], [{ run: 2 }, ['run 2']]);
  },
);

testWithOrders(
  test,
  'no success leaves for a handler that gave no answer, and the log says why',
  async (t, db) => {
    const answers = [
      [500, (ctx) => Object.assign(ctx, { status: 200, body: { ok: true } })],
      [500, (ctx) => ctx.redirect('/thanks')],
      [500, (ctx) => ctx.res.writeHead(204).end()],
      [404, () => {}],
    ];
    for (const position of ['outer', 'inner']) {
      for (const [status, answer] of answers) {
        const envelope = (ctx, next) => next().then(() => ctx.method === 'POST' && answer(ctx));
        const s = await orderShop(t, db, { [position]: [envelope] });
        s.handler = () => {};
        const response = await (await s.form())();
        t.deepEqual([response.status, response.headers.get('location'), await db.rows()], [status, null, []]);
        t.regex(s.app.errors[0].message, /neither ctx.status nor ctx.body/);
      }
    }
  },
);

testWithOrders(test, 'a raw redirect does not leave if the handler then throws', async (t, db) => {
  const s = await orderShop(t, db);
  s.next((ctx) => (ctx.res.writeHead(303, { location: '/thanks' }).end(), fail()));
  await t.throwsAsync((await s.form())(), { message: 'fetch failed' });
  t.deepEqual(await db.rows(), []);
});

testWithOrders(
  test,
  'the commit waits for a call of once() that the handler did not await',
  async (t, db) => {
    const s = await orderShop(t, db);
    const mail = (work) => once({ store: s.store, clock: s.clock, name: 'mail', key: 1 }, work);
    async function sendSlowly() {
      for (let i = 0; i < 20; i++) await new Promise(setImmediate);
      return 'sent';
    }
    s.handler = (ctx) => (void mail(sendSlowly), (ctx.status = 204));
    await (
      await s.form()
    )();
    t.deepEqual(await mail(t.fail), { value: 'sent', replayed: true });
  },
);

testWithOrders(
  test,
  'once() joins through another store object on the same table, and behind a cache',
  async (t, db) => {
    const s = await orderShop(t, db, { cached: true });
    const store = knexStore({ knex: s.knex, table: db.descriptor.table });
    s.handler = async (ctx, run) => {
      ctx.body = await orderOnce(s, db, ctx, { store }, 'tea');
      if (run === 1) fail();
    };
    const send = await s.form();
    await send();
    t.deepEqual([(await send()).body.replayed, await db.rows()], [false, ['run 2', 'tea']]);
  },
);
