import test from 'ava';
import { fields, NOW, record } from '../../../test/support/records.js';
import { testEachDatabase } from './helpers/databases.js';

testEachDatabase(test, 'a record of 6 MiB is created, patched and read', async (t, { store }) => {
  const [ascii, japanese] = ['x'.repeat(5 * 2 ** 20), '語'.repeat(2 ** 20 / 3)];
  await store.create('key', record({ ascii }), NOW);
  t.is(await store.patch('key', { set: fields({ japanese }) }, NOW), 'applied');
  const stored = (await store.read('key', NOW)).fields;
  t.true(stored.get('ascii') === ascii && stored.get('japanese') === japanese);
});
