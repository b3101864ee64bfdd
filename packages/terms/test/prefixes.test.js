import test from 'ava';
import { accounts } from '@coatcheck/accounts';
import mount from 'koa-mount';
import { newApp } from '../../../test/support/http.js';
import { answer, location, openPage, startSite, TOS } from './helpers/site.js';

const under = (path) => (app) => newApp().use(mount(path, app));

for (const [name, base, options] of [
  ['a mount', '/shop', { wrap: under('/shop') }],
  ['nested mounts', '/eu/shop', { wrap: (app) => under('/eu')(under('/shop')(app)) }],
  ['an account', '/u/1', { outer: [accounts()] }],
  ['account 0', '/u/0', { outer: [accounts()] }],
  ['an account in a mount', '/shop/u/1', { outer: [accounts()], wrap: under('/shop') }],
  [
    'a mount in an account',
    '/u/1/shop',
    { wrap: (app) => newApp().use(accounts()).use(mount('/shop', app)) },
  ],
]) {
  test(`under ${name}, the page, its form and the way back are public URLs`, async (t) => {
    const site = await startSite(t, { ...options, exempt: ['/health'] });
    const visitor = await site.signIn('shopper', base);
    const pageFor = (next) => `${base}/terms?next=${encodeURIComponent(base + next)}`;
    const url = pageFor('/a?x=1');
    t.is(location(await visitor.get(`${base}/a?x=1`)), url);
    t.is(location(await visitor.get(base)), pageFor(''));
    t.is(location(await visitor.get(`${base}/`)), pageFor('/'));
    t.is((await visitor.get(`${base}/a?x=1`, { headers: { accept: 'application/json' } })).body.url, url);
    const htmx = await visitor.get(`${base}/a?x=1`, { headers: { 'hx-request': 'true' } });
    t.is(htmx.headers.get('hx-redirect'), url);
    t.is((await visitor.get(`${base}/health`)).status, 200);

    const page = await openPage(visitor, url);
    t.is(page.action, url);
    t.is(location(await page.send('accept')), `${base}/a?x=1`);
    t.is(location(await visitor.get(`${base}/terms?next=//other.example`)), `${base}/`);

    const other = await site.signIn('admin', base);
    t.is(location(await answer(other, 'decline', url)), `${base}/`);
  });
}

test('each account has its own terms, and declining in one leaves the other signed in', async (t) => {
  const site = await startSite(t, { outer: [accounts()] });
  const visitor = await site.signIn('admin');
  await answer(visitor, 'accept');
  await visitor.get('/u/1/login/shopper');
  t.is((await visitor.get('/u/1/a')).status, 303);
  t.is((await visitor.get('/u/1/legal/tos')).text, 'pending');
  await answer(visitor, 'decline', '/u/1/terms');
  t.is((await visitor.get('/u/1/a')).text, 'anonymous');
  t.is((await visitor.get('/a')).text, 'accepted');
});

test("under a mount, a document's URL is its public one, in every account", async (t) => {
  const documents = [
    { ...TOS, url: '/shop/legal' },
    { ...TOS, id: 'parent', url: '/pay' },
  ];
  const site = await startSite(t, { documents, outer: [accounts()], wrap: under('/shop') });
  for (const base of ['/shop', '/shop/u/1']) {
    const visitor = await site.signIn('shopper', base);
    t.is((await visitor.get(`${base}/legal`)).status, 200);
    t.is((await visitor.get(`${base}/pay`)).status, 303);
  }
});

test('a mount that the request has left changes nothing', async (t) => {
  const site = await startSite(t, { outer: [mount('/legal', (ctx, next) => next())] });
  const visitor = await site.signIn();
  t.is(location(await visitor.get('/legal/a')), '/terms?next=%2Flegal%2Fa');
  t.is((await visitor.get('/legal/tos')).status, 200);
});

test('ctx.terms.url() leads back to this page, or to the one given', async (t) => {
  const links = (ctx) =>
    (ctx.body = [ctx.terms.url(), ctx.terms.url('/shop/b'), ctx.terms.url('//other.example')]);
  const site = await startSite(t, { path: '/legal/agree', order: ['terms', links], wrap: under('/shop') });
  const { body } = await (await site.signIn()).get('/shop/a');
  t.deepEqual(
    body,
    ['a', 'b', ''].map((next) => `/shop/legal/agree?next=%2Fshop%2F${next}`),
  );
});
