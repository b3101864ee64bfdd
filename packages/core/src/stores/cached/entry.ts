// What cachedStore() keeps in its cache for one key. The entry is a record with these fields:
//
//   copy        the backing store's record, or its absence
//   turn        a random value that every write changes, when it begins and when it ends. A copy is stored only
//               if the turn is the one from before the backing store was asked, so a late copy is refused.
//   w:<random>  one mark for each write under way, holding the time at which its writer counts as dead.
//               While there is any mark, the copy is not used.
import { hash } from 'node:crypto';
import type { Fields, StoredRecord } from '../contract.js';

export const COPY = 'copy';
export const TURN = 'turn';
export const MARK = 'w:';
const VERSION = 1;

/** Keeps entries apart from records, should the cache also serve as a store. */
export const entryKeyOf = (key: string): string => `c:${hash('sha256', key, 'base64url')}`;

export const marksOf = (entry: Fields): string[] => [...entry.keys()].filter((name) => name.startsWith(MARK));

export function encodeCopy(record: StoredRecord | undefined): string {
  return JSON.stringify(
    record ? [VERSION, record.expiresAt, record.owner ?? null, [...record.fields]] : [VERSION],
  );
}

type Encoded = [version: number, expiresAt?: number, owner?: string | null, fields?: [string, string][]];

/** `undefined` is a miss, which includes a copy that is damaged or of another version. */
export function usableCopy(entry: Fields, now: number): { record: StoredRecord | undefined } | undefined {
  const text = entry.get(COPY);
  if (text === undefined || marksOf(entry).length > 0) return undefined;
  try {
    const [version, expiresAt, owner, fields] = JSON.parse(text) as Encoded;
    if (version !== VERSION) return undefined;
    if (expiresAt === undefined || expiresAt <= now) return { record: undefined };
    return { record: { fields: new Map(fields), expiresAt, owner: owner ?? undefined } };
  } catch {
    return undefined;
  }
}
