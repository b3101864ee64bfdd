import assert from 'node:assert/strict';
import { assertList, assertRead, type Cases, given, HOUR, map, record } from './support.js';

export const recordCases: Cases = {
  async 'an unknown key is absent, and neither patch nor delete creates it'({ store, now }) {
    await assertRead(store, 'k', now, undefined);
    assert.equal(await store.patch('k', { set: map({ a: '1' }), expiresAt: now + HOUR }, now), 'absent');
    for (const expect of [map({ a: '1' }), map({ a: null })]) {
      assert.equal(await store.patch('k', { set: map({ a: '2' }), expect }, now), 'absent');
      assert.equal(await store.delete('k', now, expect), 'absent');
    }
    await assertRead(store, 'k', now, undefined);
  },

  async 'create writes a record that every connection reads, and never replaces it'({ store, second, now }) {
    await assertRead(second, 'k', now, undefined);
    const first = await given(store, 'k', record({ a: '1', b: '2' }, now + HOUR, 'u:1'), now);
    await assertRead(second, 'k', now, first);
    assert.equal(await second.create('k', record({ c: '3' }, now + 2 * HOUR, 'u:2'), now), false);
    assert.equal(await store.create('k', first, now), false);
    await assertRead(store, 'k', now, first);
    await assertList(store, 'u:2', now, {});
  },

  async 'a record with no fields is still a record'({ store, now }) {
    const empty = await given(store, 'k', record({}, now + HOUR), now);
    await assertRead(store, 'k', now, empty);
    assert.equal(await store.create('k', empty, now), false);
    assert.equal(await store.patch('k', { set: map({ a: '1' }) }, now), 'applied');
    assert.equal(await store.patch('k', { set: map({ a: null }) }, now), 'applied');
    await assertRead(store, 'k', now, empty);
  },

  async 'a group is no part of the record'({ store, now }) {
    const value = record({ a: '1' }, now + HOUR);
    for (const [key, joinsGroup] of Object.entries({ first: false, joiner: true })) {
      assert.equal(await store.create(key, { ...value, group: 'secret', joinsGroup }, now), true);
      await assertRead(store, key, now, value);
      assert.ok(!('group' in (await store.read(key, now))!), 'read must not give the group back');
    }
    assert.equal(await store.create('alone', { ...value, joinsGroup: true }, now), true);
  },

  async 'a write with deferFlush is seen by every connection at once'({ store, second, now }) {
    const value = record({ a: '1' }, now + HOUR);
    assert.equal(await store.create('k', { ...value, deferFlush: true }, now), true);
    await assertRead(second, 'k', now, value);
    assert.equal(await second.create('k', { ...value, deferFlush: true }, now), false);
    assert.equal(await store.patch('k', { set: map({ a: '2' }), deferFlush: true }, now), 'applied');
    await assertRead(second, 'k', now, record({ a: '2' }, now + HOUR));
  },

  async 'patch sets and removes the named fields, and keeps everything else'({ store, second, now }) {
    const before = await given(store, 'k', record({ a: '1', b: '2', c: '3' }, now + HOUR, 'u:1'), now);
    await assertRead(second, 'k', now, before);
    assert.equal(await store.patch('k', { set: map({ a: 'new', b: null, d: '', e: null }) }, now), 'applied');
    await assertRead(second, 'k', now, record({ a: 'new', c: '3', d: '' }, now + HOUR, 'u:1'));
  },

  async 'a patch that changes nothing is applied'({ store, now }) {
    const value = await given(store, 'k', record({ a: '1' }, now + HOUR), now);
    const patches = [
      {},
      { set: map({}), expect: map({}) },
      { set: map({ a: '1' }) },
      { expiresAt: now + HOUR },
    ];
    for (const patch of patches) assert.equal(await store.patch('k', patch, now), 'applied');
    await assertRead(store, 'k', now, value);
  },

  async 'a write whose expectation fails is a conflict, and changes nothing'({ store, now }) {
    const value = await given(store, 'k', record({ a: 'x', empty: '', n: '1' }, now + HOUR), now);
    const wrong: Record<string, string | null>[] = [
      ...['y', 'X', 'x ', 'x\0', '', null].map((a) => ({ a })),
      { empty: null },
      { missing: '' },
      { n: '1.0' },
      { a: 'x', n: '2' },
      { a: 'y', n: '1' },
    ];
    for (const expect of wrong.map(map)) {
      const patch = { set: map({ a: 'new' }), expiresAt: now + 2 * HOUR, expect };
      assert.equal(await store.patch('k', patch, now), 'conflict');
      assert.equal(await store.patch('k', { expect }, now), 'conflict');
      assert.equal(await store.delete('k', now, expect), 'conflict');
      await assertRead(store, 'k', now, value);
    }
  },

  async 'a write whose expectation holds is applied'({ store, now }) {
    await given(store, 'k', record({ a: '1', empty: '', other: '2' }, now + HOUR), now);
    const expect = map({ a: '1', empty: '', missing: null });
    assert.equal(await store.patch('k', { set: map({ a: '2' }), expect }, now), 'applied');
    await assertRead(store, 'k', now, record({ a: '2', empty: '', other: '2' }, now + HOUR));
    assert.equal(await store.delete('k', now, map({ a: '2', missing: null })), 'applied');
    await assertRead(store, 'k', now, undefined);
  },

  async 'delete removes one record, is safe to repeat, and frees the key'({ store, second, now }) {
    const value = await given(store, 'k', record({ a: '1' }, now + HOUR, 'u:1'), now);
    await given(store, 'k:2', value, now);
    await assertRead(second, 'k', now, value);
    assert.equal(await store.delete('k', now), 'applied');
    await assertRead(second, 'k', now, undefined);
    assert.equal(await second.delete('k', now), 'absent');
    await assertRead(store, 'k:2', now, value);
    await assertRead(store, 'k', now, await given(second, 'k', record({ b: '2' }, now + HOUR), now));
  },

  async 'a record is absent for every operation from the moment of its deadline'({ store, now }) {
    const end = now + HOUR;
    const value = record({ a: '1' }, end, 'u:1');
    const keys = ['read', 'patch', 'delete', 'create'];
    for (const key of keys) await given(store, key, value, now);
    await assertRead(store, 'read', end - 1, value);
    await assertList(store, 'u:1', end - 1, Object.fromEntries(keys.map((key) => [key, value])));

    await assertRead(store, 'read', end, undefined);
    await assertList(store, 'u:1', end, {});
    assert.equal(await store.patch('patch', { expect: map({ a: 'wrong' }) }, end), 'absent');
    assert.equal(await store.patch('patch', { expiresAt: end + HOUR }, end), 'absent');
    await assertRead(store, 'patch', end, undefined);
    assert.equal(await store.delete('delete', end), 'absent');
    await assertRead(store, 'create', end, await given(store, 'create', record({ b: '2' }, end + HOUR), end));
  },

  async 'patch moves the deadline later or earlier'({ store, now }) {
    await given(store, 'k', record({ a: '1' }, now + HOUR, 'u:1'), now);
    assert.equal(await store.patch('k', { expiresAt: now + 9 * HOUR }, now), 'applied');
    const later = now + 2 * HOUR;
    await store.purge(later);
    await assertRead(store, 'k', later, record({ a: '1' }, now + 9 * HOUR, 'u:1'));
    await assertList(store, 'u:1', later, { k: record({ a: '1' }, now + 9 * HOUR, 'u:1') });
    assert.equal(await store.patch('k', { expiresAt: later + HOUR }, later), 'applied');
    await assertRead(store, 'k', later + HOUR, undefined);
    await assertList(store, 'u:1', later + HOUR, {});
  },

  async 'a deadline that has passed ends the record'({ store, now }) {
    for (const expiresAt of [now, now - HOUR, 0]) {
      await given(store, 'k', record({ a: '1' }, now + HOUR, 'u:1'), now);
      assert.equal(await store.patch('k', { expiresAt }, now), 'applied');
      await assertRead(store, 'k', now, undefined);
      await given(store, 'k', record({ a: '1' }, expiresAt, 'u:1'), now);
      await assertRead(store, 'k', now, undefined);
      await assertList(store, 'u:1', now, {});
    }
  },

  async 'time comes from the caller, even if it is far from the real time'({ store, now }) {
    for (const [key, time] of Object.entries({ past: 1_000_000, future: now + 90_000 * HOUR })) {
      await given(store, key, record({}, time + HOUR, key), time);
      assert.equal(await store.patch(key, { set: map({ a: '1' }) }, time), 'applied');
      await store.purge(time);
      await assertRead(store, key, time, record({ a: '1' }, time + HOUR, key));
      await assertList(store, key, time, { [key]: record({ a: '1' }, time + HOUR, key) });
    }
  },

  async 'records that crossed the contract are never changed'({ store, now }) {
    const written = await given(store, 'k', record({ a: '1' }, now + HOUR), now);
    const read = await store.read('k', now);
    await store.patch('k', { set: map({ a: null, b: '2' }), expiresAt: now + 2 * HOUR }, now);
    await store.delete('k', now);
    for (const held of [written, read!]) {
      assert.deepEqual([[...held.fields], held.expiresAt], [[['a', '1']], now + HOUR]);
    }
  },
};
