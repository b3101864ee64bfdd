// How an app process connects to each store. This is the production set-up that the docs give.
import type { Store } from '@coatcheck/core';
import type { Knex } from 'knex';
import { SENTINEL_GROUP, type StoreName } from '../history.js';

export interface StoreSettings {
  readonly ports: readonly number[];
  /** Whether a write waits for the standby. */
  readonly synchronous: boolean;
}

type Connect = (settings: StoreSettings) => Promise<{ store: Store; knex?: Knex }>;

const host = '127.0.0.1';
const ignore = (): void => {};

export const CONNECT: Record<StoreName, Connect> = {
  async redis({ ports, synchronous }) {
    const [{ Redis }, { redisStore }] = await Promise.all([
      import('ioredis'),
      import('@coatcheck/store-redis'),
    ]);
    const client = new Redis({
      name: SENTINEL_GROUP,
      sentinels: ports.map((port) => ({ host, port })),
      failoverDetector: true,
      sentinelCommandTimeout: 2000,
      connectTimeout: 2000,
    });
    client.on('error', ignore);
    await client.ping();
    return { store: redisStore({ client, ...(synchronous && { replicas: 1 }) }) };
  },

  async postgres({ ports: [port] }) {
    const [{ default: createKnex }, { knexStore }] = await Promise.all([
      import('knex'),
      import('@coatcheck/store-knex'),
    ]);
    const knex = createKnex({
      client: 'pg',
      connection: {
        connectionString: `postgres://app@${host}:${port}/postgres`,
        connectionTimeoutMillis: 5000,
        keepAlive: true,
      },
      pool: { min: 0, max: 10 },
      log: { warn: ignore },
    });
    return { store: knexStore({ knex }), knex };
  },
};
