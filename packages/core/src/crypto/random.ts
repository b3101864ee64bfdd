import { randomFillSync } from 'node:crypto';

// One draw serves many ids. The pool has its own memory, and each byte is handed out once.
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

const processTag = randomText(6);
let sequence = 36 ** 8;

/** Unique across processes, but no secret. Within one process, a later value sorts after an earlier one. */
export function uniqueText(): string {
  return processTag + (sequence++).toString(36);
}
