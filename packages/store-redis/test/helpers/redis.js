import { testEachStore, connect, mapRedisKeys, openRedis } from '../../../../test/support/stores.js';

/** Registers `body(t, { store, descriptor, raw, each })` for each kind of Redis. `raw` is a node-redis client. */
export function testEachRedis(test, title, body, kinds = ['redis', 'ioredis', 'redis-cluster']) {
  async function withStore(t, descriptor) {
    const { store, close } = await connect(descriptor);
    t.teardown(close);
    const raw = await openRedis({ ...descriptor, kind: descriptor.kind.replace('ioredis', 'redis') });
    t.teardown(raw.close);
    await body(t, { store, descriptor, raw: raw.client, each: (use) => mapRedisKeys(descriptor, use) });
  }
  testEachStore(test.serial, title, withStore, { kinds });
}

/** Wraps a node-redis client, so that `intercept(command, send)` sees each command and decides when it goes. */
export function intercepted(client, intercept) {
  return { sendCommand: (command) => intercept(command, () => client.sendCommand(command)) };
}
