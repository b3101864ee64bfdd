import { once } from 'node:events';
import net from 'node:net';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { Cluster, Redis } from 'ioredis';
import { fields, inParallel, NOW, record } from '../../../test/support/records.js';
import { testEachRedis } from './helpers/redis.js';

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

/** A store on ioredis, and `loseReply(trigger, meanwhile)` for the next command that holds `trigger`. */
async function unreliableStore(t, { descriptor, raw, store: reliable }) {
  const plan = {};
  let client;
  if (raw.masters) {
    const proxies = raw.masters.map(async (node) => [node.address, await startProxy(t, node, plan)]);
    const natMap = Object.fromEntries(await Promise.all(proxies));
    client = new Cluster(Object.values(natMap), { natMap });
  } else {
    const url = new URL(descriptor.redisUrl);
    const { host, port } = await startProxy(t, { host: url.hostname, port: url.port || 6379 }, plan);
    client = new Redis(Object.assign(url, { hostname: host, port }).href);
  }
  t.teardown(() => client.disconnect());

  // Loads the patch script, so that the lost reply is never a mere NOSCRIPT.
  await reliable.create('key', record({ count: '0' }), NOW);
  await reliable.patch('key', {}, NOW);
  return {
    store: redisStore({ client, prefix: descriptor.prefix }),
    plan,
    loseReply: (trigger, meanwhile = () => {}) => Object.assign(plan, { trigger, meanwhile }),
  };
}

function testResend(title, body) {
  async function run(t, redis) {
    const unreliable = await unreliableStore(t, redis);
    await body(t, { ...unreliable, other: redis.store });
    t.is(unreliable.plan.trigger, undefined, 'no reply was lost');
  }
  testEachRedis(test, title, run, ['redis', 'redis-cluster']);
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
