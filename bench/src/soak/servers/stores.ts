import { findProgram, installed } from '../../../../test/support/servers.js';
import type { StoreName } from '../history.js';
import type { Cluster, ClusterOptions } from './cluster.js';
import { startPostgresCluster } from './postgres.js';
import { startRedisCluster } from './redis.js';

interface Servers {
  readonly installed: boolean;
  start(options: ClusterOptions): Promise<Cluster>;
}

export const STORES: Record<StoreName, Servers> = {
  redis: { installed: installed.redis, start: startRedisCluster },
  postgres: {
    installed: installed.postgres && findProgram('pg_basebackup') !== undefined,
    start: startPostgresCluster,
  },
};
