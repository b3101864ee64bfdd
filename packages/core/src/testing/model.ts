import assert from 'node:assert/strict';
import type { Arbitrary } from 'fast-check';
import { CoatcheckError } from '../errors.js';
import type { Patch, Store } from '../stores/contract.js';
import { referenceStore } from './reference.js';
import { type Cases, HOUR, plain, plainList } from './support.js';
import { AWKWARD } from './values.js';

type FastCheck = typeof import('fast-check');

/** Each operation uses the parts that it needs. `hours` is how far a deadline or the clock is moved. */
interface Step {
  readonly operation: 'read' | 'create' | 'patch' | 'delete' | 'list' | 'purge' | 'wait';
  readonly onSecond: boolean;
  readonly key: string;
  readonly owner: string | undefined;
  readonly fields: Map<string, string>;
  readonly set: Patch['set'];
  readonly expect: Patch['expect'];
  readonly hours: number | undefined;
}

const KEYS = ['k', 'K', 'k:2'];
const OWNERS = ['u', 'U'];
const RUNS = 25;
/** Shrinking a failure on a remote store could otherwise outlast the test runner's patience. */
const TIME_LIMIT = 120_000;

async function loadFastCheck(): Promise<FastCheck> {
  try {
    return await import('fast-check');
  } catch (cause) {
    const message = 'The model-based store test needs fast-check. Add it to your devDependencies.';
    throw new CoatcheckError('MISSING_DEPENDENCY', message, { cause });
  }
}

function steps(fc: FastCheck): Arbitrary<Step[]> {
  const maybe = <T>(value: Arbitrary<T>, freq: number): Arbitrary<T | undefined> =>
    fc.option(value, { nil: undefined, freq });
  // Mostly the same few strings, so that expectations often hold.
  const text = fc.oneof(
    { weight: 8, arbitrary: fc.constantFrom('a', 'b') },
    { weight: 1, arbitrary: fc.constantFrom(...AWKWARD) },
    { weight: 1, arbitrary: fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) }) },
  );
  const mapOf = <T>(value: Arbitrary<T>, maxLength: number): Arbitrary<Map<string, T>> =>
    fc.array(fc.tuple(text, value), { maxLength }).map((pairs) => new Map(pairs));
  const textOrNull = fc.option(text, { freq: 3 });
  const writes = ['create', 'create', 'create', 'patch', 'patch', 'patch', 'delete'] as const;
  const step = fc.record({
    operation: fc.constantFrom(...writes, 'read', 'read', 'list', 'purge', 'wait'),
    onSecond: fc.boolean(),
    key: fc.constantFrom(...KEYS),
    owner: maybe(fc.constantFrom(...OWNERS), 3),
    fields: mapOf(text, 3),
    set: maybe(mapOf(textOrNull, 3), 5),
    expect: maybe(mapOf(textOrNull, 2), 2),
    hours: maybe(fc.constantFrom(1, 2, 3, 5, 0, -1), 3),
  });
  return fc.array(step, { maxLength: 40, size: 'max' });
}

async function perform(store: Store, step: Step, prefix: string, now: number): Promise<unknown> {
  const { fields, set, expect, hours } = step;
  const [key, owner] = [prefix + step.key, step.owner && prefix + step.owner];
  const expiresAt = hours === undefined ? undefined : now + hours * HOUR;
  switch (step.operation) {
    case 'create':
      return store.create(key, { fields, owner, expiresAt: expiresAt ?? now + HOUR }, now);
    case 'patch':
      return store.patch(key, { set, expect, expiresAt }, now);
    case 'delete':
      return store.delete(key, now, expect);
    case 'list':
      return plainList(await store.list(owner ?? prefix, now));
    case 'purge':
      // The count depends on when a store lets go of expired records.
      return Number.isInteger(await store.purge(now));
    default:
      return plain(await store.read(key, now));
  }
}

export const modelCases: Cases = {
  async 'random operations give the same answers as a reference model'({ store, second, now, seed }) {
    const fc = await loadFastCheck();
    let runs = 0;
    const property = fc.asyncProperty(steps(fc), async (sequence) => {
      const [model, prefix] = [referenceStore(), `run${runs++}:`];
      const review = [
        ...KEYS.map((key) => ({ operation: 'read', key })),
        ...OWNERS.map((owner) => ({ operation: 'list', owner })),
      ] as Step[];
      for (const step of [...sequence, ...review]) {
        if (step.operation === 'wait') now += HOUR;
        const actual = await perform(step.onSecond ? second : store, step, prefix, now);
        assert.deepEqual(actual, await perform(model, step, prefix, now));
      }
    });
    await fc.assert(property, {
      seed,
      numRuns: RUNS,
      interruptAfterTimeLimit: TIME_LIMIT,
      markInterruptAsFailure: true,
    });
  },
};
