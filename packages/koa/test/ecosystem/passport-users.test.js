import { cookieStore, memoryStore } from '@coatcheck/core';
import { passportUsers } from '@coatcheck/koa';
import test from 'ava';
import { gate, watchedStore } from '../../../../test/support/control.js';
import { newApp, serve, times, Visitor } from '../../../../test/support/http.js';
import { formFor, logIn, passportSite, stateOf, submit } from './support/passport.js';

const SHOPPER = { user: 'shopper', userId: 'shopper' };
const countOf = async ({ sessions }, user = 'shopper') => (await sessions.listForUser(user)).length;

/** A site with the bridge, and a visitor who logged in before it had one. */
async function upgraded(t, { store = memoryStore(), ...options } = {}) {
  const before = await passportSite(t, { bridge: false, store, ...options });
  await logIn(before.visitor, 'shopper');
  const form = await formFor(before.visitor);
  const site = await passportSite(t, { store, ...options });
  return Object.assign(site, { form, visitor: before.visitor.copy(site.url) });
}

test.serial("Passport's users are listed, limited and revoked", async (t) => {
  const site = await passportSite(t, { maxSessionsPerUser: 2 });
  const devices = await times(3, () => new Visitor(site.url));
  for (const device of devices) await logIn(device, 'shopper');
  t.deepEqual(await Promise.all(devices.map(stateOf)), [{}, SHOPPER, SHOPPER]);
  await logIn(devices[1], 'admin');
  t.deepEqual([await countOf(site), await countOf(site, 'admin')], [1, 1]);
  t.is(await site.sessions.revokeUser('shopper'), 1);
  t.deepEqual(await stateOf(devices[2]), {});
  await submit(devices[1], '/logout?keep');
  t.is(await countOf(site, 'admin'), 0);
});

test.serial('a logged-in request costs one read, with lazy too', async (t) => {
  const store = watchedStore();
  const { visitor } = await passportSite(t, { store, lazy: true });
  await logIn(visitor, 'shopper');
  store.calls.length = 0;
  t.deepEqual(await stateOf(visitor), SHOPPER);
  t.deepEqual(store.calls, ['read']);
});

test.serial('a serialised object needs a function, and the error says so', async (t) => {
  const serialize = (user) => user;
  const named = await passportSite(t, { serialize, toId: (user) => user.name });
  await logIn(named.visitor, 'shopper');
  t.is(await countOf(named), 1);

  const { visitor, app } = await passportSite(t, { serialize });
  t.is((await logIn(visitor, 'shopper')).status, 500);
  t.regex(app.errors[0].message, /passportUsers\(\(user\) => user\.id\)/);
  t.deepEqual(await stateOf(visitor), {});
});

test.serial(
  'a user whom deserializeUser no longer finds leaves the list, and the page keeps its writes',
  async (t) => {
    const site = await passportSite(t);
    await logIn(site.visitor, 'shopper');
    site.deleted.add('shopper');
    await site.visitor.get('/?returnTo=/cart');
    t.deepEqual(await stateOf(site.visitor), { returnTo: '/cart' });
    t.is(await countOf(site), 0);
  },
);

for (const loaded of ['before', 'after']) {
  test.serial(
    `a logout that loads the session ${loaded} a racing change of id ends the successor`,
    async (t) => {
      const site = await passportSite(t);
      await logIn(site.visitor, 'shopper');
      const other = site.visitor.copy();
      const handler = gate();
      site.hold = handler.pass;
      if (loaded === 'after') await other.get('/cycle');
      const logout = site.visitor.post('/logout?hold');
      await handler.reached();
      if (loaded === 'before') await other.get('/cycle');
      t.deepEqual(await stateOf(other), SHOPPER);
      handler.open();
      t.is((await logout).status, 302);
      t.deepEqual(await stateOf(other), {});
    },
  );
}

test.serial(
  'a login from before the bridge is listed from its next page on, and its forms stay valid',
  async (t) => {
    const site = await upgraded(t, { guard: true });
    const { visitor } = site;
    const asset = await visitor.get('/', { headers: { 'sec-fetch-dest': 'image' } });
    t.deepEqual([asset.body, asset.setCookie], [SHOPPER, []]);
    t.deepEqual(await stateOf(visitor), SHOPPER);
    t.is(await countOf(site), 1);
    t.is((await visitor.post('/', site.form)).status, 200);
  },
);

test.serial('a write before the next page does not keep an earlier login off the list', async (t) => {
  const site = await upgraded(t, { guard: true });
  t.like(await site.visitor.post('/?returnTo=/cart', site.form), { status: 200, body: SHOPPER });
  await stateOf(site.visitor);
  t.is(await site.sessions.revokeUser('shopper'), 1);
});

test.serial('parallel pages of a login from before the bridge all succeed', async (t) => {
  const site = await upgraded(t);
  const all = gate();
  site.hold = all.pass;
  void all.reached(5).then(all.open);
  for (const response of await times(5, () => site.visitor.get('/?hold'))) {
    t.like(response, { status: 200, body: SHOPPER });
  }
  t.deepEqual(await stateOf(site.visitor), SHOPPER);
  t.is(await countOf(site), 1);
});

test.serial('a login from before the bridge can change its id, or log out', async (t) => {
  const cycled = await upgraded(t);
  await cycled.visitor.get('/cycle');
  t.is(await countOf(cycled), 1);
  const { visitor } = await upgraded(t);
  await visitor.copy().post('/logout');
  t.deepEqual(await stateOf(visitor), {});
});

test.serial('with cookieStore(), userId follows Passport', async (t) => {
  const { visitor } = await upgraded(t, { store: cookieStore() });
  t.deepEqual(await stateOf(visitor), SHOPPER);
  await logIn(visitor, 'admin');
  t.is((await stateOf(visitor)).userId, 'admin');
  await visitor.post('/logout');
  t.is(visitor.cookie, '');
});

test.serial('a wrong argument or order is an error that names the fix', async (t) => {
  t.throws(() => passportUsers({}), { code: 'INVALID_OPTION', message: /function/ });
  const app = newApp().use(passportUsers());
  await new Visitor(await serve(t, app)).get('/');
  t.like(app.errors, [{ code: 'MIDDLEWARE_ORDER' }]);
});
