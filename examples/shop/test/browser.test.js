import test from 'ava';
import { accessibilityProblems, aimAt, browserTests, follow, press } from '../../../test/support/browser.js';
import { startShop } from './_shop.js';

const inBrowser = browserTests(test);
const button = (page, name) => page.getByRole('button', { name });

async function fillCart(page, url) {
  await page.goto(url);
  await press(page, 'Add to cart: Felt hat');
  await follow(page, 'Cart 1');
}

async function signIn(page, password) {
  await page.getByLabel('Name').fill('shopper');
  await page.getByLabel('Password').fill(password);
  await press(page, 'Sign in');
}

for (const javaScriptEnabled of [true, false]) {
  inBrowser(
    `${javaScriptEnabled ? 'with' : 'without'} JavaScript, a double click on Pay leaves one order and shows the receipt`,
    async (t, page) => {
      const { url, payment, checkouts, charges, orders } = await startShop(t, { held: true });
      await fillCart(page, url);
      t.is(await button(page, 'Pay five times').isVisible(), javaScriptEnabled);
      const click = await aimAt(button(page, 'Pay $65.00'));
      await click();
      await payment.reached();
      await click();
      if (!javaScriptEnabled) await checkouts.reached(2);
      payment.open();
      await page.getByText('Receipt for order 1').waitFor();
      t.deepEqual(charges, [6500]);
      t.is((await orders()).length, 1);
    },
    { javaScriptEnabled },
  );
}

inBrowser('paying five times at once shows five answers and one order', async (t, page) => {
  const { url, payment, checkouts, orders } = await startShop(t, { held: true });
  await fillCart(page, url);
  await button(page, 'Pay five times').click();
  await checkouts.reached(5);
  payment.open();
  t.is(await page.textContent('#verdict:not(:empty)'), 'Five answers, 1 new order in the database.');
  const rows = await page.locator('tbody tr').allInnerTexts();
  t.deepEqual(rows.map((row) => row.slice(2)).sort(), [
    '200\tOrder 1\tCharged',
    ...Array(4).fill('200\tOrder 1\tReplayed'),
  ]);
  t.is((await orders()).length, 1);
  t.deepEqual(await accessibilityProblems(page), []);
});

inBrowser(
  'without JavaScript, a visitor signs in, changes the cart and signs out',
  async (t, page) => {
    await fillCart(page, (await startShop(t)).url);
    await follow(page, 'Sign in');
    await signIn(page, 'coatcheck');
    await follow(page, 'Cart 1');
    await press(page, 'One more');
    t.is(await page.textContent('.total span'), '$130.00');
    await press(page, 'Sign out');
    t.is(await page.getByRole('status').textContent(), 'You are signed out.');
  },
  { javaScriptEnabled: false },
);

for (const [width, colorScheme] of [
  [1200, 'light'],
  [320, 'dark'],
]) {
  inBrowser(
    `every page is accessible and fits, ${width} pixels wide and ${colorScheme}`,
    async (t, page) => {
      const { url } = await startShop(t);
      const check = async (heading) => {
        await page.getByRole('heading', { name: heading }).waitFor();
        t.deepEqual(await accessibilityProblems(page), [], heading);
        t.is(await page.evaluate(() => document.documentElement.scrollWidth), width, heading);
      };
      await page.goto(`${url}/sign-in`);
      await signIn(page, 'guess');
      await check('Sign in');
      await signIn(page, 'coatcheck');
      await check('Good things');
      await fillCart(page, url);
      await check('Your cart');
      await press(page, 'Pay $');
      await check('Thank you');
      await page.goto(`${url}/orders`);
      await check('Your orders');
      await page.goto(`${url}/missing`);
      await check('Nothing on this peg');
    },
    { viewport: { width, height: 800 }, colorScheme },
  );
}
