import { type Session, sessionFor } from '../session/session.js';
import type { SessionState } from '../session/state.js';
import { openGuests } from './open-guests.js';
import { extendIfAboutToExpire, openFromCookies } from './open.js';

interface Opening {
  /** Whether the request counts as use of this session. Looking at the browser's other accounts does not. */
  readonly isActivity: boolean;
  /** These run in order once the cookies have been looked up, and may still give the request a session. */
  readonly plugins: readonly { afterLoad?(): Promise<void> | undefined }[];
}

/** Fills a request's state from the values of its session cookie and from its guest cookies. */
export async function openRequest(
  state: SessionState,
  values: readonly string[],
  { isActivity, plugins }: Opening,
): Promise<Session> {
  await openFromCookies(state, values);
  if (isActivity) await extendIfAboutToExpire(state);
  for (const plugin of plugins) await plugin.afterLoad?.();
  if (state.hasGuests) await openGuests(state);
  return sessionFor(state);
}
