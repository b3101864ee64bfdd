import { once } from 'node:events';
import net from 'node:net';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { Cluster, Redis } from 'ioredis';
import * as redis6 from 'redis';
import * as redis500 from 'redis5-lowest';
import { fields, inParallel, NOW, record } from '../../../test/support/records.js';
import { closeClient } from './helpers/clients.js';
import { startSentinel, testEachRedis, testOwnRedis } from './helpers/redis.js';

/** A proxy for one node. After a command that holds `plan.trigger`, it hangs up in place of the reply. */
async function startProxy(t, { host, port }, plan) {
  const server = net.createServer((downstream) => {
    const upstream = net.connect(port, host);
    downstream.pipe(upstream);
    let isDoomed = false;
    downstream.on('data', (data) => (isDoomed ||= plan.trigger !== undefined && data.includes(plan.trigger)));
    upstream.on('data', async (data) => {
      if (!isDoomed) return void downstream.write(data);
      plan.trigger = undefined;
      upstream.destroy();
      await plan.meanwhile();
      downstream.destroy();
    });
    downstream.on('error', () => {}).on('close', () => upstream.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => void server.close());
  return { host: '127.0.0.1', port: server.address().port };
}

/** For each client that sends commands again, the kind of Redis that it needs and how to open it behind proxies. */
const RESENDERS = {
  ioredis: {
    kind: 'redis',
    async open(t, { descriptor }, plan) {
      const url = new URL(descriptor.redisUrl);
      const { host, port } = await startProxy(t, { host: url.hostname, port: url.port || 6379 }, plan);
      return new Redis(Object.assign(url, { hostname: host, port }).href);
    },
  },
  'ioredis Cluster': {
    kind: 'redis-cluster',
    async open(t, { raw }, plan) {
      const proxies = raw.masters.map(async (node) => [node.address, await startProxy(t, node, plan)]);
      const natMap = Object.fromEntries(await Promise.all(proxies));
      return new Cluster(Object.values(natMap), { natMap });
    },
  },
  'node-redis 6 sentinel': { open: behindSentinel(redis6) },
  'node-redis 5.0.0 sentinel': { open: behindSentinel(redis500) },
};

function behindSentinel({ createSentinel }) {
  return async (t, { descriptor }, plan) => {
    const proxy = await startProxy(t, { host: '127.0.0.1', port: new URL(descriptor.redisUrl).port }, plan);
    const client = createSentinel(await startSentinel(t, proxy.port)).on('error', () => {});
    await client.connect();
    return client;
  };
}

/** Gives `body` a store, `loseReply(trigger, meanwhile)` for its next command that holds `trigger`, and `other`. */
function testResend(title, body) {
  for (const [name, { kind, open }] of Object.entries(RESENDERS)) {
    async function run(t, redis) {
      const plan = {};
      const client = await open(t, redis, plan);
      t.teardown(() => closeClient(client));
      // Loads the patch script, so that the lost reply is never a mere NOSCRIPT.
      await redis.store.create('key', record({ count: '0' }), NOW);
      await redis.store.patch('key', {}, NOW);
      await body(t, {
        store: redisStore({ client, prefix: redis.descriptor.prefix }),
        other: redis.store,
        loseReply: (trigger, meanwhile = () => {}) => Object.assign(plan, { trigger, meanwhile }),
      });
      t.is(plan.trigger, undefined, 'no reply was lost');
    }
    if (kind) testEachRedis(test, `${name}: ${title}`, run, [kind]);
    else testOwnRedis(test, `${name}: ${title}`, run);
  }
}

const increment = { expect: fields({ count: '0' }), set: fields({ count: '1' }) };
const crowd = (store) =>
  inParallel(20, (index) => store.patch('key', { set: fields({ [index]: 'x' }) }, NOW));

testResend('a create that is sent twice still wins its claim', async (t, { store, loseReply }) => {
  loseReply('claim');
  t.true(await store.create('claim', record(), NOW));
});

testResend('a conditional patch that is sent twice is not a conflict', async (t, { store, loseReply }) => {
  loseReply('count');
  t.is(await store.patch('key', increment, NOW), 'applied');
});

testResend(
  'a patch that is sent twice does not undo a later write',
  async (t, { store, other, loseReply }) => {
    loseReply('count', () => other.patch('key', { set: fields({ count: '2' }) }, NOW));
    t.is(await store.patch('key', { set: fields({ count: '1' }) }, NOW), 'applied');
    t.is((await other.read('key', NOW)).fields.get('count'), '2');
  },
);

testResend('a resent patch that the record has forgotten fails, and is no conflict', async (t, redis) => {
  const { store, other, loseReply } = redis;
  loseReply('count', () => crowd(other));
  await t.throwsAsync(store.patch('key', increment, NOW), {
    code: 'STORE_UNAVAILABLE',
    message: /may have run/,
  });
  t.is(await store.patch('key', increment, NOW), 'conflict');
});

testResend('a create that is resent after a delete is listed', async (t, { store, other, loseReply }) => {
  loseReply('marker', () => other.delete('claim', NOW).then(() => other.list('owner', NOW)));
  t.true(await store.create('claim', record({ marker: '1' }, { owner: 'owner' }), NOW));
  t.truthy(await other.read('claim', NOW));
  t.true((await other.list('owner', NOW)).has('claim'));
});

testResend('a forgotten patch is not applied again when its expectation holds again', async (t, redis) => {
  const { store, other, loseReply } = redis;
  loseReply('count', () => crowd(other).then(() => other.patch('key', { set: increment.expect }, NOW)));
  await t.throwsAsync(store.patch('key', increment, NOW), { message: /may have run/ });
  t.is((await other.read('key', NOW)).fields.get('count'), '0');
});

testResend('a resent delete of a busy record gives its answer', async (t, { store, other, loseReply }) => {
  await crowd(other);
  loseReply('count', () => other.patch('key', { set: increment.set }, NOW));
  t.is(await store.delete('key', NOW, increment.set), 'applied');
});

testEachRedis(
  test,
  'a patch that a node passes on to another is no repeat',
  async (t, { store: other, descriptor: { redisUrl, prefix } }) => {
    const client = new Cluster([redisUrl]);
    t.teardown(() => client.disconnect());
    await other.create('key', record({ count: '0' }), NOW);
    await crowd(other);
    const slot = await client.cluster('KEYSLOT', `${prefix}key`);
    client.slots[slot] = [...client.slots.find(([node]) => node !== client.slots[slot][0])];
    t.is(await redisStore({ client, prefix }).patch('key', increment, NOW), 'applied');
  },
  ['redis-cluster'],
);
