import { inspect } from 'node:util';
import { knexStore, up } from '@coatcheck/store-knex';
import test from 'ava';
import knex from 'knex';
import { fields, NOW, record } from '../../../test/support/records.js';
import { testEachDatabase } from './helpers/databases.js';

const KEY = 'SECRET-key';
const secrets = { 'SECRET-name': `SECRET - SECRET "SECRET' SECRET` };

function assertNoSecret(t, error) {
  t.is(error.code, 'STORE_UNAVAILABLE');
  // "U0VDUkVU" and its two shifts are the word in base64.
  t.notRegex(inspect(error, { depth: null, showHidden: true }), /SECRET|U0VDUkVU|RUNSRV|NFQ1JFV/);
}

testEachDatabase(test, "errors keep the driver's code and reason, but no key or field", async (t, db) => {
  await db.knex.schema.createTable(db.table, (table) => table.string('id'));
  const store = knexStore({ knex: db.knex, table: db.table, createTable: false });
  const code = { sqlite: 'SQLITE_ERROR', postgres: '42703', mysql: 'ER_BAD_FIELD_ERROR' }[db.descriptor.kind];
  for (const call of [
    () => store.read(KEY, NOW),
    () => store.create(KEY, record(secrets, { owner: 'SECRET-owner' }), NOW),
    () => store.patch(KEY, { set: fields(secrets), expect: fields(secrets) }, NOW),
    () => store.delete(KEY, NOW, fields(secrets)),
    () => store.list('SECRET-owner', NOW),
    () => store.purge(NOW),
  ]) {
    const error = await t.throwsAsync(call, { message: /column/ });
    t.is(error.cause.code, code);
    assertNoSecret(t, error);
  }
});

testEachDatabase(
  test,
  'values that the database quotes in its reason are left out',
  async (t, { knex, table, store }) => {
    await store.read(KEY, NOW);
    await knex.raw('alter table ?? add check (fields::text::integer > 0)', [table]);
    const error = await t.throwsAsync(store.create(KEY, record(secrets), NOW), { message: /22P02/ });
    assertNoSecret(t, error);
  },
  ['postgres'],
);

test('bad options are refused at once, by name', async (t) => {
  const sqlite = knex({
    client: 'better-sqlite3',
    connection: { filename: ':memory:' },
    useNullAsDefault: true,
  });
  t.teardown(() => sqlite.destroy());
  const refuses = (options, message) =>
    t.throws(() => knexStore(options), { code: 'INVALID_OPTION', message });
  refuses({}, /"knex" is required/);
  refuses({ knex }, /"knex" must be a knex instance/);
  refuses({ knex: sqlite, table: 'a b' }, /"table" must be/);
  refuses({ knex: sqlite, tableName: 'a' }, /Use "table"/);
  refuses({ knex: knex({ client: 'mssql' }) }, /not mssql/);
  await sqlite.transaction(async (trx) => refuses({ knex: trx }, /is a transaction/));
  await t.throwsAsync(up(sqlite, { table: '' }), { code: 'INVALID_OPTION' });
});

testEachDatabase(
  test,
  'a table that silently ignores writes is an error, not an endless loop',
  async (t, { knex, table, store }) => {
    await store.create('key', record(), NOW);
    const expected = { message: /keeps ignoring a write/ };
    await knex.raw('create trigger frozen before update on ?? begin select raise(ignore); end', [table]);
    await t.throwsAsync(store.patch('key', { expect: fields({ a: null }) }, NOW), expected);
  },
  ['sqlite'],
);
