import { setTimeout as sleep } from 'node:timers/promises';
import { unavailable } from '../errors.js';
import type { GuardedStore } from '../stores/guarded.js';
import { Turns } from '../turns.js';
import type { Records } from './records.js';

const LONGEST_PAUSE = 200;

/** Paces a compare-and-set loop. The returned function is awaited after each conflict. */
export function pacer(records: Records): () => Promise<void> {
  let firstConflictAt: number | undefined;
  let conflicts = 0;
  return async () => {
    firstConflictAt ??= performance.now();
    if (performance.now() - firstConflictAt > records.storeTimeout) {
      const error = unavailable(`kept changing under this request for ${records.storeTimeout} ms`);
      records.emit('storeError', error);
      throw error;
    }
    // Random pauses that grow fast spread a crowd out, so that each retry is likely to be the last.
    if (++conflicts > 1) await sleep(Math.random() * Math.min(4 ** (conflicts - 1), LONGEST_PAUSE));
  };
}

const queues = new WeakMap<GuardedStore, Map<string, Turns>>();

/**
 * Waits behind this process's other writers of one thing, and gives the function that ends the turn. A turn runs
 * the app's own code, so it also ends by itself after the time limit.
 */
export function waitForTurn({ store, storeTimeout }: Records, name: string): Promise<() => void> {
  const byName = queues.get(store) ?? new Map<string, Turns>();
  const turns = byName.get(name) ?? new Turns();
  queues.set(store, byName.set(name, turns));
  return new Promise((begin) => {
    let timer: NodeJS.Timeout;
    const turn = (): Promise<void> =>
      new Promise((end) => {
        timer = setTimeout(end, storeTimeout);
        begin(end);
      });
    void turns.take(turn).then(() => {
      clearTimeout(timer);
      if (turns.isIdle) byName.delete(name);
    });
  });
}
