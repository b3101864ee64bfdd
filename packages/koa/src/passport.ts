import { CoatcheckError, type UserId } from '@coatcheck/core';
import {
  hasCode,
  invalidOption,
  isUserId,
  save,
  type SessionState,
  USER,
  withChanges,
} from '@coatcheck/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { requireBinding } from './binding.js';

const WHERE = 'passportUsers()';

type IdOf = (serialized: unknown) => unknown;

/**
 * Keeps `sessionControl.userId` in step with Passport's user, which `listForUser()`, `revokeUser()` and
 * `maxSessionsPerUser` then see. `toId` is needed when `serializeUser` gives something other than the id.
 */
export function passportUsers<Serialized = unknown>(toId?: (serialized: Serialized) => UserId): Middleware {
  if (toId !== undefined && typeof toId !== 'function') {
    throw invalidOption(WHERE, 'it takes nothing, or a function from the serialised user to an id.');
  }
  const idOf = (toId ?? ((serialized) => serialized)) as IdOf;

  return async function passportUsers(ctx: Context, next: Next): Promise<void> {
    const binding = requireBinding(ctx, WHERE);
    // Passport reads the session synchronously, so a lazy one has to be there.
    const loading = binding.load();
    if (loading) await loading;
    const bridge = new Bridge(ctx, binding.state, idOf);
    await next();
    if (bridge.mayList()) await bridge.list();
  };
}

class Bridge {
  readonly #ctx: Context;
  readonly #state: SessionState;
  readonly #idOf: IdOf;
  /** Passport's user when we last looked. */
  #known: UserId | undefined;
  /** A record from before the bridge. It has no owner, and only a change of id can give it one. */
  #unlisted: SessionState['saved'];
  #loggedOut = false;

  constructor(ctx: Context, state: SessionState, idOf: IdOf) {
    this.#ctx = ctx;
    this.#state = state;
    this.#idOf = idOf;
    this.#known = this.#passportUser();
    this.#showUser();
    const { beforeSave } = state;
    const follow = (): void => {
      beforeSave?.();
      this.#follow();
    };
    state.beforeSave = follow;
  }

  /** A page's assets travel together, and a form's duplicate needs the id that it came with. */
  mayList(): boolean {
    if (this.#unlisted === undefined || this.#unlisted !== this.#state.saved) return false;
    const ctx = this.#ctx;
    const isAsset = !['', 'document', 'iframe', 'empty'].includes(ctx.get('Sec-Fetch-Dest'));
    return ctx.method === 'GET' && !isAsset && ctx.status < 500 && !ctx.res.headersSent && !this.#state.move;
  }

  /** Not a login: open forms stay valid, and no other device is logged out. */
  async list(): Promise<void> {
    const state = this.#state;
    state.cycle();
    try {
      await save(state);
    } catch (error) {
      if (!hasCode(error, 'SESSION_INTERRUPTED')) throw error;
      // A parallel request came first. If this one has changes of its own, the last save refuses them.
      state.move = undefined;
      state.notes?.delete(USER);
      this.#showUser();
    }
  }

  /** Puts a user whom the record lacks into this request's view only: `userId` is right, and nothing is written. */
  #showUser(): void {
    const { saved, userId, runtime } = this.#state;
    if (saved === undefined || userId !== undefined || this.#known === undefined) return;
    saved.fields = withChanges(saved.fields, new Map([[USER, JSON.stringify(this.#known)]]));
    if (!runtime.inCookie) this.#unlisted = saved;
  }

  #passportUser(): UserId | undefined {
    const serialized = (this.#state.data.passport as { user?: unknown } | null | undefined)?.user;
    // Passport's own test for a user.
    if (!serialized && serialized !== 0) return undefined;
    const userId = this.#idOf(serialized);
    if (isUserId(userId)) return userId;
    throw new CoatcheckError(
      'INVALID_ARGUMENT',
      `${WHERE} needs a number or a string as the user's id. If serializeUser gives something else, ` +
        'pass a function that finds the id in it: passportUsers((user) => user.id).',
    );
  }

  #follow(): void {
    const state = this.#state;
    const before = this.#known;
    const userId = (this.#known = this.#passportUser());
    if (this.#unlisted && state.move) this.#carryUser(this.#unlisted);
    // The session that overtook this request has been ended too, so there is no newer cookie left to protect.
    if (this.#loggedOut && !state.ending) state.superseded = false;

    if (userId !== undefined) {
      if (state.userId === undefined || String(state.userId) !== String(userId)) this.#logIn(userId);
    } else if (this.#isLogout(before)) {
      this.#loggedOut = true;
      // Passport copies from the old data for `keepSessionInfo`, and end() alone would empty it.
      state.startOver();
      state.end();
    } else if (before !== undefined && state.userId !== undefined && !state.move?.restart) {
      // `deserializeUser` found nobody, or the data was replaced. What the handler wrote since is kept.
      state.cycle();
      state.setField(USER, null);
    }
  }

  /** Passport's logout sets the request's user to `null`, removes it from the session and calls `save()`. */
  #isLogout(before: UserId | undefined): boolean {
    const state = this.#state;
    if (!state.forced || this.#loggedOut || state.move?.restart) return false;
    return before !== undefined || (this.#ctx.state.user === null && state.superseded);
  }

  #logIn(userId: UserId): void {
    const state = this.#state;
    if (state.userId !== undefined) {
      // Passport before 0.6 does not call regenerate(), and the next user must inherit nothing.
      const { passport } = state.data;
      state.abandon();
      state.data.passport = passport;
    }
    state.signIn(userId);
  }

  /** Turns the user that was only in view into a change, for the new record to have. */
  #carryUser(unlisted: NonNullable<SessionState['saved']>): void {
    const user = this.#state.field(USER);
    unlisted.fields = withChanges(unlisted.fields, new Map([[USER, null]]));
    if (user !== undefined) this.#state.setField(USER, user);
    this.#unlisted = undefined;
  }
}
