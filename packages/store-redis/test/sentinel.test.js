import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { createSentinel } from 'redis';
import { fields, NOW, record } from '../../../test/support/records.js';
import { installed, startRedis } from '../../../test/support/servers.js';
import { testIf } from '../../../test/support/stores.js';
import { startSentinel } from './helpers/redis.js';

const testHere = testIf(test, installed.redis, 'redis-server installed');

testHere('a node-redis sentinel client reaches the primary', async (t) => {
  const primary = await startRedis();
  t.teardown(primary.destroy);
  const client = createSentinel(await startSentinel(t, primary.port));
  await client.connect();
  t.teardown(() => client.destroy());

  const store = redisStore({ client });
  t.true(await store.create('key', record({}, { owner: 'owner' }), NOW));
  t.is(await store.patch('key', { set: fields({ a: '1' }) }, NOW), 'applied');
  t.deepEqual((await store.list('owner', NOW)).get('key').fields, fields({ a: '1' }));
});
