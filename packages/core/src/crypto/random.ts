import { randomFillSync } from 'node:crypto';

// Asking the system for random bytes is slow, so they are fetched 4 kB at a time. This buffer shares its memory with
// no other, and each byte is used once.
const pool = Buffer.alloc(4096);
let used = pool.length;

/** Random bytes as base64url. */
export function randomText(bytes: number): string {
  if (used + bytes > pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  return pool.toString('base64url', used, (used += bytes));
}

const LAST_COUNT = 36 ** 5;
let tag = randomText(6);
let count = 36 ** 4;

/** Unique across processes, but no secret. Of two values made close together, the later sorts after the earlier. */
export function uniqueText(): string {
  if (count === LAST_COUNT) [tag, count] = [randomText(6), 36 ** 4];
  return tag + (count++).toString(36);
}
