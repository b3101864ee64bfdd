import { mock } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { cachedStore, createSessions, memoryStore } from '@coatcheck/core';
import ava from 'ava';
import { watchedStore } from '../../../test/support/control.js';
import { collectWarnings } from '../../../test/support/warnings.js';

const test = ava.serial;
const HOUR = 3_600_000;

/** A manager on a store whose clock is `skew.behind` ms behind this process's. */
function setUp(t, behind, options, wrap = (store) => store) {
  mock.timers.enable({ apis: ['setTimeout', 'Date'], now: Date.now() });
  t.teardown(() => mock.timers.reset());
  const skew = { behind, asked: 0 };
  const store = watchedStore();
  store.time = async () => (skew.asked++, Date.now() - skew.behind);
  const sessions = createSessions({ keys: ['key'], store: wrap(store), sweepInterval: false, ...options });
  return {
    sessions,
    store,
    skew,
    warnings: collectWarnings(t, 'COATCHECK_CLOCK_SKEW'),
    use: () => sessions.save(sessions.create()),
    pass: (ms) => nextTurn(mock.timers.tick(ms)),
  };
}

test('a clock that is off gives one warning after the request, and another if it goes wrong again', async (t) => {
  const { skew, warnings, use, pass } = setUp(t, 20_000);
  await use();
  t.is(skew.asked, 0);
  await pass(10_000);
  for (skew.behind of [20_000, 0, -HOUR]) await use().then(() => pass(60_000));
  t.is(warnings.length, 2);
  t.regex(warnings[0], /20 s ahead of the session store's clock/);
  t.regex(warnings[1], /3600 s behind/);
});

test('a store that is idle or closed is not asked for its time', async (t) => {
  const { sessions, skew, use, pass } = setUp(t, 0);
  await use();
  for (let round = 0; round < 3; round++) await pass(HOUR);
  await use();
  await sessions.close();
  await pass(HOUR);
  t.is(skew.asked, 1);
});

test('a slow answer is not taken for a wrong clock', async (t) => {
  const { sessions, store, warnings } = setUp(t, 0, { storeTimeout: HOUR });
  store.time = () => nextTurn().then(() => (mock.timers.tick(20_000), Date.now()));
  await sessions.check();
  t.deepEqual(warnings, []);
});

const WRAPPERS = {
  alone: undefined,
  'behind a cache': (store) => cachedStore({ cache: memoryStore(), store }),
};

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  test(`a sweep keeps what is live by either clock, on a store ${name}`, async (t) => {
    const { sessions, store, skew } = setUp(t, HOUR, {}, wrap);
    const then = Date.now() - 3 * HOUR;
    for (const hours of [1, 2.5, 3.5]) {
      await store.create(`key${hours * 2}`, { fields: new Map(), expiresAt: then + hours * HOUR }, then);
    }
    t.is(await sessions.clearExpired(), 1);
    skew.behind = -HOUR;
    t.is(await sessions.clearExpired(), 1);
    t.truthy(await store.read('key7', then));
  });
}

test("a sweep deletes nothing if the store's time cannot be read", async (t) => {
  const { sessions, store } = setUp(t, 0);
  store.time = () => Promise.reject(new Error('down'));
  await t.throwsAsync(sessions.clearExpired(), { code: 'STORE_UNAVAILABLE' });
  t.deepEqual(store.calls, []);
});

test('an app that sets the clock sweeps by it, and gets no warning', async (t) => {
  const { sessions, store, warnings, skew, use, pass } = setUp(t, 0, { clock: () => Date.now() + HOUR });
  await store.create('key', { fields: new Map(), expiresAt: Date.now() + 60_000 }, Date.now());
  t.is(await sessions.clearExpired(), 1);
  await use().then(() => pass(10_000));
  t.is(skew.asked, 0);
  t.deepEqual([await sessions.check(), warnings], [{ clockDifference: HOUR }, []]);
});

test('check() writes, reads and deletes a record, and reports the difference', async (t) => {
  const { sessions, store } = setUp(t, -1500);
  t.deepEqual(await sessions.check(), { clockDifference: -1500 });
  t.deepEqual(store.calls, ['create', 'read', 'delete']);
  t.deepEqual(await createSessions({ sweepInterval: false }).check(), { clockDifference: undefined });
});

test('check() fails on a store that cannot write, cannot read, or forgets', async (t) => {
  const { sessions, store } = setUp(t, 0);
  const unavailable = { code: 'STORE_UNAVAILABLE' };
  for (const broken of ['create', 'read', 'delete']) {
    store.before = (method) => method === broken && Promise.reject(new Error('down'));
    await t.throwsAsync(sessions.check(), unavailable);
  }
  store.before = undefined;
  store.read = () => undefined;
  await t.throwsAsync(sessions.check(), { ...unavailable, message: /just written/ });
});
