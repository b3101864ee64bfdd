import type { Store } from '@coatcheck/core';
import type { Knex } from 'knex';
import { installed, type PrivateServer, startPostgres, startRedis } from '../../../test/support/servers.js';
import type { Run } from './history.js';

export const ORDERS = 'orders';

interface Backend {
  readonly installed: boolean;
  start(): Promise<PrivateServer>;
  /** Runs in each app process. */
  connect(url: string): Promise<{ store: Store; knex?: Knex }>;
  /** Only where an order can commit together with its answer. */
  readOrders?(url: string): Promise<Run[]>;
}

const ignore = (): void => {};

async function openKnex(url: string): Promise<Knex> {
  const { default: knex } = await import('knex');
  return knex({ client: 'pg', connection: url, log: { warn: ignore } });
}

async function withKnex<Value>(url: string, use: (knex: Knex) => PromiseLike<Value>): Promise<Value> {
  const knex = await openKnex(url);
  try {
    return await use(knex);
  } finally {
    await knex.destroy();
  }
}

export type StoreName = 'redis' | 'postgres';

export const STORES: Record<StoreName, Backend> = {
  redis: {
    installed: installed.redis,
    start: () => startRedis({ args: ['--appendonly', 'yes', '--appendfsync', 'always'] }),
    async connect(url) {
      const [{ createClient }, { redisStore }] = await Promise.all([
        import('redis'),
        import('@coatcheck/store-redis'),
      ]);
      const client = createClient({ url, socket: { reconnectStrategy: 100 } }).on('error', ignore);
      return { store: redisStore({ client: await client.connect() }) };
    },
  },
  postgres: {
    installed: installed.postgres,
    async start() {
      const server = await startPostgres();
      await withKnex(server.url, (knex) =>
        knex.raw('create table ?? (submission text, receipt text)', [ORDERS]),
      );
      return server;
    },
    async connect(url) {
      const [knex, { knexStore }] = await Promise.all([openKnex(url), import('@coatcheck/store-knex')]);
      return { store: knexStore({ knex }), knex };
    },
    readOrders: (url) => withKnex(url, (knex) => knex<Run>(ORDERS).select()),
  },
};
