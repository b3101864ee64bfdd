import { cookieStore, createSessions } from '@coatcheck/core';
import test from 'ava';
import fc from 'fast-check';
import { watchedStore } from '../../../test/support/control.js';
import { logout, site } from './_site.js';

const cookieSite = (t, options) => site(t, { store: cookieStore(), ...options });

test('the session travels in the cookie, unreadable', async (t) => {
  const { run, set, login, data, user, visitor } = await cookieSite(t);
  await set({ word: 'marzipan', count: 1 });
  await login('shopper');
  await run((ctx) => ctx.sessionControl.update('count', (count) => count + 1));
  t.deepEqual([await data(), await user()], [{ word: 'marzipan', count: 2 }, 'shopper']);
  t.deepEqual((await run((ctx) => ctx.session)).setCookie, []);
  t.false(Buffer.from(visitor.cookies.get('sessionid').slice(3), 'base64url').includes('marzipan'));

  const elsewhere = await cookieSite(t);
  t.is(await elsewhere.user(visitor.copy(elsewhere.url)), 'shopper');
  const otherApp = await cookieSite(t, { namespace: 'other' });
  t.is(await otherApp.user(visitor.copy(otherApp.url)), undefined);
  await run(logout);
  t.is(visitor.cookie, '');
});

test('6 KB of data is a clear error, with no cookie and the earlier session intact', async (t) => {
  const { set, data, app } = await cookieSite(t);
  await set({ a: 1 });
  t.like(await set({ essay: 'x'.repeat(6000) }), { status: 500, setCookie: [] });
  t.regex(app.errors[0].message, /4096.*largest key is "essay"/);
  t.deepEqual(await data(), { a: 1 });
});

test("a session's own expiry holds for a copied cookie", async (t) => {
  const { run, data, clock } = await cookieSite(t);
  await run((ctx) => ((ctx.session.a = 1), ctx.sessionControl.setExpiry(2000)));
  clock.advance(1999);
  t.deepEqual(await data(), { a: 1 });
  clock.advance(1);
  t.deepEqual(await data(), {});
});

test('a cookie under an old key opens, and is sealed anew', async (t) => {
  const { app, set, data, visitor } = await cookieSite(t);
  await set({ a: 1 });
  const absent = visitor.copy();
  app.keys = ['the new key', ...app.keys];
  t.deepEqual(await data(), { a: 1 });
  app.keys = ['the new key'];
  t.deepEqual([await data(), await data(absent)], [{ a: 1 }, {}]);
});

test('an edited cookie is an anonymous visitor', async (t) => {
  const { sessions, set, visitor } = await cookieSite(t);
  await set({ a: 1 });
  const value = visitor.cookies.get('sessionid');
  t.truthy(await sessions.fromCookie(visitor.cookie));
  await fc.assert(
    fc.asyncProperty(
      fc.nat(value.length - 1),
      fc.nat(400),
      fc.constantFrom('', 'A', '_', '%', '.'),
      async (at, cut, text) => {
        const edited = value.slice(0, at) + text + value.slice(at + (cut > 300 ? cut : cut % 2));
        fc.pre(edited !== value);
        return (await sessions.fromCookie(`sessionid=${edited}`)) === undefined;
      },
    ),
    { seed: 3, numRuns: 1000 },
  );
});

test('what needs a record on the server is a clear error', async (t) => {
  const { sessions } = await cookieSite(t);
  for (const method of ['open', 'listForUser', 'inspect', 'revoke', 'revokeUser']) {
    await t.throwsAsync(sessions[method]('x'), { code: 'NOT_SUPPORTED', message: /server-side store/ });
  }
  t.throws(() => createSessions({ store: cookieStore(), maxSessionsPerUser: 1 }), { code: 'INVALID_OPTION' });
});

for (const [name, change] of Object.entries({ logout, login: (ctx) => ctx.sessionControl.login('other') })) {
  test(`a slow refresh or write does not bring back the cookie that a ${name} replaced`, async (t) => {
    const { run, slow, login, clock } = await cookieSite(t, { rolling: true });
    await login('shopper');
    clock.advance(61_000);
    const [read, write] = [await slow(() => 'news'), await slow((ctx) => (ctx.session.a = 1))];
    await run(change);
    t.like(await read(), { status: 200, setCookie: [] });
    t.like(await write(), { status: 409, setCookie: [] });
  });
}

test('writes and logouts go on while the ledger is down', async (t) => {
  const ledger = watchedStore();
  ledger.before = () => Promise.reject(new Error('down'));
  const { run, set, data, visitor } = await site(t, { store: cookieStore({ ledger }) });
  await set({ a: 1 });
  await set({ a: 2 });
  t.deepEqual(await data(), { a: 2 });
  await run(logout);
  t.is(visitor.cookie, '');
});

test('a browser that never got the answer to its login can log in again with the old cookie', async (t) => {
  const { set, login, user, visitor, clock } = await cookieSite(t);
  await set({ a: 1 });
  await login('shopper', visitor.copy());
  clock.advance(10_000);
  t.deepEqual([(await login('shopper')).status, await user()], [200, 'shopper']);
});
