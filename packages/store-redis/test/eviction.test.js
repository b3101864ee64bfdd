import { setImmediate as nextTurn } from 'node:timers/promises';
import { cachedStore, memoryStore } from '@coatcheck/core';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { inParallel, NOW } from '../../../test/support/records.js';
import { installed, startRedisCluster } from '../../../test/support/servers.js';
import { openRedis, testIf } from '../../../test/support/stores.js';
import { collectWarnings } from '../../../test/support/warnings.js';
import { CLIENTS, closeClient } from './helpers/clients.js';
import { testOwnRedis } from './helpers/redis.js';

const CODE = 'COATCHECK_EVICTING_STORE';
const EVICTING = ['--maxmemory', '64mb', '--maxmemory-policy', 'volatile-lru'];

/** Redis answers in order, so later reads on every node come back after the store's question. */
async function use(store) {
  for (let round = 0; round < 3; round++) await inParallel(12, (index) => store.read(`key-${index}`, NOW));
  await nextTurn();
}

async function eachClientWarnsOnce(t, clients, url) {
  const warnings = collectWarnings(t, CODE);
  for (const [name, open] of Object.entries(clients)) {
    const client = await open(url);
    t.teardown(() => closeClient(client));
    await use(redisStore({ client }));
    t.is(warnings.length, 1, name);
    t.regex(warnings.pop(), /volatile-lru.*noeviction/);
  }
}

testOwnRedis(
  test,
  'a Redis that evicts gives one warning with each client, even without CONFIG',
  (t, { descriptor }) => eachClientWarnsOnce(t, CLIENTS.redis, descriptor.redisUrl),
  [...EVICTING, '--rename-command', 'CONFIG', ''],
);

const testHere = testIf(test.serial, installed.redis, 'redis-server installed');

testHere('one evicting node of a Cluster gives the warning', async (t) => {
  const cluster = await startRedisCluster();
  t.teardown(cluster.destroy);
  const { client, close } = await openRedis({ kind: 'redis', redisUrl: cluster.nodes[2].url });
  await client.configSet('maxmemory-policy', 'volatile-lru').finally(close);
  await eachClientWarnsOnce(t, CLIENTS['redis-cluster'], cluster.url);
});

testOwnRedis(test, 'a Redis that does not evict is asked once, and gives no warning', async (t, redis) => {
  const warnings = collectWarnings(t, CODE);
  await use(redis.store);
  t.deepEqual(warnings, []);
  t.regex(await redis.raw.info('commandstats'), /cmdstat_info:calls=1,/);
});

testOwnRedis(
  test,
  'a cache may evict, and is not asked',
  async (t, { store, raw }) => {
    const warnings = collectWarnings(t, CODE);
    await use(cachedStore({ cache: store, store: memoryStore() }));
    t.deepEqual(warnings, []);
    t.notRegex(await raw.info('commandstats'), /cmdstat_info/);
  },
  EVICTING,
);

testOwnRedis(
  test,
  'a Redis that will not say is no error',
  async (t, { store }) => {
    const warnings = collectWarnings(t, CODE);
    await use(store);
    t.deepEqual(warnings, []);
  },
  [...EVICTING, '--rename-command', 'INFO', ''],
);
