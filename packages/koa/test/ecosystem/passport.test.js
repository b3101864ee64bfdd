import test from 'ava';
import { gate } from '../../../../test/support/control.js';
import { times } from '../../../../test/support/http.js';
import { formFor, logIn, passportSite, stateOf, submit } from './support/passport.js';

for (const bridge of [false, true]) {
  for (const guard of [false, true]) {
    const setUp = (t) => passportSite(t, { bridge, guard });
    const title = (text) => `${bridge ? 'bridge' : 'no bridge'}, ${guard ? 'tokens' : 'no tokens'}: ${text}`;

    test.serial(title('login changes the id, and a wrong password logs nobody in'), async (t) => {
      const { visitor } = await setUp(t);
      await visitor.get('/?returnTo=/cart');
      await submit(visitor, '/login', { username: 'shopper', password: 'wrong' });
      t.deepEqual(await stateOf(visitor), { returnTo: '/cart' });
      const before = visitor.copy();
      await logIn(visitor, 'shopper');
      t.not(visitor.cookie, before.cookie);
      t.deepEqual(await stateOf(visitor), { user: 'shopper', ...(bridge && { userId: 'shopper' }) });
      t.deepEqual(await stateOf(before), {});
    });

    test.serial(title('logout holds against a slow request'), async (t) => {
      const site = await setUp(t);
      await logIn(site.visitor, 'shopper');
      const handler = gate();
      site.hold = handler.pass;
      const copy = site.visitor.copy();
      const slow = copy.get('/?hold&returnTo=/late');
      await handler.reached();
      t.is((await submit(site.visitor, '/logout')).status, 302);
      handler.open();
      t.is((await slow).status, 409);
      t.deepEqual([await stateOf(site.visitor), await stateOf(copy)], [{}, {}]);
    });

    test.serial(title('logout holds when the handler then fails'), async (t) => {
      const { visitor } = await setUp(t);
      await logIn(visitor, 'shopper');
      const copy = visitor.copy();
      t.is((await submit(visitor, '/logout?fail')).status, 500);
      t.deepEqual(await stateOf(copy), {});
    });

    test.serial(title('the next user inherits nothing, with or without a logout between'), async (t) => {
      const { visitor } = await setUp(t);
      await logIn(visitor, 'shopper');
      await visitor.get('/?returnTo=/private');
      await logIn(visitor, 'admin');
      t.like(await stateOf(visitor), { user: 'admin', returnTo: undefined });
      await visitor.get('/?returnTo=/private');
      await submit(visitor, '/logout');
      t.is((await logIn(visitor, 'shopper', '?keep')).headers.get('location'), '/');
    });

    test.serial(title('keepSessionInfo keeps returnTo through login and logout'), async (t) => {
      const { visitor } = await setUp(t);
      await visitor.get('/?returnTo=/cart');
      t.is((await logIn(visitor, 'shopper', '?keep')).headers.get('location'), '/cart');
      t.like(await stateOf(visitor), { user: 'shopper', returnTo: undefined });
      await visitor.get('/?returnTo=/bye');
      await submit(visitor, '/logout?keep');
      t.deepEqual(await stateOf(visitor), { returnTo: '/bye' });
    });
  }

  for (const together of [false, true]) {
    test.serial(
      `${bridge ? 'bridge' : 'no bridge'}: a double click ${together ? 'at once' : 'in turn'} logs in once, and out`,
      async (t) => {
        const site = await passportSite(t, { bridge, guard: true });
        const { visitor } = site;
        // The browser throws the first response away.
        async function doubleClick(path, fields) {
          const form = await formFor(visitor, fields);
          const both = gate();
          site.hold = both.pass;
          const first = visitor.copy().post(`${path}?hold`, form);
          void both.reached(together ? 2 : 1).then(both.open);
          if (!together) await first;
          const responses = await Promise.all([first, visitor.post(`${path}?hold`, form)]);
          t.deepEqual(
            responses.map(({ status }) => status),
            [302, 302],
          );
        }
        await doubleClick('/login', { username: 'shopper', password: 'right' });
        t.is(site.logins, 1);
        t.is((await stateOf(visitor)).user, 'shopper');
        await doubleClick('/logout');
        t.deepEqual(await stateOf(visitor), {});
      },
    );
  }
}

test.serial('with the bridge, a logout sent twice without tokens shows no error', async (t) => {
  const site = await passportSite(t);
  await logIn(site.visitor, 'shopper');
  const both = gate();
  site.hold = both.pass;
  void both.reached(2).then(both.open);
  t.like(await times(2, () => site.visitor.post('/logout?hold')), [{ status: 302 }, { status: 302 }]);
  t.deepEqual(await stateOf(site.visitor), {});
});
