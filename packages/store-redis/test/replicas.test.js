import { storeConformance } from '@coatcheck/core/testing';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { Redis } from 'ioredis';
import { gate } from '../../../test/support/control.js';
import { fields, inParallel, NOW, record } from '../../../test/support/records.js';
import { installed } from '../../../test/support/servers.js';
import { testIf } from '../../../test/support/stores.js';
import { CLIENTS, closeClient } from './helpers/clients.js';
import { eventually, startPair, startProxy } from './helpers/failover.js';

const testHere = testIf(test, installed.redis, 'redis-server installed');
const UNCONFIRMED = { code: 'STORE_UNAVAILABLE', message: /only 0 of 1 replicas/ };
const DONE = fields({ state: 'done' });

async function storeOn(t, open, url) {
  const client = (await open(url)).on('error', () => {});
  t.teardown(() => closeClient(client));
  return redisStore({ client, replicas: 1 });
}

/** Two stores, as in two processes. The first goes through `proxy`. */
async function setUp(t, open) {
  const pair = await startPair(t);
  const proxy = await startProxy(t, pair.primary.port);
  const [store, other] = [await storeOn(t, open, proxy.url), await storeOn(t, open, pair.primary.url)];
  await eventually(() => store.create('key', record({ state: 'running' }, { owner: 'owner' }), NOW));
  await store.patch('key', {}, NOW);
  return { ...pair, proxy, store, other };
}

for (const name of [
  'ioredis 6',
  'ioredis 5.0.0, auto-pipelining, keyPrefix',
  'node-redis 6',
  'node-redis 6 pool, keyPrefix',
  'node-redis 4',
]) {
  const open = CLIENTS.redis[name];

  testHere(
    `${name}: while the replica is cut off, no write is confirmed or shown, and other reads go on`,
    async (t) => {
      const { store, other, cutOff, mend } = await setUp(t, open);
      await store.create('bystander', record(), NOW);
      await store.patch('bystander', { set: DONE }, NOW);
      // Redis answers in order, so after this read the patch has been noted as confirmed.
      await store.read('bystander', NOW);
      cutOff();
      await t.throwsAsync(store.patch('key', { set: DONE }, NOW), UNCONFIRMED);
      // A retry that saw this value would have nothing to write, and would report success.
      await t.throwsAsync(other.read('key', NOW), UNCONFIRMED);
      await t.throwsAsync(store.patch('bystander', { set: fields({ state: 'x' }) }, NOW), UNCONFIRMED);
      t.deepEqual((await other.read('bystander', NOW)).fields, DONE);
      t.is(await other.read('absent', NOW), undefined);
      // A duplicate learns nothing from the unconfirmed write.
      await t.throwsAsync(other.create('key', record(), NOW), UNCONFIRMED);
      await t.throwsAsync(other.patch('key', { expect: fields({ state: 'running' }) }, NOW), UNCONFIRMED);
      await t.throwsAsync(other.confirm('key', DONE, NOW), UNCONFIRMED);
      await t.throwsAsync(store.create('claim', record(), NOW), UNCONFIRMED);
      t.is(await store.read('claim', NOW), undefined);

      await mend();
      t.true(await eventually(() => other.confirm('key', DONE, NOW)));
      t.false(await other.confirm('key', fields({ state: 'running' }), NOW));
      t.true(await eventually(() => store.create('claim', record(), NOW)));
    },
  );

  testHere(`${name}: a WAIT on a new connection does not confirm a write on the old one`, async (t) => {
    const { store, proxy, replica, cutOff } = await setUp(t, open);
    cutOff();
    // The new connection goes to a healthy pair, as after a failover, where a WAIT succeeds at once.
    const next = await startPair(t);
    proxy.onCommand = (text) => {
      if (!/wait/i.test(text)) return false;
      proxy.onCommand = undefined;
      proxy.target = next.primary.port;
      proxy.cut();
      return true;
    };
    await t.throwsAsync(store.patch('key', { set: DONE }, NOW), { code: 'STORE_UNAVAILABLE' });
    t.is(proxy.onCommand, undefined);
    t.not(await replica.call('DBSIZE'), 0);
  });
}

testHere(
  'node-redis: a write that queued behind a lost WAIT is not confirmed on the next connection',
  async (t) => {
    const [pair, next] = [await startPair(t), await startPair(t)];
    const proxy = await startProxy(t, pair.primary.port);
    const firstWait = gate();
    async function open(url) {
      const client = await CLIENTS.redis['node-redis 6'](url);
      const send = client.sendCommand.bind(client);
      client.sendCommand = async (command, options) => {
        const reply = await send(command, options);
        if (command[1] === 'coatcheck:late') await firstWait.pass();
        return reply;
      };
      return client;
    }
    const store = await storeOn(t, open, proxy.url);
    const late = t.throwsAsync(store.create('late', record(), NOW), { message: /connection dropped/ });
    await firstWait.reached();
    proxy.onCommand = (text) => {
      if (!text.includes('WAIT')) return false;
      Object.assign(proxy, { onCommand: undefined, target: next.primary.port });
      firstWait.open();
      setImmediate(proxy.cut);
      return true;
    };
    await Promise.all([late, t.throwsAsync(store.create('early', record(), NOW))]);
  },
);

const ioredis = (url) => new Redis(url);

testHere('an unconfirmed delete is not reported as done to whoever tries again', async (t) => {
  const { store, other, primary, cutOff, mend } = await setUp(t, ioredis);
  cutOff();
  await t.throwsAsync(store.delete('key', NOW), UNCONFIRMED);
  await t.throwsAsync(other.read('key', NOW), UNCONFIRMED);
  await t.throwsAsync(other.list('owner', NOW), UNCONFIRMED);
  await t.throwsAsync(other.delete('key', NOW), UNCONFIRMED);
  await mend();
  t.deepEqual(await eventually(async () => [await other.read('key', NOW)]), [undefined]);
  await eventually(async () => (await primary.call('EXISTS', 'coatcheck:key')) === 0);
});

testHere('a confirmed delete leaves nothing behind, even on a full Redis', async (t) => {
  const { store, primary } = await setUp(t, ioredis);
  await primary.call('CONFIG', 'SET', 'maxmemory', '1');
  t.is(await store.delete('key', NOW), 'applied');
  t.is(await store.delete('key', NOW), 'absent');
  t.is(await primary.call('DBSIZE'), 0);
});

testHere('an answer that rests on an earlier write makes a write of its own for WAIT to cover', async (t) => {
  const { store, primary } = await setUp(t, ioredis);
  const changes = async () =>
    /rdb_changes_since_last_save:(\d+)/.exec(await primary.call('INFO', 'persistence'))[1];
  for (const call of [
    () => store.patch('key', { expect: DONE }, NOW),
    () => store.delete('absent', NOW),
    () => store.confirm('key', DONE, NOW),
  ]) {
    await store.read('key', NOW);
    const before = await changes();
    await call();
    t.not(await changes(), before);
  }
});

testHere('confirming one write does not confirm the next', async (t) => {
  const { primary, other, cutOff } = await setUp(t, ioredis);
  const note = gate();
  let noted;
  async function open(url) {
    const client = await CLIENTS.redis['node-redis 6'](url);
    const send = client.sendCommand.bind(client);
    client.sendCommand = (command, options) =>
      command[1]?.includes('SETRANGE')
        ? (noted = note.pass().then(() => send(command, options)))
        : send(command, options);
    return client;
  }
  const store = await storeOn(t, open, primary.url);
  await store.patch('key', { set: fields({ state: 'first' }) }, NOW);
  cutOff();
  await t.throwsAsync(other.patch('key', { set: DONE }, NOW), UNCONFIRMED);
  note.open();
  await noted;
  await t.throwsAsync(other.read('key', NOW), UNCONFIRMED);
});

testHere('parallel writes share their WAITs', async (t) => {
  const { store, primary } = await setUp(t, ioredis);
  await primary.call('CONFIG', 'RESETSTAT');
  await inParallel(100, (index) => store.create(`key-${index}`, record(), NOW));
  t.true(Number(/cmdstat_wait:calls=(\d+)/.exec(await primary.call('INFO', 'commandstats'))[1]) < 50);
});

const cleanUps = [];
let shared;
let stores = 0;
test.after.always('stop the servers of the conformance suite', async () => {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
});

storeConformance({
  test: testIf(test.serial, installed.redis, 'redis-server installed'),
  name: 'replicas: 1',
  async create() {
    if (!shared) {
      const { primary } = await startPair({ teardown: (cleanUp) => cleanUps.push(cleanUp) });
      shared = [ioredis(primary.url), await CLIENTS.redis['node-redis 6'](primary.url)];
      cleanUps.push(() => Promise.all(shared.map(closeClient)));
    }
    const prefix = `${stores++}:`;
    const [store, second] = shared.map((client) => redisStore({ client, prefix, replicas: 1 }));
    return { store, second };
  },
});
