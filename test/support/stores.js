// Every kind of store that several processes can share, for tests that must hold on all of them.
//
//   testEachStore(test, 'parallel writes all hold', async (t, descriptor) => {
//     const { store, close } = await connect(descriptor); // here, or in a child given JSON.stringify(descriptor)
//     t.teardown(close);
//   });
import { randomBytes } from 'node:crypto';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { askMemcached, installed, memcachedKeys, startMemcached } from './servers.js';

/** For each kind, the variables that name its servers. Memcached starts so quickly that each store gets its own. */
const VARIABLES = {
  file: {},
  sqlite: {},
  postgres: { sqlUrl: 'POSTGRES_URL' },
  mysql: { sqlUrl: 'MYSQL_URL' },
  redis: { redisUrl: 'REDIS_URL' },
  ioredis: { redisUrl: 'REDIS_URL' },
  'redis-cluster': { redisUrl: 'REDIS_CLUSTER_URL' },
  'redis-before-postgres': { redisUrl: 'REDIS_URL', sqlUrl: 'POSTGRES_URL' },
  memcached: {},
};

/** `{ kind, available, needs }` for each kind; `needs` says how to make it available. */
export const storeKinds = Object.entries(VARIABLES).map(([kind, variables]) => {
  if (kind === 'memcached') return { kind, available: installed.memcached, needs: 'memcached installed' };
  const names = Object.values(variables);
  return { kind, available: names.every((name) => process.env[name]), needs: names.join(' and ') };
});

/**
 * Gives `test` if `available`. Otherwise gives a stand-in that registers each test as skipped, or as failing
 * when COATCHECK_NO_SKIP=1.
 */
export function testIf(test, available, needs) {
  if (available) return test;
  return (title) => {
    const fail = (t) => t.fail(`COATCHECK_NO_SKIP is set, and this test needs ${needs}.`);
    (process.env.COATCHECK_NO_SKIP === '1' ? test : test.skip)(`${title} (needs ${needs})`, fail);
  };
}

/** `testIf` for one kind of store. */
export function testOn(test, kind) {
  const { available, needs } = storeKinds.find((entry) => entry.kind === kind);
  return testIf(test, available, needs);
}

/** Registers `body(t, descriptor)` once for each kind, each with a store of its own that is dropped after. */
export function testEachStore(test, title, body, { kinds = Object.keys(VARIABLES) } = {}) {
  for (const kind of kinds) {
    testOn(test, kind)(`${kind}: ${title}`, async (t) => {
      const descriptor = await provision(kind);
      // Teardowns run last to first, so this one follows the test's own.
      t.teardown(descriptor.drop);
      await body(t, descriptor);
    });
  }
}

/** A knex instance for the descriptor's database. The caller destroys it. */
export async function openKnex({ sqlUrl, directory }, config = {}) {
  const { default: knex } = await import('knex');
  if (sqlUrl === undefined) {
    const connection = { filename: path.join(directory, 'sessions.sqlite') };
    return knex({ client: 'better-sqlite3', connection, useNullAsDefault: true, ...config });
  }
  return knex({
    client: sqlUrl.startsWith('mysql') ? 'mysql2' : 'pg',
    connection: sqlUrl,
    // Many test processes share one server's connections.
    pool: { min: 0, max: 4, idleTimeoutMillis: 1000 },
    // Tests stop servers on purpose.
    log: { warn() {} },
    ...config,
  });
}

/** `{ client, close }` for the descriptor's Redis. The client reconnects quickly, and for ever. */
export async function openRedis({ kind, redisUrl: url }) {
  const ignore = () => {};
  if (kind === 'ioredis') {
    const { Redis } = await import('ioredis');
    const client = new Redis(url, { retryStrategy: () => 50 }).on('error', ignore);
    return { client, close: async () => client.disconnect() };
  }
  const { createClient, createCluster } = await import('redis');
  // A Cluster tries its root nodes only once, and a busy machine can miss the default of 5 seconds.
  const socket = { reconnectStrategy: 50, connectTimeout: 60_000 };
  const client =
    kind === 'redis-cluster'
      ? createCluster({ rootNodes: [{ url }], defaults: { socket } })
      : createClient({ url, socket });
  await client.on('error', ignore).connect();
  return { client, close: async () => void (client.isOpen && client.destroy()) };
}

/** `{ store, close }` for a descriptor, or for its JSON copy in another process. */
export async function connect(descriptor) {
  const { kind, directory, table, prefix, servers } = descriptor;
  const core = await import('@coatcheck/core');
  if (kind === 'file') return { store: core.fileStore({ directory }), close: async () => {} };
  if (kind === 'memcached') {
    const store = (await import('@coatcheck/store-memcached')).memcachedStore({ servers });
    return { store, close: store.close };
  }

  const knex = table && (await openKnex(descriptor));
  const redis = prefix && (await openRedis(descriptor));
  const sql = knex && (await import('@coatcheck/store-knex')).knexStore({ knex, table });
  const cache =
    redis && (await import('@coatcheck/store-redis')).redisStore({ client: redis.client, prefix });
  return {
    store: sql && cache ? core.cachedStore({ cache, store: sql }) : (sql ?? cache),
    close: async () => void (await Promise.all([knex?.destroy(), redis?.close()])),
  };
}

async function withKnex(descriptor, use) {
  const knex = await openKnex(descriptor);
  try {
    return await use(knex);
  } finally {
    await knex.destroy();
  }
}

/** Calls `use(node, key)` for each Redis key that holds the descriptor's prefix, and gives the results. */
export async function mapRedisKeys(descriptor, use) {
  const { client, close } = await openRedis({
    ...descriptor,
    kind: descriptor.kind.replace('ioredis', 'redis'),
  });
  try {
    const nodes = client.masters
      ? await Promise.all(client.masters.map((m) => client.nodeClient(m)))
      : [client];
    const results = [];
    for (const node of nodes) {
      const keys = await node.keys(`*${descriptor.prefix}*`);
      results.push(...(await Promise.all(keys.map((key) => use(node, key)))));
    }
    return results;
  } finally {
    await close();
  }
}

async function dumpFiles({ directory }) {
  const entries = await fs.readdir(directory, { recursive: true, withFileTypes: true });
  const files = entries
    .filter((entry) => entry.isFile())
    .map((entry) => path.join(entry.parentPath, entry.name));
  return Promise.all(
    files.map(async (file) => `${path.relative(directory, file)} ${await fs.readFile(file)}`),
  );
}

function dumpTable(descriptor) {
  const asText = (value) => (value?.constructor === Object ? JSON.stringify(value) : String(value));
  return withKnex(descriptor, async (knex) => {
    const rows = (await knex.schema.hasTable(descriptor.table)) ? await knex(descriptor.table) : [];
    return rows.map((row) => Object.values(row).map(asText).join(' '));
  });
}

function dumpKeys(descriptor) {
  return mapRedisKeys(descriptor, async (node, key) => {
    const isIndex = (await node.type(key)) === 'zset';
    return `${key} ${await (isIndex ? node.zRange(key, 0, -1) : node.get(key))}`;
  });
}

async function provisionMemcached() {
  const started = [await startMemcached({ args: ['-M'] }), await startMemcached({ args: ['-M'] })];
  const servers = started.map(({ url }) => url);
  async function dumpServer(url) {
    const keys = [...(await memcachedKeys(url)).keys()];
    return Promise.all(keys.map((key) => askMemcached(url, `get ${key}`)));
  }
  return {
    kind: 'memcached',
    servers,
    dump: async () => (await Promise.all(servers.map(dumpServer))).flat().join('\n'),
    drop: async () => void (await Promise.all(started.map((server) => server.destroy()))),
  };
}

/**
 * Names a fresh table, prefix or directory. The descriptor survives JSON.stringify, without its two methods:
 * `dump()` gives all raw contents as text, and `drop()` removes them.
 *
 * `urls` points it at private servers: `provision('postgres', { sqlUrl })`, `provision('redis', { redisUrl })`.
 */
export async function provision(kind, urls = {}) {
  if (!Object.hasOwn(VARIABLES, kind)) throw new Error(`There is no kind of store called ${kind}.`);
  if (kind === 'memcached') return provisionMemcached();
  const name = `coatcheck_test_${randomBytes(8).toString('hex')}`;
  const descriptor = { kind };
  for (const [property, variable] of Object.entries(VARIABLES[kind])) {
    descriptor[property] = urls[property] ?? process.env[variable];
    if (!descriptor[property]) throw new Error(`The ${kind} store needs ${variable}.`);
  }
  const { sqlUrl, redisUrl } = descriptor;
  if (!sqlUrl && !redisUrl) descriptor.directory = await fs.mkdtemp(path.join(os.tmpdir(), `${name}-`));
  if (sqlUrl || kind === 'sqlite') descriptor.table = name;
  if (redisUrl) descriptor.prefix = `${name}:`;

  return {
    ...descriptor,
    async dump() {
      const lines = [
        kind === 'file' ? await dumpFiles(descriptor) : [],
        descriptor.table ? await dumpTable(descriptor) : [],
        redisUrl ? await dumpKeys(descriptor) : [],
      ];
      return lines.flat().join('\n');
    },
    async drop() {
      if (descriptor.directory) await fs.rm(descriptor.directory, { recursive: true, force: true });
      if (sqlUrl) await withKnex(descriptor, (knex) => knex.schema.dropTableIfExists(name));
      if (redisUrl) await mapRedisKeys(descriptor, (node, key) => node.del(key));
    },
  };
}
