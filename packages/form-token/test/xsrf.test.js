import test from 'ava';
import { Visitor } from '../../../test/support/http.js';
import { codeOf, isReplay, shop } from './_shop.js';

const plainPage = (ctx, next) => (ctx.path === '/app' ? (ctx.body = 'app') : next());
const xsrfShop = async (t, options) => {
  const s = await shop(t, { xsrfCookie: true, ...options }, { after: [plainPage] });
  s.call = (headers, who = s.visitor) =>
    who.request('/pay', {
      method: 'POST',
      json: {},
      headers: { 'x-xsrf-token': who.cookies.get('XSRF-TOKEN'), ...headers },
    });
  s.first = await s.visitor.get('/app');
  return s;
};

test('any page sets a cookie that scripts can read, once, and its token is reusable', async (t) => {
  const s = await xsrfShop(t);
  t.regex(
    s.first.setCookie.find((line) => line.startsWith('XSRF')),
    /^XSRF-TOKEN=[\w-]+; Path=\/; SameSite=Lax$/,
  );
  t.deepEqual((await s.visitor.get('/app')).setCookie, []);
  s.clock.advance(5 * 86_400_000);
  t.deepEqual([(await s.call()).body, (await s.call()).body], [{ run: 1 }, { run: 2 }]);
});

test("the cookie alone, a planted pair, or the token in a form's field is refused", async (t) => {
  const s = await xsrfShop(t);
  const own = s.visitor.cookies.get('XSRF-TOKEN');
  t.is(codeOf(await s.call({ 'x-xsrf-token': '' })), '403 TOKEN_MISSING');
  t.is(codeOf(await s.visitor.post('/pay', { _token: own })), '403 TOKEN_INVALID');
  const other = new Visitor(s.url);
  await other.get('/app');
  s.visitor.cookies.set('XSRF-TOKEN', other.cookies.get('XSRF-TOKEN'));
  t.is(codeOf(await s.call()), '403 TOKEN_INVALID');
  t.deepEqual((await s.call()).body, { run: 1 }, 'the refusal brought a good cookie');
});

test('a one-use token or a key beside it is still claimed', async (t) => {
  const s = await xsrfShop(t);
  for (const headers of [
    { 'x-form-token': await s.token() },
    { 'x-xsrf-token': await s.token() },
    { 'idempotency-key': 'a' },
  ]) {
    await s.call(headers);
    t.true(isReplay(await s.call(headers)));
  }
  t.is(codeOf(await s.call({ 'x-form-token': 'mangled' })), '403 TOKEN_INVALID');
  t.is(s.runs, 3);
});

test('login and logout renew the cookie, also for a retry whose answer was lost', async (t) => {
  const s = await xsrfShop(t);
  const succeed = s.handler;
  s.handler = (ctx) => ctx.sessionControl.login('shopper').then(() => (ctx.status = 204));
  await s.call({ 'idempotency-key': 'login' }, s.visitor.copy());
  t.true(isReplay(await s.call({ 'idempotency-key': 'login' })));
  t.is(await s.user(), 'shopper');
  s.handler = (ctx) => ctx.sessionControl.logout().then(() => (ctx.status = 204));
  t.is((await s.call()).status, 204);
  s.handler = succeed;
  t.deepEqual([(await s.call()).status, await s.user()], [200, undefined]);
});

test('a cross-site or skipped post, which lacks the Lax cookie, is given no session in its place', async (t) => {
  const s = await xsrfShop(t, { skip: ['/sso'] });
  for (const path of ['/pay', '/sso']) {
    const response = await new Visitor(s.url).post(path, {}, { headers: { 'sec-fetch-site': 'cross-site' } });
    t.deepEqual(response.setCookie, []);
  }
});
