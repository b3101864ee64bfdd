import { checkOptions } from '../check-options.js';
import { CoatcheckError } from '../errors.js';
import { EXPIRY, isUserId, PROFILE, TEST_COOKIE, type UserId } from '../records/layout.js';
import { type Expiry, policyOf } from '../records/lifetime.js';
import { checkKey, type DataObject, encodeValue, ownerOf, type SessionData } from './data.js';
import { addFlash, type FlashMessage, takeFlash } from './flash.js';
import type { SessionState } from './state.js';

/** What `login()` keeps about a user. Type it by augmentation, like `SessionData`. */
export interface SessionProfile {
  [key: string]: unknown;
}

/** The options of `login()`. */
export interface LoginOptions {
  /** Lets a user exist without a users table. It lasts until the next login or logout. */
  profile?: SessionProfile;
}

export function checkUserId(where: string, userId: unknown): void {
  if (isUserId(userId)) return;
  throw new CoatcheckError(
    'INVALID_ARGUMENT',
    `${where} takes a user id: a number, or a string that is not empty.`,
  );
}

let stateOfSession: (value: object) => SessionState | undefined;

/** The state behind a `Session` or its data object. */
export function stateBehind(value: unknown): SessionState | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  return stateOfSession(value) ?? (ownerOf(value) as SessionState | undefined);
}

/** One visitor's session, for one request or job. In Koa it is `ctx.sessionControl`. */
export class Session {
  readonly #state: SessionState;

  static {
    stateOfSession = (value) => (#state in value ? value.#state : undefined);
  }

  /** @internal */
  constructor(state: SessionState) {
    this.#state = state;
  }

  /** The state. Reading it notes that the response depends on the session, so that it gets `Vary: Cookie`. */
  get #used(): SessionState {
    this.#state.edits.access();
    return this.#state;
  }

  /** The data. Assigning an object replaces it, and assigning `null` ends the session. */
  get data(): DataObject {
    return this.#state.edits.data;
  }

  set data(value: Partial<SessionData> | null) {
    if (value === null) this.#state.end();
    else this.#state.edits.replaceData(value);
  }

  /** The secret that `sessions.open()` takes, once the session is saved. Never log it; log `handle`. */
  get id(): string | undefined {
    return this.#used.record?.id.text;
  }

  /** The session's name in lists and events, once it is saved. It changes with the id. */
  get handle(): string | undefined {
    return this.#used.handle;
  }

  /** The id that `login()` was given; `undefined` for an anonymous visitor. */
  get userId(): UserId | undefined {
    return this.#state.edits.access().userId;
  }

  /** A copy of what `login()` was given. */
  get profile(): SessionProfile | undefined {
    const text = this.#state.edits.access().field(PROFILE);
    return text === undefined ? undefined : (this.#state.config.serializer.parse(text) as SessionProfile);
  }

  /** Whether this request has used the session. If so, its response has `Vary: Cookie`. */
  get accessed(): boolean {
    return this.#state.edits.accessed;
  }

  /** Whether this request has changed the session. Set it to `true` to save and extend an unchanged one. */
  get modified(): boolean {
    return this.#state.modified;
  }

  set modified(forced: boolean) {
    this.#state.edits.access().forceSave(forced);
  }

  /** Empties the data. The user stays logged in. */
  clear(): void {
    this.#state.edits.replaceData({});
  }

  /** Removes a key and returns its value. */
  pop<Key extends string & keyof SessionData>(key: Key): SessionData[Key] | undefined;
  /** Removes a key and returns its value, or `fallback` if it has none. */
  pop<Key extends string & keyof SessionData, Fallback>(
    key: Key,
    fallback: Fallback,
  ): Exclude<SessionData[Key], undefined> | Fallback;
  pop(key: string, fallback?: unknown): unknown {
    const { data } = this;
    const value = Object.hasOwn(data, key) ? data[key] : undefined;
    delete data[key];
    return value === undefined ? fallback : value;
  }

  /**
   * Changes one key atomically and returns its new value; `undefined` removes it. `change` runs again after a conflict,
   * and must not use the session.
   *
   * The write happens at once, so a later error does not take it back. There are two exceptions. On a new session, or
   * after `login()` or `cycleKey()`, the write may wait for the end of the request, and is then discarded if the
   * request fails. Behind `exactlyOnce()`, the write is part of the transaction.
   *
   * @example
   * ```ts
   * await ctx.sessionControl.update('views', (views) => Number(views ?? 0) + 1);
   * ```
   */
  update<Key extends string & keyof SessionData>(
    key: Key,
    change: (value: SessionData[Key] | undefined) => SessionData[Key] | Promise<SessionData[Key]>,
  ): Promise<SessionData[Key]> {
    return this.#state.watched(this.#update(key, change));
  }

  async #update<Value>(key: string, change: (value: Value) => Value | Promise<Value>): Promise<Value> {
    checkKey(key);
    if (typeof change !== 'function') {
      throw new CoatcheckError(
        'INVALID_ARGUMENT',
        'update() takes a key and a function that returns its new value.',
      );
    }
    let value: unknown;
    const remembering = async (current: unknown): Promise<unknown> =>
      (value = await change(current as Value));
    await this.#used.save({ key, change: remembering });
    return value as Value;
  }

  /** Deletes the data and the record, and clears the cookie. A later write starts a new session. */
  flush(): Promise<void> {
    const state = this.#state;
    const ending = state.turns.take(async () => state.end());
    return state.watched(ending.then(() => state.save('end')).then(() => {}));
  }

  /** Keeps the data under a new id. The old id dies when the session is saved. */
  async cycleKey(): Promise<void> {
    await this.#state.turns.take(async () => this.#state.edits.cycle());
  }

  /**
   * Logs a user in. The session gets a new id, and forms that were shown before stop working. An anonymous
   * visitor's data stays, and another user's is dropped.
   *
   * @example
   * ```ts
   * await ctx.sessionControl.login(42, { profile: { name: 'Ada' } });
   * ```
   */
  async login(userId: UserId, options: LoginOptions = {}): Promise<void> {
    checkUserId('login()', userId);
    checkOptions('login()', options, { profile: [() => true, 'a value'] });
    const state = this.#state;
    const profile = encodeValue('profile', options.profile, state.config.serializer);
    await state.turns.take(async () => {
      state.edits.signIn(userId);
      state.edits.setField(PROFILE, profile);
    });
  }

  /**
   * Ends the session at once, whatever becomes of the rest of the request.
   *
   * @example
   * ```ts
   * await ctx.sessionControl.logout();
   * ctx.redirect('/');
   * ```
   */
  logout(): Promise<void> {
    return this.flush();
  }

  /**
   * Sets when this session expires: so many milliseconds after its last change, at a fixed `Date`, when the browser
   * is closed (`'session'`), or by the app's default (`null`).
   *
   * @example
   * ```ts
   * ctx.sessionControl.setExpiry(30 * 60_000);
   * ```
   */
  setExpiry(expiry: Expiry): void {
    this.#state.edits.setField(EXPIRY, policyOf(expiry));
  }

  /** Milliseconds that the session would last if it changed now. */
  getExpiryAge(): number {
    return this.#state.expiryAge();
  }

  /** When the session would expire if it changed now. */
  getExpiryDate(): Date {
    return new Date(this.#state.deadline());
  }

  /** Whether the cookie ends when the browser is closed. */
  getExpireAtBrowserClose(): boolean {
    return this.#state.maxAge === 'session';
  }

  /** Starts a test of whether the browser keeps cookies. Ask `testCookieWorked()` in a later request. */
  setTestCookie(): void {
    this.#state.edits.setField(TEST_COOKIE, '1');
  }

  /** Whether the browser came back with the cookie that an earlier request's `setTestCookie()` sent. */
  testCookieWorked(): boolean {
    const state = this.#used;
    return (
      state.arrival !== undefined &&
      state.edits.base.has(TEST_COOKIE) &&
      state.edits.field(TEST_COOKIE) !== undefined
    );
  }

  /** Removes what `setTestCookie()` stored. */
  deleteTestCookie(): void {
    this.#state.edits.setField(TEST_COOKIE, null);
  }

  /**
   * Leaves a message for a later page, which gets it from `takeFlash()`.
   *
   * @example
   * ```ts
   * ctx.sessionControl.flash('info', 'Saved.');
   * ctx.redirect('/');
   * ```
   */
  flash(kind: string, message: string): void {
    addFlash(this.#state, kind, message);
  }

  /** Returns the waiting messages, oldest first, and removes them. */
  takeFlash(): FlashMessage[] {
    return takeFlash(this.#used);
  }

  /** Saves and sets the cookie now, without waiting for the response to start. */
  commit(): Promise<void> {
    return this.#state.saveNow(false);
  }
}

export const sessionFor = (state: SessionState): Session => new Session(state);
