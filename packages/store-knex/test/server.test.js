import { knexStore } from '@coatcheck/store-knex';
import test from 'ava';
import createKnex from 'knex';
import pg from 'pg';
import { NOW } from '../../../test/support/records.js';
import { collectWarnings } from '../../../test/support/warnings.js';
import { testEachDatabase } from './helpers/databases.js';
import { startNetwork, until } from './helpers/network.js';

testEachDatabase(
  test,
  "time() is the server's clock, whatever the connection's time zone",
  async (t, { descriptor, open, table }) => {
    const zone = descriptor.kind === 'mysql' ? `set time_zone = '+09:00'` : `set time zone 'Asia/Tokyo'`;
    const afterCreate = (connection, done) => connection.query(zone, (error) => done(error, connection));
    const store = knexStore({ knex: await open({ pool: { min: 0, afterCreate } }), table });
    const time = await store.time();
    t.true(Number.isInteger(time));
    t.true(Math.abs(time - Date.now()) < 60_000);
  },
  ['postgres', 'mysql'],
);

test.serial("an app's pg pool that would wait for ever for a connection gets a warning", (t) => {
  const warnings = collectWarnings(t, 'COATCHECK_POOL_WITHOUT_TIMEOUT');
  const storeOn = (options) =>
    knexStore({ knex: createKnex({ client: 'pg', connectionPool: new pg.Pool(options) }) });
  storeOn({ connectionTimeoutMillis: 5000 });
  knexStore({ knex: createKnex({ client: 'pg', connection: {} }) });
  t.deepEqual(warnings, []);
  storeOn({});
  t.regex(warnings.join(), /connectionTimeoutMillis: 5000/);
});

testEachDatabase(
  test,
  "an app's pg pool with no listener for errors outlives the loss of its idle connections",
  async (t, { descriptor, table }) => {
    const network = await startNetwork(t, descriptor.sqlUrl);
    const pool = new pg.Pool({ connectionString: network.url, connectionTimeoutMillis: 30_000 });
    t.teardown(() => pool.end());
    const store = knexStore({ knex: createKnex({ client: 'pg', connectionPool: pool }), table });
    await store.read('key', NOW);
    network.cut();
    await until('the pool has noticed', () => pool.totalCount === 0);
    t.is(await store.read('key', NOW), undefined);
  },
  ['postgres'],
);
