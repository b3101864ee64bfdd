import { setTimeout as sleep } from 'node:timers/promises';
import { unavailable } from '../errors.js';
import type { GuardedStore } from '../stores/guarded.js';
import { TurnsByKey } from '../turns.js';
import type { Records } from './records.js';

const LONGEST_PAUSE = 200;

/** For a compare-and-set loop. Await the returned function after each conflict: it pauses, and in the end throws. */
export function backoff(records: Records): () => Promise<void> {
  let firstConflictAt: number | undefined;
  let conflicts = 0;
  return async () => {
    firstConflictAt ??= performance.now();
    if (performance.now() - firstConflictAt > records.storeTimeout) {
      const error = unavailable(`kept changing under this request for ${records.storeTimeout} ms`);
      records.emit('storeError', error);
      throw error;
    }
    // When many requests write at once, random pauses that grow fast make it likely that each retry succeeds.
    if (++conflicts > 1) await sleep(Math.random() * Math.min(4 ** (conflicts - 1), LONGEST_PAUSE));
  };
}

const queues = new WeakMap<GuardedStore, TurnsByKey>();

/** Waits behind this process's other writers of one thing, and gives the function that ends the turn. */
export function waitForTurn({ store, storeTimeout }: Records, name: string): Promise<() => void> {
  if (!queues.has(store)) queues.set(store, new TurnsByKey());
  return queues.get(store)!.wait(name, storeTimeout);
}
