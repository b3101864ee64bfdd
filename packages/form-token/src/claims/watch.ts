import { setTimeout as sleep } from 'node:timers/promises';
import type { Fields } from '@coatcheck/core';
import type { GuardedStore } from '@coatcheck/core/internal';
import { ATTEMPT, State, STATE, untilOf } from './entry.js';

/** Each waiter holds a connection and a parsed body. Beyond these numbers, a duplicate is told to retry. */
const MOST_PER_CLAIM = 256;
const MOST_PER_PROCESS = 4096;
const FIRST_POLL = 15;
const LONGEST_POLL = 500;

/** The entry as it now stands, or `undefined` if it is gone. */
type News = { readonly fields: Fields | undefined } | { readonly error: unknown };

const watches = new Map<string, Set<(news: News) => void>>();
let waiting = 0;

export const isWatched = (attempt: string): boolean => watches.has(attempt);

/** Tells this process's duplicates of an attempt how it ended, with no store call. */
export function announce(attempt: string, news: News): void {
  for (const waiter of watches.get(attempt) ?? []) waiter(news);
}

/** One poll serves all of this process's duplicates of an attempt, and ends with the last of them. */
async function poll(
  store: GuardedStore,
  key: string,
  attempt: string,
  leaseEnd: number,
  waiters: Set<unknown>,
): Promise<void> {
  for (let delay = FIRST_POLL; ; delay = Math.min(delay * 1.5, LONGEST_POLL)) {
    await sleep(delay, undefined, { ref: false });
    if (waiters.size === 0) return;
    try {
      const fields = (await store.read(key))?.fields;
      const running = fields?.get(ATTEMPT) === attempt && fields.get(STATE) === State.running;
      if (!running || Math.max(untilOf(fields), leaseEnd) <= store.now())
        return announce(attempt, { fields });
    } catch (error) {
      return announce(attempt, { error });
    }
  }
}

/** Waits until an attempt has finished or lost its lease. `undefined` means that it is still running. */
export function watch(
  store: GuardedStore,
  key: string,
  attempt: string,
  leaseEnd: number,
  wait: number,
): Promise<{ readonly fields: Fields | undefined } | undefined> | undefined {
  const waiters = watches.get(attempt) ?? new Set();
  if (wait <= 0 || waiters.size >= MOST_PER_CLAIM || waiting >= MOST_PER_PROCESS) return undefined;

  return new Promise((resolve, reject) => {
    const waiter = (news?: News): void => {
      clearTimeout(timer);
      waiting--;
      waiters.delete(waiter);
      if (waiters.size === 0) watches.delete(attempt);
      if (news && 'error' in news) reject(news.error);
      else resolve(news);
    };
    const timer = setTimeout(waiter, wait);
    waiting++;
    waiters.add(waiter);
    if (watches.has(attempt)) return;
    watches.set(attempt, waiters);
    void poll(store, key, attempt, leaseEnd, waiters);
  });
}
