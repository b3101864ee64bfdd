import { cookieStore, createSessions, memoryStore } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { testVisitor } from '@coatcheck/form-token/testing';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import Keygrip from 'keygrip';
import mount from 'koa-mount';
import { manualClock } from '../../../test/support/control.js';
import { KEYS, newApp, serve, Visitor } from '../../../test/support/http.js';
import { connect, testEachStore } from '../../../test/support/stores.js';

const HOUR = 3_600_000;

async function handler(ctx) {
  await ctx.loadSession();
  const control = ctx.sessionControl;
  if (ctx.path === '/logout') return void (await control.logout(), (ctx.status = 204));
  if (ctx.path === '/login') await control.login('ada');
  if (ctx.path === '/cycle') await control.cycleKey();
  ctx.session.n = (ctx.session.n ?? 0) + 1;
  ctx.body = { user: control.userId, profile: control.profile, n: ctx.session.n };
}

/** An app that has served no request. `post` keeps no cookies. */
async function site(t, options, guard, app = newApp()) {
  app.use(session(options)).use(bodyParser()).use(formToken(guard)).use(handler);
  const url = await serve(t, app);
  return { app, post: (headers, path = '/') => new Visitor(url).post(path, {}, { headers }) };
}

testEachStore(test.serial, 'a test visitor posts twice, logs in, and goes on', async (t, descriptor) => {
  const { store, close } = await connect(descriptor);
  const sessions = createSessions({ store });
  t.teardown(() => sessions.close().then(close));
  const { app, post } = await site(t, { sessions });
  const visitor = await testVisitor(app, { data: { n: 10, since: new Date(5) } });

  t.deepEqual((await post(visitor.headers())).body, { n: 11 });
  t.deepEqual((await post(visitor.headers(), '/login')).body, { user: 'ada', n: 12 });
  t.deepEqual((await post(visitor.headers())).body, { user: 'ada', n: 13 });
  t.deepEqual(await visitor.session(), { n: 13, since: new Date(5) });
});

const SET_UPS = {
  'keys on the app': [],
  'keys on the manager': [{ keys: ['another key'] }],
  'no keys': [{}, {}, {}, { keys: undefined }],
  'a Keygrip': [{}, {}, {}, { keys: new Keygrip(KEYS) }],
  'a cookie of its own': [{ cookie: { name: '__Host-shop' } }],
  'the session in a header': [{}, { header: 'X-Session' }],
  'a lazy session': [{}, { lazy: true }],
  'a renamed token': [{}, {}, { field: '_csrf', header: 'X-CSRF-Token' }],
  'the XSRF cookie': [{}, {}, { xsrfCookie: true }],
  'a clock in the past': [{ clock: manualClock(1e12) }],
};

for (const [name, [own, options, guard, appOptions]] of Object.entries(SET_UPS)) {
  for (const given of ['app', 'sessions']) {
    test.serial(`with ${name}, a visitor of the ${given} can make the first request`, async (t) => {
      const sessions = createSessions(own);
      const { app, post } = await site(t, { sessions, ...options }, guard, newApp(appOptions));
      const user = await testVisitor({ app, sessions }[given], { userId: 7, profile: { name: 'Ada' } });
      t.deepEqual((await post(user.headers())).body, { user: 7, profile: { name: 'Ada' }, n: 1 });
      const late = await testVisitor({ app, sessions }[given]);
      t.deepEqual((await post(late.headers())).body, { n: 1 });
      t.is((await post(user.headers())).body.n, 2);
      t.deepEqual([await user.session(), await late.session()], [{ n: 2 }, { n: 1 }]);
    });
  }
}

test('the guard is the real one: it stops a duplicate, and a token of another visitor or none', async (t) => {
  const { app, post } = await site(t);
  const [user, other] = [await testVisitor(app, { userId: 7 }), await testVisitor(app)];
  const headers = user.headers();
  const answers = await Promise.all([post(headers), post(headers)]);
  t.deepEqual(answers.map(({ headers }) => headers.get('idempotent-replayed')).sort(), [null, 'true']);
  t.is((await post({ ...other.headers(), cookie: headers.cookie })).body.code, 'TOKEN_INVALID');
  t.is((await post({ cookie: headers.cookie })).body.code, 'TOKEN_MISSING');
  t.deepEqual(await user.session(), { n: 1 });
});

test('headers({ once }) gives the token of such a form', async (t) => {
  const clock = manualClock();
  const { app, post } = await site(t, { clock });
  for (const [once, expected] of [
    [true, [1, 1, 1]],
    ['per-click', [1, 1, 2]],
    [false, [1, 2, 3]],
  ]) {
    const headers = (await testVisitor(app)).headers({ once });
    const counts = [(await post(headers)).body.n, (await post(headers)).body.n];
    clock.advance(60_000);
    t.deepEqual([...counts, (await post(headers)).body.n], expected);
  }
  const user = await testVisitor(app);
  t.throws(() => user.headers({ once: 'twice' }), { message: /"once" must be true, 'per-click' or false/ });
});

test("without { once }, a visitor's token follows the guard's default", async (t) => {
  const { app, post } = await site(t, {}, { once: false });
  const headers = (await testVisitor(app)).headers();
  t.deepEqual([(await post(headers)).body.n, (await post(headers)).body.n], [1, 2]);
});

test('a visitor follows a change of id, while headers from before it stop working', async (t) => {
  const { app, post } = await site(t);
  const user = await testVisitor(app, { userId: 7 });
  const before = user.headers();
  for (const path of ['/cycle', '/cycle', '/']) t.is((await post(user.headers(), path)).body.user, 7);
  t.is((await post(before)).status, 403);
  t.deepEqual((await post(user.headers(), '/login')).body, { user: 'ada', n: 1 });
  await post(user.headers(), '/logout');
  t.is(await user.session(), undefined);
  t.is((await post(user.headers())).status, 403);
});

test('session() follows a change of id that another process made', async (t) => {
  const store = memoryStore();
  const { post } = await site(t, { store });
  const user = await testVisitor(createSessions({ store, keys: KEYS }), { data: { n: 1 } });
  await post(user.headers(), '/login');
  t.deepEqual(await user.session(), { n: 2 });
});

test('tokens and the session expire by the clock of the app', async (t) => {
  const clock = manualClock();
  const { app, post } = await site(t, { clock, maxAge: 3 * HOUR }, { tokenMaxAge: HOUR });
  const user = await testVisitor(app);
  const old = user.headers();
  clock.advance(2 * HOUR);
  t.is((await post(old)).body.code, 'TOKEN_EXPIRED');
  t.is((await post(user.headers())).status, 200);
  clock.advance(3 * HOUR);
  t.is(await user.session(), undefined);
});

test('a session() inside a mount needs its manager', async (t) => {
  const sessions = createSessions();
  const inner = newApp().use(session({ sessions }));
  inner.use(formToken({ header: 'X-Inner-Token' })).use(handler);
  const app = newApp().use(mount('/shop', inner));
  await t.throwsAsync(testVisitor(app), { code: 'INVALID_ARGUMENT', message: /no session\(\).*manager/ });
  const headers = (await testVisitor(sessions, { userId: 7 })).headers();
  const answer = await new Visitor(await serve(t, app)).post('/shop/pay', undefined, { headers });
  t.deepEqual(answer.body, { user: 7, n: 1 });
});

test('what testVisitor() cannot work with is an error that says why', async (t) => {
  const app = newApp().use(session());
  const two = newApp().use(session());
  two.use(session({ cookie: { name: 'other' } }));
  for (const [target, options, message] of [
    [undefined, {}, /takes a Koa app/],
    [app.callback(), {}, /takes a Koa app/],
    [two, {}, /more than one session\(\)/],
    [createSessions({ store: cookieStore() }), {}, /server-side store/],
    [app, { user: 7 }, /no option "user"/],
    [app, { userId: '' }, /"userId" must be/],
    [app, { profile: {} }, /needs a "userId"/],
    [app, { data: { run() {} } }, /key "run" cannot be stored/],
  ]) {
    await t.throwsAsync(testVisitor(target, options), { message });
  }
});
