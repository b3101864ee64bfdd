import type { OutgoingCookie } from '../cookies/header.js';
import type { SessionRecord } from '../records/records.js';

/** Where a session stands with its store. */
export type Phase =
  /** There is no record. The first save of a change makes one. */
  | { readonly name: 'new' }
  | { readonly name: 'live'; readonly record: SessionRecord }
  /**
   * Moments ago, another request changed the session's id, or started a session for this guest. The new cookie may
   * still be on its way to the browser, so this request may neither write nor touch the cookie.
   */
  | { readonly name: 'superseded'; readonly key: string | undefined; readonly wasGuest?: true }
  /** The handler has ended the session, and the store has not confirmed that yet. */
  | { readonly name: 'ending'; readonly was: Phase }
  /** Like `new`, but this request ended `record`. */
  | { readonly name: 'ended'; readonly record: SessionRecord };

export type Updater = (value: unknown) => unknown;

/** A change of id that the next save will make. Until then the old record is untouched. */
export interface IdChange {
  /** `cycle` keeps everything. `login` keeps the data, but not the form secret. `restart` keeps nothing. */
  readonly kind: 'cycle' | 'login' | 'restart';
  /**
   * The calls of `update()` that were made while this change of id was pending, by key. If another request changes the
   * key before the save, their functions run again on the newer value.
   */
  readonly updates: Map<string, { readonly steps: Updater[]; readonly result: string | null }>;
}

/** What one save writes: all that has changed; only an end of the session; or one key, atomically. */
export type SavePart = 'changes' | 'end' | { readonly key: string; readonly change: Updater };

/** The cookie that the response must carry. */
export interface CookieAction {
  /**
   * - `repeat`: the id that the visitor already has, with a later deadline. If a parallel login has changed the id,
   *   this cookie would overwrite the login's. So it is sent only straight after a save has found the session alive.
   * - `replace`: the visitor's old cookie has stopped working, so this one must be sent even with an error response.
   * - `set`: any other.
   */
  readonly kind: 'repeat' | 'set' | 'replace';
  readonly cookie: OutgoingCookie;
}
