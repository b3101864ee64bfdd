import { cookieStore, memoryStore } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import multer from '@koa/multer';
import Router from '@koa/router';
import test from 'ava';
import OldRouter from 'koa-router';
import { newApp, serve, Visitor } from '../../../test/support/http.js';
import { codeOf, isReplay, shop } from './_shop.js';

const CROSS_SITE = { headers: { 'sec-fetch-site': 'cross-site' } };

test('skip exempts the listed paths, as a router spells them, and no others', async (t) => {
  const s = await shop(t, { skip: ['/hook', '/hooks/*', /^\/sso$/g] });
  for (const path of ['/hook', '/HOOK/', '/hook?a=1', '/hooks', '/hooks/a/b', '/sso', '/sso']) {
    t.is((await s.visitor.post(path, {}, CROSS_SITE)).status, 200, path);
  }
  for (const path of ['/hookah', '/hook/a', '/hooksa', '/a/hook', '/hooks/..%2fpay', '/pay?/hook']) {
    t.is((await s.visitor.post(path, {})).status, 403, path);
  }
});

test("a router's :id in skip stands for one segment, in just the paths that the router matches", async (t) => {
  const skip = ['/hooks/:id/event', '/files/:name.json', '/v1/jobs\\:run'];
  const router = new Router().post(skip, (ctx) => (ctx.body = 'routed'));
  const s = await shop(t, { skip: [...skip, '/shops/:shop/*'] }, { after: [router.routes()] });
  for (const path of ['/hooks/7/event', '/HOOKS/a%2Fb/event/', '/files/a.b.json', '/v1/jobs:run']) {
    t.is((await s.visitor.post(path, {})).text, 'routed', path);
  }
  t.is((await s.visitor.post('/shops/7/a/b', {})).status, 200);
  const others = ['/hooks//event', '/hooks/7/8/event', '/hooks/7/events', '/hooks/..%2f/event', '/shops'];
  for (const path of [...others, '/files/.json', '/files/axjson', '/v1/jobs7']) {
    t.is((await s.visitor.post(path, {})).status, 403, path);
  }
});

test('a skip function exempts a request only by returning true', async (t) => {
  const s = await shop(t, { skip: async (ctx) => (ctx.path === '/hook' ? true : ctx.path) });
  t.deepEqual([(await s.visitor.post('/hook')).status, (await s.visitor.post('/pay')).status], [200, 403]);
});

for (const [name, Routes] of Object.entries({ '@koa/router': Router, 'koa-router': OldRouter })) {
  test(`with ${name}, a skipped route takes its own parser and options, and inherits the rest`, async (t) => {
    const router = new Routes();
    router.post('/upload', multer().any(), formToken({ onDuplicate: 'reject' }));
    router.post('/vote', formToken({ once: false }));
    const options = { skip: ['/upload', '/vote'], trustedOrigins: ['https://app.example.com'] };
    const s = await shop(t, options, { after: [router.routes()] });

    const body = new FormData();
    body.append('_token', await s.token());
    const upload = () =>
      s.visitor.request('/upload', { method: 'POST', body, headers: { origin: 'https://app.example.com' } });
    t.deepEqual([(await upload()).status, codeOf(await upload())], [200, '409 SUBMISSION_DUPLICATE']);

    const vote = await s.form({}, '/vote');
    t.deepEqual([(await vote()).body, (await vote()).body], [{ run: 2 }, { run: 3 }]);
    t.is(codeOf(await vote({ _token: '' })), '403 TOKEN_MISSING');
    t.is(codeOf(await vote({}, CROSS_SITE)), '403 CROSS_SITE_REQUEST');
    s.clock.advance(86_400_000);
    t.is(codeOf(await vote()), '403 TOKEN_EXPIRED');
  });
}

test("a route's options under a guard that did not skip it are an error, every time", async (t) => {
  const s = await shop(t, {}, { after: [formToken({ onDuplicate: 'reject' })] });
  const send = await s.form();
  t.deepEqual([(await send()).status, (await send()).status, s.runs], [500, 500, 0]);
  t.regex(s.app.errors[1].message, /formToken\(\{ skip \}\)/);
});

test('a second guard without options claims nothing twice', async (t) => {
  const s = await shop(t, {}, { after: [formToken()] });
  const send = await s.form();
  t.deepEqual([(await send()).body, isReplay(await send())], [{ run: 1 }, true]);
});

test('the guard loads a lazy session itself, unless it skips', async (t) => {
  const early = (ctx, next) => (ctx.path === '/early' ? ctx.formToken() : next());
  const s = await shop(t, { skip: ['/hook'] }, { lazy: true, after: [early] });
  t.is((await (await s.form())()).status, 200);
  s.store.calls.length = 0;
  await s.visitor.post('/hook');
  await s.visitor.get('/early');
  t.deepEqual([s.store.calls, s.app.errors[0].code], [[], 'SESSION_NOT_LOADED']);
});

test('a guard before the session is an error that names the fix', async (t) => {
  const app = newApp().use(formToken());
  t.is((await new Visitor(await serve(t, app)).get('/')).status, 500);
  t.regex(app.errors[0].message, /Put app\.use\(session\(\)\) before it/);
});

test('in production, a cookie store needs a ledger before it shows a form', async (t) => {
  const inProduction = (store) =>
    shop(t, {}, { app: newApp({ env: 'production' }), sessions: { store, cookie: { secure: true } } });
  const without = await inProduction(cookieStore());
  t.is((await without.visitor.get('/')).status, 500);
  t.regex(without.app.errors[0].message, /cookieStore\(\{ ledger/);
  const send = await (await inProduction(cookieStore({ ledger: memoryStore() }))).form();
  t.deepEqual([(await send()).status, isReplay(await send())], [200, true]);
});

test('a wrong option is an error that names it', (t) => {
  for (const options of [
    { onDuplicate: 'ignore' },
    { skip: '/hook' },
    { skip: ['hook'] },
    ...[':id?', ':id*', ':id+', ':id(\\d+)', '{:id}', ':a-:b', ':'].map((part) => ({
      skip: [`/hooks/${part}`],
    })),
    { trustedOrigins: ['https://app.example.com/'] },
    { trustedOrigins: ['*'] },
    { tokenMaxAge: 24 },
    { sameContentWithin: true },
    { ignoredFields: [] },
  ]) {
    t.throws(() => formToken(options), {
      code: 'INVALID_OPTION',
      message: new RegExp(Object.keys(options)[0]),
    });
  }
});
