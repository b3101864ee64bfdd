import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { fields, HOUR, NOW, record } from '../../../test/support/records.js';
import { intercepted, testEachRedis } from './helpers/redis.js';

testEachRedis(
  test,
  'a create is one SET, a read one GET, and a patch one script, though it extends an owned record',
  async (t, { raw, descriptor: { prefix } }) => {
    const sent = [];
    const store = redisStore({
      prefix,
      client: intercepted(raw, ([name], send) => sent.push(name) && send()),
    });
    await store.create('key', record({ a: '1' }, { owner: 'owner' }), NOW);
    await store.patch('key', {}, NOW);
    sent.length = 0;

    const now = NOW + HOUR - 1;
    t.true(await store.create('other', record(), NOW));
    await store.read('key', now);
    const patch = { set: fields({ a: '2' }), expect: fields({ a: '1' }), expiresAt: now + HOUR };
    t.is(await store.patch('key', patch, now), 'applied');
    t.is(await store.patch('key', patch, now), 'conflict');
    t.deepEqual(sent, ['SET', 'GET', 'EVALSHA', 'EVALSHA']);
  },
  ['redis'],
);
