import test from 'ava';
import fc from 'fast-check';
import { memoryStore } from '@coatcheck/core';
import { fieldsOf, HOUR, NOW, record, set } from './support/records.js';

// A record of one unit takes about 20 kB, and the store holds ten of them.
const text = (units) => 'x'.repeat(Math.floor(units * 10_000));
const sized = (units, more) => record({ a: text(units) }, more);
const smallStore = () => memoryStore({ maxBytes: 210_000 });

function fill(store, prefix, count, moreOf = (key) => ({ group: key })) {
  const keys = Array.from({ length: count }, (_, index) => prefix + index);
  for (const key of keys) store.create(key, sized(1, moreOf(key)), NOW);
  return keys;
}
const present = (store, keys) => keys.filter((key) => store.read(key, NOW));
const pinned = () => ({});

test('a full store drops the least recently used sessions, and takes them off their lists', (t) => {
  const store = smallStore();
  const keys = fill(store, 'k', 10, (group) => ({ group, owner: 'u' }));
  store.read('k0', NOW);
  store.patch('k1', {}, NOW);
  fill(store, 'new', 3);
  const kept = keys.toSpliced(2, 3);
  t.deepEqual(present(store, keys), kept);
  t.deepEqual([...store.list('u', NOW).keys()], kept);
});

test('a group goes whole, and using any member keeps all of it', (t) => {
  const store = smallStore();
  const [a, b] = ['a', 'b'].map((group) => fill(store, group, 4, () => ({ group })));
  store.read('a3', NOW);
  fill(store, 'new', 3);
  t.deepEqual([present(store, a), present(store, b)], [a, []]);
});

test('a claim cannot join a group that was evicted', (t) => {
  const store = smallStore();
  const claim = record({}, { group: 's0', joinsGroup: true });
  fill(store, 's', 1);
  t.true(store.create('claim', claim, NOW));
  t.false(store.create('claim', claim, NOW));
  fill(store, 'new', 11);
  t.throws(() => store.create('claim', claim, NOW), { message: /no longer holds the session/ });
});

test('a claim keeps holding after its session is deleted', (t) => {
  const store = smallStore();
  fill(store, 's', 1);
  const claim = record({}, { group: 's0', joinsGroup: true });
  store.create('claim', claim, NOW);
  store.delete('s0', NOW);
  t.false(store.create('claim', claim, NOW));
});

test("one session's claims cannot push out everyone else", (t) => {
  const store = smallStore();
  const others = fill(store, 's', 5);
  t.throws(() => fill(store, 'claim', 10, () => ({ group: 's0', joinsGroup: true })), {
    message: /fills half/,
  });
  t.deepEqual(present(store, others), others);
});

test('records without a group are never evicted, so a store full of them refuses writes', async (t) => {
  const store = smallStore();
  const keys = fill(store, 'pinned', 9, pinned);
  fill(store, 'session', 50);
  t.throws(() => store.create('big', sized(2), NOW), { message: /is full. Raise its maxBytes \(210000\)/ });
  t.throws(() => store.patch('pinned0', set({ a: text(3) }), NOW), { message: /is full/ });
  t.deepEqual(await fieldsOf(store, 'pinned0'), { a: text(1) });
  t.deepEqual(present(store, [...keys, 'session49', 'big']), [...keys, 'session49']);
});

test('expired records without a group make way with no purge', (t) => {
  const store = smallStore();
  fill(store, 'pinned', 10, pinned);
  t.true(store.create('k', sized(9, { expiresAt: NOW + 2 * HOUR }), NOW + HOUR));
});

test('a record that grows evicts others and never itself', (t) => {
  const store = smallStore();
  const keys = fill(store, 'k', 10);
  t.is(store.patch('k0', set({ a: text(9) }), NOW), 'applied');
  t.deepEqual(present(store, keys), ['k0', 'k9']);
});

test('whatever is done, the bound holds, no pinned record is lost, and all the room comes back', async (t) => {
  const step = fc.record({
    method: fc.constantFrom('create', 'create', 'patch', 'delete'),
    key: fc.nat(11).map(String),
    group: fc.constantFrom(undefined, 'a', 'b', 'c', 'd'),
    joinsGroup: fc.boolean(),
    units: fc.nat(4),
  });
  const keys = Array.from({ length: 12 }, (_, index) => String(index));
  const property = fc.asyncProperty(fc.array(step, { maxLength: 60, size: 'max' }), async (steps) => {
    const store = smallStore();
    const groups = new Map();
    for (const { method, key, units, ...more } of steps) {
      try {
        if (method === 'create' && store.create(key, sized(units, more), NOW)) groups.set(key, more.group);
        if (method === 'patch') store.patch(key, set({ a: text(units) }), NOW);
        if (method === 'delete') groups.delete((store.delete(key, NOW), key));
      } catch (error) {
        if (!error.message.includes('memoryStore()')) throw error;
      }
      const kept = present(store, keys);
      for (const [lost, group] of groups) {
        if (kept.includes(lost)) continue;
        if (group === undefined || kept.some((other) => groups.get(other) === group)) return false;
        groups.delete(lost);
      }
      const characters = kept.reduce((sum, name) => sum + store.read(name, NOW).fields.get('a').length, 0);
      if (2 * characters > 210_000) return false;
    }
    await store.purge(NOW + HOUR);
    return present(store, fill(store, 'again', 11)).length === 10;
  });
  await t.notThrowsAsync(fc.assert(property, { seed: 1, numRuns: 300 }));
});
