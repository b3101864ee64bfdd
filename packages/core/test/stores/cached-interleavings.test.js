// fast-check's scheduler decides when each call reaches a store and when its answer comes back.
import assert from 'node:assert/strict';
import { setImmediate as tick } from 'node:timers/promises';
import test from 'ava';
import fc from 'fast-check';
import { cachedStore, memoryStore } from '@coatcheck/core';
import { fieldsOf, HOUR, intercept, NOW, record, set } from './support/records.js';

const RUNS = 1500;

/** Each patch adds a field and a delete is final, so records have an order: a higher rank is newer. */
const rankOf = (fields) => (fields ? Object.keys(fields).length : Infinity);

/**
 * An actor is one process, which does one operation. From its step `fault.at` on, it is `dead`, or `cut` off
 * from the cache; or that one call fails and yet lands `late`.
 */
const actors = (...faults) =>
  fc.array(
    fc.record({
      operation: fc.constantFrom('read', 'read', 'read', 'patch', 'patch', 'delete'),
      fault: fc.option(fc.record({ kind: fc.constantFrom(...faults), at: fc.nat(4) }), { freq: 2 }),
    }),
    { minLength: 2, maxLength: 5 },
  );

async function explore({ scheduler, cast, isWarm, wipes, countsUnreported }) {
  let cache = memoryStore();
  const backing = memoryStore();
  const currentCache = intercept(cache, (_, method, args) => cache[method](...args));
  const direct = cachedStore({ cache: currentCache, store: backing });
  await (isWarm ? direct : backing).create('k', record({}), NOW);

  // The oldest record that a read which begins now may give.
  let floor = 0;
  const step = (label) => scheduler.schedule(Promise.resolve(), label);

  async function act({ operation, fault }, index) {
    let steps = 0;
    let written;
    const through = (part) => async (call, method) => {
      const number = steps++;
      const label = `${operation} ${index}: ${part}.${method}`;
      const kind = fault && number >= fault.at ? fault.kind : undefined;
      if (kind === 'dead' || (kind === 'cut' && part === 'cache')) throw new Error('fault');
      if (kind === 'late' && number === fault.at) {
        void step(`${label} lands late`).then(call);
        throw new Error('fault');
      }
      await step(label);
      const result = call();
      if (part === 'backing' && method !== 'read') written = await fieldsOf(backing, 'k').then(rankOf);
      await step(`${label} answers`);
      return result;
    };
    const store = cachedStore({
      cache: intercept(currentCache, through('cache')),
      store: intercept(backing, through('backing')),
      cacheTimeout: HOUR,
    });

    await step(`${operation} ${index} begins`);
    const least = floor;
    try {
      if (operation === 'read') {
        const rank = rankOf(await fieldsOf(store, 'k'));
        assert.ok(rank >= least, `read ${index} gave an old record`);
      } else {
        await (operation === 'patch' ? store.patch('k', set({ [index]: 'x' }), NOW) : store.delete('k', NOW));
        floor = Math.max(floor, written);
      }
    } catch (error) {
      if ((error.cause ?? error).message !== 'fault') throw error;
    }
  }

  async function wipe() {
    for (let n = 0; n < wipes; n++) {
      for (let pause = 0; pause < 3; pause++) await step('pause');
      cache = memoryStore();
    }
  }

  /** Looks after every step, without writing, so that looking repairs nothing. */
  async function inspect() {
    const readOnly = intercept(cache, (call, method) => (method === 'read' ? call() : false));
    const seen = rankOf(await fieldsOf(cachedStore({ cache: readOnly, store: backing }), 'k'));
    const least = countsUnreported ? rankOf(await fieldsOf(backing, 'k')) : floor;
    assert.ok(seen >= least, 'the cache serves an old record');
  }

  const all = Promise.all([...cast.map(act), wipe()]);
  all.catch(() => {});
  while (scheduler.count() > 0) {
    await scheduler.waitNext(1);
    await tick();
    await inspect();
  }
  await all;
}

function check(t, arbitraries, more) {
  const scenario = fc.record({ scheduler: fc.scheduler(), isWarm: fc.boolean(), ...arbitraries });
  const property = fc.asyncProperty(scenario, (values) => explore({ ...values, ...more }));
  return t.notThrowsAsync(fc.assert(property, { seed: 1, numRuns: RUNS, endOnFailure: true }));
}

test('after a reported write nobody reads an older record, whatever dies and whenever the cache empties', (t) =>
  check(t, { cast: actors('dead', 'cut', 'late'), wipes: fc.nat(3) }));

test('a cache that loses nothing never lags the backing store, even behind a writer that died', (t) =>
  check(t, { cast: actors('dead', 'cut', 'late') }, { wipes: 0, countsUnreported: true }));
