import fs from 'node:fs';
import { installed, startRedis } from '../../../../test/support/servers.js';
import {
  connect,
  mapRedisKeys,
  openRedis,
  provision,
  testEachStore,
  testIf,
} from '../../../../test/support/stores.js';

async function opened(t, descriptor) {
  const { store, close } = await connect(descriptor);
  t.teardown(close);
  const raw = await openRedis({ ...descriptor, kind: descriptor.kind.replace('ioredis', 'redis') });
  t.teardown(raw.close);
  return { store, descriptor, raw: raw.client, each: (use) => mapRedisKeys(descriptor, use) };
}

/** Registers `body(t, { store, descriptor, raw, each })` for each kind of Redis. `raw` is a node-redis client. */
export function testEachRedis(test, title, body, kinds = ['redis', 'ioredis', 'redis-cluster']) {
  testEachStore(test.serial, title, async (t, descriptor) => body(t, await opened(t, descriptor)), { kinds });
}

/** The same, once, on a server that only this test uses. */
export function testOwnRedis(test, title, body, args = []) {
  const testHere = testIf(test.serial, installed.redis, 'redis-server installed');
  testHere(title, async (t) => {
    const server = await startRedis({ args });
    t.teardown(server.destroy);
    await body(t, await opened(t, await provision('redis', { redisUrl: server.url })));
  });
}

/** Starts a Sentinel that watches the primary on `port`, and gives the options for `createSentinel`. */
export async function startSentinel(t, port) {
  const { directory, drop } = await provision('file');
  t.teardown(drop);
  const configFile = `${directory}/sentinel.conf`;
  fs.writeFileSync(configFile, `sentinel monitor main 127.0.0.1 ${port} 1\n`);
  const sentinel = await startRedis({ configFile, args: ['--sentinel'] });
  t.teardown(sentinel.destroy);
  return { name: 'main', sentinelRootNodes: [{ host: '127.0.0.1', port: sentinel.port }] };
}

/** Wraps a node-redis client, so that `intercept(command, send)` sees each command and decides when it goes. */
export function intercepted(client, intercept) {
  return {
    sendCommand: (command, options) => intercept(command, () => client.sendCommand(command, options)),
  };
}
