import { knexStore } from '@coatcheck/store-knex';
import test from 'ava';
import { fields, NOW, record } from '../../../test/support/records.js';
import { testEachDatabase } from './helpers/databases.js';

async function countQueries(knex, run) {
  let count = 0;
  const listener = () => count++;
  knex.on('query', listener);
  await run();
  knex.off('query', listener);
  return count;
}

testEachDatabase(test, 'a read, a list and a create are one query each', async (t, { knex, store }) => {
  await store.read('first', NOW);
  t.is(await countQueries(knex, () => store.create('key', record({}, { owner: 'owner' }), NOW)), 1);
  t.is(await countQueries(knex, () => store.read('key', NOW)), 1);
  t.is(await countQueries(knex, () => store.list('owner', NOW)), 1);
});

testEachDatabase(
  test,
  'a patch that applies is one statement',
  async (t, { knex, store }) => {
    await store.create('key', record({ a: '1' }), NOW);
    const patch = {
      set: fields({ a: null, b: '2' }),
      expect: fields({ a: '1', b: null }),
      expiresAt: NOW + 5,
    };
    t.is(await countQueries(knex, () => store.patch('key', patch, NOW)), 1);
    t.deepEqual((await store.read('key', NOW)).fields, fields({ b: '2' }));
  },
  ['sqlite', 'postgres'],
);

testEachDatabase(
  test,
  'statements are prepared, until the app discards what is prepared',
  async (t, { open, table }) => {
    const knex = await open({ pool: { min: 1, max: 1 } });
    const store = knexStore({ knex, table });
    const prepared = async () => (await knex.raw('select from pg_prepared_statements')).rowCount;
    await store.create('key', record(), NOW);
    for (let i = 0; i < 3; i++) await store.read('key', NOW);
    t.is(await prepared(), 2);
    await knex.raw('discard all');
    t.truthy(await store.read('key', NOW));
    t.is(await prepared(), 0);
  },
  ['postgres'],
);

testEachDatabase(
  test,
  'behind a pooler, which makes up the id of the server process, nothing is prepared',
  async (t, { open, table }) => {
    const afterCreate = (connection, done) => done(null, Object.assign(connection, { processID: -1 }));
    const knex = await open({ pool: { min: 1, max: 1, afterCreate } });
    await knexStore({ knex, table }).read('key', NOW);
    t.is((await knex.raw('select from pg_prepared_statements')).rowCount, 0);
  },
  ['postgres'],
);
