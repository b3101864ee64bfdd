import type { Rule } from '@coatcheck/core/internal';
import type { Connection } from '../connection.js';
import { fromIoredis, type Ioredis } from './ioredis.js';
import { fromNodeRedis, type NodeRedis } from './node-redis.js';

/** A node-redis client, pool, cluster or sentinel, or an ioredis `Redis` or `Cluster`. */
export interface RedisClient {
  /** Every supported client has this method. Its arguments differ from one client to another. */
  sendCommand(...args: never[]): unknown;
}

export const isClient: Rule = [
  (value) => typeof (value as RedisClient | null)?.sendCommand === 'function',
  'a node-redis or ioredis client. If it comes from connect(), await that first',
];

export function connectionTo(where: string, client: RedisClient): Connection {
  if ('defineCommand' in client) return fromIoredis(where, client as unknown as Ioredis);
  return fromNodeRedis(where, client as NodeRedis);
}
