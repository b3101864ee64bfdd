import { down, knexStore, up } from '@coatcheck/store-knex';
import test from 'ava';
import createKnex from 'knex';
import { KNEX_SETTINGS, snakeCase } from '../../../test/support/knex-settings.js';
import { fields, HOUR, NOW, record } from '../../../test/support/records.js';
import { DATABASES, testEachDatabase } from './helpers/databases.js';

async function useEveryMethod(t, store, key) {
  const value = record({ name: 'José 語' }, { owner: key });
  t.true(await store.create(key, value, NOW));
  t.false(await store.create(key, value, NOW));
  t.is(await store.patch(key, { expiresAt: value.expiresAt }, NOW), 'applied');
  t.is(await store.patch(key, { set: value.fields }, NOW), 'applied');
  t.is(await store.patch(key, { set: fields({ n: '1' }), expect: value.fields }, NOW), 'applied');
  t.is(await store.delete(key, NOW, fields({ n: '2' })), 'conflict');
  const patched = record({ n: '1', name: 'José 語' }, { owner: key });
  const plain = (found) => ({ ...found, fields: Object.fromEntries(found.fields) });
  t.deepEqual(plain(await store.read(key, NOW)), plain(patched));
  t.deepEqual([...(await store.list(key, NOW)).keys()], [key]);
  t.is(await store.delete('unknown', NOW), 'absent');
}

for (const kind of DATABASES) {
  async function check(t, db) {
    const { table } = db;
    for (const [name, settings] of Object.entries(KNEX_SETTINGS[kind])) {
      t.log(name);
      const knex = await db.open(settings(db.descriptor));
      await knex.transaction((trx) => up(trx, { table }));
      const store = knexStore({ knex, table });
      await useEveryMethod(t, store, 'outside');
      const transaction = await store.begin();
      await useEveryMethod(t, transaction.store, 'inside').finally(transaction.commit);
      t.is((await db.knex(table)).length, 2);
      t.is(await store.purge(NOW + HOUR), 2);
      await down(knex, { table });
      t.false(await db.knex.schema.hasTable(table));
    }
  }
  testEachDatabase(test, "the app's settings for names and results have no say", check, [kind]);
}

testEachDatabase(test, "the handler's own queries keep the app's settings", async (t, { open, table }) => {
  const knex = await open({ ...snakeCase, postProcessResponse: (result) => ({ result }) });
  const { trx, rollback } = await knexStore({ knex, table }).begin();
  t.teardown(rollback);
  t.deepEqual(await trx.select(trx.raw(`'a' as ??`, ['myName'])), { result: [{ my_name: 'a' }] });
});

testEachDatabase(test, 'a table under the name that the mapping makes stays in use', async (t, db) => {
  await db.store.create('key', record(), NOW);
  const where = { knex: await db.open(snakeCase), table: db.table.replace('_test', 'Test') };
  t.truthy(await knexStore(where).read('key', NOW));
  await down(where.knex, { table: where.table });
  t.false(await db.knex.schema.hasTable(db.table));
});

testEachDatabase(
  test,
  'a purge or a logout that the table ignores is an error',
  async (t, { knex, table, store }) => {
    await store.create('key', record(), NOW);
    if (knex.client.dialect === 'sqlite3') {
      await knex.raw('create trigger kept before delete on ?? begin select raise(ignore); end', [table]);
    } else {
      await knex.raw(`create function ??() returns trigger language plpgsql as 'begin return null; end'`, [
        table,
      ]);
      t.teardown(() => knex.raw('drop function ?? cascade', [table]));
      await knex.raw('create trigger kept before delete on ?? for each row execute function ??()', [
        table,
        table,
      ]);
    }
    const ignored = { code: 'STORE_UNAVAILABLE', message: /keeps ignoring a write/ };
    await t.throwsAsync(store.delete('key', NOW), ignored);
    await t.throwsAsync(store.purge(NOW + HOUR), ignored);
    const batch = Array.from({ length: 500 }, (_, id) => ({ id: `${id}`, deadline: NOW, fields: '{}' }));
    await knex(table).insert(batch);
    await t.throwsAsync(store.purge(NOW), ignored);
  },
  ['sqlite', 'postgres'],
);

testEachDatabase(
  test,
  'a patch waits for a process that holds the row lock, and keeps what that one wrote',
  async (t, { knex, open, table, store }) => {
    await store.create('key', record(), NOW);
    const locker = await (await open()).transaction();
    await locker(table).where('id', 'key').forUpdate();
    const swapping = new Promise((resolve) =>
      knex.on('query', ({ method }) => method === 'update' && resolve()),
    );
    const patched = store.patch('key', { set: fields({ b: '2' }) }, NOW);
    await swapping;
    await locker(table).update({ fields: '{"a":"1"}' });
    await locker.commit();
    t.is(await patched, 'applied');
    t.deepEqual((await store.read('key', NOW)).fields, fields({ a: '1', b: '2' }));
  },
  ['mysql'],
);

test('CockroachDB is refused by name', async (t) => {
  const knex = createKnex({ client: 'cockroachdb' });
  const refused = { code: 'INVALID_OPTION', message: /not CockroachDB/ };
  t.throws(() => knexStore({ knex }), refused);
  await t.throwsAsync(up(knex), refused);
});
