import { memoryStore } from '@coatcheck/core';
import test from 'ava';
import { gate, watchedStore } from '../../../test/support/control.js';
import { cycle, holdNext, logout, site } from './_site.js';

const UNAVAILABLE = { status: 503, setCookie: [], body: { code: 'STORE_UNAVAILABLE' } };
const failing =
  (...methods) =>
  async (method) => {
    if (methods.includes(method)) throw new Error('down');
  };

/** Resolves once the store has finished a call of this method. */
function finished(store, wanted) {
  return new Promise((resolve) => (store.after = (method) => method === wanted && resolve()));
}

test('a login that the store rejects is a 503 with nothing of the success in it', async (t) => {
  const outer = (ctx, next) => (ctx.set('X-Request-Id', '1'), next());
  const { run, set, data, user, store, app } = await site(t, { outer });
  await set({ a: 1 });
  store.before = failing('create', 'patch');
  const response = await run(async (ctx) => {
    await ctx.sessionControl.login('shopper');
    ctx.cookies.set('remember', 'me');
    ctx.set('X-Welcome', 'yes');
  });
  t.like(response, UNAVAILABLE);
  t.deepEqual(
    ['x-welcome', 'x-request-id', 'retry-after'].map((name) => response.headers.get(name)),
    [null, '1', '5'],
  );
  t.is(app.errors[0].cause.message, 'down');
  store.before = undefined;
  t.deepEqual([await data(), await user()], [{ a: 1 }, undefined]);
});

test('a store that hangs is a 503, and the visitor is still logged in when it returns', async (t) => {
  const { run, login, user, store, sessions } = await site(t, { storeTimeout: 50 });
  const errors = [];
  sessions.on('storeError', (error) => errors.push(error.message));
  await login('shopper');
  const hang = gate();
  store.before = hang.pass;
  t.like(await run(() => t.fail('the handler ran')), UNAVAILABLE);
  t.regex(
    (await run(() => {}, undefined, { headers: { accept: 'text/html' } })).text,
    /<h1>Please try again/,
  );
  hang.open();
  t.is(await user(), 'shopper');
  t.regex(errors[0], /within 50 ms/);
});

test('a logout that failed is a 503 even if the handler hides the error', async (t) => {
  const { run, login, store } = await site(t);
  await login('shopper');
  store.before = failing('delete');
  t.like(await run((ctx) => logout(ctx).catch(() => 'signed out')), UNAVAILABLE);
});

test('a change of id that lands after its 503 is taken back', async (t) => {
  const { run, set, login, data, user, store, sessions } = await site(t, { storeTimeout: 50 });
  await login('shopper');
  await set({ a: 1 });
  const retiring = holdNext(store, (method) => method === 'patch');
  t.like(await run(cycle), UNAVAILABLE);
  const undone = finished(store, 'delete');
  retiring.open();
  await undone;
  t.deepEqual([await user(), await data()], ['shopper', { a: 1 }]);
  t.is((await sessions.listForUser('shopper')).length, 1);
});

test('taking back a change of id does not undo a logout that came in between', async (t) => {
  const { run, login, user, store, visitor } = await site(t, { storeTimeout: 200 });
  await login('shopper');
  const retiring = holdNext(store, (method) => method === 'patch');
  await run(cycle);
  const undoing = holdNext(store, (method) => method === 'patch');
  retiring.open();
  await undoing.reached();
  await run(logout, visitor.copy());
  const undone = finished(store, 'delete');
  undoing.open();
  await undone;
  t.is(await user(), undefined);
});

test('a login that lands after its 503 leaves no session behind', async (t) => {
  const { login, store, sessions } = await site(t, { storeTimeout: 50 });
  const creating = holdNext(store, (method) => method === 'create');
  t.like(await login('shopper'), UNAVAILABLE);
  const undone = finished(store, 'delete');
  creating.open();
  await undone;
  t.deepEqual(await sessions.listForUser('shopper'), []);
});

test('a client that sends every write twice does no harm', async (t) => {
  const inner = memoryStore();
  const twice =
    (method) =>
    (...args) => (inner[method](...args), inner[method](...args));
  const store = watchedStore({ ...inner, create: twice('create'), patch: twice('patch') });
  const { run, set, login, data, user } = await site(t, { store });
  await set({ a: 1 });
  await login('shopper');
  await run((ctx) => ctx.sessionControl.setExpiry(60_000));
  await run((ctx) => ctx.sessionControl.update('a', (a) => a + 1));
  t.deepEqual([await data(), await user()], [{ a: 2 }, 'shopper']);
});

test('a damaged record is an empty session and an event', async (t) => {
  for (const damage of [{ a: '{"cut' }, { $h: null }, { $h: '2.future' }, { $u: '{}' }, { $e: 'soon' }]) {
    const { set, login, data, user, store, sessions, clock } = await site(t);
    let key;
    store.before = (_, first) => (key = first);
    await login('shopper');
    await set({ a: 1 });
    await store.patch(key, { set: new Map(Object.entries(damage)) }, clock());
    const events = [];
    sessions.on('damaged', (event) => events.push(event));
    t.deepEqual([await data(), await user(), events.length], [{}, undefined, 2]);
    await set({ b: 2 });
    t.deepEqual(await data(), { b: 2 });
  }
});

test('a change of id whose answer was lost is taken back once the store returns', async (t) => {
  const { run, login, user, store } = await site(t);
  await login('shopper');
  const refused = gate();
  store.after = (method) => {
    if (method !== 'patch') return;
    store.before = () => (void refused.pass(), Promise.reject(new Error('down')));
    throw new Error('connection reset');
  };
  t.like(await run(cycle), UNAVAILABLE);
  await refused.reached(2);
  const undone = finished(store, 'delete');
  store.before = undefined;
  await undone;
  t.is(await user(), 'shopper');
});
