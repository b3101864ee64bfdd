import assert from 'node:assert/strict';
import { assertList, assertRead, type Cases, given, HOUR, inParallel, map, record } from './support.js';

export const listCases: Cases = {
  async "list gives an owner's live records as they are now, and nobody else's"({ store, second, now }) {
    await assertList(second, 'u:1', now, {});
    const value = record({ a: '1' }, now + 3 * HOUR, 'u:1');
    for (const key of ['kept', 'patched', 'deleted']) await given(store, key, value, now);
    await given(store, 'expired', record({}, now + HOUR, 'u:1'), now);
    await given(store, 'foreign', record({}, now + 3 * HOUR, 'u:10'), now);
    await given(store, 'anonymous', record({}, now + 3 * HOUR), now);
    await store.patch('patched', { set: map({ a: '2' }) }, now);
    await store.delete('deleted', now);
    const patched = record({ a: '2' }, now + 3 * HOUR, 'u:1');
    await assertList(second, 'u:1', now + 2 * HOUR, { kept: value, patched });
  },

  async 'a key that is used again belongs to its new owner alone'({ store, now }) {
    const later = now + HOUR;
    for (const key of ['deleted', 'expired', 'anonymous'])
      await given(store, key, record({}, later, 'u:1'), now);
    await store.delete('deleted', now);
    const value = await given(store, 'deleted', record({ a: '1' }, later + HOUR, 'u:2'), now);
    await assertList(store, 'u:1', now, {
      expired: record({}, later, 'u:1'),
      anonymous: record({}, later, 'u:1'),
    });
    await given(store, 'expired', value, later);
    await given(store, 'anonymous', record({}, later + HOUR), later);
    await store.purge(later);
    await assertList(store, 'u:1', later, {});
    await assertList(store, 'u:2', later, { deleted: value, expired: value });
  },

  async 'list gives hundreds of records'(context) {
    const { store, now } = context;
    const value = record({}, now + HOUR, 'u:1');
    await inParallel(context, 10, async (connection, lane) => {
      for (let index = 0; index < 26; index++) await given(connection, `k${lane}:${index}`, value, now);
    });
    assert.equal((await store.list('u:1', now)).size, 260);
  },

  async 'purge counts the expired records that it frees, and keeps the live ones'({ store, now }) {
    const end = now + HOUR;
    assert.equal(await store.purge(now), 0);
    for (const key of ['a', 'b', 'c']) await given(store, key, record({}, end, 'u:1'), now);
    const live = await given(store, 'live', record({ a: '1' }, end + 1, 'u:1'), now);
    assert.equal(await store.purge(end - 1), 0);
    const count = await store.purge(end);
    assert.ok(
      count === 3 || count === 0,
      `purge must answer 3, or 0 if records go by themselves, not ${count}`,
    );
    assert.equal(await store.purge(end), 0);
    await assertRead(store, 'live', end, live);
    await assertList(store, 'u:1', end, { live });
  },
};
