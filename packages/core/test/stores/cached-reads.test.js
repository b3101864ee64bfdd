import { setImmediate as tick } from 'node:timers/promises';
import test from 'ava';
import { cachedStore, memoryStore } from '@coatcheck/core';
import { fieldsOf, HOUR, intercept, map, NOW, record, set } from './support/records.js';

const TTL = 60_000;
const never = () => new Promise(() => {});
const refuse = () => Promise.reject(new Error('down'));
const pass = (call) => call();

/** `around.cache` and `around.backing` can be swapped to break either. `calls()` drains the backing's log. */
async function setUp(options) {
  const [cache, backing] = [memoryStore({ maxBytes: 100_000 }), memoryStore()];
  const around = { cache: pass, backing: pass };
  const log = [];
  const store = cachedStore({
    cache: intercept(cache, (...call) => around.cache(...call)),
    store: intercept(backing, (...call) => (log.push(call[1]), around.backing(...call))),
    ...options,
  });
  await store.create('k', record({ a: 'old' }), NOW);
  log.length = 0;
  return { store, cache, backing, around, calls: () => log.splice(0) };
}

test('a read after any write makes no backing call', async (t) => {
  const { store, calls } = await setUp();
  const writes = [
    [() => {}, { a: 'old' }],
    [() => store.patch('k', set({ a: 'new' }), NOW), { a: 'new' }],
    [() => store.delete('k', NOW, map({ a: 'wrong' })), { a: 'new' }],
    [() => store.create('k', record({}), NOW), { a: 'new' }],
    [() => store.delete('k', NOW), undefined],
  ];
  for (const [write, fields] of writes) {
    await write();
    calls();
    t.deepEqual([await fieldsOf(store, 'k'), calls()], [fields, []]);
  }
});

test('a copy is used for ttl, however often it is read, and then fetched once', async (t) => {
  const { store, calls } = await setUp();
  await store.read('k', NOW + TTL - 1);
  t.deepEqual(calls(), []);
  await store.read('k', NOW + TTL);
  await store.read('k', NOW + TTL);
  t.deepEqual(calls(), ['read']);
});

test("a copy ends at its record's deadline", async (t) => {
  const { store } = await setUp();
  t.truthy(await store.read('k', NOW + HOUR - 1));
  t.is(await store.read('k', NOW + HOUR), undefined);
});

test('the backing store decides, and the read after its conflict is fresh', async (t) => {
  const { store, backing } = await setUp();
  backing.patch('k', set({ a: 'behind' }), NOW);
  t.is(await store.patch('k', { expect: map({ a: 'old' }) }, NOW), 'conflict');
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'behind' });
});

test('groups reach the backing store, and every cache entry can be evicted', async (t) => {
  const { store, calls } = await setUp();
  const claim = record({}, { group: 'session', joinsGroup: true });
  await t.throwsAsync(store.create('claim', claim, NOW), { message: /no longer holds the session/ });
  for (let n = 0; n < 500; n++) await store.create(`pinned${n}`, record({}), NOW);
  calls();
  t.deepEqual([await fieldsOf(store, 'k'), calls()], [{ a: 'old' }, ['read']]);
});

test('a record too big for the cache is served by the backing store', async (t) => {
  const { store } = await setUp();
  const a = 'x'.repeat(100_000);
  t.is(await store.patch('k', set({ a }), NOW), 'applied');
  for (let n = 0; n < 3; n++) t.true((await fieldsOf(store, 'k')).a === a);
});

test('a damaged entry is a miss, and is repaired', async (t) => {
  for (const damage of [{ copy: '[1,' }, { copy: '[2]' }, { copy: null, turn: null }]) {
    const { store, cache, around, calls } = await setUp();
    around.cache = (call, _, [key]) => {
      around.cache = pass;
      cache.patch(key, set(damage), NOW);
      return call();
    };
    for (let n = 0; n < 2; n++) t.deepEqual(await fieldsOf(store, 'k'), { a: 'old' });
    t.deepEqual(calls(), ['read']);
  }
});

for (const [failure, broken] of Object.entries({ refuses: refuse, hangs: never })) {
  test(`while the cache ${failure}, reads go on, and writes fail with nothing changed`, async (t) => {
    const { store, around, calls } = await setUp({ cacheTimeout: 5 });
    around.cache = broken;
    t.deepEqual(await fieldsOf(store, 'k'), { a: 'old' });
    await t.throwsAsync(store.delete('k', NOW), { code: 'STORE_UNAVAILABLE', message: /its cache/ });
    t.is(await store.purge(NOW), 0);
    t.deepEqual(calls(), ['read', 'purge']);
  });
}

test('after a failure, reads neither wait for the cache nor pile up on it, and return to it', async (t) => {
  const { store, around, calls } = await setUp({ cacheTimeout: HOUR });
  around.cache = refuse;
  await store.read('k', NOW);
  const queued = [];
  around.cache = (call) => new Promise((resolve) => queued.push(() => resolve(call())));
  for (let n = 0; n < 20; n++) await store.read('k', NOW);
  t.is(queued.length, 1);

  around.cache = pass;
  await tick(queued[0]());
  calls();
  t.deepEqual([await fieldsOf(store, 'k'), calls()], [{ a: 'old' }, []]);
});

test('a write that fails and lands later is not hidden, and the key is cached again after ttl', async (t) => {
  const { store, around, calls } = await setUp();
  let land;
  around.backing = (call) => ((land = call), refuse());
  await t.throwsAsync(store.patch('k', set({ a: 'late' }), NOW), { message: 'down' });
  around.backing = pass;
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'old' });
  land();
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'late' });

  // This write keeps the entry, with the dead mark in it, past the mark's own time.
  await store.patch('k', set({ a: 'next' }), NOW + TTL - 1);
  await store.read('k', NOW + TTL);
  calls();
  t.deepEqual([await fieldsOf(store, 'k', NOW + TTL), calls()], [{ a: 'next' }, []]);
});

test('a logout is not reported while a refill that slipped past it is out of reach', async (t) => {
  const { store, cache, around } = await setUp();
  around.backing = async (call) => {
    around.backing = pass;
    await cache.purge(NOW + HOUR);
    t.deepEqual(await fieldsOf(store, 'k'), { a: 'old' });
    around.cache = refuse;
    return call();
  };
  await t.throwsAsync(store.delete('k', NOW), { code: 'STORE_UNAVAILABLE' });
  around.cache = pass;
  t.is(await store.delete('k', NOW), 'absent');
  t.is(await store.read('k', NOW), undefined);
});

test('a write holds when the record cannot be read back, and a failing read is no miss', async (t) => {
  const { store, around } = await setUp();
  around.backing = (call, method) => (method === 'read' ? refuse() : call());
  t.is(await store.patch('k', set({ a: 'new' }), NOW), 'applied');
  await t.throwsAsync(store.read('k', NOW), { message: 'down' });
  around.backing = pass;
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'new' });
});

test('bad options name their fix', (t) => {
  const [cache, store] = [memoryStore(), memoryStore()];
  t.throws(() => cachedStore({ cache }), { code: 'INVALID_OPTION', message: /"store" is required/ });
  t.throws(() => cachedStore({ cache, store: cache }), { message: /two stores/ });
  t.throws(() => cachedStore({ cache, store, ttl: 60 }), { message: /not seconds/ });
});
