import test from 'ava';
import { Visitor } from '../../../test/support/http.js';
import { cycle, site } from './_site.js';

const DAY = 86_400_000;
const expire = (expiry) => (ctx) => ctx.sessionControl.setExpiry(expiry);

for (const [rolling, expected] of [
  [false, [1, undefined, undefined]],
  [true, [1, 1, 1]],
]) {
  test(`with an age of 2 s and a read every second, rolling: ${rolling} decides who stays`, async (t) => {
    const { set, data, clock } = await site(t, { maxAge: 2000, rolling });
    await set({ a: 1 });
    for (const value of expected) {
      clock.advance(1000);
      t.is((await data()).a, value);
    }
  });
}

test('a change extends the session', async (t) => {
  const { set, data, clock } = await site(t);
  t.regex((await set({ a: 1 })).setCookie[0], /Max-Age=1209600;/);
  clock.advance(13 * DAY);
  await set({ a: 2 });
  clock.advance(14 * DAY - 1);
  t.deepEqual(await data(), { a: 2 });
  clock.advance(1);
  t.deepEqual(await data(), {});
});

test('a rolling refresh happens at most once a minute', async (t) => {
  const { run, set, clock, store } = await site(t, { rolling: true });
  await set({ a: 1 });
  const cookies = [];
  for (const step of [59_999, 1, 59_999]) {
    clock.advance(step);
    cookies.push((await run(() => {})).setCookie.length);
  }
  t.deepEqual(cookies, [0, 1, 0]);
  t.is(store.calls.filter((call) => call === 'patch').length, 1);
});

test('nothing but a login extends absoluteMaxAge', async (t) => {
  const { run, set, login, user, clock } = await site(t, { absoluteMaxAge: 10_000, rolling: true });
  await set({ a: 1 });
  clock.advance(9000);
  await login('shopper');
  clock.advance(9000);
  await run(cycle);
  t.regex((await run(expire(30 * DAY))).setCookie[0], /Max-Age=1;/);
  t.is(await user(), 'shopper');
  clock.advance(1000);
  t.is(await user(), undefined);
});

test('a ceiling applies to sessions that are older than it', async (t) => {
  const before = await site(t);
  await before.login('shopper');
  const { user, clock, url } = await site(t, { store: before.store, absoluteMaxAge: 60_000 });
  t.is(await user(before.visitor.copy(url)), 'shopper');
  clock.advance(60_000);
  t.is(await user(before.visitor.copy(url)), undefined);
});

test('each visitor keeps their own policy through later writes', async (t) => {
  const { run, set, data, url, clock } = await site(t);
  const [brief, long] = [new Visitor(url), new Visitor(url)];
  await run(expire('session'), brief);
  await run(expire(30 * DAY), long);
  t.notRegex((await set({ a: 1 }, brief)).setCookie[0], /Max-Age|Expires/);
  t.regex((await set({ a: 1 }, long)).setCookie[0], /Max-Age=2592000;/);
  clock.advance(14 * DAY);
  t.deepEqual([await data(brief), await data(long)], [{}, { a: 1 }]);
});

test('a fixed moment is not moved by writes, and one that has passed ends the session', async (t) => {
  const { run, set, data, clock, visitor } = await site(t, { rolling: true });
  await run(expire(new Date(clock() + 5000)));
  clock.advance(4000);
  t.regex((await set({ a: 1 })).setCookie[0], /Max-Age=1;/);
  clock.advance(1000);
  t.deepEqual(await data(), {});

  await set({ a: 1 });
  const copy = visitor.copy();
  await run(expire(new Date(clock() - 1)));
  t.deepEqual([visitor.cookie, await data(copy)], ['', {}]);
});

test('the policy can be read, reset, and set through maxAge', async (t) => {
  const { run, clock } = await site(t, { maxAge: 60_000, expireAtBrowserClose: true });
  const { result } = await run(({ session, sessionControl: s }) => {
    const read = () => [
      s.getExpiryAge(),
      s.getExpiryDate() - clock(),
      s.getExpireAtBrowserClose(),
      session.maxAge,
    ];
    return [read(), ((session.maxAge = 5000), read()), (s.setExpiry(null), read())];
  });
  const byDefault = [60_000, 60_000, true, 'session'];
  t.deepEqual(result, [byDefault, [5000, 5000, false, 5000], byDefault]);
});

test('an expiry that looks like seconds, or is no time at all, is refused', async (t) => {
  const { run, app } = await site(t);
  for (const expiry of [0, 300, -1, NaN, Infinity, '5000', new Date(NaN), undefined]) {
    t.is((await run(expire(expiry))).status, 500);
    t.regex(app.errors.pop().message, /milliseconds/);
  }
});

test('a rolling session does not expire under a request that began in time', async (t) => {
  const { run, login, user, clock } = await site(t, { rolling: true, maxAge: 900_000 });
  await login('shopper');
  for (const handler of [() => {}, (ctx) => (ctx.session.receipt = 1), cycle]) {
    clock.advance(890_000);
    const { status, setCookie } = await run((ctx) => (clock.advance(20_000), handler(ctx)));
    t.deepEqual([status, setCookie.length, await user()], [200, 1, 'shopper']);
  }
});

test('opening a rolling session outside a request does not extend it', async (t) => {
  const { login, user, clock, sessions, visitor } = await site(t, { rolling: true, maxAge: 900_000 });
  await login('shopper');
  clock.advance(890_000);
  t.truthy(await sessions.fromCookie(visitor.cookie));
  clock.advance(10_000);
  t.is(await user(), undefined);
});
