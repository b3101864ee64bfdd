// A duplicate that finds the first attempt still running waits here for its end.
import { setTimeout as sleep } from 'node:timers/promises';
import type { GuardedStore } from '@coatcheck/core/internal';
import { type Entry, LONGEST_PROVISIONAL, parseEntry } from './entry.js';

/** Each waiter holds a connection and a parsed body. Beyond these numbers, a duplicate is told to retry. */
const MOST_PER_ATTEMPT = 256;
const MOST_PER_PROCESS = 4096;
const FIRST_POLL = 15;
const LONGEST_POLL = 500;

interface Update {
  /** `undefined` if it is gone. */
  readonly entry: Entry | undefined;
  /** The attempt ran in this process, and the store has acknowledged its write. */
  readonly acknowledged?: boolean;
}

type News = Update | { readonly error: unknown };

const waitersByAttempt = new Map<string, Set<(news: News) => void>>();
let waiting = 0;

export async function readEntry(store: GuardedStore, key: string): Promise<Entry | undefined> {
  const record = await store.read(key);
  return record && parseEntry(record.fields);
}

export const hasWaiters = (attempt: string): boolean => waitersByAttempt.has(attempt);

/** Tells the duplicates in this process how an attempt ended, which saves them a store call. */
export function notifyWaiters(attempt: string, news: News): void {
  for (const waiter of waitersByAttempt.get(attempt) ?? []) waiter(news);
}

/**
 * The attempt may run in another process, so its entry is polled. All of this process's duplicates of one attempt share
 * one polling loop, which stops when none of them is waiting any more.
 */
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
      const entry = await readEntry(store, key);
      const running = entry?.attempt === attempt && entry.state === 'running';
      if (!running || Math.max(entry.until, leaseEnd) <= store.now())
        return notifyWaiters(attempt, { entry });
    } catch (error) {
      return notifyWaiters(attempt, { error });
    }
  }
}

/** Waits until an attempt has finished or lost its lease. `undefined` means that it is still running. */
export function waitForAttempt(
  store: GuardedStore,
  key: string,
  attempt: string,
  leaseEnd: number,
  wait: number,
): Promise<Update | undefined> | undefined {
  const waiters = waitersByAttempt.get(attempt) ?? new Set();
  if (wait <= 0 || waiters.size >= MOST_PER_ATTEMPT || waiting >= MOST_PER_PROCESS) return undefined;

  return new Promise((resolve, reject) => {
    const waiter = (news?: News): void => {
      clearTimeout(timer);
      waiting--;
      waiters.delete(waiter);
      if (waiters.size === 0) waitersByAttempt.delete(attempt);
      if (news && 'error' in news) reject(news.error);
      else resolve(news);
    };
    const timer = setTimeout(waiter, wait);
    waiting++;
    waiters.add(waiter);
    if (waitersByAttempt.has(attempt)) return;
    waitersByAttempt.set(attempt, waiters);
    void poll(store, key, attempt, leaseEnd, waiters);
  });
}

/**
 * After a commit, middleware further out may still change the response, and the stored outcome is then replaced.
 * This waits for that. If no final outcome comes in time, the committed one stands.
 */
export async function waitForFinalOutcome(store: GuardedStore, key: string, found: Entry): Promise<Entry> {
  let latest = found;
  for (let pause = 2; pause < LONGEST_PROVISIONAL && latest.provisionalUntil > store.now(); pause *= 2) {
    await sleep(pause);
    const entry = await readEntry(store, key);
    if (entry === undefined || entry.attempt !== found.attempt) break;
    latest = entry;
  }
  return latest;
}
