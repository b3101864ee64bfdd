import type { Store } from '@coatcheck/core';
import { installed, type PrivateServer, startPostgres, startRedis } from '../../../test/support/servers.js';

interface Backend {
  readonly installed: boolean;
  start(): Promise<PrivateServer>;
  /** Runs in each app process. */
  connect(url: string): Promise<Store>;
}

const ignore = (): void => {};

export const STORES = {
  redis: {
    installed: installed.redis,
    start: () => startRedis({ args: ['--appendonly', 'yes', '--appendfsync', 'always'] }),
    async connect(url) {
      const [{ createClient }, { redisStore }] = await Promise.all([
        import('redis'),
        import('@coatcheck/store-redis'),
      ]);
      const client = createClient({ url, socket: { reconnectStrategy: 100 } }).on('error', ignore);
      return redisStore({ client: await client.connect() });
    },
  },
  postgres: {
    installed: installed.postgres,
    start: () => startPostgres(),
    async connect(url) {
      const [{ default: knex }, { knexStore }] = await Promise.all([
        import('knex'),
        import('@coatcheck/store-knex'),
      ]);
      return knexStore({ knex: knex({ client: 'pg', connection: url, log: { warn: ignore } }) });
    },
  },
} as const satisfies Record<string, Backend>;

export type StoreName = keyof typeof STORES;
