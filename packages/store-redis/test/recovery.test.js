import { createSessions } from '@coatcheck/core';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { Cluster, Redis } from 'ioredis';
import { createCluster, createSentinel } from 'redis';
import { createCluster as createCluster5 } from 'redis5';
import { inParallel, NOW, record } from '../../../test/support/records.js';
import { freePort, installed, startRedisCluster } from '../../../test/support/servers.js';
import { testIf } from '../../../test/support/stores.js';
import { CLIENTS, closeClient } from './helpers/clients.js';
import { eventually, hasReplica, startNode, startProxy } from './helpers/failover.js';
import { startSentinel } from './helpers/redis.js';

const testHere = testIf(test, installed.redis, 'redis-server installed');
const UNAVAILABLE = { code: 'STORE_UNAVAILABLE' };
const ignore = () => {};

/** A manager on `client`, with one saved session. */
async function managerOn(t, client, options) {
  client.on('error', ignore);
  t.teardown(async () => closeClient(client));
  const store = redisStore({ client, ...options });
  const sessions = createSessions({ keys: ['key'], store, sweepInterval: false, storeTimeout: 1000 });
  const save = () => sessions.save(sessions.create({ a: 1 }));
  const cookie = (await eventually(save)).split(';')[0];
  return { sessions, save, open: () => sessions.fromCookie(cookie) };
}

// node-redis 4.0.0 gets a warning instead.
for (const [name, open] of Object.entries(CLIENTS.redis).filter(([name]) => name !== 'node-redis 4.0.0')) {
  testHere(
    `${name}: a silent connection is replaced, and so is one that goes silent as it opens`,
    async (t) => {
      const proxy = await startProxy(t, (await startNode(t)).port);
      const app = await managerOn(t, await open(proxy.url));
      const before = proxy.accepted;
      proxy.isDown = true;
      proxy.silence();
      await t.throwsAsync(app.open(), UNAVAILABLE);
      await eventually(() => app.open().catch(() => proxy.accepted > before));
      proxy.isDown = false;
      t.is((await eventually(app.open)).data.a, 1);
      await eventually(app.save);
      t.true(name.includes('pool') || proxy.open() === 1);
    },
  );

  testHere(`${name}: a process that only reads leaves a demoted server, and sees the logout`, async (t) => {
    const [old, next] = [await startNode(t), await startNode(t)];
    const proxy = await startProxy(t, old.port);
    const app = await managerOn(t, await open(proxy.url));
    // The old server keeps the session, and the new one does not have it, as after a logout there.
    await old.call('REPLICAOF', '127.0.0.1', await freePort());
    await eventually(() => app.open().then(ignore, (error) => /READONLY/.test(error.cause?.message)));
    await t.throwsAsync(app.open(), UNAVAILABLE);
    proxy.target = next.port;
    t.deepEqual(await eventually(() => app.open().then((found) => ({ found }))), { found: undefined });
    await eventually(app.save);
  });
}

testHere(
  "a demoted server's answer is not used when the client passes the check on to the primary",
  async (t) => {
    const [old, next] = [await startNode(t), await startNode(t)];
    const proxy = await startProxy(t, old.port);
    const client = new Redis(proxy.url, { reconnectOnError: () => 2 });
    t.teardown(() => client.disconnect());
    await redisStore({ client }).create('key', record(), NOW);
    await old.call('REPLICAOF', '127.0.0.1', await freePort());
    proxy.target = next.port;
    t.is(await redisStore({ client }).read('key', NOW), undefined);
  },
);

testHere('a process that only writes leaves a demoted server', async (t) => {
  const [old, next] = [await startNode(t), await startNode(t)];
  const proxy = await startProxy(t, old.port);
  const app = await managerOn(t, new Redis(proxy.url));
  await old.call('REPLICAOF', '127.0.0.1', next.port);
  proxy.target = next.port;
  await t.throwsAsync(app.save(), UNAVAILABLE);
  t.truthy(await eventually(app.save));
});

testHere("a timeout that the app's client reports first also replaces the connection", async (t) => {
  const proxy = await startProxy(t, (await startNode(t)).port);
  const app = await managerOn(t, new Redis(proxy.url, { commandTimeout: 500 }));
  proxy.silence();
  t.truthy(await eventually(app.open));
});

testHere('of two stores that time out, only the one whose connection is silent loses it', async (t) => {
  const { port } = await startNode(t);
  const proxies = [await startProxy(t, port), await startProxy(t, port)];
  const clients = proxies.map(({ url }) => new Redis(url));
  for (const client of clients) t.teardown(() => client.disconnect());
  await Promise.all(clients.map((client) => client.ping()));
  proxies[1].silence();
  for (const client of clients) redisStore({ client }).timedOut(Promise.resolve());
  await clients[1].ping();
  await clients[0].ping();
  t.deepEqual([proxies[0].accepted, proxies[1].accepted], [1, 2]);
});

testHere('a primary that refuses writes for another reason still serves reads', async (t) => {
  const node = await startNode(t);
  const app = await managerOn(t, new Redis(node.url));
  await node.call('CONFIG', 'SET', 'min-replicas-to-write', 1);
  await eventually(async () => {
    t.truthy(await app.open().catch(ignore));
    return /errorstat_NOREPLICAS/.test(await node.call('INFO', 'errorstats'));
  });
});

const SENTINEL_CLIENTS = {
  ioredis: ({ name, sentinelRootNodes: sentinels }) =>
    new Redis({ name, sentinels, failoverDetector: true, sentinelCommandTimeout: 2000 }),
  'node-redis': (options) => createSentinel(options).on('error', ignore).connect(),
};

for (const [name, open] of Object.entries(SENTINEL_CLIENTS)) {
  testHere(`${name} with Sentinel: a silent connection is replaced`, async (t) => {
    const proxy = await startProxy(t, (await startNode(t)).port);
    const app = await managerOn(t, await open(await startSentinel(t, proxy.port)));
    proxy.silence();
    await t.throwsAsync(app.open(), UNAVAILABLE);
    t.truthy(await eventually(app.open));
  });

  testHere(`${name} with Sentinel and replicas: a planned failover loses no confirmed write`, async (t) => {
    const old = await startNode(t);
    const next = await startNode(t, '--replicaof', '127.0.0.1', String(old.port));
    await hasReplica(old);
    const options = await startSentinel(t, old.port);
    const sentinel = new Redis(options.sentinelRootNodes[0]);
    t.teardown(() => sentinel.disconnect());
    const app = await managerOn(t, await open(options), { replicas: 1 });

    await eventually(() => sentinel.call('SENTINEL', 'FAILOVER', 'main'));
    const cookies = [];
    await eventually(async () => {
      const isOver = (await old.call('ROLE'))[0] === 'slave';
      cookies.push(await app.save());
      return isOver;
    });
    t.is((await next.call('ROLE'))[0], 'master');
    for (const cookie of cookies)
      t.truthy(
        await eventually(async () => [await app.sessions.fromCookie(cookie)]).then(([found]) => found),
      );
  });
}

const CLUSTER_CLIENTS = {
  ioredis: (url) => new Cluster([url]),
  'node-redis 6': (url) => connectCluster(createCluster, url),
  'node-redis 5': (url) => connectCluster(createCluster5, url),
};

async function connectCluster(create, url) {
  const client = create({ rootNodes: [{ url }] }).on('error', ignore);
  await client.connect();
  return client;
}

testHere("Cluster: each client finds a stalled primary's successor, and waits for its replica", async (t) => {
  const cluster = await startRedisCluster({ args: ['--repl-diskless-sync-delay', '0'] });
  t.teardown(cluster.destroy);
  const admins = cluster.nodes.map(({ url }) => new Redis(url).on('error', ignore));
  t.teardown(() => admins.forEach((admin) => admin.disconnect()));
  async function addReplica(primary) {
    const node = await startNode(t, '--cluster-enabled', 'yes', '--cluster-port', String(await freePort()));
    const [, port, busPort] = /:(\d+)@(\d+)\S* myself/.exec(await primary.call('CLUSTER', 'NODES'));
    await node.call('CLUSTER', 'MEET', '127.0.0.1', port, busPort);
    await eventually(async () => node.call('CLUSTER', 'REPLICATE', await primary.call('CLUSTER', 'MYID')));
    await hasReplica(primary);
    return node;
  }
  const replicas = await Promise.all(admins.map(addReplica));
  const apps = [];
  for (const open of Object.values(CLUSTER_CLIENTS)) {
    for (const replicas of [0, 1])
      apps.push({ replicas, ...(await managerOn(t, await open(cluster.url), { replicas })) });
  }
  const savesEverywhere = (app) => eventually(() => inParallel(30, app.save));
  await Promise.all(apps.map(savesEverywhere));

  cluster.nodes[2].stall();
  await replicas[2].call('CLUSTER', 'FAILOVER', 'TAKEOVER');
  await Promise.all(apps.filter((app) => app.replicas === 0).map(savesEverywhere));
  const confirming = apps.filter((app) => app.replicas === 1);
  for (const app of confirming) await t.throwsAsync(inParallel(60, app.save), UNAVAILABLE);
  cluster.nodes[2].resume();
  await Promise.all(confirming.map(savesEverywhere));
});
