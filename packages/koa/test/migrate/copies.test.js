import { cookieStore, memoryStore } from '@coatcheck/core';
import test from 'ava';
import Keygrip from 'keygrip';
import { KEYS } from '../../../../test/support/http.js';
import { DATA, DAY, HOUR, MODES, movedSite, namesIn } from './support/sites.js';

const dataOf = async (visitor, options) => (await visitor.get('/', options)).body;

for (const mode of MODES) {
  for (const [where, ours] of [
    ['a server store', () => ({})],
    ['cookieStore()', () => ({ store: cookieStore() })],
  ]) {
    test.serial(`${mode} to ${where}: a copy cannot undo a later logout`, async (t) => {
      const { visitor, copy } = await movedSite(t, mode, { ours: ours() });
      await visitor.get('/');
      t.deepEqual(await dataOf(visitor), DATA);
      await visitor.get('/logout');
      t.deepEqual(await dataOf(copy()), {});
    });

    test.serial(`${mode} to ${where}: a logout holds in the very request that adopts`, async (t) => {
      const { visitor, copy } = await movedSite(t, mode, { ours: ours() });
      await visitor.get('/logout');
      t.deepEqual(namesIn(visitor), []);
      t.deepEqual(await dataOf(copy()), {});
    });
  }

  test.serial(
    `${mode}: a cookie without an expiry stays used up for years, even if the old record stays`,
    async (t) => {
      const { visitor, copy, clock, old, sessions } = await movedSite(t, mode, {
        was: { maxAge: 'session' },
      });
      if (old) old.destroy = async () => {};
      await visitor.get('/logout');
      clock.advance(3650 * DAY);
      await sessions.clearExpired();
      t.deepEqual(await dataOf(copy()), {});
    },
  );

  test.serial(
    `${mode}: a copy stops working 10 seconds after the browser has shown the new cookie`,
    async (t) => {
      const { visitor, copy, clock } = await movedSite(t, mode);
      await visitor.get('/');
      await visitor.get('/');
      clock.advance(9999);
      t.deepEqual(await dataOf(copy()), DATA);
      clock.advance(1);
      const late = copy();
      t.deepEqual(await dataOf(late), {});
      t.deepEqual(namesIn(late), []);
      t.deepEqual(await dataOf(visitor), DATA);
    },
  );

  test.serial(`${mode}: a copy does not follow a login`, async (t) => {
    const { visitor, copy } = await movedSite(t, mode);
    await visitor.get('/login?secret=1');
    const stale = copy();
    t.deepEqual(await dataOf(stale), {});
    t.false(stale.cookies.has('sessionid'));
  });

  test.serial(`${mode}: an old cookie beside a live session is used up, not adopted`, async (t) => {
    const { visitor, copy, old } = await movedSite(t, mode);
    const fresh = copy();
    fresh.cookies.clear();
    await fresh.get('/?own=1');
    visitor.cookies.set('sessionid', fresh.cookies.get('sessionid'));
    t.deepEqual(await dataOf(visitor), { own: '1' });
    t.deepEqual(namesIn(visitor), ['sessionid']);
    t.is(old?.records.size ?? 0, 0);
    t.deepEqual(await dataOf(copy()), {});
  });
}

test.serial('a copy stays used up when a full memoryStore() evicts', async (t) => {
  const ours = { store: memoryStore({ maxBytes: 20_000 }) };
  const { visitor, copy, sessions } = await movedSite(t, 'cookie', { ours });
  await visitor.get('/');
  for (let i = 0; i < 100; i++) await sessions.save(sessions.create({ i }));
  t.deepEqual(await dataOf(visitor), {});
  t.deepEqual(await dataOf(copy()), {});
});

test.serial('a copy that was signed with another of the keys is used up too', async (t) => {
  const { visitor, copy } = await movedSite(t, 'cookie', { app: { keys: ['a newer key', ...KEYS] } });
  const resigned = copy();
  const signature = new Keygrip(['a newer key']).sign(`koa.sess=${visitor.cookies.get('koa.sess')}`);
  resigned.cookies.set('koa.sess.sig', signature);
  await visitor.get('/logout');
  t.deepEqual(await dataOf(resigned), {});
});

test.serial('an old record that cannot be removed fails no request, and is not adopted again', async (t) => {
  const { visitor, copy, old } = await movedSite(t, 'store');
  old.before = (method) => method === 'destroy' && Promise.reject(new Error('The store is read-only.'));
  t.deepEqual(await dataOf(visitor), DATA);
  await visitor.get('/logout');
  t.is(old.records.size, 1);
  t.deepEqual(await dataOf(copy()), {});
});

test.serial('two visitors whose cookies are equal by chance do not share a session', async (t) => {
  const site = await movedSite(t, 'cookie', { was: { maxAge: 'session' }, data: { theme: 'dark' } });
  t.deepEqual(await site.issue(), site.visitor.cookies);
  await site.visitor.get('/?address=private');
  t.deepEqual(await dataOf(site.copy(), { headers: { 'user-agent': 'another browser' } }), {});
  t.like(await dataOf(site.copy()), { address: 'private' });
  site.clock.advance(HOUR);
  t.deepEqual(await dataOf(site.copy()), {});
});

test.serial('the store is given neither the old cookie nor the new one', async (t) => {
  const { visitor, store } = await movedSite(t, 'store');
  let written = '';
  store.before = (method, key, record) => (written += [key, ...(record?.fields ?? record?.set ?? [])]);
  const secrets = [...visitor.cookies.values()];
  await visitor.get('/');
  t.regex(written, /écharpe/);
  for (const secret of [...secrets, visitor.cookies.get('sessionid').split('.')[1]]) {
    t.false(written.includes(secret));
  }
});
