import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { Visitor } from '../../../test/support/http.js';
import { cycle, holdNext, logout, site } from './_site.js';

test("login changes the id and keeps an anonymous visitor's data", async (t) => {
  const { run, set, data, user, visitor } = await site(t);
  await set({ cart: ['x'] });
  const planted = visitor.copy();
  await run((ctx) => ctx.sessionControl.login(7, { profile: { since: new Date(0) } }));
  t.deepEqual([await data(), await user()], [{ cart: ['x'] }, 7]);
  t.true((await run((ctx) => ctx.sessionControl.profile.since instanceof Date)).result);
  t.deepEqual([await data(planted), await user(planted)], [{}, undefined]);
});

test("login keeps the same user's data, and drops all that was another's", async (t) => {
  const { run, set, login, data } = await site(t);
  await login('first');
  await set({ secret: 1 });
  await login('first');
  t.deepEqual(await data(), { secret: 1 });
  await run(async ({ sessionControl: s }) => {
    await s.login('first', { profile: { role: 'admin' } });
    s.flash('info', 'private');
    s.setExpiry('session');
  });
  await login('second');
  const { result } = await run(({ sessionControl: s }) => [
    s.data,
    s.profile,
    s.takeFlash(),
    s.getExpireAtBrowserClose(),
  ]);
  t.deepEqual(result, [{}, null, [], false]);
});

test('login refuses what is no user id', async (t) => {
  const { login, app } = await site(t);
  for (const id of [undefined, null, '', NaN, { id: 1 }]) {
    t.is((await login(id)).status, 500);
    t.is(app.errors.pop().code, 'INVALID_ARGUMENT');
  }
});

test('cycleKey keeps data and user under a new id', async (t) => {
  const { run, set, login, data, user, visitor, clock } = await site(t);
  await login('shopper');
  await set({ a: 1 });
  const old = visitor.copy();
  await run(cycle);
  t.deepEqual([await data(), await user(), await user(old)], [{ a: 1 }, 'shopper', undefined]);
  clock.advance(10_000);
  t.is((await set({ b: 2 }, old)).status, 200);
  t.deepEqual([await data(old), await data()], [{ b: 2 }, { a: 1 }]);
});

test('a login followed by a 5xx leaves the old session as it was', async (t) => {
  const { run, set, login, data, user } = await site(t);
  await login('first');
  await set({ a: 1 });
  const failed = await run(async (ctx) => (await ctx.sessionControl.login('second'), (ctx.status = 502)));
  t.deepEqual([failed.setCookie, await user(), await data()], [[], 'first', { a: 1 }]);
});

const LOGINS = {
  login: (ctx) => ctx.sessionControl.login('shopper'),
  'logout and login': (ctx) => logout(ctx).then(() => ctx.sessionControl.login('shopper')),
};

for (const [name, logIn] of Object.entries(LOGINS)) {
  test(`a late request with the old id cannot overwrite a ${name}`, async (t) => {
    const { run, set, slow, user, visitor, clock } = await site(t);
    await set({ a: 1 });
    const old = visitor.copy();
    const finish = await slow((ctx) => (ctx.session.b = 2));
    await run(logIn);
    clock.advance(9999);
    t.like(await finish(), { status: 409, setCookie: [], body: { code: 'SESSION_INTERRUPTED' } });
    t.like(await set({ c: 3 }, old), { status: 409, setCookie: [] });
    t.like(await run(logIn === LOGINS.login ? logIn : cycle, old), { status: 409, setCookie: [] });
    const read = await run((ctx) => ctx.session, old);
    t.deepEqual([read.status, read.result, read.setCookie, await user()], [200, {}, [], 'shopper']);
  });
}

test('the response to a login does not start until the store has it', async (t) => {
  const order = [];
  const outer = (ctx, next) => next().then(() => order.push('response'));
  const { login, user, store } = await site(t, { outer });
  const writing = holdNext(store, (method) => method === 'create');
  const response = login('shopper');
  await writing.reached();
  await new Promise(setImmediate);
  order.push('write');
  writing.open();
  await response;
  t.deepEqual(order, ['write', 'response']);
  t.is(await user(), 'shopper');
});

test('maxSessionsPerUser ends the oldest, and a repeated login or a new id counts once', async (t) => {
  const { run, login, user, url, clock } = await site(t, { maxSessionsPerUser: 2 });
  const devices = [1, 2, 3].map(() => new Visitor(url));
  const users = () => Promise.all(devices.map(user));
  await login('shopper', devices[0]);
  clock.advance(1);
  await login('shopper', devices[1]);
  await login('shopper', devices[1]);
  await run(cycle, devices[0]);
  t.deepEqual(await users(), ['shopper', 'shopper', undefined]);
  await login('shopper', devices[2]);
  t.deepEqual(await users(), [undefined, 'shopper', 'shopper']);
});

test('a password change can end every session but its own', async (t) => {
  const { run, login, user, url, sessions } = await site(t);
  const other = new Visitor(url);
  await login('shopper');
  for (const saveFirst of [false, true]) {
    await login('shopper', other);
    const { result } = await run(async (ctx) => {
      const { handle } = ctx.sessionControl;
      await cycle(ctx);
      if (saveFirst) await ctx.session.save();
      return sessions.revokeUser('shopper', { except: saveFirst ? handle : ctx.sessionControl });
    });
    t.deepEqual([result, await user(), await user(other)], [1, 'shopper', undefined]);
  }
});

test('a cookie from a save in mid-request stays behind if a login overtakes it', async (t) => {
  const { run, set, login, visitor } = await site(t);
  const count = (ctx) => ctx.sessionControl.update('count', (n = 0) => n + 1);
  await set({ a: 1 });
  t.is((await run(count)).setCookie.length, 1);
  for (const rest of [() => {}, (ctx) => (ctx.session.b = 2), (ctx) => ctx.throw(500)]) {
    const held = gate();
    const late = run(
      (ctx) =>
        count(ctx)
          .then(held.pass)
          .then(() => rest(ctx)),
      visitor.copy(),
    );
    await held.reached();
    await login('shopper');
    held.open();
    t.deepEqual((await late).setCookie, []);
  }
});

test('two parallel logins from one session count as one against the limit', async (t) => {
  const { set, login, user, store, url, visitor } = await site(t, { maxSessionsPerUser: 2 });
  const [phone, tab] = [new Visitor(url), (await set({ a: 1 }), visitor.copy())];
  await login('shopper', phone);
  const retiring = holdNext(store, (method) => method === 'patch');
  const loser = login('shopper', tab);
  await retiring.reached();
  await login('shopper');
  retiring.open();
  t.is((await loser).status, 409);
  t.deepEqual([await user(), await user(phone)], ['shopper', 'shopper']);
});
