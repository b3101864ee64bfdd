import test from 'ava';
import { gate, watchedStore } from '../../../test/support/control.js';
import { site } from './helpers/site.js';

const usersOf = async (tabs) => (await tabs.get('/list')).body.list.map(({ userId }) => userId);

test('copies of the cookies are dead after logging out of all accounts', async (t) => {
  const tabs = await (await site(t)).login('admin', 'editor');
  const copy = tabs.copy();
  await tabs.submit('', '/logout-all');
  t.deepEqual(await usersOf(copy), []);
});

test('when one account cannot be ended, the rest are, and this one stays to try again from', async (t) => {
  const store = watchedStore();
  const tabs = await (await site(t, { sessions: { store } })).login('admin', 'editor', 'reader', 'auditor');
  const failed = gate();
  let deletes = 0;
  store.before = async (method) => {
    if (method !== 'delete') return;
    if (deletes++ > 0) return failed.pass().then(() => new Promise(setImmediate));
    failed.open();
    throw new Error('down');
  };
  const { status, body } = await tabs.submit('/u/1', '/logout-all');
  t.deepEqual([status, body.code], [503, 'STORE_UNAVAILABLE']);
  t.deepEqual([...tabs.cookies.keys()], ['sessionid', 'sessionid.u1']);
  t.deepEqual(await usersOf(tabs), ['admin', 'editor']);

  await tabs.submit('/u/1', '/logout-all');
  t.is(tabs.cookies.size, 0);
});

test('logging out of all accounts holds when the handler then throws', async (t) => {
  const routes = (router) =>
    router.post('/broken', async (ctx) => {
      await ctx.accounts.logoutAll();
      throw new Error('after the logout');
    });
  const tabs = await (await site(t, { routes })).login('admin', 'editor');
  t.is((await tabs.submit('/u/1', '/broken')).status, 500);
  t.is(tabs.cookies.size, 0);
});

test('a slow request in another tab cannot undo logging out of all accounts', async (t) => {
  const slow = gate();
  const routes = (router) =>
    router.get('/slow', async (ctx) => {
      await slow.pass();
      ctx.body = ctx.session.note = 'late';
    });
  const tabs = await (await site(t, { routes })).login('admin', 'editor');
  const late = tabs.get('/u/1/slow');
  await slow.reached();
  await tabs.submit('/u/0', '/logout-all');
  slow.open();
  t.is((await late).status, 409);
  t.is(tabs.cookies.size, 0);
});
