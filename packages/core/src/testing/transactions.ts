import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Awaitable, Store, StoredRecord } from '../stores/contract.js';
import { assertList, assertRead, type Cases, given, HOUR, inParallel, map, record } from './support.js';

const KEYS = ['created', 'patched', 'deleted'];
/** More than a connection pool is likely to have. */
const CROWD = 24;
const TRIES = 50;

type State = Record<string, StoredRecord>;

/**
 * Waits briefly for a call, and then goes on without it. On a database with one writer, the call may be blocked until
 * the transaction ends.
 */
async function chanceFor<T>(call: Awaitable<T>): Promise<T | 'waiting'> {
  return Promise.race([call, sleep(150, 'waiting' as const)]);
}

async function assertState(store: Store, now: number, state: State): Promise<void> {
  for (const key of KEYS) await assertRead(store, key, now, state[key]);
  await assertList(store, 'u:1', now, state);
}

/** Sets up one write of each kind, and reads the records so that a cache has them. */
async function threeWrites(
  store: Store,
  now: number,
): Promise<{ before: State; after: State; write(inside: Store): Promise<void> }> {
  const [old, fresh] = [record({ a: 'old' }, now + HOUR, 'u:1'), record({ a: 'new' }, now + HOUR, 'u:1')];
  const before = { patched: old, deleted: old };
  for (const key of Object.keys(before)) await given(store, key, old, now);
  await assertState(store, now, before);
  return {
    before,
    after: { created: fresh, patched: fresh },
    async write(inside) {
      await given(inside, 'created', fresh, now);
      assert.equal(await inside.patch('patched', { set: fresh.fields, expect: old.fields }, now), 'applied');
      assert.equal(await inside.delete('deleted', now), 'applied');
    },
  };
}

/** Says whether it committed. A database may refuse any transaction that conflicts with another. */
async function commits(store: Store, work: (inside: Store) => Promise<boolean>): Promise<boolean> {
  const transaction = await store.begin!();
  try {
    if (!(await work(transaction.store))) return false;
    await transaction.commit();
    return true;
  } catch (error) {
    if (error instanceof assert.AssertionError) throw error;
    return false;
  } finally {
    await transaction.rollback();
  }
}

/** For a store that has `begin`. */
export const transactionCases: Cases = {
  async 'a transaction sees its own writes, and after its commit so does everyone'({ store, second, now }) {
    const { after, write } = await threeWrites(store, now);
    let reads: Promise<unknown> | undefined;
    const committed = await commits(store, async (inside) => {
      await write(inside);
      await assertState(inside, now, after);
      // What a cache learns from these must not outlast the commit.
      await chanceFor((reads = Promise.all(KEYS.map((key) => second.read(key, now)))));
      return true;
    });
    await reads;
    assert.ok(committed, 'a transaction that meets no other must commit');
    for (const each of [second, store]) await assertState(each, now, after);
  },

  async 'nobody sees the writes of a transaction that is rolled back'({ store, second, now }) {
    const { before, write } = await threeWrites(store, now);
    let meanwhile: Promise<void> | undefined;
    await commits(store, async (inside) => {
      await write(inside);
      for (const key of KEYS) await inside.read(key, now);
      await chanceFor((meanwhile = assertState(second, now, before)));
      return false;
    });
    assert.ok(meanwhile, 'a transaction that meets no other must be able to write');
    await meanwhile;
    for (const each of [second, store]) await assertState(each, now, before);
  },

  async 'a transaction that is over writes nothing more, and may be rolled back again'({ store, now }) {
    const value = record({}, now + HOUR);
    for (const end of ['commit', 'rollback'] as const) {
      const transaction = await store.begin!();
      await given(transaction.store, end, value, now).finally(() => transaction[end]());
      await assert.rejects(async () => transaction.store.create('late', value, now), `create after ${end}`);
      await assert.doesNotReject(Promise.all([transaction.rollback(), transaction.rollback()]));
      if (end === 'rollback') await assert.rejects(transaction.commit(), 'commit after rollback');
      await assertRead(store, end, now, end === 'commit' ? value : undefined);
      await assertRead(store, 'late', now);
    }
  },

  async "of a transaction's patch and a takeover that expect the same, one wins"({ store, second, now }) {
    for (const key of ['early', 'late']) {
      const expect = (await given(store, key, record({ by: 'nobody' }, now + HOUR), now)).fields;
      let takeover: Awaitable<string> | undefined;
      const takeOver = (): Promise<unknown> =>
        chanceFor((takeover = second.patch(key, { set: map({ by: 'takeover' }), expect }, now)));
      const committed = await commits(store, async (inside) => {
        await inside.read(key, now);
        if (key === 'early') await takeOver();
        const result = await inside.patch(key, { set: map({ by: 'transaction' }), expect }, now);
        if (key === 'late') await takeOver();
        return result === 'applied';
      });
      assert.equal(await takeover, committed ? 'conflict' : 'applied');
      await assertRead(store, key, now, record({ by: committed ? 'transaction' : 'takeover' }, now + HOUR));
    }
  },

  async 'a transaction that reads and then patches is not stuck with an old record'({ store, second, now }) {
    await given(store, 'k', record({ a: '1' }, now + HOUR), now);
    let other: Awaitable<unknown>;
    await commits(store, async (inside) => {
      await inside.read('another', now);
      await chanceFor((other = second.patch('k', { set: map({ a: '2' }) }, now)));
      const expect = (await inside.read('k', now))?.fields;
      assert.equal(await inside.patch('k', { set: map({ b: '1' }), expect }, now), 'applied');
      return true;
    });
    await other;
    assert.equal((await store.read('k', now))?.fields.get('a'), '2');
  },

  async 'more transactions than there are connections all finish'(context) {
    const { store, now } = context;
    await inParallel(context, CROWD, async (connection, index) => {
      const key = `k${index}`;
      await given(connection, key, record({}, now + HOUR), now);
      const work = async (inside: Store): Promise<boolean> => {
        await inside.read(key, now);
        return (await inside.patch(key, { set: map({ done: 'yes' }) }, now)) === 'applied';
      };
      await commits(connection, (inside) => work(inside).then(() => false));
      for (let tries = 1; !(await commits(connection, work)); tries++) {
        assert.ok(tries < TRIES, 'a transaction keeps failing');
        await sleep(Math.random() * tries);
      }
      await assertRead(store, key, now, record({ done: 'yes' }, now + HOUR));
    });
  },
};
