// A PostgreSQL primary with one synchronous standby. The apps know one address, which a failover moves.
import { execFile } from 'node:child_process';
import fs from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import {
  findProgram,
  freePort,
  type PrivateServer,
  startPostgres,
  supervise,
  temporaryDirectory,
} from '../../../../test/support/servers.js';
import { ORDERS, type Run } from '../history.js';
import { type Cluster, type ClusterOptions, until } from './cluster.js';
import { HOST, Proxy } from './proxy.js';

const run = promisify(execFile);
const ignore = (): void => {};

/** The apps' role is no superuser, so they cannot take the connections that are reserved for the operator. */
const SCHEMA = `
  create role app login;
  grant create on schema public to app;
  create table ${ORDERS} (submission text, "runId" text);
  alter table ${ORDERS} owner to app;
  create table health ()`;

function settings({ synchronous }: ClusterOptions): string[] {
  return [
    `synchronous_standby_names=${synchronous ? 'standby' : ''}`,
    'wal_keep_size=1GB',
    // By default a standby waits 5 s before it connects again, which would only make the run longer.
    'wal_retrieve_retry_interval=200ms',
  ].flatMap((setting) => ['-c', setting]);
}

/** Runs on a connection of its own, which passes no proxy. */
async function query<Row extends object>({ url }: PrivateServer, text: string): Promise<Row[]> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    query_timeout: 30_000,
  });
  await client.on('error', ignore).connect();
  try {
    return (await client.query<Row>(text)).rows;
  } finally {
    await client.end();
  }
}

const hasRows = async (server: PrivateServer, text: string): Promise<boolean> =>
  (await query(server, text)).length > 0;

/** SIGQUIT ends the server at once and with no checkpoint, as SIGKILL does, but frees its shared memory. */
async function discard(server: PrivateServer): Promise<void> {
  await server.stop({ signal: 'SIGQUIT' });
  await server.destroy();
}

/** Copies the primary. The copy then follows whichever server is behind `replication`. */
async function startStandby(
  primary: PrivateServer,
  replication: Proxy,
  options: ClusterOptions,
): Promise<PrivateServer> {
  const directory = temporaryDirectory('postgres');
  options.onEnd(() => fs.rm(directory, { recursive: true, force: true }));
  const { uid, gid } = await fs.stat(primary.directory);
  await fs.chown(directory, uid, gid);
  const copy = [
    '-D',
    'data',
    '-d',
    primary.url,
    '--checkpoint=fast',
    '--wal-method=fetch',
    '--no-sync',
    '--no-manifest',
  ];
  await run(findProgram('pg_basebackup')!, copy, { uid, gid, cwd: directory });
  await fs.writeFile(path.join(directory, 'data/standby.signal'), '');

  const port = await freePort();
  const follow = `primary_conninfo=host=${HOST} port=${replication.port} user=postgres application_name=standby`;
  const standby = await supervise({
    program: 'postgres',
    args: ['-D', 'data', '-h', HOST, '-p', String(port), '-k', directory, '-c', follow, ...settings(options)],
    user: { uid, gid },
    directory,
    port,
    url: `postgres://postgres@${HOST}:${port}/postgres`,
    readyLine: /ready to accept (read-only )?connections/,
    stopSignal: 'SIGINT',
  });
  options.onEnd(() => discard(standby));
  return standby;
}

export async function startPostgresCluster(options: ClusterOptions): Promise<Cluster> {
  const { signal, synchronous } = options;
  const first = await startPostgres({ args: settings(options) });
  options.onEnd(() => discard(first));
  const [address, replication] = await Promise.all([Proxy.start(first.port), Proxy.start(first.port)]);
  options.onEnd(() => [address, replication].forEach((proxy) => proxy.close()));
  await query(first, `set synchronous_commit = local; ${SCHEMA}`);

  let primary = first;
  let standby = await startStandby(primary, replication, options);
  /** It runs until the next change of primary, so that it never closes a connection for the apps. */
  let demoted: PrivateServer | undefined;

  /** The new primary confirms no write until it has a standby of its own. */
  async function promoteStandby(): Promise<void> {
    await query(standby, 'select pg_promote()');
    primary = standby;
    address.target = replication.target = primary.port;
    address.reconnect();
    replication.reset();
    replication.reconnect();
    if (demoted) await discard(demoted);
    demoted = undefined;
    standby = await startStandby(primary, replication, options);
  }

  return {
    ports: [address.port],
    get primary() {
      return primary;
    },
    cutOffStandby: () => replication.cutOff(),
    reconnectStandby: () => replication.reconnect(),
    silenceApps: () => address.silence(),

    async failOver() {
      replication.cutOff();
      address.cutOff();
      await discard(primary);
      address.silence();
      await promoteStandby();
    },

    async demotePrimary() {
      const old = primary;
      await query(old, 'alter system set default_transaction_read_only = on');
      await query(old, 'select pg_reload_conf()');
      await until('the standby to catch up', signal, () =>
        hasRows(old, 'select from pg_stat_replication where flush_lsn >= pg_current_wal_flush_lsn()'),
      );
      await promoteStandby();
      demoted = old;
    },

    async untilHealthy() {
      const following = `state = 'streaming' and sync_state = '${synchronous ? 'sync' : 'async'}'`;
      await until(
        'PostgreSQL to replicate',
        signal,
        async () =>
          (await hasRows(primary, `select from pg_stat_replication where ${following}`)) &&
          hasRows(primary, 'insert into health default values returning 1'),
      );
    },

    readOrders: () => query<Run>(primary, `select * from ${ORDERS}`),
  };
}
