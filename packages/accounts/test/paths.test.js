import http from 'node:http';
import { text } from 'node:stream/consumers';
import test from 'ava';
import fc from 'fast-check';
import { browse, query, site, stack } from './helpers/site.js';

/** Unlike fetch, sends the path as it is written. */
function raw({ url, cookie }, path) {
  return new Promise((resolve, reject) => {
    http
      .get(url, { path, headers: { cookie } }, async (res) =>
        resolve({ status: res.statusCode, headers: res.headers, text: await text(res) }),
      )
      .on('error', reject);
  });
}

/** Answers every path with a redirect to that path, and says whose session it saw. */
const echo = (ctx) => {
  ctx.set({ 'X-User': ctx.sessionControl.userId ?? '', 'X-Link': ctx.accounts.url(ctx.url) });
  ctx.redirect(ctx.url);
};

test('the routes see no prefix, and the middleware further out sees it again', async (t) => {
  const seen = [];
  const note = async (ctx, next) => {
    await next();
    seen.push(ctx.url);
  };
  const tabs = await browse(t, [note, ...stack({ afterGuard: [note] })]);
  for (const path of ['/u/4/me?a=%2F', '/u/1', '/u/1/', '/u/1?a']) t.is((await tabs.get(path)).status, 200);
  t.deepEqual(seen, ['/me?a=%2F', '/u/4/me?a=%2F', '/', '/u/1', '/', '/u/1/', '/?a', '/u/1?a']);
});

test('an index out of range, or in any other spelling, is a 404 that reaches no route', async (t) => {
  const tabs = await site(t, { afterGuard: [echo] });
  const indexes = ['5', '01', '00', '-1', '+1', '1.0', '1e0', '0x1', '%31', '1%2Fme', '1;a', '1%00', 'one'];
  const others = [
    '/U/1/me',
    '/%75/1/',
    '/u//1',
    '//u/1',
    '/u\\1',
    '/u/1//evil.example',
    '/u/1/\\evil.example',
  ];
  for (const path of [...indexes.map((i) => `/u/${i}/me`), ...others, '/u/1/u/2', `/u/${'9'.repeat(400)}`]) {
    const { status, text } = await raw(tabs, path);
    t.deepEqual([status, JSON.parse(text).code], [404, 'ACCOUNT_NOT_FOUND'], path);
  }
});

test('paths that only begin like the prefix are routes of account 0', async (t) => {
  const tabs = await site(t, { afterGuard: [echo] });
  for (const path of ['/u', '/u/', '/users/1', '/u1', '/a/u/1']) t.is(await tabs.locationOf(path), path);
});

test('the prefix and the number of accounts can be changed', async (t) => {
  const tabs = await site(t, { options: { prefix: '/my/Account', max: 12 } });
  t.is(await tabs.locationOf('/my/Account/11/go?to=/u/1'), '/my/Account/11/u/1');
  t.is((await tabs.get('/my/Account/12/me')).body.code, 'ACCOUNT_NOT_FOUND');
});

test('the 404 is a page with a way back, and can be replaced', async (t) => {
  const page = await (await site(t)).get('/u/9/', { headers: { accept: 'text/html' } });
  t.regex(page.text, /<h1>There is no such account<\/h1>.*href="\/"/);
  const tabs = await site(t, { options: { onRefusal: (ctx, { back }) => ctx.redirect(back) } });
  t.is(await tabs.locationOf('/u/9/'), '/');
});

const PIECES = ['/', '/', '//', '\\', 'u', 'U', '/u/', '/u/1/', '0', '1', '2', '5', '01', '.', '..', '%2e'];
const ODD = [
  '%2f',
  '%5c',
  '%31',
  '%75',
  '%',
  '%00',
  '%09',
  '?',
  '#',
  ';',
  '@',
  ':',
  'evil.example',
  '%C3%A9',
];
const tail = fc.array(fc.constantFrom(...PIECES, ...ODD), { maxLength: 6 }).map((parts) => parts.join(''));
const after = (...starts) => fc.tuple(fc.constantFrom(...starts), tail).map((parts) => parts.join(''));
const RUNS = { seed: 5, numRuns: 500 };

test("no path causes a 500, leaves the site or opens another account's session", async (t) => {
  const users = ['admin', 'editor', 'reader'];
  const afterGuard = [(ctx, next) => (['/token', '/login'].includes(ctx.path) ? next() : echo(ctx))];
  const tabs = await (await site(t, { afterGuard })).login(...users);
  let served = 0;
  const property = fc.asyncProperty(after('/', '/u/', '/u/1', '/u/1/', '/u/2/'), async (path) => {
    const { status, headers } = await raw(tabs, path);
    if (status === 404) return true;
    const index = /^\/u\/([0-4])(?=$|[/\\?#])/.exec(path)?.[1];
    if (index) served++;
    const targets = index ? [headers['x-link'], headers.location] : [headers['x-link']];
    const stays = targets.every((target) => new URL(target, tabs.url).origin === tabs.url);
    return status === 302 && stays && headers['x-user'] === (users[index ?? 0] ?? '');
  });
  await fc.assert(property, RUNS);
  t.true(served > 100);
  t.deepEqual(tabs.errors, []);
});

test('whatever url() is given, the link stays on the site and in the account asked for', async (t) => {
  const tabs = await site(t);
  const property = fc.asyncProperty(after('', '/', '//', '/\t/', 'https://', '/u/2/'), async (path) => {
    const { text: link } = await tabs.get(`/u/1/url${query({ path, index: 3 })}`);
    return new URL(link, tabs.url).href.startsWith(`${tabs.url}/u/3/`);
  });
  await t.notThrowsAsync(fc.assert(property, RUNS));
});
