import createKnex from 'knex';

/** A knex instance on a pool of pg or of mysql2's promise API, as an app that does not use knex would make it. */
export async function openOnAppPool(t, url, size = 4) {
  const isMysql = url.startsWith('mysql');
  const pool = isMysql
    ? (await import('mysql2/promise')).createPool({ uri: url, connectionLimit: size })
    : new (await import('pg')).Pool({ connectionString: url, max: size, connectionTimeoutMillis: 30_000 });
  if (!isMysql) pool.on('error', () => {});
  const knex = createKnex({ client: isMysql ? 'mysql2' : 'pg', connectionPool: pool, log: { warn() {} } });
  t.teardown(() => knex.destroy().then(() => pool.end().catch(() => {})));
  return Object.assign(knex, { appPool: pool });
}
