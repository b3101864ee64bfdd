import { randomText } from './crypto/random.js';
import { unavailable } from './errors.js';
import type { GuardedStore } from './stores/guarded.js';

/** What `sessions.check()` found. */
export interface CheckResult {
  /**
   * Milliseconds by which this process's clock is ahead of the store's, or behind it if negative. `undefined` if the
   * store has no clock of its own, as in memory, or will not tell its time.
   */
  readonly clockDifference: number | undefined;
}

/** If the check fails before it has deleted its record, the record expires after this many milliseconds. */
const RECORD_LIFETIME = 60_000;

/** Writes a record, reads it back and deletes it. Throws `STORE_UNAVAILABLE` if any step fails. */
export async function checkStore(store: GuardedStore): Promise<CheckResult> {
  const value = randomText(18);
  const key = `check:${value}`;
  // With several servers, the record lands on only one of them.
  await store.checkWritable(undefined);
  await store.create(key, { fields: new Map([['check', value]]), expiresAt: store.now() + RECORD_LIFETIME });
  const record = await store.read(key);
  await store.delete(key);
  if (record?.fields.get('check') !== value)
    throw unavailable('did not return a record that it had just written');
  return { clockDifference: (await store.compareClocks())?.difference };
}
