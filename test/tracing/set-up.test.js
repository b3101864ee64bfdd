// Middleware that needs the options of a later one finds them, whether or not a tracer has wrapped that one.
// Needs its own process: the instrumentation patches Koa.
import { accounts } from '@coatcheck/accounts';
import { createSessions } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { testVisitor } from '@coatcheck/form-token/testing';
import { session } from '@coatcheck/koa';
import { memoryAcceptances, terms } from '@coatcheck/terms';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import test from 'ava';
import mount from 'koa-mount';
import { errorPage, fieldsIn, TRACERS, visit } from './_tracers.js';

const parser = () => bodyParser({ formLimit: 1000 });
const form = (ctx) => (ctx.body = ctx.method === 'GET' ? ctx.state.formField() : 'done');
const tooLarge = (visitor, path = '/') => visitor.post(path, { text: 'x'.repeat(2000) });
const namesIn = (response) => Object.keys(fieldsIn(response));

for (const [traced, newApp] of Object.entries(TRACERS)) {
  const appOf = (...middleware) => middleware.reduce((app, each) => app.use(each), newApp());
  const shop = (field) => appOf(errorPage, session(), parser(), formToken({ field }), form);

  test(`${traced}: the error page of each app's first request has a form that its guard accepts`, async (t) => {
    const apps = { first: shop('first'), _token: shop(), third: shop('third') };
    for (const field of ['third', 'first', '_token']) {
      const visitor = await visit(t, apps[field]);
      const page = await tooLarge(visitor);
      t.deepEqual([page.status, namesIn(page)], [413, [field]]);
      t.is((await visitor.post('/', fieldsIn(page))).text, 'done');
    }
  });

  test(`${traced}: a guard that is created before its session, and shared, is found`, async (t) => {
    const guard = formToken({ field: 'shared' });
    for (const app of [1, 2].map(() => appOf(errorPage, session(), parser(), guard)))
      t.deepEqual(namesIn(await tooLarge(await visit(t, app))), ['shared']);
  });

  test(`${traced}: apps that were set up in alternating steps are told apart by their requests`, async (t) => {
    const apps = { one: appOf(errorPage, session(), parser()), two: appOf(errorPage, session(), parser()) };
    for (const [field, app] of Object.entries(apps)) app.use(formToken({ field })).use(form);
    for (const [field, app] of Object.entries(apps)) {
      const visitor = await visit(t, app);
      await visitor.get('/');
      t.deepEqual(namesIn(await tooLarge(visitor)), [field]);
    }
  });

  test(`${traced}: a guard on a route or in a mount does not stand for the app's`, async (t) => {
    const inner = appOf(formToken({ field: 'mounted' }), form);
    const router = new Router().use(formToken({ field: 'routed' })).get('/route', form);
    const app = appOf(errorPage, session(), parser(), router.routes(), mount('/mount', inner));
    const visitor = await visit(t, app.use(formToken({ field: 'own' })));
    t.deepEqual(namesIn(await visitor.get('/route')), ['routed']);
    t.deepEqual(namesIn(await visitor.get('/mount')), ['mounted']);
    t.deepEqual(namesIn(await tooLarge(visitor)), ['own']);
  });

  test(`${traced}: the first refusal of accounts() has its own session's base path, text and event`, async (t) => {
    const sites = ['north', 'south'].map((name) => {
      const [sessions, events] = [createSessions(), []];
      sessions.on('refused', ({ code }) => events.push(code));
      const options = {
        sessions,
        basePath: `/${name}`,
        text: { ACCOUNT_NOT_FOUND: { title: `Not ${name}` } },
      };
      return { name, events, app: appOf(accounts(), session(options)) };
    });
    for (const { name, events, app } of sites) {
      const { text } = await (await visit(t, app)).get('/u/9/', { headers: { accept: 'text/html' } });
      t.true(text.includes(`Not ${name}`) && text.includes(`href="/${name}/"`), text);
      t.deepEqual(events, ['ACCOUNT_NOT_FOUND']);
    }
  });

  test(`${traced}: terms() before the guard uses the guard's field and header`, async (t) => {
    const documents = [{ id: 'tos', version: '1', title: 'Terms', url: '/legal' }];
    const gate = () => terms({ documents, user: () => 'ada', acceptances: memoryAcceptances() });
    const apps = ['north', 'south'].map((field) => [
      field,
      appOf(session(), gate(), parser(), formToken({ field, header: `X-${field}` })),
    ]);
    for (const [field, app] of apps) {
      const visitor = await visit(t, app);
      const { [field]: token, ...others } = fieldsIn(await visitor.get('/terms'));
      t.deepEqual(Object.keys(others), ['shown']);
      const headers = { [`X-${field}`]: token };
      t.is((await visitor.post('/terms', { ...others, decision: 'accept' }, { headers })).status, 303);
    }
  });

  test(`${traced}: testVisitor() finds each app's session, and runs nothing behind it`, async (t) => {
    let runs = 0;
    const count = (ctx, next) => (runs++, next());
    const httpsOnly = (ctx, next) => (ctx.get('X-Forwarded-Proto') === 'https' ? next() : ctx.throw(400));
    const whoAmI = (ctx) => (ctx.body = ctx.sessionControl.userId);
    const apps = ['north', 'south'].map((name) =>
      appOf(httpsOnly, session({ cookie: { name } }), count, formToken({ header: `X-${name}` }), whoAmI),
    );
    const users = await Promise.all(apps.map((app, i) => testVisitor(app, { userId: `user ${i}` })));
    t.is(runs, 0);
    for (const [i, app] of apps.entries()) {
      const headers = { ...users[i].headers(), 'X-Forwarded-Proto': 'https' };
      t.is((await (await visit(t, app)).post('/', {}, { headers })).text, `user ${i}`);
      t.deepEqual(app.errors, []);
    }
  });

  test(`${traced}: testVisitor() says if an app has no session, or two`, async (t) => {
    const [none, two] = [appOf(parser()), appOf(session(), session({ cookie: { name: 'other' } }))];
    await t.throwsAsync(testVisitor(none), { message: /found no session\(\)/ });
    await t.throwsAsync(testVisitor(two), { message: /more than one session\(\)/ });
    await t.notThrowsAsync(testVisitor(none.use(session())));
  });
}

for (const traced of ['without a tracer', 'under OpenTelemetry']) {
  test(`${traced}: an app without a guard gets no helpers from its neighbours`, async (t) => {
    const newApp = () => TRACERS[traced]().use(errorPage).use(session()).use(parser());
    const [, unguarded] = [newApp().use(formToken()), newApp(), newApp().use(formToken())];
    t.like(await tooLarge(await visit(t, unguarded)), { status: 413, text: 'no form' });
  });

  test(`${traced}: what counts is the order of app.use(), not that of creation`, async (t) => {
    const guards = ['one', 'two'].map((field) => formToken({ field }));
    const apps = [session(), session()].map((sessions, i) =>
      TRACERS[traced]()
        .use(errorPage)
        .use(sessions)
        .use(parser())
        .use(guards[1 - i]),
    );
    t.deepEqual(namesIn(await tooLarge(await visit(t, apps[0]))), ['two']);
    t.deepEqual(namesIn(await tooLarge(await visit(t, apps[1]))), ['one']);
  });
}

test('without a tracer, testVisitor() runs none of the middleware', async (t) => {
  const app = TRACERS['without a tracer']().use(() => t.fail());
  await t.notThrowsAsync(testVisitor(app.use(session())));
});
