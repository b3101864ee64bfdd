import { once } from 'node:events';
import net from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { cachedStore, createSessions, memoryStore } from '@coatcheck/core';
import { fields, inParallel, NOW, record } from '../../../test/support/records.js';
import { askMemcached, memcachedKeys } from '../../../test/support/servers.js';
import { ownMemcached, testHere } from './helpers/memcached.js';

const UNAVAILABLE = { code: 'STORE_UNAVAILABLE' };
const set = (values) => ({ set: fields(values) });

/** Forty records of one owner on two servers, and the keys that each server holds. */
async function spread(t) {
  const made = await ownMemcached(t, ['-M'], ['-M']);
  await inParallel(40, (n) => made.store.create(`key-${n}`, record({ a: 'old' }, { owner: 'owner' }), NOW));
  const keysOn = async (url) =>
    [...(await memcachedKeys(url)).keys()].flatMap((key) => key.match(/key-.*/) ?? []);
  return { ...made, keys: await Promise.all(made.servers.map(keysOn)) };
}

testHere("while one server is down, its keys fail and go nowhere else, and the other's work", async (t) => {
  const { store, nodes, servers, keys } = await spread(t);
  const [[lost], [kept]] = keys;
  const before = await memcachedKeys(servers[1]);
  await nodes[0].stop();
  for (let round = 0; round < 3; round++) {
    await t.throwsAsync(store.read(lost, NOW), { ...UNAVAILABLE, message: new RegExp(servers[0]) });
    await t.throwsAsync(store.create(lost, record(), NOW), UNAVAILABLE);
    await t.throwsAsync(store.delete(lost, NOW), UNAVAILABLE);
    await t.throwsAsync(store.list('owner', NOW), UNAVAILABLE);
  }
  t.deepEqual(await memcachedKeys(servers[1]), before);
  t.is(await store.patch(kept, set({ a: 'new' }), NOW), 'applied');
});

testHere('after a server restarts empty, the store reconnects, and lists all that is left', async (t) => {
  const { store, nodes, keys } = await spread(t);
  await nodes[0].restart();
  t.is(await store.read(keys[0][0], NOW), undefined);
  t.deepEqual([...(await store.list('owner', NOW)).keys()].sort(), keys[1].sort());
  t.true(await store.create(keys[0][0], record(), NOW));
});

testHere('after a server is added, list gives only the records that can be deleted', async (t) => {
  const { open, servers } = await ownMemcached(t, ['-M'], ['-M']);
  const before = open({ servers: [servers[0]] });
  await inParallel(40, (n) => before.create(`key-${n}`, record({}, { owner: 'owner' }), NOW));
  const store = open();
  const { size } = await store.list('owner', NOW);
  t.true(size > 0 && size < 40);
  t.is(
    (await inParallel(40, (n) => store.delete(`key-${n}`, NOW))).filter((r) => r === 'applied').length,
    size,
  );
});

testHere('as a cache that is stalled, reads go on and writes fail; it then serves no old copy', async (t) => {
  const { store: cache, nodes } = await ownMemcached(t, []);
  const store = cachedStore({ cache, store: memoryStore(), cacheTimeout: 250 });
  const valueOf = async () => (await store.read('key', NOW)).fields.get('a');
  await store.create('key', record({ a: 'old' }), NOW);
  nodes[0].stall();
  t.is(await valueOf(), 'old');
  await t.throwsAsync(store.patch('key', set({ a: 'refused' }), NOW), UNAVAILABLE);
  nodes[0].resume();
  t.is(await store.patch('key', set({ a: 'new' }), NOW), 'applied');
  t.is(await valueOf(), 'new');
  await askMemcached(nodes[0].url, 'flush_all');
  t.is(await valueOf(), 'new');
});

testHere('a server without CAS is refused by name', async (t) => {
  const { store } = await ownMemcached(t, ['-M', '-C']);
  await store.create('key', record(), NOW);
  await t.throwsAsync(store.patch('key', set({ a: '1' }), NOW), { message: /without -C/ });
});

testHere('close() lets calls finish, leaves no socket open, and refuses later calls', async (t) => {
  const { store, open } = await ownMemcached(t);
  const sockets = () => process.getActiveResourcesInfo().filter((name) => name === 'TCPSocketWrap').length;
  const before = sockets();
  const creating = store.create('key', record({}, { owner: 'owner' }), NOW);
  await store.close();
  await store.close();
  t.true(await creating);
  // A socket is let go at the end of the event loop's turn.
  await nextTurn().then(nextTurn);
  t.true(sockets() <= before);
  await t.throwsAsync(store.read('key', NOW), { ...UNAVAILABLE, message: /closed/ });
  t.is((await open().list('owner', NOW)).size, 1);
});

testHere('a connection that has gone silent is replaced', async (t) => {
  const { open, nodes } = await ownMemcached(t);
  const sockets = [];
  const proxy = net.createServer((socket) => {
    const upstream = net.connect(nodes[0].port, '127.0.0.1').on('error', () => {});
    socket
      .on('error', () => {})
      .pipe(upstream)
      .pipe(socket);
    sockets.push(socket, upstream);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  t.teardown(() => void (proxy.close(), sockets.forEach((socket) => socket.destroy())));
  const store = open({ servers: [`127.0.0.1:${proxy.address().port}`] });
  await store.create('key', record(), NOW);
  for (const socket of sockets) socket.unpipe();
  await t.throwsAsync(store.read('key', NOW), { ...UNAVAILABLE, message: /timeout/ });
  t.truthy(await store.read('key', NOW));
});

testHere('with one of two cache servers down, checkWritable() foretells each write', async (t) => {
  const { store: cache, nodes } = await ownMemcached(t, [], []);
  const store = cachedStore({ cache, store: memoryStore() });
  await inParallel(40, (n) => store.create(`key-${n}`, record(), NOW));
  await store.checkWritable(undefined, NOW);
  await nodes[0].stop();
  const succeeds = (call) =>
    call.then(
      () => true,
      () => false,
    );
  const foretold = await inParallel(40, (n) => succeeds(store.checkWritable(`key-${n}`, NOW)));
  t.deepEqual(await inParallel(40, (n) => succeeds(store.patch(`key-${n}`, set({ a: '1' }), NOW))), foretold);
  t.is(new Set(foretold).size, 2);
  for (let n = 0; n < 10; n++) {
    const fresh = cachedStore({ cache, store: memoryStore() });
    await t.throwsAsync(fresh.checkWritable(undefined, NOW), UNAVAILABLE);
  }
});

testHere('time() comes from any server that is up, and check() needs them all', async (t) => {
  const { store, nodes } = await ownMemcached(t, ['-M'], ['-M']);
  const sessions = createSessions({ keys: ['key'], store, sweepInterval: false });
  t.true(Math.abs((await sessions.check()).clockDifference) < 3000);
  await nodes[0].stop();
  t.true(Math.abs((await store.time()) - Date.now()) < 3000);
  await t.throwsAsync(sessions.check(), UNAVAILABLE);
  await nodes[1].stop();
  await t.throwsAsync(store.time(), UNAVAILABLE);
});
