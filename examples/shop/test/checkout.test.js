import test from 'ava';
import { times, Visitor } from '../../../test/support/http.js';
import { timeLimit } from '../src/failures.js';
import { add, formOn, itemsIn, startShop } from './_shop.js';

async function readyToPay(t, options) {
  const shop = await startShop(t, options);
  await add(shop.visitor, 'hat');
  await add(shop.visitor, 'scarf');
  return { ...shop, pay: await formOn(shop.visitor, '/cart', '/checkout') };
}

const leadsTo = ({ headers }) => headers.get('location');

test('50 parallel posts of the checkout charge once, and all lead to the receipt', async (t) => {
  const { visitor, pay, payment, checkouts, charges, orders } = await readyToPay(t, { held: true });
  const paying = times(50, () => pay());
  await checkouts.reached(50);
  payment.open();
  t.deepEqual((await paying).map(leadsTo), Array(50).fill('/orders/1'));
  t.deepEqual(charges, [10100]);
  t.like(await orders(), { length: 1, 0: { total: 10100 } });
  t.regex((await visitor.get('/orders/1')).text, /Felt hat.*Striped scarf.*\$101\.00/s);
  t.is(await itemsIn(visitor), 0);
});

test('ten tabs that check out one cart charge once', async (t) => {
  const { visitor, payment, checkouts, charges } = await readyToPay(t, { held: true });
  const tabs = await times(10, () => formOn(visitor, '/cart', '/checkout'));
  const paying = Promise.all(tabs.map((pay) => pay()));
  await checkouts.reached(10);
  await payment.reached();
  payment.open();
  t.deepEqual((await paying).map(leadsTo).sort(), [...Array(9).fill('/cart'), '/orders/1']);
  t.deepEqual(charges, [10100]);
  t.regex((await visitor.get('/cart')).text, /paid for in another tab/);
});

test('a cart that changed after its total was shown is not charged', async (t) => {
  const { visitor, pay, charges } = await readyToPay(t);
  await add(visitor, 'coat');
  t.is(leadsTo(await pay()), '/cart');
  t.deepEqual(charges, []);
  t.is(await itemsIn(visitor), 3);
});

test('what is added during a payment stays in the cart', async (t) => {
  const { visitor, pay, payment, charges } = await readyToPay(t, { held: true });
  const paying = pay();
  await payment.reached();
  await add(visitor, 'coat');
  payment.open();
  await paying;
  t.deepEqual(charges, [10100]);
  t.is(await itemsIn(visitor), 1);
});

test('a declined card leaves the cart, and no order', async (t) => {
  const { visitor, pay, orders } = await readyToPay(t, { outcome: () => false });
  t.regex((await visitor.get(leadsTo(await pay()))).text, /declined.*Pay \$101\.00/s);
  t.deepEqual(await orders(), []);
});

test('a payment that fails leaves the cart, and its retry is not charged', async (t) => {
  const { visitor, pay, charges } = await readyToPay(t, {
    outcome: () => Promise.reject(new Error('No answer.')),
  });
  t.like(await pay(), { status: 500 });
  t.like(await pay(), { status: 409, body: { code: 'SUBMISSION_OUTCOME_UNKNOWN' } });
  t.deepEqual(charges, [10100]);
  t.is(await itemsIn(visitor), 2);
});

test("one visitor cannot read another's receipt", async (t) => {
  const { url, pay } = await readyToPay(t);
  t.like(await new Visitor(url).get(leadsTo(await pay())), { status: 404 });
});

test('a payment that outlasts a time limit is answered 503, and its retry is not charged', async (t) => {
  // The limit starts once the payment has.
  const limit = async (ctx, next) => {
    if (ctx.path !== '/checkout' || charges.length > 0) return next();
    const working = next();
    await payment.reached();
    await timeLimit(1)(ctx, () => working);
  };
  const { pay, payment, charges } = await readyToPay(t, { held: true, outside: [limit] });
  t.like(await pay(), { status: 503 });
  payment.open();
  t.like(await pay(), { status: 409, body: { code: 'SUBMISSION_OUTCOME_UNKNOWN' } });
  t.deepEqual(charges, [10100]);
});

test("a provider's 429 after the charge does not let the same form run again", async (t) => {
  const tooMany = Object.assign(new Error('Too many requests.'), { status: 429, expose: true });
  const { pay, charges } = await readyToPay(t, { outcome: () => Promise.reject(tooMany) });
  t.like([await pay(), await pay()], [{ status: 429 }, { status: 429 }]);
  t.deepEqual(charges, [10100]);
});
