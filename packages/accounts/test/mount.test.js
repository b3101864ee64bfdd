import test from 'ava';
import Koa from 'koa';
import mount from 'koa-mount';
import { browse, stack } from './helpers/site.js';

const appOf = (middleware) => middleware.reduce((app, each) => app.use(each), new Koa());

for (const [path, mounted] of Object.entries({
  '/shop': (middleware) => mount('/shop', appOf(middleware)),
  '/eu/shop': (middleware) => mount('/eu', mount('/shop', middleware)),
})) {
  test(`inside a mount at ${path}, the account comes after the mount's path`, async (t) => {
    const config = { sessions: { cookie: { path } }, guard: { xsrfCookie: true } };
    const tabs = await browse(t, [mounted(stack(config))]);
    const { setCookie } = await tabs.submit(`${path}/u/1`, '/login', { user: 'editor' });
    const set = setCookie.filter((line) => !line.includes('Max-Age=0'));
    t.deepEqual(set.map((line) => /Path=([^;]+)/.exec(line)[1]).sort(), [path, `${path}/u/1`]);
    t.is(await tabs.userAt(`${path}/u/1`), 'editor');
    t.is(await tabs.userAt(path), undefined);
    t.like((await tabs.get(`${path}/list`)).body, {
      list: [{ url: `${path}/u/1/` }],
      add: `${path}/u/0/login`,
    });

    const text = async (url) => (await tabs.get(path + url)).text;
    t.is(await text('/url?path=/cart'), `${path}/cart`);
    t.is(await text('/u/1/url?path=/cart'), `${path}/u/1/cart`);
    t.is(await text(`/u/1/url?path=${path}/u/1/cart`), `${path}/u/1/cart`);
    for (const [to, expected] of [
      [`${path}/cart`, `${path}/u/1/cart`],
      [path, `${path}/u/1/`],
      [`${path}/u/0/cart`, `${path}/u/0/cart`],
      [`${path}ping`, `${path}ping`],
      ['/blog', '/blog'],
    ]) {
      t.is(await tabs.locationOf(`${path}/u/1/go?to=${to}`), expected);
    }
  });
}

test('the front page of a mount links below the mount, with or without its slash', async (t) => {
  const [accounts] = stack();
  const link = (ctx) => (ctx.body = ctx.accounts.url('/cart', 1));
  for (const at of ['/shop', '/shop/']) {
    const tabs = await browse(t, [mount('/eu', mount(at, [accounts, link]))]);
    for (const path of [at, '/shop/', '/shop/u/2', '/shop/u/2/a?b=/c']) {
      t.is((await tabs.get(`/eu${path}`)).text, '/eu/shop/u/1/cart');
    }
  }
});

test("outside a mount, the account comes before the mount's path", async (t) => {
  const [accounts, ...rest] = stack();
  const tabs = await browse(t, [accounts, mount('/shop', appOf(rest))]);
  await tabs.submit('/u/1/shop', '/login', { user: 'editor' });
  t.is(await tabs.userAt('/u/1/shop'), 'editor');
  t.is(await tabs.userAt('/shop'), undefined);
  t.is((await tabs.get('/u/1/shop/list')).body.list.length, 1);
  t.is(await tabs.locationOf('/u/1/shop/go?to=/shop/cart'), '/u/1/shop/cart');
});

test('a mount that the request has passed through adds nothing to its links', async (t) => {
  const tabs = await browse(t, [mount('/url', (ctx, next) => next()), ...stack()]);
  t.is((await tabs.get('/url?path=/cart&index=1')).text, '/u/1/cart');
});
