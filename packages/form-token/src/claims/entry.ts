// A ledger entry is the stored record of one piece of work: who is running it, or how it ended. This file is the only
// one that knows the entry's fields. It parses an entry, says what the entry means for a request, and builds every
// write to it. It does no I/O. docs/internals/formats.md lists the fields.
import type { Fields, NewRecord, Patch } from '@coatcheck/core';
import { seal, unseal } from '@coatcheck/core/internal';
import type { Work } from './work.js';

/** `1.` and the content's hash. */
const CONTENT = 'c';
/**
 * Unique to one attempt. Each of the attempt's writes is conditional on this value, so they all fail once another
 * attempt has taken the entry over.
 */
const ATTEMPT = 'a';
/** The attempt's `ctx.submission.key`. A duplicate shows it on its refusal page, and reports it in events. */
const REFERENCE = 'k';
const STATE = 's';
/** While the work runs, the end of its lease. Afterwards, until when the entry stops another run; 0 if released. */
const UNTIL = 't';
/** An outcome that is text, encrypted. */
const TEXT_OUTCOME = 'o';
/** An outcome that is bytes, encrypted. */
const OUTCOME = 'b';
/** The work and its outcome commit in one transaction, so a run that died has done nothing. */
const TRANSACTIONAL = 'x';
/**
 * With `exactlyOnce()`, the response is committed when the route returns, but outer middleware may still change it.
 * Until this time, duplicates wait for the final response to replace the committed one.
 */
const PROVISIONAL = 'p';
/** For `sameContentWithin`: names the login that sent the content. Under another login, the entry is ignored. */
const LOGIN = 'l';
/** Followed by a content's hash: until when that content may not run again, though other contents may. */
const REJECTED = 'r:';
/** Followed by a content's hash: the outcome with which that content was rejected. */
const REJECTION = 'b:';

const VERSION = '1.';
const [RUNNING, DONE, UNKNOWN] = ['r', 'd', 'u'];
const STATES = new Map<string | undefined, Entry['state']>([
  [RUNNING, 'running'],
  [DONE, 'done'],
  [UNKNOWN, 'unknown'],
]);

export const DAY = 86_400_000;
/**
 * Milliseconds for which duplicates wait, after a commit, for outer middleware to finish the response. If the process
 * crashes just after the commit, a retry is delayed by up to this long.
 */
export const LONGEST_PROVISIONAL = 1000;
/** Milliseconds for which any outcome is kept, so that duplicates that were waiting can still fetch it. */
const SHORTEST_LIFE = 15_000;
/**
 * Each rejected content adds fields to the entry. To keep the entry small, a rejection beyond this number is recorded
 * as `done`, after which no content may run.
 */
const MOST_REJECTIONS = 32;

/**
 * How an attempt ended, which decides what may run afterwards under the same token or key.
 * - `done`: nothing may run.
 * - `rejected`: the same content gets the same 4xx again, but changed content may run.
 * - `released`: any content may run.
 */
export type Ending = 'done' | 'rejected' | 'released';

/** The stored result of a run: bytes for a response, text for the value of `once()`. */
export type StoredOutcome = Buffer | string | undefined;

/** Why a request may not run the work. */
export type Verdict =
  | { readonly kind: 'finished'; readonly ending: Ending; readonly outcome: Buffer | undefined }
  | { readonly kind: 'running' }
  | { readonly kind: 'unknown' }
  | { readonly kind: 'other-content'; readonly finished: boolean };

export interface Entry {
  readonly fields: Fields;
  readonly attempt: string | undefined;
  /** The attempt's `ctx.submission.key`. Absent in entries that were written before release 0.3. */
  readonly reference: string | undefined;
  readonly state: 'running' | 'done' | 'unknown' | 'damaged';
  /** See `UNTIL`. `NaN` if the field is damaged, and the entry then counts as having no lease and no end. */
  readonly until: number;
  readonly transactional: boolean;
  /** `NaN` if the outcome is final. */
  readonly provisionalUntil: number;
}

const timeIn = (fields: Fields, name: string): number => parseInt(fields.get(name) ?? '', 10);

export const parseEntry = (fields: Fields): Entry => ({
  fields,
  attempt: fields.get(ATTEMPT),
  reference: fields.get(REFERENCE),
  state: STATES.get(fields.get(STATE)) ?? 'damaged',
  until: timeIn(fields, UNTIL),
  transactional: fields.has(TRANSACTIONAL),
  provisionalUntil: timeIn(fields, PROVISIONAL),
});

// What an entry means for a request that finds it.

const contentOf = (work: Work): string => VERSION + work.contentHash;
const hasSameContent = ({ fields }: Entry, work: Work): boolean => fields.get(CONTENT) === contentOf(work);
const stillStops = (until: number, { terms }: Work, now: number): boolean =>
  !(until <= (terms.ignoresTtl ? 0 : now));

function wasRejected({ fields }: Entry, work: Work, now: number): boolean {
  const name = REJECTED + contentOf(work);
  return fields.has(name) && stillStops(timeIn(fields, name), work, now);
}

/** Whether a request that arrives now may ignore the entry: it was released, is too old, or is another login's. */
export function isObsolete(entry: Entry, work: Work, now: number): boolean {
  const { login } = work.terms;
  if (login !== undefined && (entry.fields.get(LOGIN) ?? login) !== login) return true;
  const isOver = entry.state === 'done' || entry.state === 'unknown';
  return isOver && !stillStops(entry.until, work, now) && !wasRejected(entry, work, now);
}

function finished(work: Work, ending: Ending, sealed: string | undefined): Verdict {
  return {
    kind: 'finished',
    ending,
    outcome: sealed === undefined ? undefined : unseal(work.secret, sealed),
  };
}

/**
 * What another attempt's entry means for this work. With `'free'` the work may run. With `'worker-died'` the other
 * attempt's lease is over, and the caller must record that its outcome is unknown.
 */
export function verdictFor(
  entry: Entry,
  work: Work,
  now: number,
  leaseEnd: number,
): Verdict | 'free' | 'worker-died' {
  const { fields, state } = entry;
  if (entry.attempt === undefined || !fields.get(CONTENT)?.startsWith(VERSION)) return { kind: 'unknown' };
  if (wasRejected(entry, work, now))
    return finished(work, 'rejected', fields.get(REJECTION + contentOf(work)));
  const same = hasSameContent(entry, work);

  if (state === 'done') {
    const released = entry.until === 0;
    const sealed = fields.get(OUTCOME) ?? fields.get(TEXT_OUTCOME);
    if (released && (!same || sealed === undefined)) return 'free';
    if (!same) return { kind: 'other-content', finished: true };
    return finished(work, released ? 'released' : 'done', sealed);
  }
  if (state === 'damaged') return { kind: 'unknown' };
  if (state === 'running' && leaseEnd > now)
    return same ? { kind: 'running' } : { kind: 'other-content', finished: false };
  if (same && work.terms.retryUnknown) return 'free';
  if (state === 'unknown') return { kind: 'unknown' };
  return entry.transactional ? 'free' : 'worker-died';
}

// The writes.

type Changes = Map<string, string | null>;

/** For a write that must apply only to the entry as it was found. */
const ifUnchanged = ({ fields }: Entry): Changes =>
  new Map([ATTEMPT, STATE, UNTIL].map((name) => [name, fields.get(name) ?? null]));

/** The condition for a write that must apply only while the entry has the same attempt and the same state. */
export const sameRun = ({ fields }: Entry): Changes =>
  new Map([ATTEMPT, STATE].map((name) => [name, fields.get(name) ?? null]));

/**
 * The condition for a write by the attempt that holds the entry. With a transaction, the attempt can be wrong about the
 * entry's state in two ways: a commit that seemed to fail took effect, or a failover lost a commit that had succeeded.
 * A write would then release work that was done, or record lost work as done. So with a transaction, the state must
 * match too.
 */
const ifStillMine = (mine: Entry): Changes =>
  mine.transactional ? sameRun(mine) : new Map([[ATTEMPT, mine.attempt!]]);

/**
 * A transactional attempt renews its lease in a separate heartbeat entry (see lease.ts), and nothing extends the work's
 * own entry. So that entry is kept for at least a day, which is longer than any handler runs.
 */
const expiryWhileRunning = ({ terms: { ttl, lease } }: Work, transactional: boolean, now: number): number =>
  now + lease + (transactional ? Math.max(ttl, DAY) : ttl);

/** Who is claiming: a value unique to the attempt, and the key that its handler sees. */
export interface Claimant {
  readonly attempt: string;
  readonly reference: string;
}

/**
 * The entry with which an attempt claims work that has no entry yet.
 *
 * If the work will run in a transaction, the claim need not wait to be flushed to disk, because the later COMMIT
 * flushes it too. If the database crashes before that and loses the claim, nothing is harmed: the work has had no
 * effect, and it cannot commit without its claim.
 */
export function newEntry(
  work: Work,
  { attempt, reference }: Claimant,
  now: number,
  transactional = work.terms.transactional ?? false,
): NewRecord {
  const { lease, login } = work.terms;
  const fields = new Map<string, string>()
    .set(CONTENT, contentOf(work))
    .set(ATTEMPT, attempt)
    .set(REFERENCE, reference)
    .set(STATE, RUNNING)
    .set(UNTIL, String(now + lease));
  if (login !== undefined) fields.set(LOGIN, login);
  if (transactional) fields.set(TRANSACTIONAL, '1');
  return { fields, expiresAt: expiryWhileRunning(work, transactional, now), deferFlush: transactional };
}

/** Claims work whose entry no longer stops it. Rejections of other contents stay. */
export function takeoverPatch(found: Entry, work: Work, claimant: Claimant, now: number): Patch {
  const transactional = work.terms.transactional ?? (found.transactional && hasSameContent(found, work));
  const { fields, expiresAt } = newEntry(work, claimant, now, transactional);
  const content = contentOf(work);
  const stale = [TRANSACTIONAL, PROVISIONAL, TEXT_OUTCOME, OUTCOME, REJECTED + content, REJECTION + content];
  const set: Changes = new Map([...stale.map((name) => [name, null] as const), ...fields]);
  return { set, expiresAt, expect: ifUnchanged(found) };
}

/**
 * Written by a duplicate that finds that the running attempt's lease is over. It sets the state to "unknown". If that
 * attempt was only frozen and finishes later, it can still replace this with its real outcome.
 */
export function workerDiedPatch(found: Entry, work: Work, leaseEnd: number): Patch {
  const set: Changes = new Map([[STATE, UNKNOWN]]).set(UNTIL, String(leaseEnd + work.terms.ttl));
  return { set, expect: ifUnchanged(found) };
}

export function renewalPatch(attempt: string, work: Work, until: number): Patch {
  const expect: Changes = new Map([[ATTEMPT, attempt]]).set(STATE, RUNNING);
  return { set: new Map([[UNTIL, String(until)]]), expiresAt: until + work.terms.ttl, expect };
}

/** The fields of the entry in which a transactional run renews its lease. */
export const heartbeatFields = (attempt: string): Fields => new Map([[ATTEMPT, attempt]]);

/**
 * Notes that the rest of the work runs in a transaction. The write need not wait for the disk: if a crash of the
 * database loses it, a retry gets "outcome unknown" instead of running, which is safe.
 */
export function transactionalPatch(mine: Entry, work: Work, now: number): Patch {
  const expect = ifStillMine({ ...mine, transactional: true });
  return {
    set: new Map([[TRANSACTIONAL, '1']]),
    expiresAt: expiryWhileRunning(work, true, now),
    expect,
    deferFlush: true,
  };
}

export interface Result {
  readonly ending: Ending;
  readonly outcome?: StoredOutcome;
  /** A final outcome will follow. */
  readonly provisional?: boolean;
  /** The key of the run that had this result, if that was another attempt's. */
  readonly reference?: string | undefined;
}

/** Records how the work ended. */
export function endingPatch(mine: Entry, work: Work, now: number, result: Result): Patch {
  const { fields } = mine;
  const { outcome } = result;
  const until = now + work.terms.ttl;
  const rejections = [...fields.keys()]
    .filter((name) => name.startsWith(REJECTED))
    .map((name) => timeIn(fields, name) || 0);
  const ending =
    result.ending === 'rejected' && rejections.length >= MOST_REJECTIONS ? 'done' : result.ending;

  let outcomeField = typeof outcome === 'string' ? TEXT_OUTCOME : OUTCOME;
  if (ending === 'rejected') outcomeField = REJECTION + contentOf(work);
  const set: Changes = new Map();
  set.set(STATE, DONE).set(UNTIL, String(ending === 'done' ? until : 0));
  set.set(outcomeField, outcome === undefined ? null : seal(work.secret, outcome));
  if (ending === 'rejected') set.set(REJECTED + contentOf(work), String(until));
  if (result.reference !== undefined) set.set(REFERENCE, result.reference);
  if (result.provisional) set.set(PROVISIONAL, String(now + LONGEST_PROVISIONAL));
  else if (fields.has(PROVISIONAL)) set.set(PROVISIONAL, null);
  const expiresAt = Math.max(now + SHORTEST_LIFE, ending === 'released' ? 0 : until, ...rejections);
  // The final outcome need not wait for the disk. If a crash of the database loses it, duplicates get the provisional
  // outcome, which was committed with the work.
  const deferFlush = fields.has(PROVISIONAL);
  return { set, expiresAt, expendable: outcomeField, expect: ifStillMine(mine), deferFlush };
}

/** Records that the work may or may not have had its effect. */
export function unknownPatch(mine: Entry, { terms: { ttl } }: Work, now: number): Patch {
  const set: Changes = new Map();
  set.set(STATE, UNKNOWN).set(UNTIL, String(now + ttl));
  set.set(TRANSACTIONAL, null);
  return { set, expiresAt: now + Math.max(ttl, SHORTEST_LIFE), expect: ifStillMine(mine) };
}

/** The same patch without its outcome, or `undefined` if it has none. */
export function withoutOutcome(patch: Patch): Patch | undefined {
  const { set, expendable } = patch;
  if (!expendable || !set?.get(expendable)) return undefined;
  return { ...patch, set: new Map([...set].filter(([name]) => name !== expendable)) };
}
