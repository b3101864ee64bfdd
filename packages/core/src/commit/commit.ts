import type { SessionConfig } from '../config.js';
import { REMOVED } from '../cookies/header.js';
import { CoatcheckError, hasCode } from '../errors.js';
import { changeId, type Identity } from '../records/create.js';
import { endRecord, endSession } from '../records/end.js';
import { EXPIRY, GUEST, REGENERATED } from '../records/layout.js';
import { amendRecord, patchRecord, refreshedDeadline } from '../records/patch.js';
import { orInOutage, ownView, readLatest, type SessionRecord } from '../records/records.js';
import type { Unsaved } from '../session/edits.js';
import type { CookieAction, SavePart } from '../session/phase.js';
import { SessionState } from '../session/state.js';
import type { Fields } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import { adoptRecord, adoptWrite } from './adopt.js';
import { finishOpeningGuests } from './open-guests.js';
import { checkStartedSession, followNewId, logOutGuest, spendGuests, startSession } from './start.js';
import { carryOver, updateKey } from './update.js';

/** Once its headers have gone, a response can carry no cookie. */
interface Response {
  readonly headersSent: boolean;
}

/** Writes what the session has collected, and returns the cookie that the response must carry, if any. */
export function commit(
  state: SessionState,
  part: SavePart,
  response?: Response,
  unsaved?: Unsaved,
): Promise<CookieAction | undefined> {
  return state.turns.take(async () => {
    if (state.phase.name === 'ending') await confirmEnd(state);
    if (state.hasGuests) await confirmStart(state, part);
    if (part === 'changes') await saveChanges(state, unsaved ?? state.unsaved(), response);
    else if (part !== 'end') {
      if (state.hasGuests && !response?.headersSent) await startForUpdate(state);
      await updateKey(state, part.key, part.change);
    }
    // The save found the session empty or expired, or `ctx.session = null` came while the store was at work.
    if (state.phase.name === 'ending') await confirmEnd(state);
    return state.cookie;
  });
}

/** A new session outside any request, as for `sessions.create()`. After a save, its cookie is in `state.cookie`. */
export function detachedState(config: SessionConfig): SessionState {
  const state: SessionState = new SessionState(config, (part) => commit(state, part));
  return state;
}

async function saveChanges(
  state: SessionState,
  unsaved: Unsaved,
  response: Response | undefined,
): Promise<void> {
  const { changes, idChange, changed } = unsaved;
  const empty = !changed && !unsaved.recordRequired;
  if (!empty && state.hasGuests) await learnOfGuests(state);
  const { phase, record, records } = state;

  if (!changed && !idChange) {
    if (record) return response?.headersSent ? undefined : keepFresh(state, record);
    if (empty || phase.name === 'superseded') return;
  }
  if (phase.name === 'superseded') throw state.interruption();
  if (hasExpired(state) || (record && idChange?.kind === 'restart' && empty)) return state.end();
  if (!record && empty) return;
  if (response?.headersSent && (!record || idChange || state.config.inCookie)) throw tooLateForCookie();

  if (idChange?.kind === 'restart' && state.edits.userId === undefined) changes.set(REGENERATED, '1');
  const identity = identityOf(state);
  // Others can join a guest's first id, so `cycleKey()` has to leave that id behind, as it does for any session.
  if (idChange?.kind === 'cycle') await startEmptySession(state);
  // Two requests of one guest may both try to start the session. For the one that loses, `startSession()` returns the
  // winner's record, and the changes are written to that record below.
  const base = state.record ?? (await startSession(state, withChanges(state.edits.base, changes), identity));
  if (base && idChange) {
    adoptWrite(state, await moveToNewId(state, base, unsaved));
    if (identity.isLogin) await spendGuests(state, {});
    else await followNewId(state);
  } else if (base) adoptWrite(state, await patchRecord(records, base, changes));
  state.edits.settle(unsaved);
}

/**
 * Waits for the store to say whether the guest is spent. With `cookieStore()` an outage is ignored, because such a
 * session must go on working while the server's store is down.
 */
function learnOfGuests(state: SessionState): Promise<void> {
  const opening = finishOpeningGuests(state);
  return state.config.inCookie ? orInOutage(opening, undefined) : opening;
}

/** A guest's parallel calls of `update()` need one record to be atomic on, so the session starts first. */
async function startForUpdate(state: SessionState): Promise<void> {
  if (state.config.inCookie || state.edits.idChange) return;
  await finishOpeningGuests(state);
  await startEmptySession(state);
}

/** Does nothing unless the request is a guest's. */
async function startEmptySession(state: SessionState): Promise<void> {
  if (state.phase.name === 'new' && state.hasGuests && state.guests.current)
    await startSession(state, new Map(), identityOf(state));
}

/**
 * For a request that started or joined a guest's session in an earlier save. If that session has ended or changed its
 * id since, the response does not set its cookie. If the browser has moved on to another session, this request's
 * changes could never be seen, so saving them throws `SESSION_INTERRUPTED`.
 */
async function confirmStart(state: SessionState, part: SavePart): Promise<void> {
  const { record, cookie } = state;
  const { outcome } = state.guests;
  if (outcome?.kind !== 'started' || record === undefined || cookie?.kind === 'replace') return;
  const status = await orInOutage(checkStartedSession(state, outcome.guest, record), 'current');
  if (status !== 'current') state.sendCookie(undefined);
  if (status === 'replaced' && part !== 'end' && (part !== 'changes' || state.modified))
    throw state.interruption();
}

const identityOf = ({ edits: { secrets, isLoggingIn } }: SessionState): Identity => ({
  secrets,
  isLogin: isLoggingIn,
});

async function moveToNewId(
  state: SessionState,
  old: SessionRecord,
  { changes, idChange }: Unsaved,
): Promise<SessionRecord | undefined> {
  const own = withChanges(state.edits.base, changes);
  const fieldsFrom = async (latest: Fields): Promise<Map<string, string>> => {
    if (idChange!.kind === 'restart') return new Map(own);
    const fields = await carryOver(state, latest, changes, idChange!);
    if (idChange!.kind === 'login') fields.delete(GUEST);
    return fields;
  };
  if (idChange!.kind === 'login') own.delete(GUEST);
  const successor = await changeId(state.records, old, fieldsFrom, identityOf(state));
  return successor && ownView(successor, own);
}

/** Deletes the record before it removes the cookie. If the store fails, the visitor can then try the logout again. */
async function confirmEnd(state: SessionState): Promise<void> {
  if (state.phase.name !== 'ending') return;
  const { was } = state.phase;
  if (was.name === 'live') {
    await endSession(state.records, was.record);
    await spendGuests(state, {});
  }
  const endedGuestsSession = was.name === 'new' && (await logOutGuest(state));
  // The logout left the browser just before a login's cookie arrived. The visitor means to end that login too.
  if (was.name === 'superseded' && was.key)
    await endRecord(state.records, was.key, { reason: 'ended', userId: undefined });
  state.enter(was.name === 'live' ? { name: 'ended', record: was.record } : was);
  state.wrote();
  const hasCookie = state.arrival !== undefined || state.cookie !== undefined || endedGuestsSession;
  if (hasCookie && was.name !== 'superseded') state.sendCookie({ kind: 'replace', cookie: REMOVED });
}

/**
 * For a session with nothing to save. It may still need a later deadline, or a cookie made with the newest key. If an
 * earlier save of this request has put the cookie on the response, a parallel login may have changed the id since. So
 * the record is read, to check that the cookie will not overwrite the login's. No data depends on any of this, so after
 * an outage or a logout the response simply leaves without the cookie.
 */
async function keepFresh(state: SessionState, record: SessionRecord): Promise<void> {
  const { records, cookie } = state;
  let fresh: SessionRecord | undefined;
  try {
    if (cookie !== undefined) {
      if (cookie.kind !== 'repeat' || state.isJustCommitted || (await readLatest(records, record))) return;
    } else if (refreshedDeadline(records, record)) fresh = await patchRecord(records, record, new Map());
    else if (state.arrival?.cookie?.outdated) fresh = await amendRecord(records, record, {});
  } catch (error) {
    if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
  }
  if (fresh) adoptRecord(state, fresh);
  else state.sendCookie(undefined);
}

function hasExpired(state: SessionState): boolean {
  const policy = state.edits.field(EXPIRY);
  const now = state.config.clock();
  return policy !== undefined && state.config.lifetime.deadline(policy, now, now) <= now;
}

const tooLateForCookie = (): CoatcheckError =>
  new CoatcheckError(
    'HEADERS_SENT',
    'The session needs a new cookie, but the response has started. ' +
      'Change the session before the first write to ctx.res, which saves it as commit() would.',
  );
