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
