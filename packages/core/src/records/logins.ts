// Finds and ends sessions by their user.
import type { StoredRecord } from '../stores/contract.js';
import { endRecord } from './end.js';
import { type Header, headerOf, moveOf, REVISION, type UserId } from './layout.js';
import type { Records } from './records.js';

/** Enough to hide the round trips, and too few to hold up the requests that share the store's pool. */
const PARALLEL_ENDS = 16;

export interface Login {
  readonly key: string;
  readonly record: StoredRecord;
  readonly header: Header;
}

export function asLogin(records: Records, key: string, record: StoredRecord | undefined): Login | undefined {
  const header = record && headerOf(record.fields);
  return header && records.lifetime.ceiling(header.startedAt) > records.clock()
    ? { key, record, header }
    : undefined;
}

const revisionOf = ({ record }: Login): string => record.fields.get(REVISION) ?? '';
export const byRevision = (a: Login, b: Login): number =>
  Number(revisionOf(a) > revisionOf(b)) - Number(revisionOf(a) < revisionOf(b));

/** Oldest first, in an order that every process agrees on. A login whose id is being changed appears twice. */
export async function loginsOf(records: Records, userId: UserId): Promise<Login[]> {
  const stored = await records.store.list(records.namespace.ownerOf(userId));
  return [...stored]
    .flatMap(([key, record]) => asLogin(records, key, record) ?? [])
    .sort((a, b) => a.header.startedAt - b.header.startedAt || byRevision(a, b));
}

/** The keys that a session has had since `key`, and the record under the last. */
export async function followMoves(
  records: Records,
  key: string,
): Promise<[keys: Set<string>, login: Login | undefined]> {
  const keys = new Set<string>();
  for (let next = key; !keys.has(next);) {
    keys.add(next);
    const record = await records.store.read(next);
    const move = record && moveOf(record.fields);
    if (!move) return [keys, asLogin(records, next, record)];
    next = move.to;
  }
  return [keys, undefined];
}

export async function revokeUser(
  records: Records,
  userId: UserId,
  except: string | undefined,
): Promise<number> {
  const owner = records.namespace.ownerOf(userId);
  // The list includes records whose id has changed. Following them finds successors that were written after the list.
  const stored = await records.store.list(owner);
  const sparedKey = records.namespace.keyOf(except);
  const [skip, spared] =
    sparedKey === undefined ? [new Set<string>()] : await followMoves(records, sparedKey);
  let ended = 0;
  for (const [key, { fields }] of stored) {
    if (spared && headerOf(fields)?.serial === spared.header.serial) skip.add(key);
  }
  const keys = stored.keys();
  const endEach = async (): Promise<void> => {
    for (const key of keys)
      if (await endRecord(records, key, { reason: 'revoked', userId, owner, skip })) ended++;
  };
  // Each worker takes the next key. If one fails, the others go on.
  const results = await Promise.allSettled(Array.from({ length: PARALLEL_ENDS }, endEach));
  for (const result of results) if (result.status === 'rejected') throw result.reason;
  return ended;
}

/** Ends the oldest logins beyond the limit. `replaced` is the serial of the login that the new one replaces. */
export async function enforceLimit(
  records: Records,
  userId: UserId,
  replaced: string | undefined,
): Promise<void> {
  const owner = records.namespace.ownerOf(userId);
  const logins = (await loginsOf(records, userId)).filter(({ header }) => header.serial !== replaced);
  const serials = [...new Set(logins.map(({ header }) => header.serial))];
  const surplus = new Set(serials.slice(0, -records.maxSessionsPerUser!));
  for (const { key, header } of logins) {
    if (surplus.has(header.serial)) await endRecord(records, key, { reason: 'limit', userId, owner });
  }
}
