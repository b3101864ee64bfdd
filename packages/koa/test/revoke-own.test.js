// A "my devices" page can revoke the very session that it is shown in.
import { setImmediate as nextTurn } from 'node:timers/promises';
import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { Visitor } from '../../../test/support/http.js';
import { site } from './_site.js';

const REVOCATIONS = {
  'revoke()': (sessions, ctx) => sessions.revoke(ctx.sessionControl.handle),
  'revokeUser()': (sessions) => sessions.revokeUser('shopper'),
  'a helper that revokes each listed handle': async (sessions) => {
    const devices = await sessions.listForUser('shopper');
    await Promise.all(devices.map(({ handle }) => sessions.revoke(handle)));
    await nextTurn();
  },
};

for (const [name, revoke] of Object.entries(REVOCATIONS)) {
  test(`${name} in the session's own request is a logout, and a flash message then starts a new session`, async (t) => {
    const { run, login, set, user, data, visitor, sessions } = await site(t);
    await login('shopper');
    await set({ cart: 1 });
    const old = visitor.copy();
    const response = await run(async (ctx) => {
      await revoke(sessions, ctx);
      ctx.sessionControl.flash('info', 'Signed out');
      return ctx.sessionControl.userId ?? 'nobody';
    });
    t.like(response, { status: 200, result: 'nobody' });
    t.deepEqual([await user(), await data(), await user(old)], [undefined, {}, undefined]);
    t.deepEqual((await run((ctx) => ctx.sessionControl.takeFlash())).result, [
      { kind: 'info', message: 'Signed out' },
    ]);
  });

  test(`${name} in another request of the same session still gives a late flash message its 409`, async (t) => {
    const { run, slow, login, visitor, sessions } = await site(t);
    await login('shopper');
    const finish = await slow((ctx) => ctx.sessionControl.flash('info', 'Saved'));
    await run((ctx) => revoke(sessions, ctx));
    t.is(visitor.cookie, '');
    t.like(await finish(), { status: 409, setCookie: [] });
  });
}

test('a request that is woken by the revoking one is not taken for it', async (t) => {
  const { run, slow, login, sessions, url } = await site(t);
  await login('shopper');
  const revoked = gate();
  const late = (await slow((ctx) => revoked.pass().then(() => (ctx.session.cart = 1))))();
  await revoked.reached();
  await run(async () => (await sessions.revokeUser('shopper'), revoked.open()), new Visitor(url));
  t.is((await late).status, 409);
});

test("revoking the user's other sessions leaves this one signed in", async (t) => {
  const { run, login, user, sessions, url } = await site(t);
  const phone = new Visitor(url);
  await login('shopper');
  await login('shopper', phone);
  await run(async (ctx) => {
    await sessions.revokeUser('shopper', { except: ctx.sessionControl });
    ctx.sessionControl.flash('info', 'Done');
  });
  t.deepEqual([await user(), await user(phone)], ['shopper', undefined]);
});

test('a login after revoking all sessions, as on a change of password, holds', async (t) => {
  const { run, login, user, sessions } = await site(t);
  await login('shopper');
  await run(async (ctx) => {
    await sessions.revokeUser('shopper');
    await ctx.sessionControl.login('shopper');
  });
  t.deepEqual([await user(), (await sessions.listForUser('shopper')).length], ['shopper', 1]);
});
