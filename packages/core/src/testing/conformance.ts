import { checkOptions, invalidOption, is } from '../check-options.js';
import type { Awaitable, Store } from '../stores/contract.js';
import { damageCases, outageCases } from './failures.js';
import { listCases } from './lists.js';
import { modelCases } from './model.js';
import { raceCases } from './races.js';
import { recordCases } from './records.js';
import type { Case } from './support.js';
import { transactionCases } from './transactions.js';
import { valueCases } from './values.js';

/** What `create` gives, for a store that has connections to share or to close. */
export interface StoreUnderTest {
  /** The store to test. It must be empty. */
  store: Store;
  /** Another connection to the same data, for the races. Default: `store`, which cannot show a per-process lock. */
  second?: Store | undefined;
  /** Runs after the test, whether it passed or not. */
  close?: (() => unknown) | undefined;
}

/** The options of `storeConformance()`. */
export interface ConformanceOptions<Made extends Store | StoreUnderTest = Store | StoreUnderTest> {
  /** `test` from ava, node:test, Jest or Vitest. */
  test: (title: string, body: (context: unknown) => Promise<void>) => unknown;
  /** Begins every title. */
  name: string;
  /** Gives an empty store. It is called for each test, after the one before has been closed. */
  create: () => Awaitable<Made>;
  /** Overwrites a record's stored fields with junk, and keeps its deadline. Default: none, and no such test. */
  damage?: (made: Made, key: string) => unknown;
  /** Cuts `store` off from its data, so that its calls fail rather than hang. Default: none, and no such test. */
  disconnect?: (made: Made) => unknown;
  /** Chooses the model-based test's operations. Default: 1, so that every run is the same. */
  seed?: number;
}

const CASES = {
  ...recordCases,
  ...valueCases,
  ...listCases,
  ...raceCases,
  ...modelCases,
  ...transactionCases,
};
const RULES = {
  test: is.function,
  name: is.text,
  create: is.function,
  damage: is.function,
  disconnect: is.function,
  seed: is.count,
};
const WHERE = 'storeConformance()';
const [isStore, aStore] = is.store;

/**
 * Registers the tests that every store must pass. The model-based one needs fast-check to be installed.
 *
 * @example
 * ```ts
 * import { test } from 'node:test';
 *
 * storeConformance({ test, name: 'my store', create: () => memoryStore() });
 * ```
 */
export function storeConformance<Made extends Store | StoreUnderTest>(
  options: ConformanceOptions<Made>,
): void {
  checkOptions(WHERE, options, RULES, { required: ['test', 'name', 'create'] });
  const { test, name, create, damage, disconnect, seed = 1 } = options;
  const cases = { ...CASES, ...(damage && damageCases), ...(disconnect && outageCases) };

  /** Runs one test. `false` means that it does not apply, because the store has no transactions. */
  async function run(title: string, check: Case): Promise<boolean> {
    const made = await create();
    const {
      store,
      second = store,
      close,
    } = (isStore(made) ? { store: made } : { ...made }) as StoreUnderTest;
    try {
      if (!isStore(store) || !isStore(second)) {
        throw invalidOption(WHERE, `"create" must give { store, second?, close? }, or ${aStore}.`);
      }
      if (title in transactionCases && !store.begin) return false;
      await check({
        store,
        second,
        now: Date.now(),
        seed,
        damage: (key) => damage?.(made, key),
        disconnect: () => disconnect?.(made),
      });
      return true;
    } finally {
      await close?.();
    }
  }

  // ava starts all tests at once, which would open every connection at once.
  let previous: Promise<unknown> = Promise.resolve();
  for (const [title, check] of Object.entries(cases)) {
    // Jest would take a declared parameter for its `done` callback.
    test(`${name}: ${title}`, async (...[context]) => {
      const result = previous.then(() => run(title, check));
      previous = result.catch(() => {});
      const runner = context as { pass?(): void; skip?(reason: string): void } | undefined;
      if (!(await result)) runner?.skip?.('The store has no begin().');
      // ava cannot see node:assert, and fails a test in which it counted no assertion.
      runner?.pass?.();
    });
  }
}
