import test from 'ava';
import { site } from './_site.js';

test('a visitor with no data gets no record and no cookie', async (t) => {
  const { run, store } = await site(t);
  const response = await run((ctx) => [ctx.session.isNew, ctx.session.missing]);
  t.deepEqual(response.result, [true, null]);
  t.deepEqual(response.setCookie, []);
  t.deepEqual(store.calls, []);
});

test('the data is an ordinary object', async (t) => {
  const { run, set, data } = await site(t);
  await set({ a: 1, b: { deep: [1] }, c: 3 });
  const { result } = await run(({ session }) => {
    delete session.a;
    session.b.deep.push(2);
    session.c = undefined;
    session.d ??= 4;
    const inherited = [];
    for (const key in session) inherited.push(key);
    return ['a' in session, 'b' in session, Object.keys(session), inherited, session.isNew];
  });
  t.deepEqual(result, [false, true, ['b', 'c', 'd'], ['b', 'c', 'd'], false]);
  t.deepEqual(await data(), { b: { deep: [1, 2] }, d: 4 });
});

test('a push alone is saved, and the next read sends no cookie', async (t) => {
  const { run, set } = await site(t);
  await set({ cart: [] });
  t.is((await run((ctx) => ctx.session.cart.push('x'))).setCookie.length, 1);
  const read = await run((ctx) => ctx.session.cart);
  t.deepEqual([read.result, read.setCookie], [['x'], []]);
});

test('a read is one store call, and a write is two', async (t) => {
  const { set, data, store } = await site(t);
  await set({ a: 1 });
  t.deepEqual(store.calls.splice(0), ['create']);
  await data();
  t.deepEqual(store.calls.splice(0), ['read']);
  await set({ a: 1 });
  t.deepEqual(store.calls.splice(0), ['read']);
  await set({ a: 2 });
  t.deepEqual(store.calls.splice(0), ['read', 'patch']);
});

test('keys that look like our own, or like a prototype, are just keys', async (t) => {
  const { run, user } = await site(t);
  const keys = ['$u', '$$h', '$', '', '__proto__', 'constructor', 'toString', 'userId', 'flush'];
  await run((ctx) => keys.forEach((key) => (ctx.session[key] = { admin: true })));
  const { result } = await run((ctx) => [
    Object.keys(ctx.session),
    ctx.session.admin ?? 'no',
    typeof ctx.session.save,
  ]);
  t.deepEqual(result, [keys, 'no', 'function']);
  t.is(await user(), undefined);
});

test('a member of the session cannot be used as a key', async (t) => {
  const { set, app } = await site(t);
  t.is((await set({ save: 1 })).status, 500);
  t.like(app.errors[0], { code: 'RESERVED_KEY' });
});

test('replacing or clearing the data does not log out', async (t) => {
  const { run, set, login, data, user } = await site(t);
  await login('shopper');
  await set({ a: 1 });
  await run((ctx) => void (ctx.session = { ...ctx.session, b: 2 }));
  t.deepEqual(await data(), { a: 1, b: 2 });
  await run((ctx) => void (ctx.session = { c: 3 }));
  t.deepEqual(await data(), { c: 3 });
  await run((ctx) => ctx.sessionControl.clear());
  t.deepEqual([await data(), await user()], [{}, 'shopper']);
});

test('pop reads and removes one key', async (t) => {
  const { run, set, data } = await site(t);
  await set({ a: 0, b: 2 });
  const { result } = await run(({ sessionControl: s }) => [
    s.pop('a', 9),
    s.pop('a', 9),
    s.pop('toString', 8),
  ]);
  t.deepEqual([result, await data()], [[0, 9, 8], { b: 2 }]);
});

test('accessed and modified follow the request, and modified = true forces a save', async (t) => {
  const { run, set, store } = await site(t);
  await set({ list: [] });
  const { result } = await run((ctx) => {
    const flags = () => [ctx.sessionControl.accessed, ctx.sessionControl.modified];
    return [flags(), (ctx.session.list, flags()), (ctx.session.list.push(1), flags())].flat();
  });
  t.deepEqual(result, [false, false, true, false, true, true]);
  store.calls.length = 0;
  t.is((await run((ctx) => (ctx.sessionControl.modified = true))).setCookie.length, 1);
  t.deepEqual(store.calls, ['read', 'patch']);
});

test('save, regenerate and manuallyCommit take a callback or return a promise', async (t) => {
  const { run, set, data, visitor, store } = await site(t);
  await set({ a: 1 });
  const { cookie } = visitor;
  const { result } = await run(async (ctx) => {
    const before = ctx.session;
    await new Promise((resolve) => ctx.session.regenerate(resolve));
    ctx.session.b = 2;
    await ctx.session.manuallyCommit();
    const isNew = ctx.session.isNew;
    store.before = () => Promise.reject(new Error('down'));
    const error = await new Promise((resolve) => ctx.session.save(resolve));
    store.before = undefined;
    return [before.a, isNew, error.code];
  });
  t.deepEqual(result, [1, false, 'STORE_UNAVAILABLE']);
  t.not(visitor.cookie, cookie);
  t.deepEqual(await data(), { b: 2 });
});

test('a value that cannot be stored is an error that names the key, and nothing is saved', async (t) => {
  const { set, data, app } = await site(t);
  await set({ a: 1 });
  const circular = {};
  circular.self = circular;
  for (const bad of [() => {}, circular, new (class Basket {})(), { deep: [Symbol()] }]) {
    t.is((await set({ a: 2, bad })).status, 500);
    t.regex(app.errors.pop().message, /key "bad" cannot be stored/);
  }
  t.deepEqual(await data(), { a: 1 });
});

test('data past maxBytes is an error that names the limit and the largest key', async (t) => {
  const { set, data, app } = await site(t, { maxBytes: 2000 });
  await set({ a: 1 });
  t.is((await set({ small: 'x', report: 'é'.repeat(1000) })).status, 500);
  t.regex(app.errors[0].message, /maxBytes is 2000.*largest key is "report"/);
  t.deepEqual(await data(), { a: 1 });
});

test('flash messages wait until they are shown, in order, and only once', async (t) => {
  const { run, data } = await site(t);
  const take = (ctx) => ctx.sessionControl.takeFlash();
  await run((ctx) => ['one', 'two'].forEach((text) => ctx.sessionControl.flash('info', text)));
  await run((ctx) => ctx.sessionControl.flash('error', 'three'));
  t.deepEqual(await data(), {});
  await run((ctx) => (take(ctx), ctx.throw(500)));
  const { result } = await run(take);
  t.deepEqual(result.map(Object.values), [
    ['info', 'one'],
    ['info', 'two'],
    ['error', 'three'],
  ]);
  t.deepEqual((await run(take)).result, []);
});

test('the test cookie works only for a browser that sends it back', async (t) => {
  const { run, visitor } = await site(t);
  const worked = (ctx) => ctx.sessionControl.testCookieWorked();
  const blocked = visitor.copy();
  t.false((await run((ctx) => (ctx.sessionControl.setTestCookie(), worked(ctx)))).result);
  t.false((await run(worked, blocked)).result);
  t.true((await run(worked)).result);
  await run((ctx) => ctx.sessionControl.deleteTestCookie());
  t.false((await run(worked)).result);
});

test('a lazy session makes no store call until it is loaded, and says so if touched earlier', async (t) => {
  const { run, store, app } = await site(t, { lazy: true });
  await run(async (ctx) => void ((await ctx.loadSession()).a = 1));
  store.calls.length = 0;
  t.is((await run(() => 'ignored')).headers.get('vary'), null);
  t.is((await run((ctx) => ctx.session.a)).status, 500);
  t.regex(app.errors[0].message, /await ctx\.loadSession\(\)/);
  t.deepEqual(store.calls, []);
  const { result } = await run((ctx) => Promise.all([ctx.loadSession(), ctx.loadSession()]));
  t.deepEqual([result, store.calls], [[{ a: 1 }, { a: 1 }], ['read']]);
});
