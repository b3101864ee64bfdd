import { LRUCache } from 'lru-cache';
import type { DocumentVersion } from './contract.js';

export interface CachedAcceptances {
  readonly versions: readonly DocumentVersion[];
  /** When the read began. */
  readonly at: number;
}

/** Beyond this many users, the least recently seen is dropped, and their next request reads the store. */
const MOST_USERS = 50_000;

/** The process has one cache, so that a withdrawal reaches every gate, even through another `Acceptances` object. */
const users = new LRUCache<string, WeakMap<object, CachedAcceptances>>({
  maxSize: MOST_USERS,
  sizeCalculation: () => 1,
});

/**
 * What each store last said about a user. Call this before reading the store, and write the result into the map that it
 * returned. If `dropFromCache()` runs during the read, the outdated result then goes into a map that is no longer used.
 */
export function cacheOf(user: string): WeakMap<object, CachedAcceptances> {
  let cached = users.get(user);
  if (cached === undefined) users.set(user, (cached = new WeakMap()));
  return cached;
}

export function dropFromCache(user: string): void {
  users.delete(user);
}
