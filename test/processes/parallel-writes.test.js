import test from 'ava';
import { times } from '../support/http.js';
import { testEachStore } from '../support/stores.js';
import { at, cluster, hold, statuses, workerPair } from './support/cluster.js';

const workers = workerPair(test);

/** Every request has read the session before any may write, so each one starts from a stale copy. */
async function fiftyAtOnce(browser, send) {
  const loaded = hold('loaded');
  const responses = times(50, (i) => send(browser.on(i), i, at(loaded)));
  await loaded.reached(50);
  loaded.open();
  return responses;
}

testEachStore(test.serial, '50 parallel writes over two processes keep 50 keys', async (t, store) => {
  const browser = await (await cluster(t, workers, store)).loggedIn('shopper');
  const responses = await fiftyAtOnce(browser, (tab, i, held) => tab.post('/set', { [`key${i}`]: i }, held));

  t.deepEqual(statuses(responses), Array(50).fill(200));
  const data = Object.fromEntries(responses.map((_, i) => [`key${i}`, String(i)]));
  for (const index of [0, 1]) t.deepEqual(await browser.state(index), { user: 'shopper', data });
});

testEachStore(test.serial, '50 parallel update() calls over two processes count to 50', async (t, store) => {
  const browser = await (await cluster(t, workers, store)).loggedIn('shopper');
  const responses = await fiftyAtOnce(browser, (tab, _, held) => tab.post('/add', {}, held));

  const counts = responses.map(({ body }) => body.result).sort((a, b) => a - b);
  t.deepEqual(counts, await times(50, (i) => i + 1));
  for (const index of [0, 1]) t.deepEqual((await browser.state(index)).data, { count: 50 });
});

testEachStore(
  test.serial,
  'a slow write does not restore a key that another process removed',
  async (t, store) => {
    const browser = await (await cluster(t, workers, store)).loggedIn('shopper');
    await browser.on(0).post('/set', { coupon: 'spring' });
    const handler = hold('handler');
    const slow = browser.on(0).post('/set', { theme: 'dark' }, at(handler));
    await handler.reached();
    await browser.on(1).post('/unset', { key: 'coupon' });
    handler.open();

    t.is((await slow).status, 200);
    t.deepEqual((await browser.state(1)).data, { theme: 'dark' });
  },
);

testEachStore(
  test.serial,
  'a change of id carries a write that lands in the middle of it',
  async (t, store) => {
    const browser = await (await cluster(t, workers, store)).loggedIn('shopper');
    const retiring = hold('before-patch');
    const cycle = browser.on(0).post('/cycle', {}, at(retiring));
    await retiring.reached();
    t.is((await browser.on(1).post('/set', { theme: 'dark' })).status, 200);
    retiring.open();

    t.is((await cycle).status, 200);
    t.deepEqual(await browser.state(1), { user: 'shopper', data: { theme: 'dark' } });
  },
);

testEachStore(test.serial, 'a late response leaves a login in another process alone', async (t, store) => {
  const browser = (await cluster(t, workers, store)).browser();
  await browser.on(0).post('/set', { theme: 'dark' });
  const handler = hold('handler');
  const late = Promise.all([
    browser.on(0).post('/set', { theme: 'light' }, at(handler)),
    // update() has already written when it stops, and has nothing left to save.
    browser.on(0).post('/add', {}, at(handler)),
  ]);
  await handler.reached(2);
  await browser.on(1).post('/login', { user: 'shopper' });
  handler.open();

  const responses = await late;
  t.deepEqual(statuses(responses), [409, 200]);
  for (const { setCookie } of responses) t.deepEqual(setCookie, []);
  t.deepEqual(await browser.state(), { user: 'shopper', data: { theme: 'dark', count: 1 } });
});
