import test from 'ava';
import { storeConformance } from '@coatcheck/core/testing';
import { freshFileStore } from './support/files.js';
import { fieldsOf, HOUR, map, NOW, record, set } from './support/records.js';
import { remoteStore } from './support/remote.js';

const range = (length) => Array.from({ length }, (_, index) => index);

async function withWorker(t) {
  const files = await freshFileStore(t);
  await files.store.create('k', record({ a: 'old' }, { owner: 'u' }), NOW);
  return { ...files, worker: await remoteStore(t, files.descriptor) };
}

test.serial('20 readers and writers in two processes meet no error and lose nothing', async (t) => {
  const { store, worker } = await withWorker(t);
  await Promise.all(
    range(20).map(async (lane) => {
      const [writer, reader] = lane % 2 ? [store, worker.store] : [worker.store, store];
      for (const round of range(10)) {
        t.is(await writer.patch('k', set({ [`${lane}:${round}`]: 'x' }), NOW), 'applied');
        t.is((await fieldsOf(reader, 'k'))[`${lane}:${round}`], 'x');
      }
    }),
  );
  t.is((await store.read('k', NOW)).fields.size, 201);
});

test.serial('two processes that never pause both get their turn', async (t) => {
  const { store, worker } = await withWorker(t);
  let isOver = false;
  const busy = range(4).map(async (lane) => {
    for (let n = 0; !isOver; n++) await store.patch('k', set({ [lane]: `${n}` }), NOW);
  });
  for (const n of range(20)) t.is(await worker.store.patch('k', set({ n: `${n}` }), NOW), 'applied');
  isOver = true;
  await Promise.all(busy);
  t.is((await fieldsOf(store, 'k')).n, '19');
});

test.serial(
  'writers carry on after a process is killed holding the lock, and all of them hold',
  async (t) => {
    const { store, worker, descriptor, entries } = await withWorker(t);
    const other = await remoteStore(t, descriptor);
    await worker.freezeDuring((remote) => remote.patch('k', set({ a: 'half' }), NOW));
    await worker.kill();
    t.deepEqual(await fieldsOf(store, 'k'), { a: 'old' });

    await Promise.all(range(50).map((n) => (n % 2 ? store : other.store).patch('k', set({ [n]: 'x' }), NOW)));
    t.deepEqual(await fieldsOf(store, 'k'), { a: 'old', ...range(50).map(() => 'x') });
    t.deepEqual(await entries('locks'), []);
  },
);

test.serial('a stalled patch does not overwrite a later one', async (t) => {
  const { store, worker } = await withWorker(t);
  const { thaw } = await worker.freezeDuring((remote) => remote.patch('k', set({ a: 'stalled' }), NOW));
  await store.patch('k', set({ b: 'later' }), NOW);
  t.is(await thaw(), 'applied');
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'stalled', b: 'later' });
});

test.serial('a stalled patch does not undo a logout', async (t) => {
  const { store, worker } = await withWorker(t);
  const { thaw } = await worker.freezeDuring((remote) => remote.patch('k', set({ a: 'stalled' }), NOW));
  t.is(await store.delete('k', NOW), 'applied');
  t.is(await thaw(), 'absent');
  t.is(await store.read('k', NOW), undefined);
});

test.serial('a stalled create loses to one that took its lock over', async (t) => {
  const { store, worker } = await withWorker(t);
  const { thaw } = await worker.freezeDuring((remote) => remote.create('claim', record({ by: 'a' }), NOW));
  t.true(await store.create('claim', record({ by: 'b' }), NOW));
  t.false(await thaw());
  t.deepEqual(await fieldsOf(store, 'claim'), { by: 'b' });
});

test.serial('a stalled delete does not remove a record that no longer meets its expectation', async (t) => {
  const { store, worker } = await withWorker(t);
  const { thaw } = await worker.freezeDuring((remote) => remote.delete('k', NOW, map({ a: 'old' })));
  await store.patch('k', set({ a: 'later' }), NOW);
  t.is(await thaw(), 'conflict');
  t.deepEqual(await fieldsOf(store, 'k'), { a: 'later' });
});

test.serial("a stalled delete does not take the key's next record off its owner's list", async (t) => {
  const { store, worker } = await withWorker(t);
  const { thaw } = await worker.freezeDuring((remote) => remote.delete('k', NOW), 2);
  t.true(await store.create('k', record({ a: 'next' }, { owner: 'u' }), NOW));
  t.is(await thaw(), 'applied');
  t.deepEqual([...(await store.list('u', NOW)).keys()], ['k']);
});

test.serial('a stalled purge does not remove the record that replaced an expired one', async (t) => {
  const { store, worker } = await withWorker(t);
  const later = NOW + HOUR;
  const { thaw } = await worker.freezeDuring((remote) => remote.purge(later));
  t.true(await store.create('k', record({}, { expiresAt: later + HOUR, owner: 'u' }), later));
  t.is(await thaw(), 0);
  t.deepEqual([...(await store.list('u', later)).keys()], ['k']);
});

test.serial('purge clears the lock, draft and index entry of a killed process', async (t) => {
  const { store, worker, entries } = await withWorker(t);
  const before = await entries();
  await worker.freezeDuring((remote) => remote.create('new', record({}, { owner: 'other' }), NOW));
  await worker.kill();
  t.is((await entries()).length, before.length + 5);
  t.is((await store.list('other', NOW)).size, 0);
  t.is(await store.purge(NOW), 0);
  t.deepEqual(await entries(), before);
});

// Starting a process for each race would be slow, so they share one and empty the store in between.
test.serial("the conformance suite's races hold between two processes", async (t) => {
  const { store, descriptor } = await freshFileStore(t);
  const { store: second } = await remoteStore(t, descriptor);
  const races = [];
  storeConformance({
    test: (title, body) => /parallel|race|meanwhile|while|half/.test(title) && races.push(body),
    name: 'file',
    create: () => ({ store, second, close: () => store.purge(Number.MAX_SAFE_INTEGER) }),
  });
  t.true(races.length >= 10);
  for (const race of races) await race();
});
