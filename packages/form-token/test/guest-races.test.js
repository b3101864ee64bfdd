// Each test fails without one of the checks that keep a guest's parallel requests from harming each other.
import { cookieStore } from '@coatcheck/core';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import { codeOf, isReplay } from './_shop.js';
import { guestShop } from './guest-model/_guest-shop.js';

const DAY = 86_400_000;
const KEY = { headers: { 'idempotency-key': 'order' } };
const isGuestRecord = (key) => key.startsWith('g:');
const hasSession = (who) => who.cookies.has('sessionid');

/** A shop that runs `act(ctx, s)` before the guard, for a URL with `?act`. */
async function actingShop(t, act, options, sessions) {
  const acting = async (ctx, next) => ('act' in ctx.query && (await act(ctx, s)), next());
  const s = await guestShop(t, options, { sessions, before: [acting, bodyParser()] });
  return s;
}

test('a login whose write fails but lands is taken back, and the guest can log in again', async (t) => {
  const s = await guestShop(t);
  const [failing, retry] = [await s.form({ does: 'login' }), await s.form({ does: 'login' })];
  s.store.after = (method, key) => {
    if (method === 'create' && isGuestRecord(key)) throw new Error('cut');
  };
  t.is((await failing()).status, 503);
  s.store.after = undefined;
  t.deepEqual([await s.sessions.listForUser('shopper'), (await retry()).status], [[], 200]);
});

test("a store's client that sends the guest's record twice does not make a login lose to itself", async (t) => {
  const s = await guestShop(t);
  const send = await s.form({ does: 'login' });
  s.store.before = (method, key, ...args) => {
    if (method !== 'create' || !isGuestRecord(key)) return;
    s.store.before = undefined;
    return s.store.create(key, ...args);
  };
  t.deepEqual([(await send()).status, await s.user()], [200, 'shopper']);
});

test('a guest stays spent for as long as a cookie that an overtaken page has renewed', async (t) => {
  const s = await actingShop(t, (ctx, { slow }) => slow.pass());
  await s.token();
  s.clock.advance(2 * DAY);
  const copy = s.visitor.copy();
  const page = copy.get('/?act');
  await s.slow.reached();
  await s.submit('cart');
  s.clock.advance(60_000);
  s.slow.open();
  await page;
  s.clock.advance(30 * DAY - 1);
  const [spent] = copy.cookies.keys();
  await s.token(copy);
  t.false(copy.cookies.has(spent));
});

test('a form waits for a slow store to say that its guest is spent', async (t) => {
  const s = await actingShop(t, (ctx, { slow }) => slow.open());
  const late = await s.form({}, '/pay?act');
  const old = s.visitor.copy();
  await s.submit('logout');
  s.store.after = async (method, key) => {
    if (method === 'read' && isGuestRecord(key)) await s.slow.pass().then(() => new Promise(setImmediate));
  };
  t.deepEqual([codeOf(await late({}, {}, old)), s.runs], ['403 TOKEN_INVALID', 1]);
});

// Joining

test('a form that joins a session is given its cookie, and a token that works there', async (t) => {
  const s = await guestShop(t);
  const joining = await s.form();
  await s.submit('cart', {}, s.visitor.copy());
  const { headers } = await joining();
  t.deepEqual(await s.data(), { cart: true });
  t.is((await s.visitor.post('/pay', { _token: headers.get('x-form-token') })).status, 200);
});

test("with cookieStore(), a form that joins and writes nothing leaves the session's cookie alone", async (t) => {
  const s = await guestShop(t, {}, { sessions: { store: cookieStore() } });
  const joining = await s.form();
  const old = s.visitor.copy();
  await s.submit('cart');
  t.deepEqual([(await joining({}, {}, old)).status, hasSession(old)], [200, false]);
});

test("a write that loses the race makes its tokens for the winner's session", async (t) => {
  const s = await guestShop(t);
  const finish = await s.begin('note');
  await s.submit('cart');
  const { headers } = await finish();
  t.is((await s.visitor.post('/pay', { _token: headers.get('x-form-token') })).status, 200);
});

test("a login that loses the race voids the tokens of the winner's session", async (t) => {
  const s = await guestShop(t);
  const finish = await s.begin('login');
  await s.submit('cart');
  const ofSession = await s.form();
  await finish();
  t.is((await ofSession()).status, 403);
});

test('a login before the guard keeps the data of the session that its form joins', async (t) => {
  const s = await actingShop(t, (ctx) => ctx.sessionControl.login('shopper'));
  const joining = await s.form({}, '/pay?act');
  await s.submit('cart', {}, s.visitor.copy());
  await joining();
  t.deepEqual([await s.user(), await s.data()], ['shopper', { cart: true }]);
});

test('a form that is shown in the millisecond in which the session began cannot join it', async (t) => {
  const s = await guestShop(t);
  const [first] = await s.parallelForms({ does: 'cart' });
  const early = s.visitor.copy();
  await s.parallelForms({});
  await first(early);
  t.deepEqual((await s.submit('')).body.saw, []);
});

test('nor can a later form that was shown to a request without cookies', async (t) => {
  const s = await guestShop(t);
  const [first] = await s.parallelForms({ does: 'cart' });
  await first(s.visitor.copy());
  s.clock.advance(1);
  const [later] = await s.parallelForms({});
  t.deepEqual((await later()).body.saw, []);
});

test("a form from a parallel first request joins, though the session's first request lacked its cookie", async (t) => {
  const s = await guestShop(t);
  const [first] = await s.parallelForms({ does: 'cart' });
  const early = s.visitor.copy();
  const [second] = await s.parallelForms({ does: 'note' });
  await first(early);
  t.deepEqual((await second()).body.saw, ['cart', 'note']);
});

test("a second guest's form joins a session that began after the form's request had arrived", async (t) => {
  const s = await guestShop(t);
  const [first, second] = await s.parallelForms({ does: 'cart' }, { does: 'note' });
  s.store.after = (method, key) => {
    if (method !== 'read' || !isGuestRecord(key)) return;
    s.store.after = undefined;
    return s.slow.pass();
  };
  const late = second(s.visitor.copy());
  await s.slow.reached();
  await first();
  s.slow.open();
  t.deepEqual((await late).body.saw, ['cart', 'note']);
});

test("a form whose guest was spent on another session does not join the first guest's", async (t) => {
  const s = await guestShop(t, { once: false });
  const [first] = await s.parallelForms({ does: 'cart' });
  const withFirst = s.visitor.copy();
  const [second] = await s.parallelForms({});
  const withBoth = s.visitor.copy();
  const elsewhere = s.visitor.copy();
  await s.startSession(elsewhere);
  await second(elsewhere);
  await first(withFirst);
  t.deepEqual([codeOf(await second(withBoth)), hasSession(withBoth)], ['403 TOKEN_INVALID', false]);
});

test("a form that comes with the old id of a login does not join its guest's session", async (t) => {
  const s = await guestShop(t);
  const joining = await s.form();
  const member = s.visitor.copy();
  member.cookies.clear();
  await s.startSession(member);
  const old = s.visitor.copy();
  old.cookies.set('sessionid', member.cookies.get('sessionid'));
  await member.post('/pay', { does: 'login', _token: await s.token(member) });
  await s.submit('cart');
  const { setCookie } = await joining({}, {}, old);
  t.false(setCookie.some((line) => line.startsWith('sessionid=')));
});

test('a request that started a session and ran on does not bring back an id that has changed since', async (t) => {
  const s = await actingShop(t, async (ctx, { slow }) => {
    await ctx.sessionControl.update('cart', () => true);
    await slow.pass();
  });
  const cycle = await s.form({ does: 'cycle' });
  const page = s.visitor.get('/?act');
  await s.slow.reached();
  await cycle();
  s.slow.open();
  await page;
  t.deepEqual(await s.data(), { cart: true, cycle: true });
});

// Open forms

test('the form of a page that starts the session works there, and in no later session', async (t) => {
  const s = await actingShop(t, (ctx) => (ctx.session.locale = 'en'), { once: false });
  const { token: _token } = (await s.visitor.get('/?act')).body;
  const copy = s.visitor.copy();
  copy.cookies.delete('sessionid');
  await copy.copy().post('/pay', { _token, does: 'cart' });
  t.is((await s.visitor.post('/pay', { _token })).status, 200);
  await s.startSession(copy);
  t.is((await copy.post('/pay', { _token })).status, 403);
});

test('the form on the page that answers a logout works', async (t) => {
  const s = await guestShop(t);
  const send = await s.form();
  s.handler = (ctx) => ((ctx.session = null), (ctx.body = { token: ctx.state.formToken() }));
  const { token: _token } = (await send()).body;
  t.is((await s.visitor.post('/pay', { _token })).status, 200);
});

// Logouts

test('a slow logout by GET ends the login that overtook it, and removes its cookie', async (t) => {
  const s = await actingShop(t, (ctx, { slow }) => slow.pass().then(() => ctx.sessionControl.logout()));
  const login = await s.form({ does: 'login' });
  const page = s.visitor.get('/?act');
  await s.slow.reached();
  await login();
  s.slow.open();
  await page;
  t.deepEqual([await s.sessions.listForUser('shopper'), hasSession(s.visitor)], [[], false]);
});

test('after a logout and a login in one request, a late write leaves the new cookie alone', async (t) => {
  const s = await actingShop(t, (ctx) => (ctx.session.locale = 'en'));
  await s.token();
  const old = s.visitor.copy();
  s.handler = async (ctx) => {
    await ctx.sessionControl.logout();
    await ctx.sessionControl.login('shopper');
    ctx.body = {};
  };
  await s.submit('');
  t.deepEqual([(await old.get('/?act')).status, hasSession(old)], [409, false]);
});

// Duplicates of a request whose response was lost

test('a duplicate that is handed a session spends its own guest, which then starts no other', async (t) => {
  const s = await guestShop(t);
  const send = await s.form({ does: 'login' });
  await send({}, {}, s.visitor.copy());
  const other = await s.form({ does: 'note' });
  const old = s.visitor.copy();
  t.true(isReplay(await send()));
  await other({}, {}, old);
  t.false(hasSession(old));
});

test('a duplicate is not handed a session that the browser leaves while the duplicate waits for the store', async (t) => {
  const s = await guestShop(t);
  const send = await s.form({ does: 'login' });
  await send({}, {}, s.visitor.copy());
  await s.token();
  s.store.before = (method, key) => {
    if (method !== 'create' || !isGuestRecord(key)) return;
    s.store.before = undefined;
    return s.slow.pass();
  };
  const old = s.visitor.copy();
  const late = send({}, {}, old);
  await s.slow.reached();
  await send({}, {}, s.visitor.copy());
  await s.submit('cart');
  s.slow.open();
  await late;
  t.false(hasSession(old));
});

test('a retry is still handed its session after another form has joined that session', async (t) => {
  const s = await guestShop(t);
  const [first, second] = await s.parallelForms({ does: 'cart' }, { does: 'note' });
  await first(s.visitor.copy());
  await second(s.visitor.copy());
  s.clock.advance(10_000);
  await first();
  t.deepEqual(await s.data(), { cart: true, note: true });
});

test('a late duplicate does not replace the cookie of a session that a parallel guest has started', async (t) => {
  const s = await guestShop(t);
  const [first] = await s.parallelForms({ does: 'cart' });
  const withFirst = s.visitor.copy();
  const [second] = await s.parallelForms({ does: 'login' });
  const [withBoth, withSecond] = [s.visitor.copy(), s.visitor.copy()];
  for (const name of withFirst.cookies.keys()) withSecond.cookies.delete(name);
  await second(withSecond);
  await first(withFirst);
  await second(withBoth);
  t.false(hasSession(withBoth));
});

for (const [kind, store] of [
  ['a server store', () => undefined],
  ['cookieStore()', cookieStore],
]) {
  for (const [ending, end] of [
    ['expired', (s) => s.clock.advance(60_000)],
    [
      'been logged out of',
      async (s, owner) => owner.post('/pay', { does: 'logout', _token: await s.token(owner) }),
    ],
  ]) {
    test(`with ${kind}, a new guest does not inherit the keys of a session that has ${ending}`, async (t) => {
      const s = await guestShop(t, {}, { sessions: { store: store(), maxAge: 60_000 } });
      const send = await s.form({ does: 'receipt' });
      const owner = s.visitor.copy();
      await send({}, KEY, owner);
      await end(s, owner);
      const runs = s.runs;
      t.deepEqual([(await s.submit('receipt', KEY)).status, s.runs], [200, runs + 1]);
    });
  }
}

test('nor the keys of a login whose response was lost', async (t) => {
  const s = await guestShop(t);
  await s.submit('login', KEY, (await s.token(), s.visitor.copy()));
  t.deepEqual([(await s.submit('login', KEY)).status, await s.user()], [200, 'shopper']);
});

test('a session that a spent guest starts beside its first one closes the first to slow requests', async (t) => {
  const s = await actingShop(t, (ctx) => (ctx.session.locale = 'en'));
  const finish = await s.begin('note');
  await s.submit('cart', {}, s.visitor.copy());
  s.clock.advance(10_000);
  await s.visitor.get('/?act');
  t.deepEqual([(await finish()).status, await s.data()], [409, { locale: 'en' }]);
});
