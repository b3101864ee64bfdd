import test from 'ava';
import { cachedStore, memoryStore } from '@coatcheck/core';
import { gate, watchedStore } from '../../../../test/support/control.js';
import { oneWriterStore } from './support/one-writer.js';
import { fieldsOf, NOW, record, set } from './support/records.js';

/** A cached record, and an open transaction that has patched it. `commitWith` wraps the backing store's commit. */
async function patchedInTransaction(commitWith = (commit) => commit()) {
  const backing = oneWriterStore().store;
  async function begin() {
    const transaction = await backing.begin();
    return { ...transaction, commit: () => commitWith(transaction.commit) };
  }
  const cache = watchedStore();
  const store = cachedStore({ cache, store: { ...backing, begin } });
  await store.create('k', record({ a: 'old' }), NOW);
  const transaction = await store.begin();
  await transaction.store.patch('k', set({ a: 'new' }), NOW);
  return { store, cache, backing, transaction };
}

test('there is no begin() unless the backing store has one', (t) => {
  t.false('begin' in cachedStore({ cache: oneWriterStore().store, store: memoryStore() }));
});

test('a process that dies right after its commit leaves no old copy', async (t) => {
  const died = gate();
  const { store, transaction } = await patchedInTransaction((commit) => commit().then(died.pass));
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'old' });
  void transaction.commit();
  await died.reached();
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'new' });
});

test('a commit that lands after it was reported as failed leaves no old copy', async (t) => {
  let land;
  const { store, transaction } = await patchedInTransaction((commit) => {
    land = commit;
    throw new Error('No reply.');
  });
  await t.throwsAsync(transaction.commit(), { message: 'No reply.' });
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'old' });
  await land();
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'new' });
});

test('while the cache is down, a commit rolls back', async (t) => {
  const { cache, backing, transaction } = await patchedInTransaction();
  cache.before = () => Promise.reject(new Error('down'));
  await t.throwsAsync(transaction.commit(), { code: 'STORE_UNAVAILABLE' });
  t.is(await backing.patch('k', { expect: record({ a: 'old' }).fields }, NOW), 'applied');
});

test('no write slips in between the marks and the commit', async (t) => {
  const marked = gate();
  const { store, transaction } = await patchedInTransaction((commit) => marked.pass().then(commit));
  const committed = transaction.commit();
  await marked.reached();
  await t.throwsAsync(transaction.store.create('late', record({}), NOW), { code: 'TRANSACTION_ENDED' });
  marked.open();
  await committed;
  t.is(await store.read('late', NOW), undefined);
});

test('after a commit, the cache serves the record again', async (t) => {
  const { store, backing, transaction } = await patchedInTransaction();
  await transaction.commit();
  await store.read('k', NOW);
  await backing.patch('k', set({ a: 'behind its back' }), NOW);
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'new' });
});
