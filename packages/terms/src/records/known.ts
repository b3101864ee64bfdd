import { LRUCache } from 'lru-cache';
import type { Edition } from './contract.js';

export interface Known {
  readonly editions: readonly Edition[];
  /** When the read began. */
  readonly at: number;
}

/** Beyond this many, the user who has been quiet for longest costs one more read. */
const MOST_USERS = 50_000;

/** One for the process, so that a withdrawal reaches every gate, whichever object it was made through. */
const users = new LRUCache<string, WeakMap<object, Known>>({ maxSize: MOST_USERS, sizeCalculation: () => 1 });

/**
 * What each store last said about a user. Take it before reading: if `forget` comes while the read is under way,
 * the outdated answer then goes into a map that nobody will consult.
 */
export function knownAbout(user: string): WeakMap<object, Known> {
  let known = users.get(user);
  if (known === undefined) users.set(user, (known = new WeakMap()));
  return known;
}

export function forget(user: string): void {
  users.delete(user);
}
