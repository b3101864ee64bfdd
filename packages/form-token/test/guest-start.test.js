// A guest's step into a session, in the cases that the generated histories in guest-model/ do not reach.
import { cookieStore } from '@coatcheck/core';
import { once as runOnce } from '@coatcheck/form-token';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import { newApp, Visitor } from '../../../test/support/http.js';
import { shopOnFixture } from './_fixture.js';
import { codeOf, isReplay, shop } from './_shop.js';
import { guestShop } from './guest-model/_guest-shop.js';

const DAY = 86_400_000;
const KEY = { headers: { 'idempotency-key': 'order' } };

test('a form that arrives without the new cookie sees the session for 10 s, and is refused after that', async (t) => {
  const s = await guestShop(t);
  const [early, late] = [await s.form({ does: 'note' }), await s.form({ does: 'late' })];
  const old = s.visitor.copy();
  await s.submit('cart');
  s.clock.advance(9999);
  t.deepEqual((await early({}, {}, old.copy())).body.saw, ['cart', 'note']);
  s.clock.advance(1);
  t.deepEqual([codeOf(await late({}, {}, old)), old.cookies.has('sessionid')], ['403 TOKEN_INVALID', false]);
  t.is((await late()).status, 200);
});

for (const [time, status] of [
  [29_999, 200],
  [30_000, 409],
]) {
  test(`a write that is still running ${time} ms after the session started gets a ${status}`, async (t) => {
    const s = await guestShop(t);
    const finish = await s.begin('note');
    await s.submit('cart');
    s.clock.advance(time);
    const late = await finish();
    t.deepEqual([late.status, 'note' in (await s.data())], [status, status === 200]);
  });
}

for (const [kind, sessions] of [
  ['a server store', () => ({})],
  ['cookieStore()', () => ({ store: cookieStore() })],
]) {
  test(`with ${kind}, cycleKey() in a guest's first write shuts out the old cookie, and keeps its forms`, async (t) => {
    const s = await guestShop(t, {}, { sessions: sessions() });
    const [early, open] = [await s.form({ does: 'planted' }), await s.form({ does: 'note' })];
    const copy = s.visitor.copy();
    const finish = await s.begin('late');
    await s.submit('cycle');
    t.deepEqual([(await early({}, {}, copy)).status, copy.cookies.has('sessionid')], [403, false]);
    t.is((await finish()).status, 409);
    t.deepEqual((await open()).body.saw, ['cycle', 'note']);
  });
}

test('a slow login keeps the cart that overtook it', async (t) => {
  const s = await guestShop(t);
  const finish = await s.begin('login');
  await s.submit('cart');
  await finish();
  t.deepEqual([await s.user(), await s.data()], ['shopper', { cart: true }]);
});

test('a logout ends the session that overtook it, and stops a login that it overtakes', async (t) => {
  for (const [slow, quick, status] of [
    ['logout', 'login', 200],
    ['login', 'logout', 409],
  ]) {
    const s = await guestShop(t);
    const finish = await s.begin(slow);
    await s.submit(quick);
    t.deepEqual([(await finish()).status, await s.sessions.listForUser('shopper')], [status, []]);
  }
});

test("a second click on a guest's logout is no error", async (t) => {
  const s = await guestShop(t);
  const send = await s.form({ does: 'logout' });
  const old = s.visitor.copy();
  await send();
  t.deepEqual([isReplay(await send({}, {}, old)), isReplay(await send()), s.runs], [true, true, 1]);
});

test('two parallel logins of one guest count as one for maxSessionsPerUser', async (t) => {
  const s = await guestShop(t, {}, { sessions: { maxSessionsPerUser: 1 } });
  const finish = await s.begin('login');
  await s.submit('login');
  t.deepEqual([(await finish()).status, await s.user()], [409, 'shopper']);
});

test('once the browser has begun another session, a slow request no longer joins the one whose cookie was lost', async (t) => {
  const s = await guestShop(t);
  const finish = await s.begin('note');
  await s.submit('cart', {}, s.visitor.copy());
  await s.submit('login');
  t.deepEqual([(await finish()).status, await s.user()], [409, 'shopper']);
});

test('nor does a request that has joined that session replace the newer cookie with a login', async (t) => {
  const s = await guestShop(t);
  const joining = await s.form({ does: 'login', slow: 1 });
  await s.submit('lost', {}, s.visitor.copy());
  const late = joining();
  await s.slow.reached();
  await s.submit('cart');
  s.slow.open();
  t.deepEqual([(await late).status, await s.data()], [409, { cart: true }]);
});

test('a late duplicate of the first write does not replace the cookie of the login that followed', async (t) => {
  const s = await guestShop(t);
  const send = await s.form({ does: 'cart' });
  const old = s.visitor.copy();
  await send();
  await s.submit('login');
  await send({}, {}, old);
  t.false(old.cookies.has('sessionid'));
});

test('a late duplicate of a lost login does not replace the cookie of the session that followed', async (t) => {
  const s = await guestShop(t);
  const send = await s.form({ does: 'login' });
  await send({}, {}, s.visitor.copy());
  const cart = await s.form({ does: 'cart' });
  const onItsWay = s.visitor.copy();
  await cart();
  await send({}, {}, onItsWay);
  t.false(onItsWay.cookies.has('sessionid'));
});

for (const [what, acts] of [
  ['a session that has changed its id', ['cart', 'cycle']],
  ['a logout', ['logout']],
]) {
  test(`nor does it bring that login back after a reload and ${what}`, async (t) => {
    const s = await guestShop(t);
    const send = await s.form({ does: 'login' });
    await send({}, {}, s.visitor.copy());
    await s.token();
    const onItsWay = s.visitor.copy();
    for (const does of acts) await s.submit(does);
    await send({}, {}, onItsWay);
    t.false(onItsWay.cookies.has('sessionid'));
  });
}

test('nor does a late duplicate of a lost cycleKey() replace the cookie of the login that followed', async (t) => {
  const s = await guestShop(t);
  const send = await s.form({ does: 'cycle' });
  const onItsWay = s.visitor.copy();
  await send({}, {}, s.visitor.copy());
  await s.submit('login');
  await send({}, {}, onItsWay);
  t.false(onItsWay.cookies.has('sessionid'));
});

test("a guest's answer is not replayed after its logout, on the strength of the next guest's session", async (t) => {
  const s = await guestShop(t);
  const send = await s.form();
  await send();
  await s.submit('logout', {}, s.visitor.copy());
  await s.submit('cart', {}, (await s.token(), s.visitor.copy()));
  t.is(codeOf(await send()), '403 TOKEN_INVALID');
});

test('a key is still known after its form has joined a session, and both responses were lost', async (t) => {
  const s = await guestShop(t);
  const joining = await s.form({ does: 'receipt' });
  await s.submit('cart', {}, s.visitor.copy());
  await s.token();
  await joining({}, KEY, s.visitor.copy());
  t.deepEqual([codeOf(await s.submit('receipt', KEY)), s.runs], ['409 SUBMISSION_ALREADY_PROCESSED', 2]);
});

test('a key whose response was lost with the session does not run again after a reload', async (t) => {
  const s = await guestShop(t);
  await s.submit('receipt', KEY, (await s.token(), s.visitor.copy()));
  s.clock.advance(60_000);
  t.deepEqual([codeOf(await s.submit('receipt', KEY)), s.runs], ['409 SUBMISSION_ALREADY_PROCESSED', 1]);
});

test("a guest's key is still known in a session that a request without cookies has started", async (t) => {
  const s = await guestShop(t);
  await s.submit('', KEY);
  await s.startSession();
  t.deepEqual([isReplay(await s.submit('', KEY)), s.runs], [true, 1]);
});

test('a form that was sent in a session which its guest did not start is not replayed after that session', async (t) => {
  const s = await guestShop(t, {}, { sessions: { maxAge: 60_000 } });
  const send = await s.form();
  await s.startSession();
  t.deepEqual([(await send()).status, isReplay(await send())], [200, true]);
  s.clock.advance(60_000);
  t.deepEqual([codeOf(await send()), s.runs], ['403 TOKEN_INVALID', 1]);
});

for (const once of [false, 'per-click']) {
  test(`a guest's token with once: ${once} lasts as long as the session that it started`, async (t) => {
    const s = await guestShop(t, { once }, { sessions: { rolling: true } });
    const send = await s.form({ does: 'likes' });
    await send();
    t.deepEqual([...s.visitor.cookies.keys()], ['sessionid']);
    for (let step = 0; step < 5; step++) {
      s.clock.advance(10 * DAY);
      await s.token();
    }
    t.deepEqual([(await send()).status, s.runs], [200, 2]);
    await s.submit('login');
    t.is((await send({}, { headers: { 'sec-fetch-site': 'same-origin' } })).status, 403);
  });
}

test('a guest of format 2 that is seen beside its session gives no later session that ledger', async (t) => {
  const s = await shopOnFixture(t, 'format-2-first-write.json');
  s.clock.advance(3_600_000);
  s.handler = async (ctx) => {
    const { name } = ctx.request.body;
    ctx.body = await runOnce({ session: ctx.sessionControl, name: 'voucher', key: 'welcome' }, () => name);
  };
  const voucher = async (who, name) => (await who.post('/pay', { name, _token: await s.token(who) })).body;
  const browser = s.browser('started');
  t.is((await voucher(browser, 'Ann')).value, 'Ann');
  t.is((await voucher(s.browser('beforeStart'), 'a copy')).value, 'a copy');
  await s.sessions.revoke((await s.sessions.fromCookie(browser.cookie)).handle);
  t.is((await voucher(browser, 'Bob')).value, 'Bob');
});

test('the guest cookie lasts 30 days from the last form, and a copy of it never starts a second session', async (t) => {
  const s = await guestShop(t, { once: false });
  const { setCookie, body } = await s.visitor.get('/');
  t.regex(setCookie.join(), /Max-Age=2592000;/);
  s.clock.advance(29 * DAY);
  t.regex((await s.visitor.get('/')).setCookie.join(), /Max-Age=2592000;/);
  t.is(s.visitor.cookies.size, 1);
  const copy = s.visitor.copy();
  await s.submit('cart');
  for (const days of [29, 2]) {
    s.clock.advance(days * DAY);
    t.is((await copy.copy().post('/pay', { _token: body.token })).status, 403);
  }
});

test('a page that clears the session stores nothing for a guest, and its earlier forms still work', async (t) => {
  const clearing = (ctx, next) => (ctx.method === 'GET' && (ctx.session = null), next());
  const s = await guestShop(t, {}, { before: [clearing, bodyParser()] });
  const send = await s.form();
  s.store.calls.length = 0;
  for (let view = 0; view < 5; view++) await s.token();
  t.deepEqual(
    [new Set(s.store.calls), s.visitor.cookies.size, (await send()).status],
    [new Set(['read']), 1, 200],
  );
});

test("nor does such a page drop the forms of a session's other guests, if the session's cookie is withheld", async (t) => {
  const clearing = (ctx, next) => (ctx.query.clear && (ctx.session = null), next());
  const s = await guestShop(t, {}, { before: [clearing, bodyParser()] });
  const [first, second] = await s.parallelForms({ does: 'cart' }, {});
  await first();
  s.clock.advance(10_000);
  const id = s.visitor.cookies.get('sessionid');
  s.visitor.cookies.delete('sessionid');
  await s.visitor.get('/?clear=1');
  s.visitor.cookies.set('sessionid', id);
  t.is((await second()).status, 200);
});

test('a guest is shown a form while the store is down, and cannot send it until it is back', async (t) => {
  const s = await guestShop(t);
  await s.token();
  s.store.before = () => Promise.reject(new Error('down'));
  const send = await s.form({ does: 'cart' });
  t.deepEqual([codeOf(await send()), s.runs], ['503 STORE_UNAVAILABLE', 0]);
  s.store.before = undefined;
  t.is((await send()).status, 200);
});

test('a start that the store saved, but reported as failed, still counts', async (t) => {
  const s = await guestShop(t);
  const [failing, other] = [await s.form({ does: 'cart' }), await s.form({ does: 'note' })];
  s.store.after = (method, key) =>
    method === 'create' && key.startsWith('g:') && Promise.reject(new Error('cut'));
  t.is((await failing()).status, 503);
  s.store.after = undefined;
  t.deepEqual((await other()).body.saw, ['cart', 'note']);
  t.deepEqual([codeOf(await failing()), s.runs], ['409 SUBMISSION_OUTCOME_UNKNOWN', 2]);
  t.false(s.store.calls.includes('delete'));
});

test("a guest's login writes the session and one more record", async (t) => {
  const s = await guestShop(t);
  const send = await s.form({ does: 'login' });
  s.store.calls.length = 0;
  await send();
  t.deepEqual(s.store.calls, ['read', 'create', 'read', 'create', 'create', 'patch']);
});

for (const [quick, status, user] of [
  ['cart', 200, undefined],
  ['login', 409, 'shopper'],
]) {
  test(`with cookieStore(), a guest's slow write that a ${quick} has overtaken gets a ${status}`, async (t) => {
    const s = await guestShop(t, {}, { sessions: { store: cookieStore() } });
    const finish = await s.begin('note');
    await s.submit(quick);
    const formOfSession = await s.form();
    t.deepEqual(
      [(await finish()).status, await s.user(), (await formOfSession()).status],
      [status, user, 200],
    );
  });
}

test("with cookieStore(), a guest's slow write does not bring back the session that has been logged out of", async (t) => {
  const s = await guestShop(t, {}, { sessions: { store: cookieStore() } });
  const finish = await s.begin('note');
  await s.submit('cart');
  await s.submit('logout');
  t.deepEqual([(await finish()).status, s.visitor.cookie], [409, '']);
});

test('a response that is declared public, even further out, leaves without the XSRF and guest cookies', async (t) => {
  const declare = async (ctx, next) => {
    await next();
    if (ctx.query.header) ctx.set(ctx.query.header, ctx.query.value);
  };
  const plain = (ctx, next) => (ctx.path === '/about' ? (ctx.body = 'About') : next());
  const { url } = await shop(t, { xsrfCookie: true }, { app: newApp().use(declare), after: [plain] });
  const get = async (path, header, value) => {
    const { setCookie, headers } = await new Visitor(url).get(`${path}?header=${header}&value=${value}`);
    return [setCookie.length, headers.get(header)];
  };
  t.deepEqual(await get('/about', 'cache-control', 'public, max-age=60'), [0, 'public, max-age=60']);
  t.deepEqual(await get('/about', 'cdn-cache-control', 'max-age=60'), [0, 'max-age=60']);
  t.deepEqual(await get('/about', 'cache-control', 'max-age=0'), [2, 'private, no-cache']);
  t.deepEqual(await get('/', 'cache-control', 'public, max-age=60'), [2, 'private, no-cache']);
});
