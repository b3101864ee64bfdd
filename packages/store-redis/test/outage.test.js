import { inspect } from 'node:util';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { fields, NOW, record } from '../../../test/support/records.js';
import { installed, startRedis } from '../../../test/support/servers.js';
import { openRedis, testIf } from '../../../test/support/stores.js';

const testHere = testIf(test, installed.redis, 'redis-server installed');

async function privateStore(t, kind, args) {
  const server = await startRedis({ args });
  t.teardown(server.destroy);
  const { client, close } = await openRedis({ kind, redisUrl: server.url });
  t.teardown(close);
  const command = (...words) => (kind === 'ioredis' ? client.call(...words) : client.sendCommand(words));
  return { server, client, command, store: redisStore({ client }) };
}

for (const kind of ['redis', 'ioredis']) {
  testHere(`${kind}: writes go on after SCRIPT FLUSH and after a crash`, async (t) => {
    const durable = ['--appendonly', 'yes', '--appendfsync', 'always'];
    const { server, client, command, store } = await privateStore(t, kind, durable);
    async function write(key) {
      t.true(await store.create(key, record({}, { owner: 'owner' }), NOW));
      t.is(await store.patch('first', { set: fields({ [key]: 'x' }) }, NOW), 'applied');
    }
    await write('first');
    await command('SCRIPT', 'FLUSH');
    await write('flushed');
    const ready = new Promise((resolve) => client.once('ready', resolve));
    await server.restart({ crash: true });
    await ready;
    await write('restarted');

    const records = await store.list('owner', NOW);
    t.is(records.size, 3);
    t.is(records.get('first').fields.size, 3);
  });

  testHere(`${kind}: a full Redis refuses new records, and still lets one be deleted`, async (t) => {
    const { command, store } = await privateStore(t, kind);
    await store.create('key', record({}, { owner: 'owner' }), NOW);
    await command('CONFIG', 'SET', 'maxmemory', '1');
    await t.throwsAsync(store.create('other', record(), NOW), { message: /OOM/ });
    t.is(await store.delete('key', NOW), 'applied');
  });

  testHere(`${kind}: errors keep the reason, but no key or field`, async (t) => {
    const disabled = ['GET', 'SET', 'EVALSHA', 'ZRANGEBYSCORE'].flatMap((name) => [
      '--rename-command',
      name,
      '',
    ]);
    const { store } = await privateStore(t, kind, disabled);
    for (const call of [
      () => store.read('SECRET', NOW),
      () => store.create('SECRET', record({ SECRET: 'SECRET' }), NOW),
      () => store.patch('SECRET', { set: fields({ SECRET: 'SECRET' }) }, NOW),
      () => store.list('SECRET', NOW),
    ]) {
      const error = await t.throwsAsync(call, { code: 'STORE_UNAVAILABLE', message: /unknown command/ });
      t.is(error.cause.code, 'ERR');
      t.notRegex(inspect(error, { depth: null, showHidden: true }), /SECRET/);
    }
  });
}
