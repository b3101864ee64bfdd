import { Cluster, Redis } from 'ioredis';
import * as ioredis5 from 'ioredis5';
import ioredis500 from 'ioredis5-lowest';
import * as ioredis600 from 'ioredis6-lowest';
import * as redis6 from 'redis';
import * as redis4 from 'redis4';
import redis400 from 'redis4-lowest';
import * as redis5 from 'redis5';
import * as redis500 from 'redis5-lowest';
import * as redis600 from 'redis6-lowest';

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
    'node-redis 6.0.0': single(redis600),
    'node-redis 5': single(redis5),
    'node-redis 5.0.0': single(redis500),
    'node-redis 4': single(redis4),
    'node-redis 4, legacyMode': single(redis4, { legacyMode: true }),
    'node-redis 4.0.0': single(redis400),
    'ioredis 6.0.0': (url) => new ioredis600.Redis(url),
    'ioredis 5.0.0, auto-pipelining, keyPrefix': (url) =>
      new ioredis500(url, { enableAutoPipelining: true, ...prefixed }),
    'ioredis 6': (url) => new Redis(url),
    'ioredis 5, auto-pipelining, keyPrefix': (url) =>
      new ioredis5.Redis(url, { enableAutoPipelining: true, ...prefixed }),
  },
  'redis-cluster': {
    'node-redis 6 Cluster, keyPrefix': cluster(redis6, prefixed),
    'node-redis 5 Cluster, RESP3': cluster(redis5, { RESP: 3 }),
    'node-redis 5.0.0 Cluster': cluster(redis500),
    'node-redis 4 Cluster': cluster(redis4),
    'node-redis 4.0.0 Cluster': cluster(redis400),
    'ioredis 5.0.0 Cluster, auto-pipelining, keyPrefix': (url) =>
      new ioredis500.Cluster([url], { enableAutoPipelining: true, ...prefixed }),
    'ioredis 6 Cluster, auto-pipelining, keyPrefix': (url) =>
      new Cluster([url], { enableAutoPipelining: true, ...prefixed }),
    'ioredis 5 Cluster, keyPrefix': (url) => new ioredis5.Cluster([url], prefixed),
  },
};

export const closeClient = (client) => (client.destroy ?? client.disconnect).call(client);
