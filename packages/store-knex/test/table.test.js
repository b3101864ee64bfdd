import { down, knexStore, up } from '@coatcheck/store-knex';
import test from 'ava';
import { inParallel, NOW, record } from '../../../test/support/records.js';
import { testEachDatabase } from './helpers/databases.js';

const INDEXES = {
  sqlite: `select sql as definition from sqlite_master where type = 'index' and tbl_name = ?`,
  postgres: 'select indexdef as definition from pg_indexes where tablename = ?',
  mysql: `select concat('(', column_name, ')') as definition from information_schema.statistics where table_name = ?`,
};

testEachDatabase(test, 'first use creates the table, with deadline and owner indexed', async (t, db) => {
  t.false(await db.knex.schema.hasTable(db.table));
  t.is(await db.store.read('key', NOW), undefined);
  const indexes = db.knex.raw(`(${INDEXES[db.descriptor.kind]}) as indexes`, [db.table]);
  const definitions = (await db.knex.from(indexes).pluck('definition')).join();
  t.regex(definitions, /\(deadline\)/);
  t.regex(definitions, /\(owner\)/);
});

testEachDatabase(test, 'many connections may create the table at once', async (t, { knex, table }) => {
  await inParallel(4, () => knex.raw('select 1'));
  for (let round = 0; round < 4; round++) {
    await down(knex, { table });
    const claims = await inParallel(4, () => knexStore({ knex, table }).create('key', record(), NOW));
    t.is(claims.filter(Boolean).length, 1);
  }
});

testEachDatabase(test, 'a failure to create the table is not remembered', async (t, { open, table }) => {
  let isDown = true;
  const afterCreate = (connection, done) => {
    if (isDown) (connection.close ?? connection.end).call(connection);
    done(isDown ? new Error('not yet') : null, connection);
  };
  const store = knexStore({ knex: await open({ pool: { min: 0, afterCreate }, log: { warn() {} } }), table });
  await t.throwsAsync(store.read('key', NOW), { code: 'STORE_UNAVAILABLE', message: /not yet/ });
  isDown = false;
  t.true(await store.create('key', record(), NOW));
});

testEachDatabase(
  test,
  'a dropped table is an error, and is then made again',
  async (t, { knex, table, store }) => {
    await store.create('key', record(), NOW);
    await down(knex, { table });
    await t.throwsAsync(store.read('key', NOW), { code: 'STORE_UNAVAILABLE' });
    t.true(await store.create('key', record(), NOW));
  },
);

testEachDatabase(
  test,
  'with createTable off, a missing table is an error that names the fix',
  async (t, db) => {
    const store = knexStore({ knex: db.knex, table: db.table, createTable: false });
    const error = await t.throwsAsync(store.read('key', NOW), { message: /Run the up\(\) migration/ });
    t.true(error.message.includes(db.table));
    t.false(await db.knex.schema.hasTable(db.table));
    await up(db.knex, { table: db.table });
    t.true(await store.create('key', record(), NOW));
  },
);

function migrator(migration, tableName) {
  const getMigrations = async () => ['sessions'];
  return {
    tableName,
    migrationSource: { getMigrations, getMigrationName: String, getMigration: () => migration },
  };
}

testEachDatabase(
  test,
  'up and down work in a knex migration, with a custom table',
  async (t, { knex, table }) => {
    const migration = { up: (trx) => up(trx, { table }), down: (trx) => down(trx, { table }) };
    const config = migrator(migration, `${table}_m`);
    t.teardown(() => knex.schema.dropTable(`${table}_m`).dropTable(`${table}_m_lock`));
    await knex.migrate.latest(config);
    t.true(await knexStore({ knex, table, createTable: false }).create('key', record(), NOW));
    await up(knex, { table });
    t.is((await knex(table)).length, 1);
    await knex.migrate.rollback(config);
    t.false(await knex.schema.hasTable(table));
  },
);

testEachDatabase(
  test,
  'the package itself is a migration for the default table',
  async (t, { knex }) => {
    const config = migrator({ up, down }, 'migrations');
    await knex.migrate.latest(config);
    t.true(await knexStore({ knex, createTable: false }).create('key', record(), NOW));
    await knex.migrate.rollback(config);
    t.false(await knex.schema.hasTable('coatcheck_sessions'));
  },
  ['sqlite'],
);

testEachDatabase(test, 'the table may be in a named schema, and have capitals', async (t, db) => {
  const schema = db.descriptor.kind === 'sqlite' ? 'main' : db.table;
  if (schema !== 'main') {
    await db.knex.raw('create schema ??', [schema]);
    t.teardown(() =>
      db.knex.raw(`drop schema ?? ${db.descriptor.kind === 'postgres' ? 'cascade' : ''}`, [schema]),
    );
  }
  const store = knexStore({ knex: db.knex, table: `${schema}.My-Sessions` });
  t.true(await store.create('key', record(), NOW));
  t.false(await store.create('key', record(), NOW));
  t.is((await db.knex.withSchema(schema).from('My-Sessions')).length, 1);
});

testEachDatabase(
  test,
  'the file is put in WAL mode',
  async (t, { knex, store }) => {
    await store.read('key', NOW);
    t.deepEqual(await knex.raw('pragma journal_mode'), [{ journal_mode: 'wal' }]);
  },
  ['sqlite'],
);

testEachDatabase(
  test,
  "a write waits for a locked file without blocking the process, and the app's busy timeout stays",
  async (t, { knex, open, store }) => {
    await knex.raw('pragma busy_timeout = 6000');
    await store.read('key', NOW);
    const locker = await open();
    await locker.raw('begin immediate');
    // A write that blocked would use up its time for retries before this could run.
    knex.once('query-error', () => setImmediate(() => locker.raw('commit').then()));
    t.true(await store.create('key', record(), NOW));
    t.deepEqual(await knex.raw('pragma busy_timeout'), [{ timeout: 6000 }]);
  },
  ['sqlite'],
);
