import { memoryStore } from '@coatcheck/core';
import { session } from '@coatcheck/koa';
import test from 'ava';
import Koa from 'koa';
import mount from 'koa-mount';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';

function count(ctx) {
  ctx.session.count = (ctx.session.count ?? 0) + 1;
  ctx.body = { count: ctx.session.count };
}

async function countsAt(visitor, ...paths) {
  const counts = [];
  for (const path of paths) counts.push((await visitor.get(path)).body.count);
  return counts;
}

test('a mounted app shares the session of the app around it', async (t) => {
  const app = newApp()
    .use(session())
    .use(mount('/shop', new Koa().use(count)))
    .use(count);
  t.deepEqual(await countsAt(new Visitor(await serve(t, app)), '/', '/shop/cart', '/'), [1, 2, 3]);
});

test("a session inside a mounted app uses the outer app's keys, and stays inside", async (t) => {
  const app = newApp({ env: 'production' });
  const options = { store: memoryStore(), cookie: { secure: true } };
  app.use(mount('/shop', new Koa().use(session(options)).use(count)));
  app.use((ctx) => (ctx.body = { count: typeof ctx.session }));
  t.deepEqual(await countsAt(new Visitor(await serve(t, app)), '/shop', '/shop', '/'), [1, 2, 'undefined']);
});

test('two mounted apps on one store keep their own cookies, and refuse each other’s', async (t) => {
  const store = memoryStore();
  const app = newApp();
  for (const name of ['shop', 'admin']) {
    const cookie = { name, path: `/${name}` };
    app.use(mount(cookie.path, new Koa().use(session({ store, cookie })).use(count)));
  }
  const visitor = new Visitor(await serve(t, app));
  t.regex((await visitor.get('/shop')).setCookie[0], /^shop=[^;]+; Path=\/shop;/);
  t.deepEqual(await countsAt(visitor, '/shop', '/admin', '/shop'), [2, 1, 3]);
  visitor.cookies.set('admin', visitor.cookies.get('shop'));
  t.deepEqual(await countsAt(visitor, '/admin'), [1]);
});

test('an inner session stands in for the outer one, which is back afterwards', async (t) => {
  const app = newApp().use(session());
  app.use(async (ctx, next) => {
    await next();
    ctx.body.outer = ctx.session.outer = (ctx.session.outer ?? 10) + 1;
  });
  app.use(mount('/admin', new Koa().use(session({ cookie: { name: 'admin' } })).use(count))).use(count);
  const visitor = new Visitor(await serve(t, app));
  await visitor.get('/admin');
  t.deepEqual((await visitor.get('/admin')).body, { count: 2, outer: 12 });
  t.deepEqual((await visitor.get('/')).body, { count: 1, outer: 13 });
});
