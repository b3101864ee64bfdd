// A private primary with one synchronous standby. Each start function gives:
//   primary, standby   { url, query(sql) }, where `query` passes no proxy and gives rows
//   link               the network between the two
//   waiting()          how many commits are waiting for the standby
//   cancelWaits()      what an operator might do about them
//   demote()           makes the primary read-only, and leaves its connections open
//   promote()          makes the standby a primary without a standby
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { promisify } from 'node:util';
import {
  findProgram,
  freePort,
  startMariadb,
  startPostgres,
  supervise,
  temporaryDirectory,
} from '../../../../test/support/servers.js';
import { openKnex } from '../../../../test/support/stores.js';
import { startNetwork, until } from './network.js';

async function withAdmin(t, server) {
  const knex = await openKnex({ sqlUrl: server.url });
  // The server goes first, since a commit that is waiting for the standby would hold up the pool.
  t.teardown(() => server.destroy().then(() => knex.destroy()));
  return { ...server, query: (sql) => knex.raw(sql).then((result) => result.rows ?? result[0]) };
}

async function postgres(t) {
  const settings = ['-c', 'fsync=off', '-c', 'wal_retrieve_retry_interval=100ms'];
  const primary = await withAdmin(t, await startPostgres({ args: settings }));
  const link = await startNetwork(t, primary.url);
  const [directory, port] = [temporaryDirectory('postgres'), await freePort()];
  const { uid, gid } = fs.statSync(primary.directory);
  fs.chownSync(directory, uid, gid);
  const copy = ['-D', 'data', '-d', link.url, '--write-recovery-conf', '--checkpoint=fast', '--no-sync'];
  await promisify(execFile)(findProgram('pg_basebackup'), copy, { uid, gid, cwd: directory });
  const standby = await withAdmin(
    t,
    await supervise({
      program: 'postgres',
      args: ['-D', 'data', '-h', '127.0.0.1', '-p', String(port), '-k', directory, ...settings],
      user: { uid, gid },
      directory,
      port,
      url: `postgres://postgres@127.0.0.1:${port}/postgres`,
      readyLine: /ready to accept read-only connections/,
      stopSignal: 'SIGQUIT',
    }),
  );

  async function set(name, value) {
    await primary.query(`alter system set ${name} = '${value}'`);
    await primary.query('select pg_reload_conf()');
    await until(`${name} is set`, async () => (await primary.query(`show ${name}`))[0][name] === value);
  }
  await set('synchronous_standby_names', '*');
  const inSync = `select from pg_stat_replication where sync_state = 'sync'`;
  await until('the standby is synchronous', async () => (await primary.query(inSync)).length);
  const waiting = `from pg_stat_activity where wait_event = 'SyncRep'`;
  return {
    primary,
    standby,
    link,
    waiting: async () => (await primary.query(`select ${waiting}`)).length,
    cancelWaits: () => primary.query(`select pg_cancel_backend(pid) ${waiting}`),
    demote: () => set('default_transaction_read_only', 'on'),
    promote: () => standby.query('select pg_promote()'),
  };
}

async function mysql(t) {
  const common = ['--log-bin=log', '--innodb-flush-log-at-trx-commit=0'];
  const [primary, standby] = await Promise.all(
    [
      [
        '--server-id=1',
        '--rpl-semi-sync-master-wait-point=AFTER_SYNC',
        '--rpl-semi-sync-master-timeout=3600000',
      ],
      ['--server-id=2', '--rpl-semi-sync-slave-enabled'],
    ].map(async (args) => withAdmin(t, await startMariadb({ args: [...common, ...args] }))),
  );
  const link = await startNetwork(t, primary.url);
  await primary.query('set global rpl_semi_sync_master_enabled = 1');
  await standby.query(
    `change master to master_host = '127.0.0.1', master_port = ${link.port}, master_user = 'root'`,
  );
  await standby.query('start slave');
  const clients = `show status like 'Rpl_semi_sync_master_clients'`;
  await until('the standby is synchronous', async () => (await primary.query(clients))[0].Value === '1');
  // Unlike root, this user cannot write to a read-only server.
  await primary.query(`create user app@localhost`);
  await primary.query(`grant all on test.* to app@localhost`);
  const asApp = (server) => ({ ...server, url: server.url.replace('root@', 'app@') });
  const waiting = () =>
    primary.query(`select id from information_schema.processlist where state like '%semi-sync ACK%'`);
  return {
    primary: asApp(primary),
    standby: asApp(standby),
    link,
    waiting: async () => (await waiting()).length,
    cancelWaits: async () =>
      Promise.all((await waiting()).map(({ id }) => primary.query(`kill query ${id}`))),
    demote: () => primary.query('set global read_only = 1'),
    async promote() {
      const applied = async () => {
        const [status] = await standby.query('show slave status');
        return status.Read_Master_Log_Pos === status.Exec_Master_Log_Pos;
      };
      await until('the standby has applied what it has', applied);
      await standby.query('stop slave sql_thread');
    },
  };
}

export const startReplicated = { postgres, mysql };
