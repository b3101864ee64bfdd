// For taking over the sessions of another library.
import type { SessionConfig } from '../config.js';
import { USER, NOTE, type UserId } from '../records/layout.js';
import { amendRecord } from '../records/patch.js';
import { isReserved, type SessionData } from '../session/data.js';
import type { SessionState } from '../session/state.js';
import { adoptRecord } from './adopt.js';
import { detachedState } from './commit.js';

export interface ForeignSession {
  readonly data: SessionData;
  readonly userId: UserId | undefined;
  readonly maxAge: number | 'session' | undefined;
  /** The old session's expiry. The new record expires no later than this, unless it is changed first. */
  readonly expiresAt: number | undefined;
  readonly note: readonly [name: string, value: string];
}

/** Saves another library's session under a new id, which nobody has been told yet. */
export async function importSession(
  config: SessionConfig,
  { data, userId, maxAge, expiresAt, note }: ForeignSession,
): Promise<{ cookie: string; expiresAt: number; discard(): Promise<unknown> }> {
  const state = detachedState(config);
  state.edits.replaceData(Object.fromEntries(Object.entries(data).filter(([key]) => !isReserved(key))));
  if (maxAge !== undefined) state.maxAge = maxAge;
  // This sets the user without a login. With `maxSessionsPerUser`, a login would let parallel imports end each
  // other, and the user's other devices.
  if (userId !== undefined) state.edits.setField(USER, JSON.stringify(userId));
  state.edits.setField(NOTE + note[0], note[1]);
  await state.save('changes');
  if (expiresAt !== undefined && expiresAt < state.record!.expiresAt) {
    adoptRecord(state, (await amendRecord(state.records, state.record!, { expiresAt })) ?? state.record!);
  }
  const discard = (): Promise<unknown> => (state.end(), state.save('end'));
  return { cookie: state.cookie!.cookie.value, expiresAt: state.record!.expiresAt, discard };
}

/** Has the response carry a live session's cookie, which the visitor does not hold yet. */
export function resendCookie(state: SessionState): void {
  if (state.record) adoptRecord(state, state.record);
}

/** Removes a note at once, without that counting as activity. */
export async function dropNote(state: SessionState, name: string): Promise<void> {
  const record =
    state.record && (await amendRecord(state.records, state.record, { set: new Map([[NOTE + name, null]]) }));
  if (record === undefined) return;
  if (state.config.inCookie) adoptRecord(state, record);
  else state.enter({ name: 'live', record });
}
