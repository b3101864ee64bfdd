// What cachedStore() keeps in its cache for one key. The entry is a record with these fields:
//
//   copy        The backing store's record, or the fact that there is none.
//   turn        The entry's version: a random value that every write changes, both when it begins and when it ends.
//               A copy is stored only if the version is still the one from before the backing store was read. So a
//               slow reader cannot store a copy that a write has made out of date.
//   w:<random>  One field for each pending write. It holds the time after which the writer is taken to have crashed.
//               While any write is pending, the copy is not used.
import { hash } from 'node:crypto';
import type { Fields, StoredRecord } from '../contract.js';

export const COPY = 'copy';
export const VERSION = 'turn';
export const PENDING_WRITE = 'w:';
const COPY_FORMAT = 1;

/** The prefix keeps entries apart from records, in case the cache also serves as a store. */
export const entryKeyOf = (key: string): string => `c:${hash('sha256', key, 'base64url')}`;

/** The names of the entry's fields that stand for pending writes. */
export const pendingWritesOf = (entry: Fields): string[] =>
  [...entry.keys()].filter((name) => name.startsWith(PENDING_WRITE));

export function encodeCopy(record: StoredRecord | undefined): string {
  return JSON.stringify(
    record ? [COPY_FORMAT, record.expiresAt, record.owner ?? null, [...record.fields]] : [COPY_FORMAT],
  );
}

type Encoded = [format: number, expiresAt?: number, owner?: string | null, fields?: [string, string][]];

/** `undefined` is a cache miss. A copy that is damaged, or in another format, is a miss too. */
export function usableCopy(entry: Fields, now: number): { record: StoredRecord | undefined } | undefined {
  const text = entry.get(COPY);
  if (text === undefined || pendingWritesOf(entry).length > 0) return undefined;
  try {
    const [format, expiresAt, owner, fields] = JSON.parse(text) as Encoded;
    if (format !== COPY_FORMAT) return undefined;
    if (expiresAt === undefined || expiresAt <= now) return { record: undefined };
    return { record: { fields: new Map(fields), expiresAt, owner: owner ?? undefined } };
  } catch {
    return undefined;
  }
}
