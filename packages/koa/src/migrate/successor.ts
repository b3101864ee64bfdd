import type { Patch, UserId } from '@coatcheck/core';
import {
  is,
  isReserved,
  NOTE,
  type OutgoingCookie,
  type Runtime,
  SessionState,
  USER,
  withChanges,
} from '@coatcheck/core/internal';
import type { OldRecord } from './old-session.js';

/** Holds the receipt's key, until the browser has come back with the new cookie. */
export const AWAITED = `${NOTE}adopted`;

/** The cookie for a saved session as it stands. */
export function cookieFor({ runtime, saved, policy }: SessionState): OutgoingCookie {
  return {
    value: runtime.carrier.valueFor(saved!.ticket, saved!),
    expiresAt: runtime.lifetime.endsWithBrowser(policy) ? undefined : saved!.expiresAt,
  };
}

/** Patches a saved session without that counting as activity. */
export async function amend({ saved }: SessionState, patch: Patch): Promise<void> {
  const { store, address } = saved!.ticket;
  await store.patch(address.key, patch);
  saved!.fields = withChanges(saved!.fields, patch.set);
  saved!.expiresAt = patch.expiresAt ?? saved!.expiresAt;
}

/** Saves an old session's data under a new id, which nobody has been told yet. */
export async function createSuccessor(
  runtime: Runtime,
  { data, expiresAt }: OldRecord,
  userId: UserId | undefined,
  receiptKey: string,
): Promise<SessionState> {
  const state = new SessionState(runtime);
  const { session } = state;
  // koa-session saves no key of the app's that starts with "_". Those are its own.
  session.data = Object.fromEntries(
    Object.entries(data).filter(([key]) => key[0] !== '_' && !isReserved(key)),
  );
  if (data._session) session.setExpiry('session');
  else if (is.age[0](data._maxAge)) session.setExpiry(data._maxAge as number);
  // Not login(): under maxSessionsPerUser, parallel adoptions would end each other and the user's other devices.
  if (userId !== undefined) state.setField(USER, JSON.stringify(userId));
  state.setField(AWAITED, receiptKey);
  await session.commit();
  if (expiresAt !== undefined && expiresAt < state.saved!.expiresAt) await amend(state, { expiresAt });
  return state;
}
