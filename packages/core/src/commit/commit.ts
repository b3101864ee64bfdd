import type { SessionConfig } from '../config.js';
import { REMOVED } from '../cookies/header.js';
import { CoatcheckError, hasCode } from '../errors.js';
import { changeId, createRecord, type Identity } from '../records/create.js';
import { endRecord, endSession } from '../records/end.js';
import { EXPIRY, REGENERATED } from '../records/layout.js';
import { amendRecord, patchRecord, refreshedDeadline } from '../records/patch.js';
import { ownView, readLatest, type SessionRecord } from '../records/records.js';
import type { Unsaved } from '../session/edits.js';
import type { CookieAction, SavePart } from '../session/phase.js';
import { SessionState } from '../session/state.js';
import type { Fields } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import { adoptRecord, adoptWrite } from './adopt.js';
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
    if (part === 'changes') await saveChanges(state, unsaved ?? state.unsaved(), response);
    else if (part !== 'end') await updateKey(state, part.key, part.change);
    // The save found the session empty or expired, or `ctx.session = null` came while the store was at work.
    if (state.phase.name === 'ending') await confirmEnd(state);
    return state.cookie;
  });
}

/** A new session that belongs to no response. Its owner finds the cookie on it after a save. */
export function detachedState(config: SessionConfig): SessionState {
  const state: SessionState = new SessionState(config, (part) => commit(state, part));
  return state;
}

async function saveChanges(
  state: SessionState,
  unsaved: Unsaved,
  response: Response | undefined,
): Promise<void> {
  const { phase, record, records } = state;
  const { changes, idChange, changed } = unsaved;
  const empty = !changed && !unsaved.recordRequired;

  if (!changed && !idChange) {
    if (record) return response?.headersSent ? undefined : keepFresh(state, record);
    if (empty || phase.name === 'superseded') return;
  }
  if (phase.name === 'superseded') throw state.interruption();
  if (hasExpired(state) || (record && idChange?.kind === 'restart' && empty)) return state.end();
  if (!record && empty) return;
  if (response?.headersSent && (!record || idChange || state.config.inCookie)) throw tooLateForCookie();

  if (idChange?.kind === 'restart' && state.edits.userId === undefined) changes.set(REGENERATED, '1');
  if (!record) {
    const ended = phase.name === 'ended' ? phase.record : undefined;
    adoptWrite(
      state,
      await createRecord(records, withChanges(state.edits.base, changes), identityOf(state), ended),
    );
  } else if (idChange) adoptWrite(state, await moveToNewId(state, record, unsaved));
  else adoptWrite(state, await patchRecord(records, record, changes));
  state.edits.settle(unsaved);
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
  const fieldsFrom = async (latest: Fields): Promise<Map<string, string>> =>
    idChange!.kind === 'restart' ? new Map(own) : carryOver(state, latest, changes, idChange!);
  const successor = await changeId(state.records, old, fieldsFrom, identityOf(state));
  return successor && ownView(successor, own);
}

/** The record goes first, and only then the cookie. */
async function confirmEnd(state: SessionState): Promise<void> {
  if (state.phase.name !== 'ending') return;
  const { was } = state.phase;
  if (was.name === 'live') await endSession(state.records, was.record);
  // The visitor meant to log out of whatever their old id has become.
  if (was.name === 'superseded' && was.key)
    await endRecord(state.records, was.key, { reason: 'ended', userId: undefined });
  state.enter(was.name === 'live' ? { name: 'ended', record: was.record } : was);
  state.wrote();
  const hasCookie = state.arrival !== undefined || state.cookie !== undefined;
  if (hasCookie && was.name !== 'superseded') state.sendCookie({ kind: 'replace', cookie: REMOVED });
}

/**
 * An unchanged session may need a later deadline, a cookie made with the newest key, or proof that the cookie
 * from an earlier save still holds. Nothing is lost without these, so an outage or a logout only drops the cookie.
 */
async function keepFresh(state: SessionState, record: SessionRecord): Promise<void> {
  const { records, cookie } = state;
  let fresh: SessionRecord | undefined;
  try {
    if (cookie !== undefined) {
      if (cookie.kind !== 'repeat' || (await readLatest(records, record))) return;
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
