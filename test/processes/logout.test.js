import test from 'ava';
import { testEachStore } from '../support/stores.js';
import { ANONYMOUS, at, cluster, hold, statuses, workerPair } from './support/cluster.js';

const workers = workerPair(test);
const ENDS = { logout: '/logout', 'revokeUser()': '/revoke' };
const SHOPPER = { user: 'shopper' };

async function assertEnded(t, app, browsers, message) {
  for (const browser of browsers) {
    for (const index of [0, 1]) t.deepEqual(await browser.state(index), ANONYMOUS, message);
  }
  t.is((await app.browser().on(0).post('/list', SHOPPER)).body.result, 0, message);
}

for (const [name, path] of Object.entries(ENDS)) {
  testEachStore(test.serial, `${name} holds against requests in flight`, async (t, store) => {
    const app = await cluster(t, workers, store, { rolling: true });
    const browser = await app.loggedIn('shopper');
    const [tab, stolen] = [browser.copy(), browser.copy()];
    // The read now has a refresh to write.
    await app.advance(120_000);
    const [loaded, handler] = [hold('loaded'), hold('handler')];
    const inFlight = Promise.all([
      tab.on(0).post('/set', { theme: 'dark' }, at(handler)),
      tab.on(0).post('/add', {}, at(loaded)),
      tab.on(0).post('/cycle', {}, at(handler)),
      tab.on(0).post('/login', SHOPPER, at(handler)),
      tab.on(0).get('/', at(handler)),
    ]);
    await Promise.all([loaded.reached(), handler.reached(4)]);
    t.is((await browser.on(1).post(path, SHOPPER)).status, 200);
    loaded.open();
    handler.open();

    const responses = await inFlight;
    t.deepEqual(statuses(responses), [409, 409, 409, 409, 200]);
    for (const { setCookie } of responses) t.deepEqual(setCookie, []);
    await assertEnded(t, app, [browser, tab, stolen]);
  });

  testEachStore(test.serial, `${name} at any step of a cycleKey() leaves no session`, async (t, store) => {
    const app = await cluster(t, workers, store);
    for (const point of ['before-create', 'before-patch', 'after-patch']) {
      const browser = await app.loggedIn('shopper');
      const [tab, stolen] = [browser.copy(), browser.copy()];
      const step = hold(point);
      const cycle = tab.on(0).post('/cycle', {}, at(step));
      await step.reached();
      t.is((await browser.on(1).post(path, SHOPPER)).status, 200);
      step.open();

      t.is((await cycle).status, point === 'after-patch' ? 200 : 409, point);
      await assertEnded(t, app, [browser, tab, stolen], point);
    }
  });

  testEachStore(test.serial, `${name} follows a session whose id changes under it`, async (t, store) => {
    const app = await cluster(t, workers, store);
    const browser = await app.loggedIn('shopper');
    const tab = browser.copy();
    const deleting = hold('before-delete');
    const end = browser.on(1).post(path, SHOPPER, at(deleting));
    await deleting.reached();
    await tab.on(0).post('/cycle');
    const between = tab.copy();
    await tab.on(1).post('/cycle');
    t.deepEqual(await tab.users(), ['shopper', 'shopper']);
    deleting.open();

    t.is((await end).status, 200);
    await assertEnded(t, app, [browser, between, tab]);
  });
}

testEachStore(
  test.serial,
  "revokeUser() ends all of a user's devices, and nobody else's",
  async (t, store) => {
    const app = await cluster(t, workers, store);
    const devices = [await app.loggedIn('shopper', 0), await app.loggedIn('shopper', 1)];
    const admin = await app.loggedIn('admin');
    for (const device of devices) t.deepEqual(await device.users(), ['shopper', 'shopper']);

    t.is((await admin.on(1).post('/revoke', SHOPPER)).body.result, 2);
    await assertEnded(t, app, devices);
    t.deepEqual(await admin.users(), ['admin', 'admin']);
  },
);
