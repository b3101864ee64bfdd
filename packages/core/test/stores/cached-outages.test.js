// A private Redis before PostgreSQL, shared with a second process.
import { setTimeout as sleep } from 'node:timers/promises';
import ava from 'ava';
import { cachedStore } from '@coatcheck/core';
import { installed, startRedis } from '../../../../test/support/servers.js';
import { connect, openRedis, provision, testIf } from '../../../../test/support/stores.js';
import { fieldsOf, intercept, NOW, record, set } from './support/records.js';
import { remoteStore } from './support/remote.js';

const test = testIf(ava.serial, installed.redis && process.env.POSTGRES_URL, 'redis-server and POSTGRES_URL');
const UNAVAILABLE = { code: 'STORE_UNAVAILABLE' };

/** `store` is in this process, and calls `hooks.beforeWrite` as it turns to PostgreSQL. */
async function setUp(t) {
  const redis = await startRedis();
  t.teardown(redis.destroy);
  const descriptor = await provision('redis-before-postgres', { redisUrl: redis.url });
  t.teardown(() => redis.restart().then(descriptor.drop));
  const cache = await connect({ ...descriptor, table: undefined });
  const backing = await connect({ ...descriptor, prefix: undefined });
  t.teardown(() => Promise.all([cache.close(), backing.close()]));

  const hooks = { queries: 0 };
  const watched = intercept(backing.store, async (call, method) => {
    hooks.queries++;
    if (method !== 'read') await hooks.beforeWrite?.();
    return call();
  });
  const store = cachedStore({ cache: cache.store, store: watched, cacheTimeout: 250 });
  const { store: other } = await remoteStore(t, descriptor);
  await store.create('k', record({ a: 'old' }), NOW);

  async function command(name) {
    const { client, close } = await openRedis(descriptor);
    await client.sendCommand([name]).finally(close);
  }
  /** Waits until this process reads through the cache again. */
  async function isCachedAgain() {
    for (let attempt = 0; attempt < 1000; attempt++) {
      await store.read('probe', NOW);
      hooks.queries = 0;
      await store.read('probe', NOW);
      if (hooks.queries === 0) return true;
      await sleep(10);
    }
    return false;
  }
  const seenByBoth = (now) => Promise.all([store, other].map((each) => fieldsOf(each, 'k', now)));
  return { redis, store, other, hooks, command, isCachedAgain, seenByBoth };
}

const both = (fields) => [fields, fields];

test("one process's write is a hit in the other, with no query", async (t) => {
  const { store, other, hooks } = await setUp(t);
  await other.patch('k', set({ a: 'new' }), NOW);
  hooks.queries = 0;
  t.deepEqual([await fieldsOf(store, 'k'), hooks.queries], [{ a: 'new' }, 0]);
});

const OUTAGES = {
  stopped: [(redis) => redis.stop({ crash: true }), (redis) => redis.restart()],
  stalled: [(redis) => redis.stall(), (redis) => redis.resume()],
};

for (const [state, [begin, end]] of Object.entries(OUTAGES)) {
  test(`with Redis ${state}, reads go on and a logout fails; it holds once Redis is back with the old value`, async (t) => {
    const { redis, store, command, isCachedAgain, seenByBoth } = await setUp(t);
    await command('SAVE');
    await begin(redis);
    t.deepEqual(await seenByBoth(), both({ a: 'old' }));
    await Promise.all([
      t.throwsAsync(store.patch('k', set({ a: 'new' }), NOW), UNAVAILABLE),
      t.throwsAsync(store.delete('k', NOW), UNAVAILABLE),
    ]);
    await end(redis);
    t.true(await isCachedAgain());
    t.deepEqual(await seenByBoth(), both({ a: 'old' }));
    t.is(await store.delete('k', NOW), 'applied');
    t.deepEqual(await seenByBoth(), both(undefined));
  });

  test(`with Redis ${state} in the middle of a logout, the session does not return with it`, async (t) => {
    const { redis, store, hooks, command, isCachedAgain, seenByBoth } = await setUp(t);
    hooks.beforeWrite = () => command('SAVE').then(() => begin(redis));
    await t.throwsAsync(store.delete('k', NOW), UNAVAILABLE);
    await end(redis);
    t.true(await isCachedAgain());
    t.deepEqual(await seenByBoth(), both(undefined));
  });
}

test('a refill by another process, after Redis was emptied in the middle of a logout, does not last', async (t) => {
  const { store, other, hooks, command, seenByBoth } = await setUp(t);
  hooks.beforeWrite = async () => {
    await command('FLUSHALL');
    t.deepEqual(await fieldsOf(other, 'k'), { a: 'old' });
  };
  t.is(await store.delete('k', NOW), 'applied');
  t.deepEqual(await seenByBoth(), both(undefined));
});

test('a Redis that restarts from an old snapshot serves it for no longer than ttl', async (t) => {
  const { redis, store, command, isCachedAgain, seenByBoth } = await setUp(t);
  await command('SAVE');
  await store.delete('k', NOW);
  await redis.restart({ crash: true });
  t.true(await isCachedAgain());
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'old' });
  t.deepEqual(await seenByBoth(NOW + 60_000), both(undefined));
});
