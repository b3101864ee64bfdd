import { mock } from 'node:test';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { Command, Redis } from 'ioredis';
import { createClient, RESP_TYPES } from 'redis';
import { fields, inParallel, NOW, record } from '../../../test/support/records.js';
import { testEachRedis } from './helpers/redis.js';

const testHere = (title, body) => testEachRedis(test, title, body, ['redis']);

async function openIoredis(t, { redisUrl }) {
  const client = new Redis(redisUrl);
  t.teardown(() => client.disconnect());
  await client.ping();
  return client;
}

/** Writes through `client`, and reads through it and through the plain store `other`. */
async function worksOn(t, client, { store: other, descriptor: { prefix } }) {
  const store = redisStore({ client, prefix });
  t.is(await store.read('key', NOW), undefined);
  t.true(await store.create('key', record({}, { owner: 'owner' }), NOW));
  t.false(await store.create('key', record(), NOW));
  const patches = await inParallel(3, (n) => store.patch('key', { set: fields({ [n]: 'é' }) }, NOW));
  t.deepEqual(patches, ['applied', 'applied', 'applied']);
  for (const reader of [store, other]) {
    const listed = (await reader.list('owner', NOW)).get('key');
    t.deepEqual(Object.fromEntries(listed.fields), { 0: 'é', 1: 'é', 2: 'é' });
  }
}

testHere("node-redis's type mapping has no say", async (t, redis) => {
  const { BLOB_STRING, SIMPLE_STRING, NUMBER } = RESP_TYPES;
  const mapping = { [BLOB_STRING]: Buffer, [SIMPLE_STRING]: Buffer, [NUMBER]: String };
  await worksOn(t, redis.raw.withTypeMapping(mapping), redis);
});

testHere("ioredis's transformers have no say, and still serve the app", async (t, redis) => {
  const client = await openIoredis(t, redis.descriptor);
  Command.setArgumentTransformer('set', ([key, value, ...more]) => [key, JSON.stringify(value), ...more]);
  Command.setReplyTransformer('get', JSON.parse);
  t.teardown(() => {
    Command.setArgumentTransformer('set', undefined);
    Command.setReplyTransformer('get', undefined);
  });
  await worksOn(t, client, redis);
  await client.set(`${redis.descriptor.prefix}app`, { a: 1 });
  t.deepEqual(await client.get(`${redis.descriptor.prefix}app`), { a: 1 });
});

testHere("under fake timers the store works, and the app's ioredis client is as it was", async (t, redis) => {
  const client = await openIoredis(t, redis.descriptor);
  const stateOf = () => [client.stream.writableCorked, client.eventNames()];
  const before = stateOf();
  const store = redisStore({ client, prefix: redis.descriptor.prefix });
  mock.timers.enable({ apis: ['setImmediate'] });
  try {
    const reads = inParallel(5, () => store.read('key', NOW));
    t.deepEqual(stateOf(), before);
    t.deepEqual(await reads, Array(5).fill(undefined));
    t.is(await client.ping(), 'PONG');
  } finally {
    mock.timers.reset();
  }
  t.is(await client.ping(), 'PONG');
});

testHere('parallel calls on ioredis share their system calls', async (t, { descriptor }) => {
  const client = await openIoredis(t, descriptor);
  const store = redisStore({ client, prefix: descriptor.prefix });
  const [single, gathered] = ['_write', '_writev'].map((name) => mock.method(client.stream, name).mock);
  await inParallel(50, () => store.read('key', NOW));
  t.true(single.callCount() + gathered.callCount() <= 3);
});

test('a client that cannot work is refused by name', (t) => {
  const refuses = (client, message) =>
    t.throws(() => redisStore({ client }), { code: 'INVALID_OPTION', message });
  refuses(createClient().legacy(), /legacy\(\)/);
  refuses({ sendCommand() {}, send_command() {} }, /node-redis 3/);
  refuses({ sendCommand() {}, defineCommand() {} }, /only looks like an ioredis client/);
});

test('an unknown reply is never an answer', async (t) => {
  for (const reply of [undefined, true, 1, {}, [1], Promise.resolve(undefined), 'QUEUED']) {
    const store = redisStore({ client: { sendCommand: () => reply } });
    const calls = [
      () => store.create('key', record(), NOW),
      () => store.create('key', record({}, { owner: 'owner' }), NOW),
      () => store.patch('key', {}, NOW),
      () => store.delete('key', NOW),
      () => store.list('owner', NOW),
    ];
    // To a read, any text is a damaged record.
    if (typeof reply !== 'string') calls.push(() => store.read('key', NOW));
    for (const call of calls)
      await t.throwsAsync(call, { code: 'STORE_UNAVAILABLE', message: /unknown reply/ });
  }
});
