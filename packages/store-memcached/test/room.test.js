import { randomBytes } from 'node:crypto';
import { cachedStore, memoryStore } from '@coatcheck/core';
import { fields, inParallel, NOW, record } from '../../../test/support/records.js';
import { collectWarnings } from '../../../test/support/warnings.js';
import { ownMemcached, testHere } from './helpers/memcached.js';

const CODE = 'COATCHECK_EVICTING_STORE';
const huge = randomBytes(1_200_000).toString('base64');
const fieldsOf = async (store) => Object.fromEntries((await store.read('key', NOW)).fields);

testHere('an oversized write fails alone, says why, and leaves the record as it was', async (t) => {
  const { store } = await ownMemcached(t);
  const expected = { code: 'STORE_UNAVAILABLE', message: /too large.*-I/ };
  await t.throwsAsync(store.create('key', record({ huge }), NOW), expected);
  t.true(await store.create('key', record({ a: '1' }), NOW));
  const patch = (values) => store.patch('key', { set: fields(values) }, NOW);
  await Promise.all([patch({ b: '2' }), t.throwsAsync(patch({ huge }), expected), patch({ c: '3' })]);
  t.deepEqual(await fieldsOf(store), { a: '1', b: '2', c: '3' });
});

testHere('an expendable field that does not fit is dropped, and the rest is written', async (t) => {
  const { store } = await ownMemcached(t);
  await store.create('key', record({ huge: 'old' }), NOW);
  t.is(await store.patch('key', { set: fields({ a: '1', huge }), expendable: 'huge' }, NOW), 'applied');
  t.deepEqual(await fieldsOf(store), { a: '1' });
});

testHere('as a cache, a record that does not fit is read from the backing store', async (t) => {
  const store = cachedStore({ cache: (await ownMemcached(t)).store, store: memoryStore() });
  await store.create('key', record({ a: '1' }), NOW);
  t.is(await store.patch('key', { set: fields({ huge }) }, NOW), 'applied');
  for (let round = 0; round < 3; round++) t.true((await fieldsOf(store)).huge === huge);
  t.is(await store.delete('key', NOW), 'applied');
  t.is(await store.read('key', NOW), undefined);
});

testHere(
  'a full server that does not evict refuses new records, and still lets one be deleted',
  async (t) => {
    const { store } = await ownMemcached(t, ['-M', '-m', '2']);
    const value = record({ a: 'x'.repeat(5000) });
    await store.create('key', { ...value, owner: 'owner' }, NOW);
    const fill = async () => {
      for (let count = 0; count < 2000; count++) await store.create(`filler-${count}`, value, NOW);
    };
    await t.throwsAsync(fill, { code: 'STORE_UNAVAILABLE', message: /out of memory/ });
    t.is(await store.delete('key', NOW, fields({ moved: null })), 'applied');
    t.is(await store.read('key', NOW), undefined);
  },
);

/** The store asks in the background, and `close()` waits for that. */
async function warningsAfter(t, store, use = store) {
  const warnings = collectWarnings(t, CODE);
  for (let round = 0; round < 2; round++) await inParallel(10, (index) => use.read(`key-${index}`, NOW));
  await store.close();
  return warnings;
}

testHere('alone, it warns once, and names a server that evicts', async (t) => {
  const { store, servers } = await ownMemcached(t, ['-M'], [], []);
  const [warning, ...more] = await warningsAfter(t, store);
  t.regex(warning, new RegExp(`(${servers[1]}|${servers[2]}) evicts.*cachedStore.*-M`));
  t.deepEqual(more, []);
});

testHere('servers with eviction off give no warning', async (t) => {
  t.deepEqual(await warningsAfter(t, (await ownMemcached(t, ['-M'], ['-M'])).store), []);
});

testHere('a cache may evict', async (t) => {
  const { store: cache } = await ownMemcached(t, []);
  t.deepEqual(await warningsAfter(t, cache, cachedStore({ cache, store: memoryStore() })), []);
});

testHere(
  'a full server drops an expendable field of any size, and keeps its connection in step',
  async (t) => {
    const { store } = await ownMemcached(t, ['-M', '-m', '8']);
    const noise = (bytes) => randomBytes(bytes).toString('base64');
    await store.create('key', record({ a: '0' }), NOW);
    for (let n = 0; n < 20; n++)
      await store.create(`filler-${n}`, record({ a: noise(700_000) }), NOW).catch(() => {});
    for (const bytes of [700_000, 900_000, 1_200_000]) {
      const patch = { set: fields({ a: `${bytes}`, outcome: noise(bytes) }), expendable: 'outcome' };
      t.is(await store.patch('key', patch, NOW), 'applied');
      t.deepEqual(await fieldsOf(store), { a: `${bytes}` });
    }
  },
);
