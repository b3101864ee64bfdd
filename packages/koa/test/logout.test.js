import test from 'ava';
import { cycle, holdNext, logout, site } from './_site.js';

test('logout deletes the record and clears the cookie', async (t) => {
  const { run, login, user, visitor } = await site(t);
  for (const end of [logout, (ctx) => ctx.sessionControl.flush(), (ctx) => (ctx.session = null)]) {
    await login('shopper');
    const copy = visitor.copy();
    t.regex((await run(end)).setCookie.join(), /^sessionid=; Path=\/; Max-Age=0; Expires=Thu, 01 Jan 1970/);
    t.is(await user(copy), undefined);
  }
});

test('a write after logout starts a new session under a new id', async (t) => {
  const { run, set, login, data, user, visitor } = await site(t);
  await login('shopper');
  await set({ a: 1 });
  const copy = visitor.copy();
  const { setCookie } = await run((ctx) => ((ctx.session = null), (ctx.session.b = 2)));
  t.is(setCookie.length, 1);
  t.deepEqual([await data(), await user(), await data(copy)], [{ b: 2 }, undefined, {}]);
});

test('an id that is dead is never adopted', async (t) => {
  const { run, set, data, visitor } = await site(t);
  await set({ a: 1 });
  const [dead, writer] = [visitor.copy(), visitor.copy()];
  await run(logout);
  t.deepEqual((await run((ctx) => ctx.session, dead)).setCookie, []);
  await set({ b: 2 }, writer);
  t.deepEqual([await data(writer), await data(dead)], [{ b: 2 }, {}]);
});

test('a slow write cannot undo a logout', async (t) => {
  const { run, slow, login, user, visitor, sessions } = await site(t);
  const events = [];
  sessions.on('interrupted', (event) => events.push(event.userId));
  await login('shopper');
  const copy = visitor.copy();
  const finish = await slow((ctx) => ((ctx.session.a = 1), ctx.redirect('/done')));
  await run(logout);
  const late = await finish();
  t.deepEqual([late.status, late.setCookie, late.headers.get('location')], [409, [], null]);
  t.deepEqual([await user(copy), events], [undefined, ['shopper']]);
});

test('a slow read with rolling cannot undo a logout, and is answered as usual', async (t) => {
  const { run, slow, login, user, visitor, clock } = await site(t, { rolling: true });
  await login('shopper');
  const copy = visitor.copy();
  clock.advance(120_000);
  const finish = await slow(() => 'read');
  await run(logout);
  t.like(await finish(), { status: 200, setCookie: [] });
  t.is(await user(copy), undefined);
});

test('the answer to an interrupted write can be replaced', async (t) => {
  const onRefusal = (ctx, { code }) => ctx.redirect(`/sorry?${code}`);
  const { run, slow, login } = await site(t, { onRefusal });
  await login('shopper');
  const finish = await slow((ctx) => (ctx.session.a = 1));
  await run(logout);
  t.is((await finish()).headers.get('location'), '/sorry?SESSION_INTERRUPTED');
});

test('a logout holds when the request then fails', async (t) => {
  const { run, login, user, visitor } = await site(t);
  for (const end of [logout, (ctx) => (ctx.session = null)]) {
    await login('shopper');
    const copy = visitor.copy();
    t.is((await run(async (ctx) => (await end(ctx), ctx.throw(500)))).status, 500);
    t.deepEqual([visitor.cookie, await user(copy)], ['', undefined]);
  }
});

const ENDINGS = {
  logout: ({ run }, who) => run(logout, who),
  revokeUser: ({ sessions }) => sessions.revokeUser('shopper'),
  revoke: ({ sessions }, _, handle) => sessions.revoke(handle),
};

for (const [name, end] of Object.entries(ENDINGS)) {
  for (const step of ['create', 'patch']) {
    test(`${name} before the ${step} of a change of id leaves no session`, async (t) => {
      const s = await site(t);
      await s.login('shopper');
      const [{ handle }] = await s.sessions.listForUser('shopper');
      const held = holdNext(s.store, (method) => method === step);
      const cycling = s.run(cycle);
      await held.reached();
      await end(s, s.visitor.copy(), handle);
      held.open();
      t.is((await cycling).status, 409);
      t.deepEqual([await s.user(), await s.sessions.listForUser('shopper')], [undefined, []]);
    });
  }

  test(`${name} that is overtaken by two changes of id ends the last successor`, async (t) => {
    const s = await site(t);
    await s.login('shopper');
    const [{ handle }] = await s.sessions.listForUser('shopper');
    const deleting = holdNext(s.store, (method) => method === 'delete');
    const ending = end(s, s.visitor.copy(), handle);
    await deleting.reached();
    await s.run(cycle);
    await s.run(cycle);
    t.is(await s.user(), 'shopper');
    deleting.open();
    await ending;
    t.deepEqual([await s.user(), await s.sessions.listForUser('shopper')], [undefined, []]);
  });
}

test('a logout that left the browser with the old id ends the successor', async (t) => {
  const { run, login, user, visitor } = await site(t);
  await login('shopper');
  const old = visitor.copy();
  await run(cycle);
  t.like(await run(logout, old), { status: 200, setCookie: [] });
  t.is(await user(), undefined);
});

test('a socket can log out long after the id has changed', async (t) => {
  const { run, login, user, visitor, sessions, clock } = await site(t);
  await login('shopper');
  const socket = await sessions.fromCookie(visitor.cookie);
  await run(cycle);
  clock.advance(5 * 3_600_000);
  await socket.logout();
  t.is(await user(), undefined);
});

test('revoking a user spares whoever has since logged in on the same browser', async (t) => {
  const { login, user, sessions } = await site(t);
  await login('first');
  await login('second');
  t.is(await sessions.revokeUser('first'), 0);
  t.is(await user(), 'second');
});
