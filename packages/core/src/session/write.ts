import { changedAt, EXPIRY, MOVED, REVISION, revisionField } from '../records/layout.js';
import { exceeds, tooLarge, totalBytes } from '../records/size.js';
import type { Runtime } from '../runtime.js';
import type { Awaitable, Fields, StoredRecord, WriteResult } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import { after } from '../stores/guarded.js';
import { pacer } from './retry.js';
import type { Changes, Saved, SessionState } from './state.js';

/** A session that is already too large may still shrink. */
export function checkSize({ maxBytes }: Runtime, fields: Fields, before?: Fields): void {
  if (!exceeds(fields, maxBytes) || (before && totalBytes(fields) <= totalBytes(before))) return;
  throw tooLarge(fields, `The session would hold ${totalBytes(fields)} bytes, and maxBytes is ${maxBytes}.`);
}

export function issueCookie(state: SessionState, saved: Saved, value: string, decisive: boolean): void {
  const persistent = !state.runtime.lifetime.endsWithBrowser(saved.fields.get(EXPIRY));
  state.cookie = { value, expiresAt: persistent ? saved.expiresAt : undefined };
  state.transport?.sendCookie(state.cookie, decisive);
}

/** The record as it is now; `undefined` if the session has ended or moved. */
export async function readLive({ ticket }: Saved): Promise<StoredRecord | undefined> {
  const record = await ticket.store.read(ticket.address.key);
  return record?.fields.has(REVISION) && !record.fields.has(MOVED) ? record : undefined;
}

/** Takes one field of a fresh read into this request's view. */
export function catchUp(saved: Saved, latest: StoredRecord, field: string): void {
  saved.fields = withChanges(saved.fields, new Map([[field, latest.fields.get(field) ?? null]]));
}

export interface WriteOptions {
  /** A field that must still hold what this request last saw. */
  readonly guard?: string;
  /** Leave the deadline and the record alone, and only make sure that the session lives. */
  readonly passive?: boolean;
}

/** One attempt to patch the record and send the cookie. `changes` becomes the patch. */
export function tryWrite(
  state: SessionState,
  saved: Saved,
  changes: Changes,
  { guard, passive }: WriteOptions = {},
): Awaitable<WriteResult> {
  const { runtime } = state;
  const { ticket } = saved;
  const now = runtime.clock();
  // A deadline worked out from a policy that another request has just replaced would undo that request.
  const expect = new Map<string, string | null>()
    .set(MOVED, null)
    .set(EXPIRY, saved.fields.get(EXPIRY) ?? null);
  if (guard !== undefined) expect.set(guard, saved.fields.get(guard) ?? null);
  if (!passive) changes.set(REVISION, revisionField(now));

  const fields = withChanges(saved.fields, changes);
  const expiresAt = passive
    ? saved.expiresAt
    : runtime.lifetime.deadline(fields.get(EXPIRY), saved.header.startedAt, now);
  checkSize(runtime, fields, saved.fields);
  const value = runtime.carrier.valueFor(ticket, { fields, expiresAt });
  state.transport?.prepareCookie();

  const patch = { set: changes, expiresAt: passive ? undefined : expiresAt, expect };
  return after(ticket.store.patch(ticket.address.key, patch), (result) => {
    if (result !== 'applied') return result;
    saved.fields = fields;
    saved.expiresAt = expiresAt;
    if (state.saved === saved) issueCookie(state, saved, value, false);
    return result;
  });
}

async function writeAfterConflict(state: SessionState, saved: Saved, changes: Changes): Promise<void> {
  for (const pause = pacer(state.runtime); ; await pause()) {
    const latest = await readLive(saved);
    if (latest === undefined) throw state.interruption();
    catchUp(saved, latest, EXPIRY);
    if ((await tryWrite(state, saved, changes)) === 'applied') return;
  }
}

export function write(state: SessionState, saved: Saved, changes: Changes): Awaitable<void> {
  return after(tryWrite(state, saved, changes), (result) => {
    if (result === 'absent') throw state.interruption();
    if (result === 'conflict') return writeAfterConflict(state, saved, changes);
  });
}

/** What an unchanged session needs: a later deadline, a cookie made with the newest key, or nothing. */
export function refreshDue({ runtime, cookie }: SessionState, saved: Saved): WriteOptions | undefined {
  if (cookie !== undefined) return undefined;
  const { lifetime } = runtime;
  if (lifetime.rolling) {
    const now = runtime.clock();
    const policy = saved.fields.get(EXPIRY);
    const waited = now - changedAt(saved.fields) >= lifetime.refreshInterval(policy);
    if (waited && lifetime.deadline(policy, saved.header.startedAt, now) > saved.expiresAt) return {};
  }
  return saved.ticket.outdated ? { passive: true } : undefined;
}
