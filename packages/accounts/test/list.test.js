import test from 'ava';
import { watchedStore } from '../../../test/support/control.js';
import { site, Tabs } from './helpers/site.js';

test('the list names who is logged in, and leaves out anonymous sessions', async (t) => {
  const tabs = await (await site(t)).login('admin');
  await tabs.submit('/u/1', '/note', { note: 'anonymous' });
  await tabs.submit('/u/2', '/login', { user: 'editor' });
  const { body, headers, setCookie } = await tabs.get('/u/2/list');
  t.deepEqual(body, {
    list: [
      { index: 0, userId: 'admin', profile: { name: 'admin' }, current: false, url: '/u/0/' },
      { index: 2, userId: 'editor', profile: { name: 'editor' }, current: true, url: '/u/2/' },
    ],
    add: '/u/1/login',
  });
  t.regex(headers.get('vary'), /Cookie/);
  t.deepEqual(setCookie, []);
});

test('an anonymous tab adds the account at its own index', async (t) => {
  t.is((await (await site(t)).get('/u/3/list')).body.add, '/u/3/login');
});

test('there is no URL for adding an account while every index is taken', async (t) => {
  const tabs = await (await site(t, { options: { max: 2 } })).login('admin', 'editor');
  t.is((await tabs.get('/list')).body.add, undefined);
  await tabs.submit('/u/0', '/logout');
  t.is((await tabs.get('/u/1/list')).body.add, '/u/0/login');
});

test('an index whose login is still on its way to the browser is not offered', async (t) => {
  const routes = (router) => router.get('/cart', (ctx) => (ctx.body = ctx.session.cart = 'tea'));
  const tabs = await (await site(t, { routes })).login('admin');
  await tabs.get('/u/1/cart');
  await new Tabs(tabs.url, tabs.cookies).submit('/u/1', '/login', { user: 'editor' });
  t.is((await tabs.get('/list')).body.add, '/u/2/login');
});

test('one user at two indexes has two independent sessions', async (t) => {
  const tabs = await (await site(t)).login('admin', 'admin');
  t.like((await tabs.get('/list')).body.list, [{ userId: 'admin' }, { userId: 'admin' }]);
  await tabs.submit('/u/0', '/logout');
  t.is(await tabs.userAt('/u/1'), 'admin');
});

test('a page reads its own session only, and a list reads each open account once', async (t) => {
  const store = watchedStore();
  const tabs = await (await site(t, { sessions: { store, lazy: true } })).login('admin', 'editor', 'reader');
  const callsFor = async (path) => {
    store.calls.length = 0;
    await tabs.get(path);
    return store.calls;
  };
  t.deepEqual(await callsFor('/u/1/url?path=/a'), []);
  t.deepEqual(await callsFor('/u/1/me'), ['read']);
  t.deepEqual(await callsFor('/u/1/list'), ['read', 'read', 'read']);
});

test('an account that cannot be read is a 503, not a free index', async (t) => {
  const store = watchedStore();
  const tabs = await (await site(t, { sessions: { store } })).login('admin', 'editor');
  store.calls.length = 0;
  store.before = () => store.calls.length > 1 && Promise.reject(new Error('down'));
  t.is((await tabs.get('/list')).body.code, 'STORE_UNAVAILABLE');
});

test('what a template does to ctx.state changes neither the accounts nor the redirects', async (t) => {
  const routes = (router) =>
    router.get('/page', async (ctx) => {
      const { url, accounts } = { ...ctx.state };
      const { list } = accounts;
      for (const account of await list()) account.profile.name = account.userId = 'edited';
      t.throws(() => (accounts.current = 0), { instanceOf: TypeError });
      t.like(await list(), [{ profile: { name: 'admin' } }, { userId: 'editor' }]);
      t.is(url('/a'), '/u/1/a');
      ctx.state = {};
      ctx.redirect('/me');
    });
  const tabs = await (await site(t, { routes })).login('admin', 'editor');
  t.is(await tabs.locationOf('/u/1/page'), '/u/1/me');
  t.like((await tabs.get('/list')).body.list, [
    { profile: { name: 'admin' } },
    { profile: { name: 'editor' } },
  ]);
});
