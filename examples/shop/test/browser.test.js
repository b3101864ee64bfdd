import test from 'ava';
import { accessibilityProblems, aimAt, follow, press } from '../../../test/support/browser.js';
import { gate } from '../../../test/support/control.js';
import { chromiumAndFirefoxTests } from '../../../test/support/firefox.js';
import { behindNginx, hasNginx, hasOpenssl, serveHttp2 } from '../../../test/support/proxies.js';
import { testIf } from '../../../test/support/stores.js';
import { startShop } from './_shop.js';

const { inChromium: inBrowser, inBoth } = chromiumAndFirefoxTests(test);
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

inBoth('paying five times at once shows five answers and one order', async (t, page) => {
  const { url, payment, checkouts, orders } = await startShop(t, { held: true });
  await fillCart(page, url);
  await button(page, 'Pay five times').click();
  await checkouts.reached(5);
  payment.open();
  t.is(await page.textContent('#verdict:not(:empty)'), 'Five answers, 1 new order in the database.');
  const rows = await page.evaluate(() =>
    [...document.querySelectorAll('tbody tr')].map((row) => row.innerText),
  );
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

inBrowser('in Chromium, one click on the shop behind a 408 timeout charges once', async (t, page) => {
  const timeUp = gate();
  const statuses = [];
  const timeout = async (ctx, next) => {
    if (ctx.path !== '/checkout') return next();
    ctx.res.on('finish', () => statuses.push(ctx.res.statusCode));
    // Only the first post is late.
    const late = statuses.length === 0 ? [timeUp.pass().then(() => ctx.throw(408))] : [];
    await Promise.race([next(), ...late]);
  };
  const { url, payment, checkouts, charges } = await startShop(t, { held: true, outside: [timeout] });
  await fillCart(page, url);
  const click = await aimAt(button(page, 'Pay $65.00'));
  await click();
  await payment.reached();
  timeUp.open();
  // Nobody clicks again: this one is Chromium's own.
  await checkouts.reached(2);
  payment.open();
  await page.getByRole('heading', { name: 'We cannot tell whether this went through' }).waitFor();
  t.deepEqual(statuses, [408, 409]);
  t.deepEqual(charges, [6500]);
});

/** Signs in, meets a failing payment, and sends it again with a double click, all below `url`. */
async function shopsAt(t, page, url, { payment, checkouts, charges, orders }) {
  await fillCart(page, `${url}/`);
  await follow(page, 'Sign in');
  await signIn(page, 'coatcheck');
  await follow(page, 'Cart 1');
  await page.waitForSelector('#five:not([hidden])');
  t.true(await page.evaluate(() => window[Symbol.for('coatcheck')]));
  await press(page, 'Pay $65.00');
  t.is(await page.textContent('h1'), 'Something went wrong');
  t.is(await page.evaluate(() => getComputedStyle(document.body).display), 'flex');

  await page.reload();
  t.is(await page.textContent('code'), 'SUBMISSION_OUTCOME_UNKNOWN');
  t.deepEqual(charges, [6500]);
  const click = await aimAt(page.locator('button'));
  await click();
  await checkouts.reached(3);
  await click();
  await checkouts.reached(4);
  payment.open();
  await page.getByText('Receipt for order 1').waitFor();
  t.is(await page.evaluate(() => location.href), `${url}/orders/1`);
  t.deepEqual(charges, [6500, 6500]);
  t.like(await orders(), { length: 1, 0: { customer: 'shopper' } });
}

/** Its first payment fails, and its second waits for `payment.open()`. */
async function startFailingShop(t, options) {
  const payment = gate();
  const outcome = () =>
    shop.charges.length === 1 ? Promise.reject(new Error('No answer.')) : payment.pass().then(() => true);
  const shop = await startShop(t, { outcome, ...options });
  return { ...shop, payment };
}

inBoth('a failed payment runs again only when the visitor chooses, and then once', async (t, page) => {
  const shop = await startFailingShop(t);
  await shopsAt(t, page, shop.url, shop);
});

for (const basePath of ['', '/shop']) {
  const register = hasNginx ? inBoth : testIf(test, false, 'nginx installed');
  register(`the shop works behind nginx, at ${basePath}/`, async (t, page) => {
    const shop = await startFailingShop(t, { basePath });
    // To a name on plain HTTP a browser sends no Sec-Fetch-Site, which leaves Origin and a Host without its port.
    const url = (await behindNginx(t, shop.url, basePath)).replace('127.0.0.1', 'shop.test');
    await shopsAt(t, page, url, shop);
  });
}

(hasOpenssl ? inBoth : testIf(test, false, 'openssl installed'))(
  'the shop works over HTTP/2',
  async (t, page) => {
    const shop = await startFailingShop(t, { listen: serveHttp2 });
    await shopsAt(t, page, shop.url, shop);
    t.is(await page.evaluate(() => performance.getEntriesByType('navigation')[0].nextHopProtocol), 'h2');
  },
  { ignoreHTTPSErrors: true },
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
      await fillCart(page, (await startFailingShop(t)).url);
      await press(page, 'Pay $');
      await check('Something went wrong');
    },
    { viewport: { width, height: 800 }, colorScheme },
  );
}
