import test from 'ava';
import { logout, site } from './_site.js';

const CASES = [
  [{}, 'private, no-cache'],
  [{ 'Cache-Control': 'public, max-age=600, no-transform' }, 'private, no-cache, no-transform'],
  [{ 'Cache-Control': 'max-age=600' }, 'private, no-cache'],
  [{ 'Cache-Control': 'private="Set-Cookie", s-maxage=600' }, 'private, no-cache'],
  [{ 'Cache-Control': 'private, max-age=600', 'CDN-Cache-Control': 'max-age=600' }, 'private, max-age=600'],
  [{ 'Cache-Control': 'no-store', 'Surrogate-Control': 'max-age=600' }, 'no-store'],
];

for (const [declared, expected] of CASES) {
  test(`a response that sets or removes the cookie leaves as "${expected}" after ${JSON.stringify(declared)}`, async (t) => {
    const { run } = await site(t, { outer: (ctx, next) => next().then(() => ctx.set(declared)) });
    for (const handler of [(ctx) => (ctx.session.cart = 1), logout]) {
      const { setCookie, headers } = await run(handler);
      const caching = [...headers].filter(([name]) => name.endsWith('-control'));
      t.deepEqual([setCookie.length, caching], [1, [['cache-control', expected]]]);
    }
  });
}

test('a response stays public unless it refreshes the cookie', async (t) => {
  const { run, set, clock } = await site(t, { rolling: true });
  const caching = async () =>
    (await run((ctx) => ctx.set('Cache-Control', 'public'))).headers.get('cache-control');
  await set({ cart: 1 });
  t.is(await caching(), 'public');
  clock.advance(120_000);
  t.is(await caching(), 'private, no-cache');
});

test('headers that are passed to writeHead() cannot make the cookie public', async (t) => {
  const { run } = await site(t);
  const { setCookie, headers } = await run(async (ctx) => {
    ctx.session.cart = 1;
    await ctx.sessionControl.commit();
    ctx.respond = false;
    ctx.res.writeHead(200, { 'Cache-Control': 'public, max-age=600' }).end();
  });
  t.deepEqual([setCookie.length, headers.get('cache-control')], [1, 'private, no-cache']);
});
