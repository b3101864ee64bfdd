import assert from 'node:assert/strict';
import type { Store } from '../stores/contract.js';
import {
  assertList,
  assertRead,
  type Cases,
  given,
  HOUR,
  inParallel,
  map,
  record,
  type TestContext,
  together,
} from './support.js';

const CROWD = 20;
const ROUNDS = 10;

function soleWinner<T>(results: readonly T[], won: T, lost: T): number {
  const winner = results.indexOf(won);
  assert.deepEqual(
    results.toSpliced(winner, 1),
    Array(results.length - 1).fill(lost),
    'only one call may win',
  );
  assert.notEqual(winner, -1, 'one call must win');
  return winner;
}

async function raceToCreate(context: TestContext, key: string, now: number): Promise<void> {
  const recordOf = (index: number): ReturnType<typeof record> =>
    record({ [`f${index}`]: '1' }, now + HOUR + index, `${key}:${index}`);
  const results = await inParallel(context, CROWD, (store, index) => store.create(key, recordOf(index), now));
  const winner = soleWinner(results, true, false);
  await assertRead(context.second, key, now, recordOf(winner));
  await assertList(context.store, `${key}:${winner}`, now, { [key]: recordOf(winner) });
  await assertList(context.store, `${key}:${(winner + 1) % CROWD}`, now, {});
}

/** Runs `check` again and again until `work` is over. */
async function during(work: Promise<unknown>, check: () => Promise<void>): Promise<void> {
  let isOver = false;
  const watch = async (): Promise<void> => {
    do {
      await check();
      await new Promise(setImmediate);
    } while (!isOver);
  };
  await together([work.finally(() => (isOver = true)), watch()]);
}

export const raceCases: Cases = {
  async 'of parallel creates, one wins'(context) {
    for (const key of ['a', 'b', 'c']) await raceToCreate(context, key, context.now);
  },

  async 'of parallel creates over an expired record, one wins'(context) {
    const { store, now } = context;
    for (const key of ['a', 'b', 'c'])
      await given(store, key, record({ old: '1' }, now + HOUR, 'u:old'), now);
    for (const key of ['a', 'b', 'c']) await raceToCreate(context, key, now + HOUR);
  },

  async 'parallel patches of different fields all hold'(context) {
    const { store, now } = context;
    await given(store, 'k', record({ fixed: '1' }, now + HOUR), now);
    const results = await inParallel(context, 50, (connection, index) => {
      const expect = index % 3 ? undefined : map({ fixed: '1' });
      const expiresAt = index === 25 ? now + 2 * HOUR : undefined;
      return connection.patch('k', { set: map({ [`f${index}`]: '1' }), expect, expiresAt }, now);
    });
    assert.deepEqual(results, Array(50).fill('applied'));
    const fields = Object.fromEntries(results.map((_, index) => [`f${index}`, '1']));
    await assertRead(store, 'k', now, record({ ...fields, fixed: '1' }, now + 2 * HOUR));
  },

  async 'of parallel patches that expect one value, one wins'(context) {
    const { store, now } = context;
    await given(store, 'k', record({}, now + HOUR), now);
    let expect = map<string | null>({ holder: null });
    for (const round of ['a', 'b', 'c']) {
      const results = await inParallel(context, CROWD, (connection, index) =>
        connection.patch('k', { set: map({ holder: round + index }), expect }, now),
      );
      const holder = round + soleWinner(results, 'applied', 'conflict');
      await assertRead(store, 'k', now, record({ holder }, now + HOUR));
      expect = map({ holder });
    }
  },

  async 'parallel compare-and-set loops lose no increment'(context) {
    const { store, now } = context;
    await given(store, 'k', record({ n: '0' }, now + HOUR), now);
    await inParallel(context, ROUNDS, async (connection) => {
      // Each conflict means that another loop has won, so more conflicts than loops prove a stale read.
      for (let attempt = 0; attempt < ROUNDS; attempt++) {
        const n = (await connection.read('k', now))!.fields.get('n')!;
        const patch = { set: map({ n: String(Number(n) + 1) }), expect: map({ n }) };
        if ((await connection.patch('k', patch, now)) === 'applied') return;
      }
      assert.fail('a read after a conflict must be fresh');
    });
    await assertRead(store, 'k', now, record({ n: String(ROUNDS) }, now + HOUR));
  },

  async 'of parallel deletes, one is applied'(context) {
    const { store, now } = context;
    await given(store, 'k', record({ a: '1' }, now + HOUR, 'u:1'), now);
    soleWinner(
      await inParallel(context, CROWD, (connection) => connection.delete('k', now)),
      'applied',
      'absent',
    );
  },

  async 'patches and reads that race a delete never bring the record back'(context) {
    const { store, second, now } = context;
    for (let round = 0; round < ROUNDS; round++) {
      await given(store, 'k', record({}, now + HOUR, 'u:1'), now);
      await inParallel(context, ROUNDS, async (connection, index) => {
        if (index === round) return assert.equal(await connection.delete('k', now), 'applied');
        if (index % 3 === 0) return void (await connection.read('k', now));
        const patch = { set: map({ [`f${index}`]: '1' }), expiresAt: now + 2 * HOUR };
        assert.notEqual(await connection.patch('k', patch, now), 'conflict');
      });
      await assertRead(second, 'k', now, undefined);
      await assertList(store, 'u:1', now, {});
    }
  },

  async 'of a patch and a delete that expect one value, one wins'(context) {
    const { store, now } = context;
    const expect = map({ a: '1' });
    for (let round = 0; round < ROUNDS; round++) {
      const key = `k${round}`;
      await given(store, key, record({ a: '1' }, now + HOUR), now);
      const results = await inParallel(context, 2, (connection, index) =>
        index === round % 2
          ? connection.delete(key, now, expect)
          : connection.patch(key, { set: map({ a: '2' }), expect }, now),
      );
      const isDeleted = results[round % 2] === 'applied';
      soleWinner(results, 'applied', isDeleted ? 'absent' : 'conflict');
      await assertRead(store, key, now, isDeleted ? undefined : record({ a: '2' }, now + HOUR));
    }
  },

  async 'a read never sees half of a patch'({ store, second, now }) {
    await given(store, 'k', record({ a: '0', b: '0' }, now + HOUR), now);
    const write = async (): Promise<void> => {
      for (let n = 1; n <= CROWD; n++) {
        await store.patch('k', { set: map({ a: `${n}`, b: `${n}` }), expiresAt: now + HOUR + n }, now);
      }
    };
    await during(write(), async () => {
      const found = await second.read('k', now);
      assert.ok(found, 'the record was absent during a patch');
      const n = String(found.expiresAt - now - HOUR);
      assert.deepEqual(new Map(found.fields), map({ a: n, b: n }));
    });
  },

  async 'list has every record that stays live while others come and go'(context) {
    const { store, second, now } = context;
    const value = record({}, now + HOUR, 'u:1');
    const steady = ['a', 'b', 'c', 'd'];
    for (const key of steady) await given(store, key, value, now);
    const churn = inParallel(context, steady.length, async (connection, lane) => {
      for (let n = 1; n <= 5; n++) {
        await given(connection, `k${lane}`, value, now);
        await connection.patch(steady[lane]!, { set: map({ n: `${n}` }), expiresAt: now + HOUR + n }, now);
        await connection.delete(`k${lane}`, now);
      }
    });
    await during(churn, async () => {
      const listed = await second.list('u:1', now);
      for (const key of steady) assert.ok(listed.has(key), 'list missed a live record');
    });
    assert.deepEqual([...(await store.list('u:1', now)).keys()].sort(), steady);
  },

  async 'a record that is created while its key is being deleted is listed'({ store, second, now }) {
    const [old, value] = [record({ old: '1' }, now + HOUR, 'u:1'), record({}, now + HOUR, 'u:1')];
    for (let round = 0; round < ROUNDS; round++) {
      await given(store, 'k', old, now);
      const [, created] = await together<unknown>([store.delete('k', now), second.create('k', value, now)]);
      await assertList(store, 'u:1', now, created ? { k: value } : {});
      await store.delete('k', now);
    }
  },

  async 'purge spares a record that replaces an expired one meanwhile'(context) {
    const { store, second, now } = context;
    const later = now + HOUR;
    const value = record({ a: '1' }, later + HOUR, 'u:1');
    const createAll = (time: number, next: typeof value): Promise<unknown> =>
      inParallel(context, CROWD, (connection, index) => given(connection, `k${index}`, next, time));
    const purge = async (connection: Store): Promise<number> => connection.purge(later);
    await createAll(now, record({}, later, 'u:1'));
    await together<unknown>([purge(store), createAll(later, value), purge(second)]);
    await inParallel(context, CROWD, (connection, index) =>
      assertRead(connection, `k${index}`, later, value),
    );
    assert.equal((await store.list('u:1', later)).size, CROWD);
  },
};
