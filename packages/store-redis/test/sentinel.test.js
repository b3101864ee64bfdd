import fs from 'node:fs';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { createSentinel } from 'redis';
import { fields, NOW, record } from '../../../test/support/records.js';
import { installed, startRedis } from '../../../test/support/servers.js';
import { testIf } from '../../../test/support/stores.js';

const testHere = testIf(test, installed.redis, 'redis-server installed');

testHere('a node-redis sentinel client reaches the primary', async (t) => {
  const primary = await startRedis();
  t.teardown(primary.destroy);
  const configFile = `${primary.directory}/sentinel.conf`;
  fs.writeFileSync(configFile, `sentinel monitor main 127.0.0.1 ${primary.port} 1\n`);
  const sentinel = await startRedis({ configFile, args: ['--sentinel'] });
  t.teardown(sentinel.destroy);
  const client = createSentinel({
    name: 'main',
    sentinelRootNodes: [{ host: '127.0.0.1', port: sentinel.port }],
  });
  await client.connect();
  t.teardown(() => client.destroy());

  const store = redisStore({ client });
  t.true(await store.create('key', record({}, { owner: 'owner' }), NOW));
  t.is(await store.patch('key', { set: fields({ a: '1' }) }, NOW), 'applied');
  t.deepEqual((await store.list('owner', NOW)).get('key').fields, fields({ a: '1' }));
});
