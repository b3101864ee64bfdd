import test from 'ava';
import { gate } from '../../../../test/support/control.js';
import { eventually } from '../../../../test/processes/support/cluster.js';
import { DATABASES, fail, orderShop, testWithOrders, timeout } from './_orders.js';

const GUEST = { user: undefined, data: {}, flash: [] };
const ADA = { user: 'ada', data: { count: 1 }, flash: [] };
const SETUPS = {
  'in the table': [{}, DATABASES],
  'that is lazy': [{ lazy: true }],
  'in a cookie': [{ inCookie: true }, ['sqlite', 'mysql']],
  'behind a cache': [{ cached: true }, ['sqlite', 'postgres']],
};

async function changeEverything(ctx) {
  const control = ctx.sessionControl;
  ctx.session.order = 7;
  await control.update('count', (count = 0) => count + 1);
  await control.commit();
  await control.login('ada');
  await control.commit();
  control.flash('info', 'Thanks');
  ctx.body = 'ok';
}

for (const [name, [options, kinds]] of Object.entries(SETUPS)) {
  testWithOrders(
    test,
    `a session ${name} changes with the order or not at all`,
    async (t, db) => {
      const s = await orderShop(t, db, options);
      const member = s.visitor.copy();
      await member.get('/sign-in');
      for (const [who, before] of [
        [s.visitor, GUEST],
        [member, ADA],
      ]) {
        const send = await s.form('/orders', who);
        const [orders, old] = [(await db.rows()).length, who.copy()];
        s.events.length = 0;
        const endings = [fail, (ctx) => (ctx.status = 422), (ctx) => ctx.submission.release()];
        for (const end of [...endings, () => (s.hooks.commit = fail)]) {
          s.next((ctx) => changeEverything(ctx).then(() => end(ctx)));
          t.deepEqual([(await send()).setCookie, await s.state(who), s.events], [[], before, []]);
        }
        s.hooks.commit = undefined;
        s.next(changeEverything);
        t.is((await send()).status, 200);
        t.true(s.events.includes('created'));
        // The answer was lost, so the retry has the old cookie.
        t.is((await send({}, old)).text, 'ok');
        const data = { order: 7, count: (before.data.count ?? 0) + 1 };
        t.deepEqual(await s.state(old), { user: 'ada', data, flash: [{ kind: 'info', message: 'Thanks' }] });
        t.is((await db.rows()).length, orders + 1);
      }
    },
    kinds,
  );

  testWithOrders(test, `a logout from a session ${name} holds through a rollback`, async (t, db) => {
    const s = await orderShop(t, db, options);
    for (const end of [fail, (ctx) => (ctx.status = 422), (ctx) => (ctx.status = 200)]) {
      await s.visitor.get('/sign-in');
      const [send, old] = [await s.form(), s.visitor.copy()];
      s.events.length = 0;
      s.next((ctx) => ctx.sessionControl.logout().then(() => end(ctx)));
      await send();
      t.deepEqual([s.visitor.cookies.has('sessionid'), s.events], [false, ['destroyed']]);
      if (!options.inCookie) t.deepEqual(await s.state(old), GUEST);
    }
    t.deepEqual(await db.rows(), ['run 3']);
  });
}

testWithOrders(test, 'a logout holds though its handler never returns', async (t, db) => {
  const limit = timeout((ctx) => (ctx.status = 504));
  const s = await orderShop(t, db, { outer: [limit] });
  await s.visitor.get('/sign-in');
  const [send, old, held] = [await s.form(), s.visitor.copy(), gate()];
  t.teardown(held.open);
  t.deepEqual(await s.state(old), ADA);
  s.next((ctx) => ctx.sessionControl.logout().then(held.pass));
  const first = send();
  await held.reached();
  limit.fire();
  await first;
  t.false(s.visitor.cookies.has('sessionid'));
  await eventually(t, 'the session ended', async () => (await s.state(old)).user === undefined);
});

testWithOrders(test, 'middleware sees the session as it was, and keeps its own changes', async (t, db) => {
  async function around(ctx, next) {
    if (ctx.method !== 'POST') return next();
    ctx.session.seen = { before: true };
    await next();
    ctx.body = { user: ctx.sessionControl.userId, data: { ...ctx.session } };
  }
  const s = await orderShop(t, db, { inner: [around] });
  await s.visitor.get('/sign-in');
  s.next(async (ctx) => {
    ctx.session.seen.inside = true;
    await ctx.sessionControl.login('bob');
    ctx.status = 422;
  });
  const expected = { user: 'ada', data: { count: 1, seen: { before: true } } };
  t.deepEqual((await (await s.form())()).body, expected);
  t.deepEqual(await s.state(), { ...expected, flash: [] });
});

testWithOrders(
  test,
  'an order whose session has ended meanwhile is rolled back',
  async (t, db) => {
    const s = await orderShop(t, db);
    await s.visitor.get('/sign-in');
    const held = s.hold((ctx) => (ctx.body = ctx.session.order = 'ok'));
    const first = (await s.form())();
    await held.reached();
    await s.sessions.revokeUser('ada');
    held.open();
    t.deepEqual([(await first).body.code, await db.rows()], ['SESSION_INTERRUPTED', []]);
  },
  ['postgres', 'mysql'],
);

testWithOrders(
  test,
  'the cookie stays back if the session ends between the commit and the response',
  async (t, db) => {
    const committed = gate();
    const slow = (ctx, next) => next().then(() => ctx.method === 'POST' && committed.pass());
    const s = await orderShop(t, db, { middle: [slow] });
    await s.visitor.get('/sign-in');
    s.handler = (ctx) => (ctx.body = ctx.session.order = 'placed');
    const order = (await s.form())();
    await committed.reached();
    await s.sessions.revokeUser('ada');
    await new Promise(setImmediate);
    committed.open();
    t.like(await order, { status: 200, setCookie: [] });
  },
);
