// As in conformance-rejects.test.js: each store here has one flaw in its transactions, and a named test must find it.
import test from 'ava';
import { cachedStore, memoryStore } from '@coatcheck/core';
import { storeConformance } from '@coatcheck/core/testing';
import { oneWriterStore } from './support/one-writer.js';
import { intercept } from './support/records.js';

const ignore = () => {};

/** Each gives what to override in a sound transaction. */
const FLAWS = {
  'commit does nothing': [/after its commit/, ({ rollback }) => ({ commit: rollback })],
  'rollback commits': [/is rolled back/, ({ commit }) => ({ rollback: () => commit().catch(ignore) })],
  'writes bypass the transaction': [/is rolled back/, (_, { unlocked }) => ({ store: unlocked })],
  'reads bypass the transaction': [
    /its own writes/,
    ({ store }, { unlocked }) => ({ store: { ...store, read: unlocked.read } }),
  ],
  'calls after the end commit by themselves': [
    /that is over/,
    ({ store }, { unlocked }) => ({
      store: intercept(store, (call, method, args) => call().catch(() => unlocked[method](...args))),
    }),
  ],
  'commit resolves after a rollback': [
    /that is over/,
    ({ commit }) => ({ commit: () => commit().catch(ignore) }),
  ],
  'a second rollback rejects': [
    /that is over/,
    ({ store, rollback }) => ({ rollback: () => store.read('k', 0).then(rollback) }),
  ],
  'expectations are checked against a snapshot': [/and a takeover/, (_, { unlock }) => unlock()],
  'reads come from a snapshot, and writes do not': [
    /not stuck/,
    ({ store }, { unlock, unlocked }) => (unlock(), { store: { ...store, patch: unlocked.patch } }),
  ],
};

function casesOf(titles, create) {
  const bodies = [];
  storeConformance({ test: (title, body) => titles.test(title) && bodies.push(body), name: 'store', create });
  return bodies;
}

async function assertRejected(t, titles, create) {
  const bodies = casesOf(titles, create);
  t.is(bodies.length, 1);
  await t.throwsAsync(bodies[0], { code: 'ERR_ASSERTION' });
}

for (const [flaw, [titles, override]] of Object.entries(FLAWS)) {
  test(`the suite rejects a store in which ${flaw}`, (t) =>
    assertRejected(t, titles, () => {
      const { store, ...insides } = oneWriterStore();
      return {
        ...store,
        begin: () => store.begin().then((sound) => ({ ...sound, ...override(sound, insides) })),
      };
    }));
}

test('the suite rejects a store whose transactions need a second connection', (t) =>
  assertRejected(t, /more transactions/, () => {
    const { store } = oneWriterStore();
    let begun = 0;
    const exhausted = intercept(store, () => Promise.reject(new Error('The pool is empty.')));
    const begin = async () => ({ ...(await store.begin()), ...(++begun > 10 && { store: exhausted }) });
    return { ...store, begin };
  }));

test('the suite rejects a cache that a commit leaves stale', (t) =>
  assertRejected(t, /after its commit/, () => {
    const { store } = oneWriterStore();
    return { ...cachedStore({ cache: memoryStore(), store }), begin: store.begin };
  }));

test('the suite passes a sound store, alone and behind a cache', async (t) => {
  const alone = () => oneWriterStore().store;
  const cached = () => cachedStore({ cache: memoryStore(), store: alone() });
  const bodies = [...casesOf(/transaction/, alone), ...casesOf(/transaction/, cached)];
  t.is(bodies.length, 12);
  for (const body of bodies) await t.notThrowsAsync(body);
});

test('a store without begin() skips the tests of transactions', async (t) => {
  const skip = (reason) => t.regex(reason, /no begin\(\)/);
  t.plan(6);
  for (const body of casesOf(/transaction/, memoryStore)) await body({ skip });
});
