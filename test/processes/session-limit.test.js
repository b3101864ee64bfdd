import test from 'ava';
import { times } from '../support/http.js';
import { testEachStore } from '../support/stores.js';
import { at, cluster, hold, statuses, workerPair } from './support/cluster.js';

const workers = workerPair(test);
const SHOPPER = { user: 'shopper' };

const loggedIn = (browsers) =>
  Promise.all(browsers.map(async (browser, i) => (await browser.state(i)).user === 'shopper'));

testEachStore(test.serial, 'maxSessionsPerUser ends the oldest login', async (t, store) => {
  const app = await cluster(t, workers, store, { maxSessionsPerUser: 2 });
  const admin = await app.loggedIn('admin');
  const oldest = await app.loggedIn('shopper', 0);
  await app.advance(1000);
  const second = await app.loggedIn('shopper', 1);
  await app.advance(1000);
  // Neither activity nor a new id makes a login younger.
  t.is((await oldest.on(1).post('/cycle')).status, 200);
  const third = await app.loggedIn('shopper', 0);

  t.deepEqual(await loggedIn([oldest, second, third]), [false, true, true]);
  t.is((await admin.state()).user, 'admin');
});

for (const point of ['before-create', 'after-create']) {
  testEachStore(test.serial, `20 logins that meet at ${point} leave exactly the limit`, async (t, store) => {
    const app = await cluster(t, workers, store, { maxSessionsPerUser: 3 });
    const oldest = await app.loggedIn('shopper');
    await app.advance(1000);
    const browsers = await times(20, app.browser);
    const together = hold(point);
    const logins = times(20, (i) => browsers[i].on(i).post('/login', SHOPPER, at(together)));
    await together.reached(20);
    together.open();

    t.deepEqual(statuses(await logins), Array(20).fill(200));
    t.is((await oldest.state()).user, null);
    t.is((await loggedIn(browsers)).filter(Boolean).length, 3);
  });
}

testEachStore(
  test.serial,
  'the oldest login cannot escape the limit by changing its id',
  async (t, store) => {
    const app = await cluster(t, workers, store, { maxSessionsPerUser: 1 });
    const oldest = await app.loggedIn('shopper');
    await app.advance(1000);
    const newest = app.browser();
    const listed = hold('after-list');
    const login = newest.on(1).post('/login', SHOPPER, at(listed));
    await listed.reached();
    t.is((await oldest.on(0).post('/cycle')).status, 200);
    listed.open();

    t.is((await login).status, 200);
    t.deepEqual(await loggedIn([oldest, newest]), [false, true]);
  },
);

testEachStore(test.serial, 'two parallel logins from one browser count as one', async (t, store) => {
  const app = await cluster(t, workers, store, { maxSessionsPerUser: 2 });
  const phone = await app.loggedIn('shopper');
  await app.advance(1000);
  const laptop = app.browser();
  await laptop.on(0).post('/set', { theme: 'dark' });
  const retiring = hold('before-patch');
  const logins = times(2, (i) => laptop.on(i).post('/login', SHOPPER, at(retiring)));
  await retiring.reached(2);
  retiring.open();

  t.deepEqual(statuses(await logins).sort(), [200, 409]);
  t.deepEqual(await loggedIn([phone, laptop]), [true, true]);
});
