import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { fields, HOUR, inParallel, NOW, record } from '../../../test/support/records.js';
import { intercepted, testEachRedis } from './helpers/redis.js';

const owned = (expiresAt = NOW + HOUR) => record({}, { owner: 'owner', expiresAt });
const listed = async (store, now = NOW) => [...(await store.list('owner', now)).keys()].sort();
const indexOf = ({ prefix }) => `${prefix}owner.owner`;

testEachRedis(test, 'every key expires, counted from the time that the caller gave', async (t, redis) => {
  const { store, each } = redis;
  await store.create('a', owned(), NOW);
  await store.create('b', record(), NOW);
  await store.patch('b', { set: fields({ a: '1' }) }, NOW);
  await store.patch('never-created', { set: fields({ a: '1' }), expiresAt: NOW + HOUR }, NOW);
  const ttls = await each((node, key) => node.pTTL(key));
  t.deepEqual(ttls.map((ttl) => Math.round(ttl / HOUR)).sort(), [1, 1, 2]);
});

testEachRedis(
  test,
  'a record stays listed however far patches extend it',
  async (t, { store, raw, descriptor }) => {
    await store.create('key', owned(), NOW);
    let now = NOW;
    for (let life = HOUR; life < 5000 * HOUR; life *= 3) {
      t.is(await store.patch('key', { expiresAt: now + life }, now), 'applied');
      t.true((await raw.pTTL(indexOf(descriptor))) > (await raw.pTTL(`${descriptor.prefix}key`)));
      now += life - 1;
      // Another record of the owner prunes the index, and must not shorten its life.
      await store.create('other', owned(now + 1), now);
      t.deepEqual(await listed(store, now), ['key', 'other']);
    }
  },
);

testEachRedis(
  test,
  'the index keeps no entry for what is deleted, refused or long expired',
  async (t, redis) => {
    const { store, raw, descriptor } = redis;
    await inParallel(30, (index) => store.create(`key-${index % 15}`, owned(), NOW));
    await inParallel(5, (index) => store.delete(`key-${index}`, NOW));
    await store.patch('key-5', { expiresAt: NOW }, NOW);
    t.is((await listed(store)).length, 9);
    t.is(await raw.zCard(indexOf(descriptor)), 9);

    await store.create('later', owned(NOW + 4 * HOUR), NOW + 3 * HOUR);
    t.is(await raw.zCard(indexOf(descriptor)), 1);
  },
);

testEachRedis(test, 'an owner may have more records than one batch', async (t, { store }) => {
  await inParallel(450, (index) => store.create(`key-${index}`, owned(), NOW));
  t.is((await listed(store)).length, 450);
});

testEachRedis(
  test,
  'cleaning up after a record does not hide the next one with its key',
  async (t, { store, raw, descriptor: { prefix } }) => {
    const heldBack = [];
    const client = intercepted(raw, async ([name], send) => (name === 'ZREM' ? heldBack.push(send) : send()));
    await store.create('key', owned(), NOW);
    await redisStore({ client, prefix }).delete('key', NOW);
    await store.create('key', owned(), NOW);
    t.is(await heldBack[0](), 1);
    t.deepEqual(await listed(store), ['key']);
  },
  ['redis'],
);

testEachRedis(
  test,
  'a write that is cut short at any command leaves no live record unlisted',
  async (t, { store, raw, descriptor: { prefix } }) => {
    const later = NOW + 50 * HOUR;
    for (let allowed = 0; allowed <= 5; allowed++) {
      let sent = 0;
      const client = intercepted(raw, (_, send) =>
        sent++ < allowed ? send() : Promise.reject(new Error('cut')),
      );
      const failing = redisStore({ client, prefix });
      const key = `key-${allowed}`;
      await failing.create(key, owned(), NOW).catch(() => {});
      await failing.patch(key, { expiresAt: later + 1 }, NOW).catch(() => {});
      for (const now of [NOW, later]) {
        t.is((await listed(store, now)).includes(key), (await store.read(key, now)) !== undefined);
      }
    }
  },
  ['redis'],
);
