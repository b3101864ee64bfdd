// What cachedStore() passes on to its two stores, and what it does without its cache.
import { cachedStore } from '@coatcheck/core';
import test from 'ava';
import { gate, watchedStore } from '../../../../test/support/control.js';
import { oneWriterStore } from './support/one-writer.js';
import { fieldsOf, map, NOW, record, set } from './support/records.js';

const UNAVAILABLE = { code: 'STORE_UNAVAILABLE' };
const refuse = () => Promise.reject(new Error('down'));

/** Makes `target[method]` hang. Resolves to the promise that it returned. */
const hang = (target, method) =>
  new Promise((resolve) => {
    const call = new Promise(() => {});
    target[method] = () => (resolve({ call }), call);
  });

function setUp(options) {
  const timedOut = { cache: [], backing: [] };
  const cache = Object.assign(watchedStore(), { timedOut: (call) => timedOut.cache.push(call) });
  const backing = Object.assign(watchedStore(), {
    timedOut: (call) => timedOut.backing.push(call),
    time: async () => NOW,
    confirm: async () => false,
    begin: () => oneWriterStore().store.begin(),
  });
  return { cache, backing, timedOut, store: cachedStore({ cache, store: backing, ...options }) };
}

const CALLS = {
  read: ['k', NOW],
  create: ['k', record({}), NOW],
  patch: ['k', {}, NOW],
  delete: ['k', NOW],
  list: ['owner', NOW],
  confirm: ['k', map({}), NOW],
  checkWritable: ['k', NOW],
  time: [],
  begin: [],
};

for (const [method, args] of Object.entries(CALLS)) {
  test(`a timeout of ${method}() reaches the backing store with its own promise`, async (t) => {
    const { store, backing, timedOut } = setUp();
    const hanging = hang(backing, method);
    const outer = store[method](...args);
    const { call } = await hanging;
    store.timedOut(outer);
    t.true(timedOut.backing.length === 1 && timedOut.backing[0] === call);
  });
}

test("a transaction passes on its client, and its writes' and its commit's timeouts", async (t) => {
  const { store, backing, timedOut } = setUp();
  const inner = {
    store: { timedOut: backing.timedOut },
    get client() {
      throw new Error('no client');
    },
  };
  backing.begin = async () => inner;
  const transaction = await store.begin();
  t.throws(() => transaction.client, { message: 'no client' });

  const hanging = Promise.all([hang(inner.store, 'patch'), hang(inner, 'commit')]);
  transaction.store.timedOut(transaction.store.patch('k', {}, NOW));
  const committing = transaction.commit();
  const calls = await hanging;
  store.timedOut(committing);
  t.true(calls.every(({ call }, index) => call === timedOut.backing[index]));
});

test('a write that timed out while it waited for the cache never reaches the backing store', async (t) => {
  const { store, cache, backing } = setUp({ cacheTimeout: 60_000 });
  const slow = gate();
  cache.before = slow.pass;
  const creating = store.create('k', record({}), NOW);
  store.timedOut(creating);
  slow.open();
  await t.throwsAsync(creating);
  t.deepEqual(backing.calls, []);
});

test('the cache hears of its own timeouts', async (t) => {
  const { store, cache, timedOut } = setUp({ cacheTimeout: 1 });
  const hanging = hang(cache, 'read');
  await store.read('k', NOW);
  t.is(timedOut.cache[0], (await hanging).call);
});

test('confirm() replaces a copy of what the backing store has lost', async (t) => {
  const { store, backing } = setUp();
  await store.create('k', record({ a: 'lost' }), NOW);
  await backing.patch('k', set({ a: 'kept' }), NOW);
  t.false(await store.confirm('k', map({ a: 'lost' }), NOW));
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'kept' });
});

test('checkWritable() fails on a cache that only reads, and does not renew a copy', async (t) => {
  const { store, cache, backing } = setUp();
  await store.create('k', record({ a: 'old' }), NOW);
  await backing.patch('k', set({ a: 'new' }), NOW);
  await store.checkWritable('k', NOW + 59_000);
  t.deepEqual(await fieldsOf(store, 'k', NOW + 59_000), { a: 'old' });
  t.deepEqual(await fieldsOf(store, 'k', NOW + 60_000), { a: 'new' });
  cache.before = (method) => method !== 'read' && refuse();
  for (const key of ['k', 'other', undefined])
    await t.throwsAsync(store.checkWritable(key, NOW), UNAVAILABLE);
});

test("a submission's entry and a record with a new key are written while the cache is down", async (t) => {
  const { store, cache } = setUp();
  cache.before = refuse;
  t.true(await store.create('l:entry', record({ s: 'r' }), NOW));
  t.is(await store.patch('l:entry', set({ s: 'd' }), NOW), 'applied');
  t.deepEqual(await fieldsOf(store, 'l:entry'), { s: 'd' });
  t.true(await store.create('s:new', record({}, { hasNewKey: true }), NOW));
  t.deepEqual(cache.calls, []);
  await t.throwsAsync(store.create('s:known', record({}), NOW), UNAVAILABLE);
});
