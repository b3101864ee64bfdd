import { setTimeout as sleep } from 'node:timers/promises';
import type { Awaitable } from './contract.js';

// Store calls that no request waits for. Their errors are ignored here, because `GuardedStore` has already emitted
// them as `storeError`.

/** With the pauses below, about two minutes: enough for a restart or a failover. */
const MOST_TRIES = 240;
const LONGEST_PAUSE = 500;
/**
 * During an outage under load, waiting calls could fill the heap. Once this many wait, further ones are tried only
 * once.
 */
const MOST_WAITING = 1000;
let waiting = 0;

export function inBackground(work: () => Awaitable<unknown>): void {
  Promise.resolve()
    .then(work)
    .catch(() => {});
}

/** Tries again until the store is back. `work` must be safe to repeat. `finished` is called after the last try. */
export function retryInBackground(work: () => Awaitable<unknown>, finished?: () => void): void {
  inBackground(async () => {
    const tries = waiting++ < MOST_WAITING ? MOST_TRIES : 1;
    for (let i = 1; i <= tries; i++) {
      try {
        await work();
        break;
      } catch {
        await sleep(Math.min(20 * i, LONGEST_PAUSE), undefined, { ref: false });
      }
    }
    waiting--;
    finished?.();
  });
}
