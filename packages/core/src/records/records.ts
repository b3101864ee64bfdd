// This folder is the protocol between sessions and a store. It knows no request and no cookie: plain values go in
// and come out. A store offers three atomic steps, and every race is settled with those alone: create if absent,
// and a patch and a delete that may expect values. A patch never creates, so nothing can revive an ended session.
import { hasCode } from '../errors.js';
import type { Emit, SessionEvent } from '../events.js';
import type { Fields, StoredRecord } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import type { GuardedStore } from '../stores/guarded.js';
import { EXPIRY, HEADER, type Header, headerOf, MOVED, moveOf, parseUser, REVISION, USER } from './layout.js';
import { isPolicy, type Lifetime } from './lifetime.js';
import type { Namespace, SessionId } from './namespace.js';

/** Where one app's records are, and the rules for them. */
export interface Records {
  readonly store: GuardedStore;
  readonly namespace: Namespace;
  readonly lifetime: Lifetime;
  readonly clock: () => number;
  readonly emit: Emit;
  /** Milliseconds for which a write may keep losing races. */
  readonly storeTimeout: number;
  readonly maxSessionsPerUser: number | undefined;
  /** Throws if a record may not hold this much. */
  readonly checkSize: (fields: Fields, before?: Fields) => void;
}

/** A record as its holder knows it: what it read and wrote, but not what others have written since. */
export interface SessionRecord {
  readonly id: SessionId;
  readonly header: Header;
  readonly fields: Fields;
  readonly expiresAt: number;
}

/** New values by field. `null` removes one. */
export type Changes = Map<string, string | null>;

/** Milliseconds after a change of id in which requests with the old one may still be on their way. */
export const GRACE = 10_000;
/** Milliseconds for which a request is assumed to run, at the very most. */
export const LONGEST_REQUEST = 3_600_000;

/** `'superseded'` if the session got a new id within the grace period; `undefined` if there is none. */
export async function loadRecord(
  { store, lifetime, clock }: Records,
  id: SessionId,
): Promise<SessionRecord | 'superseded' | 'damaged' | undefined> {
  const stored = await store.read(id.key);
  if (stored === undefined) return undefined;
  const { fields, expiresAt } = stored;
  const move = moveOf(fields);
  if (move !== undefined) return clock() < move.at + GRACE ? 'superseded' : undefined;
  const header = headerOf(fields);
  if (header === undefined || !fields.has(REVISION) || !isPolicy(fields.get(EXPIRY))) return 'damaged';
  // The record may have been written before the app set `absoluteMaxAge`, so its own deadline is not enough.
  return lifetime.ceiling(header.startedAt) > clock() ? { id, header, fields, expiresAt } : undefined;
}

/** Whether a stored record is a session's, and not the pointer that a change of id leaves. */
export const isLive = (stored: StoredRecord | undefined): boolean =>
  stored !== undefined && stored.fields.has(REVISION) && !stored.fields.has(MOVED);

/** The record as it is now; `undefined` if the session has ended or changed its id. */
export async function readLatest(
  { store }: Records,
  { id }: SessionRecord,
): Promise<StoredRecord | undefined> {
  const latest = await store.read(id.key);
  return isLive(latest) ? latest : undefined;
}

export const eventOf = ({ namespace }: Records, { id, fields }: SessionRecord): SessionEvent => ({
  handle: namespace.handleOf(id.key),
  userId: parseUser(fields.get(USER)),
});

/**
 * A copy of the record whose data fields are `own`, the ones that this request knows. A save compares the request's
 * data with its record. If the record had keys that other requests wrote and this request never loaded, the save would
 * delete them.
 */
export function ownView(record: SessionRecord, own: Fields): SessionRecord {
  const ours = new Map([HEADER, REVISION, EXPIRY].map((name) => [name, record.fields.get(name) ?? null]));
  return { ...record, fields: withChanges(own, ours) };
}

/** The result of `work`, or `fallback` if the store is unavailable. */
export async function orInOutage<T, F>(work: Promise<T>, fallback: F): Promise<T | F> {
  try {
    return await work;
  } catch (error) {
    if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
    return fallback;
  }
}
