import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { Cluster } from 'ioredis';
import { createClient } from 'redis';
import { NOW } from '../../../test/support/records.js';

test('bad options are refused at once, by name', (t) => {
  const refuses = (options, message) =>
    t.throws(() => redisStore(options), { code: 'INVALID_OPTION', message });
  refuses({}, /"client" is required/);
  refuses({ client: Promise.resolve(createClient()) }, /await that first/);
  refuses({ client: createClient(), prefix: 1 }, /"prefix" must be/);
  refuses({ client: createClient(), ttl: 60 }, /maxAge/);
  refuses({ client: new Cluster([], { lazyConnect: true, scaleReads: 'slave' }) }, /scaleReads: 'master'/);
});

test('a client that was never connected gives an error, not an absent record', async (t) => {
  const store = redisStore({ client: createClient() });
  await t.throwsAsync(store.read('key', NOW), { code: 'STORE_UNAVAILABLE', message: /closed/ });
});
