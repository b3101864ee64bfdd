import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import { assertList, assertRead, type Cases, given, HOUR, map, record } from './support.js';

export const damageCases: Cases = {
  async 'a record whose fields cannot be decoded comes back with none'({ store, now, damage }) {
    await given(store, 'k', record({ a: '1' }, now + HOUR, 'u:1'), now);
    await damage('k');
    const empty = record({}, now + HOUR, 'u:1');
    await assertRead(store, 'k', now, empty);
    await assertList(store, 'u:1', now, { k: empty });
    assert.equal(await store.create('k', empty, now), false);
    assert.equal(await store.patch('k', { expect: map({ a: '1' }) }, now), 'conflict');
    assert.equal(await store.delete('k', now), 'applied');
  },
};

export const outageCases: Cases = {
  async 'a store that cannot answer throws, and its errors hold no key and no field'({
    store,
    now,
    disconnect,
  }) {
    const secret = 'hidden-7Qx';
    const value = await given(store, secret, record({ [secret]: secret }, now + HOUR, 'u:1'), now);
    await disconnect();
    const calls = {
      read: () => store.read(secret, now),
      create: () => store.create(`${secret}:2`, value, now),
      patch: () => store.patch(secret, { set: value.fields, expect: value.fields }, now),
      delete: () => store.delete(secret, now, value.fields),
      list: () => store.list('u:1', now),
    };
    for (const [method, call] of Object.entries(calls)) {
      const isDiscreet = (error: unknown): boolean => {
        assert.ok(!inspect(error, { depth: 8 }).includes(secret), `${method}'s error holds a key or a field`);
        return true;
      };
      await assert.rejects(async () => call(), isDiscreet, `${method} must throw`);
    }
  },
};
