// The main flows of all packages, in one app under OpenTelemetry's Koa instrumentation.
// Needs its own process: the instrumentation patches Koa.
import { accounts } from '@coatcheck/accounts';
import { createSessions } from '@coatcheck/core';
import { exactlyOnce, formToken, idempotency } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { memoryAcceptances, terms } from '@coatcheck/terms';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import test from 'ava';
import { gate } from '../support/control.js';
import { connect, testEachStore } from '../support/stores.js';
import { collectWarnings } from '../support/warnings.js';
import { fieldsIn, spans, TRACERS, visit } from './_tracers.js';

const ON_SQLITE = { kinds: ['sqlite'] };

async function shop(t, descriptor, guardOptions) {
  const { store, close } = await connect(descriptor);
  const sessions = createSessions({ store });
  t.teardown(() => sessions.close().then(close));
  const it = { runs: 0, work: gate(), failures: 0 };

  async function order(ctx) {
    ctx.session.orders = ++it.runs;
    await it.work.pass();
    ctx.body = { order: it.runs, inTransaction: ctx.path === '/pay' && ctx.submission.trx.isTransaction };
  }
  const router = new Router()
    .get('/form', (ctx) => (ctx.body = ctx.state.formField()))
    .get('/me', (ctx) => (ctx.body = { user: ctx.sessionControl.userId, ...ctx.session }))
    .post('/login', async (ctx) => {
      await ctx.sessionControl.login(ctx.request.body.user);
      ctx.redirect('/me');
    })
    .post('/logout', async (ctx) => {
      await ctx.sessionControl.logout();
      ctx.redirect('/me');
    })
    .post('/order', order)
    .post('/pay', exactlyOnce(), order)
    .post('/api', idempotency({ scope: () => 'caller' }), order);

  const documents = [{ id: 'tos', version: '1', title: 'Terms', url: '/legal' }];
  it.middleware = [
    accounts(),
    session({ sessions }),
    bodyParser(),
    formToken({ skip: ['/api'], ...guardOptions }),
    terms({ documents, user: (ctx) => ctx.sessionControl.userId, acceptances: memoryAcceptances() }),
    (ctx, next) => (it.failures-- > 0 ? ctx.throw(503) : next()),
  ];
  it.app = TRACERS['under OpenTelemetry']();
  for (const each of [...it.middleware, router.routes()]) it.app.use(each);
  it.visitor = await visit(t, it.app);
  it.fields = async (page = '/form') => fieldsIn(await it.visitor.get(page));
  it.submit = async (path, more, page) => it.visitor.post(path, { ...(await it.fields(page)), ...more });
  return it;
}

const flow = (title, body) => testEachStore(test.serial, title, body, ON_SQLITE);

flow('the instrumentation has wrapped each middleware, and traces it', async (t, descriptor) => {
  const { app, middleware, visitor } = await shop(t, descriptor);
  t.false(middleware.some((each) => app.middleware.includes(each)));
  spans.length = 0;
  await visitor.get('/me');
  for (const name of ['accounts', 'session', 'formToken', 'terms'])
    t.true(
      spans.some((span) => span.startsWith(`middleware - ${name}`)),
      name,
    );
});

flow('two accounts log in, accept the terms and log out, each on its own', async (t, descriptor) => {
  const { app, visitor, submit } = await shop(t, descriptor);
  for (const [base, user] of Object.entries({ '/u/0': 'ada', '/u/1': 'bob' })) {
    t.is((await submit(`${base}/login`, { user }, `${base}/form`)).headers.get('location'), `${base}/me`);
    t.not((await visitor.get(`${base}/me`)).status, 200);
    t.is((await submit(`${base}/terms`, { decision: 'accept' }, `${base}/terms`)).status, 303);
    t.deepEqual((await visitor.get(`${base}/me`)).body, { user });
  }
  const stolen = visitor.copy();
  await submit('/u/1/logout', {}, '/u/1/form');
  t.deepEqual(
    [(await stolen.get('/u/0/me')).body, (await stolen.get('/u/1/me')).body],
    [{ user: 'ada' }, {}],
  );
  t.deepEqual(app.errors, []);
});

for (const path of ['/order', '/pay']) {
  flow(`a double submit to ${path} runs once, and a forged one not at all`, async (t, descriptor) => {
    const it = await shop(t, descriptor, { exactlyOncePaths: ['/pay'] });
    t.is((await it.visitor.post(path, {})).status, 403);
    const fields = await it.fields();
    const first = it.visitor.post(path, fields);
    await it.work.reached();
    const second = it.visitor.post(path, fields);
    it.work.open();
    for (const { body } of [await first, await second])
      t.deepEqual(body, { order: 1, inTransaction: path === '/pay' });
    t.deepEqual((await it.visitor.get('/me')).body, { orders: 1 });
  });
}

flow(
  'with exactlyOncePaths, a request that fails before exactlyOnce() can be sent again',
  async (t, descriptor) => {
    const it = await shop(t, descriptor, { exactlyOncePaths: ['/pay'] });
    it.work.open();
    const fields = await it.fields();
    it.failures = 1;
    t.is((await it.visitor.post('/pay', fields)).status, 503);
    t.is((await it.visitor.post('/pay', fields)).body.order, 1);
  },
);

flow('without exactlyOncePaths, exactlyOnce() works, and warns once', async (t, descriptor) => {
  const warnings = collectWarnings(t, 'COATCHECK_EXACTLY_ONCE_UNLISTED');
  const it = await shop(t, descriptor);
  it.work.open();
  for (const order of [1, 2]) t.deepEqual((await it.submit('/pay')).body, { order, inTransaction: true });
  t.is(warnings.length, 1);
  t.regex(warnings[0], /exactlyOncePaths/);
});

flow('a repeated Idempotency-Key gets the first answer', async (t, descriptor) => {
  const it = await shop(t, descriptor);
  it.work.open();
  const send = () => it.visitor.post('/api', {}, { headers: { 'idempotency-key': 'order-0123456789' } });
  t.deepEqual([(await send()).body.order, (await send()).body.order], [1, 1]);
});
