import { Cluster, Redis } from 'ioredis';
import * as ioredis5 from 'ioredis5';
import * as redis6 from 'redis';
import * as redis4 from 'redis4';
import * as redis5 from 'redis5';

async function connected(client) {
  await client.connect();
  return client;
}

const single = (library, options) => (url) => connected(library.createClient({ url, ...options }));
const cluster = (library, options) => (url) =>
  connected(library.createCluster({ rootNodes: [{ url }], ...options }));
const asBuffers = { typeMapping: { [redis6.RESP_TYPES.BLOB_STRING]: Buffer } };

export const KEY_PREFIX = 'app:';
const prefixed = { keyPrefix: KEY_PREFIX };

/** For each kind of server, the ways to open a client from its URL. */
export const CLIENTS = {
  redis: {
    'node-redis 6': single(redis6, { RESP: 3 }),
    'node-redis 6, RESP2, Buffers, keyPrefix': single(redis6, {
      RESP: 2,
      commandOptions: asBuffers,
      ...prefixed,
    }),
    'node-redis 6 pool, keyPrefix': (url) =>
      connected(redis6.createClientPool({ url, ...prefixed }, { maximum: 4 })),
    'node-redis 5': single(redis5),
    'node-redis 4': single(redis4),
    'ioredis 6': (url) => new Redis(url),
    'ioredis 5, auto-pipelining, keyPrefix': (url) =>
      new ioredis5.Redis(url, { enableAutoPipelining: true, ...prefixed }),
  },
  'redis-cluster': {
    'node-redis 6 Cluster, keyPrefix': cluster(redis6, prefixed),
    'node-redis 5 Cluster, RESP3': cluster(redis5, { RESP: 3 }),
    'node-redis 4 Cluster': cluster(redis4),
    'ioredis 6 Cluster, auto-pipelining, keyPrefix': (url) =>
      new Cluster([url], { enableAutoPipelining: true, ...prefixed }),
    'ioredis 5 Cluster, keyPrefix': (url) => new ioredis5.Cluster([url], prefixed),
  },
};

export const closeClient = (client) => (client.destroy ?? client.disconnect).call(client);
