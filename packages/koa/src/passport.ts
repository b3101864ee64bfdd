import { CoatcheckError, type UserId } from '@coatcheck/core';
import { hasCode, invalidOption, is } from '@coatcheck/core/internal';
import { type SessionState } from '@coatcheck/core/internal-adapter';
import type { Context, Middleware, Next } from 'koa';
import type { SessionPlugin } from './plugin.js';
import { type RequestSession, requireSession } from './request-session.js';

const WHERE = 'passportUsers()';

type IdOf = (serialized: unknown) => unknown;

/**
 * Keeps `sessionControl.userId` in step with Passport's user, which `listForUser()`, `revokeUser()` and
 * `maxSessionsPerUser` then see. Add it after `session()` and before Passport.
 *
 * @param toId Finds the user's id in what `serializeUser` gave. You need it only if that is not the id itself.
 * @example
 * ```ts
 * app.use(session({ store }));
 * app.use(passportUsers((user: { id: number }) => user.id));
 * ```
 */
export function passportUsers<Serialized = unknown>(toId?: (serialized: Serialized) => UserId): Middleware {
  if (toId !== undefined && typeof toId !== 'function') {
    throw invalidOption(WHERE, 'it takes nothing, or a function from the serialised user to an id.');
  }
  const idOf = (toId ?? ((serialized) => serialized)) as IdOf;

  return async function passportUsers(ctx: Context, next: Next): Promise<void> {
    const current = requireSession(ctx, WHERE);
    // Passport reads the session synchronously, so a lazy one has to be there.
    await current.load();
    const bridge = new PassportBridge(current, idOf);
    current.use(bridge);
    await next();
    if (bridge.canSetOwnerNow()) await bridge.setOwner();
  };
}

/** Turns what Passport does to `session.passport` into logins and logouts. */
class PassportBridge implements SessionPlugin {
  readonly #ctx: Context;
  readonly #state: SessionState;
  readonly #idOf: IdOf;
  /** Passport's user when we last looked. */
  #lastUser: UserId | undefined;
  /**
   * The session's handle, if its user logged in before the app had `passportUsers()`. The store then has no owner for
   * the session, so `listForUser()` misses it. A record's owner cannot be changed, so the session needs a new id.
   */
  readonly #ownerlessHandle: string | undefined;
  #loggedOut = false;

  constructor({ ctx, state, config }: RequestSession, idOf: IdOf) {
    this.#ctx = ctx;
    this.#state = state;
    this.#idOf = idOf;
    this.#lastUser = this.#passportUser();
    if (state.isNew || state.edits.userId !== undefined || this.#lastUser === undefined) return;
    state.edits.assumeUser(this.#lastUser);
    if (!config.inCookie) this.#ownerlessHandle = state.handle;
  }

  /**
   * Whether this request is a safe moment to give the session a new id, and with it an owner. That is only a GET that
   * is not for an asset. A page's assets are requested in parallel with the old id, and the duplicate of a submitted
   * form needs the id that the form came with.
   */
  canSetOwnerNow(): boolean {
    if (this.#ownerlessHandle === undefined || this.#ownerlessHandle !== this.#state.handle) return false;
    const ctx = this.#ctx;
    const isAsset = !['', 'document', 'iframe', 'empty'].includes(ctx.get('Sec-Fetch-Dest'));
    return (
      ctx.method === 'GET' &&
      !isAsset &&
      ctx.status < 500 &&
      !ctx.res.headersSent &&
      !this.#state.edits.idChange
    );
  }

  /** Changes the id without a login, so open forms stay valid and no other device is logged out. */
  async setOwner(): Promise<void> {
    this.#state.edits.cycle();
    try {
      await this.#state.save('changes');
    } catch (error) {
      if (!hasCode(error, 'SESSION_INTERRUPTED')) throw error;
      // A parallel request changed the id first. If this one has changes of its own, the last save refuses them.
      this.#state.edits.cancelIdChange();
    }
  }

  beforeSave(): void {
    const state = this.#state;
    const before = this.#lastUser;
    const userId = (this.#lastUser = this.#passportUser());
    // A parallel request had changed the id, and the logout has ended that newer session too. There is no newer
    // cookie left to protect, so this request may start a new session.
    if (this.#loggedOut && state.phase.name === 'superseded') state.enter({ name: 'new' });

    if (userId !== undefined) {
      if (state.edits.userId === undefined || String(state.edits.userId) !== String(userId))
        this.#logIn(userId);
    } else if (state.edits.isLoggingIn) {
      return;
    } else if (this.#isLogout(before)) {
      this.#loggedOut = true;
      // Passport copies from the old data for `keepSessionInfo`, and end() alone would empty it.
      state.startOver();
      state.end();
    } else if (before !== undefined && state.edits.userId !== undefined) {
      // `deserializeUser` found nobody, or the data was replaced. What the handler wrote since is kept.
      state.edits.dropUser();
    }
  }

  #passportUser(): UserId | undefined {
    const serialized = (this.#state.edits.peek('passport') as { user?: unknown } | null | undefined)?.user;
    // Passport's own test for a user.
    if (!serialized && serialized !== 0) return undefined;
    const userId = this.#idOf(serialized);
    if (is.userId[0](userId)) return userId;
    throw new CoatcheckError(
      'INVALID_ARGUMENT',
      `${WHERE} needs a number or a string as the user's id. If serializeUser gives something else, ` +
        'pass a function that finds the id in it: passportUsers((user) => user.id).',
    );
  }

  /** Passport's logout sets the request's user to `null`, removes it from the session and calls `save()`. */
  #isLogout(before: UserId | undefined): boolean {
    const state = this.#state;
    if (!state.edits.saveIsForced || this.#loggedOut) return false;
    return before !== undefined || (this.#ctx.state.user === null && state.phase.name === 'superseded');
  }

  /**
   * Passport before 0.6 does not call regenerate(), so the login is made here. If another user was logged in,
   * `signIn()` empties the data, so Passport's own key is put back afterwards.
   */
  #logIn(userId: UserId): void {
    const { data } = this.#state.edits;
    const { passport } = data;
    this.#state.edits.signIn(userId);
    data.passport = passport;
  }
}
