import pg from 'pg';
import type { StoreName } from '../server/protocol.js';
import { moveTo } from './machine.js';

export interface Database {
  url: string;
  /** Where its processes work. A store in memory has none. */
  directory?: string;
  destroy(): Promise<void>;
}

type Start = (options?: { args: string[] }) => Promise<Database>;

const SERVERS = new URL('../../../test/support/servers.js', import.meta.url).href;

const SETTINGS = {
  redis: { durable: ['--appendonly', 'yes', '--appendfsync', 'always'], fleeting: [] },
  postgres: {
    durable: [],
    fleeting: ['-c', 'fsync=off', '-c', 'wal_level=minimal', '-c', 'max_wal_senders=0'],
  },
};

/** A private server on loopback, with nothing in it. A durable one has each write on disk before it answers. */
export async function startDatabase(store: StoreName, durable = false): Promise<Database> {
  if (store === 'memory') return { url: '', destroy: async () => {} };
  const servers = (await import(SERVERS)) as {
    installed: Record<StoreName, boolean>;
    startRedis: Start;
    startPostgres: Start;
  };
  if (!servers.installed[store]) throw new Error(`${store} is not installed. Leave it out with --stores.`);
  moveTo('database');
  try {
    const start = store === 'redis' ? servers.startRedis : servers.startPostgres;
    return await start({ args: SETTINGS[store][durable ? 'durable' : 'fleeting'] });
  } finally {
    moveTo('load');
  }
}

/** Copies the sessions under other keys until there are `rows`, and scatters the real ones among them. */
export async function fillTable(url: string, table: string, rows: number): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    const count = async (): Promise<number> =>
      Number((await client.query(`select count(*) from ${table}`)).rows[0].count);
    const present = await count();
    await client.query(
      `insert into ${table} (id, owner, deadline, fields)
       select left(id, 2) || translate(encode(sha256((id || copy)::bytea), 'base64'), '+/=', '-_'),
              owner, deadline, fields
       from ${table}, generate_series(1, $1) as copy limit $2`,
      [Math.ceil(rows / present), rows - present],
    );
    await client.query(`cluster ${table} using ${table}_pkey`);
    await client.query(`vacuum analyze ${table}`);
    if ((await count()) !== rows) throw new Error(`${table} does not hold ${rows} sessions.`);
  } finally {
    await client.end();
  }
}
