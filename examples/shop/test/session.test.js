import { mock } from 'node:test';
import test from 'ava';
import { times } from '../../../test/support/http.js';
import { add, formOn, itemsIn, startShop } from './_shop.js';

const signIn = async (visitor, fields) =>
  (await formOn(visitor, '/sign-in', '/sign-in'))({ name: 'shopper', password: 'coatcheck', ...fields });

test('ten tabs that add to the cart at once all count', async (t) => {
  const { visitor } = await startShop(t);
  await visitor.get('/');
  const tabs = await times(10, () => formOn(visitor, '/', '/cart/add'));
  await Promise.all(tabs.map((send) => send({ product: 'hat' })));
  t.is(await itemsIn(visitor), 10);
});

test('a quantity goes up, and down to nothing', async (t) => {
  const { visitor } = await startShop(t);
  await add(visitor, 'hat');
  for (const [step, items] of [
    ['more', 2],
    ['fewer', 1],
    ['fewer', 0],
  ]) {
    await (
      await formOn(visitor, '/cart', '/cart/change')
    )({ step });
    t.is(await itemsIn(visitor), items);
  }
  t.regex((await visitor.get('/cart')).text, /It is empty/);
});

test('an unknown product is refused', async (t) => {
  const { visitor } = await startShop(t);
  t.like(await add(visitor, 'constructor'), { status: 422, text: 'We do not sell that product.' });
  t.is(await itemsIn(visitor), 0);
});

test('a message is shown once', async (t) => {
  const { visitor } = await startShop(t);
  await add(visitor, 'hat');
  t.regex((await visitor.get('/')).text, /Felt hat added/);
  t.notRegex((await visitor.get('/')).text, /Felt hat added/);
});

test('signing in keeps the cart under a new cookie, and signing out ends that cookie', async (t) => {
  const { visitor } = await startShop(t);
  await add(visitor, 'hat');
  const anonymous = visitor.cookie;
  await signIn(visitor);
  t.not(visitor.cookie, anonymous);
  t.is(await itemsIn(visitor), 1);

  const copy = visitor.copy();
  await (
    await formOn(visitor, '/', '/sign-out')
  )();
  t.regex((await visitor.get('/')).text, /You are signed out/);
  t.is(await itemsIn(visitor), 0);
  t.notRegex((await copy.get('/')).text, /Sign out/);
});

test('a wrong name or password is refused, and the name comes back as text', async (t) => {
  const { visitor } = await startShop(t);
  t.like(await signIn(visitor, { password: 'guess' }), { status: 422 });
  const { status, text } = await signIn(visitor, { name: '"><b>' });
  t.is(status, 422);
  t.true(text.includes('value="&quot;&gt;&lt;b&gt;"'));
});

test.serial('the visit counter counts once a day, however many pages load at once', async (t) => {
  const { visitor } = await startShop(t);
  const days = async () => /visited on (\d+)/.exec((await visitor.get('/')).text)[1];
  mock.timers.enable({ apis: ['Date'], now: Date.now() });
  t.teardown(() => mock.timers.reset());
  t.deepEqual([await days(), await days()], ['1', '1']);
  mock.timers.tick(3 * 86_400_000);
  t.deepEqual(await times(5, days), Array(5).fill('2'));
});
