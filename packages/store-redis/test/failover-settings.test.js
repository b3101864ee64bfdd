import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { Cluster, Redis } from 'ioredis';
import { createClient, createCluster } from 'redis';
import * as redis4 from 'redis4';
import redis400 from 'redis4-lowest';
import { collectWarnings } from '../../../test/support/warnings.js';
import { testEachRedis, testOwnRedis } from './helpers/redis.js';

// None of these clients connects.
const ioredis = (options) => new Redis({ lazyConnect: true, ...options });
const sentinel = (options) =>
  ioredis({ name: 'main', sentinels: [{ host: '127.0.0.1', port: 1 }], ...options });

test.serial('a client that cannot recover from a failover gets a warning that names the fix', (t) => {
  const warnings = collectWarnings(t, 'COATCHECK_REDIS_CLIENT');
  const warningFor = (client) => (redisStore({ client }), warnings.splice(0).join());
  t.regex(warningFor(sentinel()), /failoverDetector: true.*sentinelCommandTimeout/);
  t.regex(warningFor(ioredis({ retryStrategy: null })), /retryStrategy/);
  t.regex(warningFor(redis400.createClient()), /upgrade node-redis/);
  t.regex(warningFor(redis4.createCluster({ rootNodes: [] })), /upgrade node-redis/);
  for (const client of [
    sentinel({ failoverDetector: true, sentinelCommandTimeout: 2000 }),
    ioredis(),
    new Cluster([], { lazyConnect: true }),
    createClient(),
    redis4.createClient(),
    createCluster({ rootNodes: [] }),
  ]) {
    t.is(warningFor(client), '');
  }
});

test('"replicas" is refused where it could not be kept', (t) => {
  const refuses = (options, message) =>
    t.throws(() => redisStore(options), { code: 'INVALID_OPTION', message });
  for (const replicas of [-1, 1.5, '1', true])
    refuses({ client: createClient(), replicas }, /"replicas" must be/);
  refuses({ client: { sendCommand() {} }, replicas: 1 }, /not a wrapper/);
  refuses({ client: redis4.createCluster({ rootNodes: [] }), replicas: 1 }, /5\.12 or later/);
});

testEachRedis(test, "time() is the server's time in milliseconds", async (t, { store }) => {
  const before = Date.now();
  const time = await store.time();
  t.true(time > before - 2000 && time < Date.now() + 2000);
});

testOwnRedis(
  test,
  'a server that does not allow TIME is no error',
  async (t, { store }) => t.is(await store.time(), undefined),
  ['--rename-command', 'TIME', ''],
);
