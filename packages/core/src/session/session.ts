import { checkOptions } from '../check-options.js';
import { CoatcheckError } from '../errors.js';
import { EXPIRY, isUserId, PROFILE, TEST_COOKIE, type UserId } from '../records/layout.js';
import { checkKey, type DataObject, encodeValue, ownerOf, type SessionData } from './data.js';
import { confirmEnd } from './end.js';
import { addFlash, type FlashMessage, takeFlash } from './flash.js';
import { type Expiry, policyOf } from './lifetime.js';
import { save } from './save.js';
import type { SessionState } from './state.js';
import { update } from './update.js';

/** What `login()` keeps about a user. Type it by augmentation, like `SessionData`. */
export interface SessionProfile {
  [key: string]: unknown;
}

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
export function stateOf(value: unknown): SessionState | undefined {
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

  get #used(): SessionState {
    this.#state.accessed = true;
    return this.#state;
  }

  /** The data. Assigning an object replaces it, and assigning `null` ends the session. */
  get data(): DataObject {
    this.#state.exposed = true;
    return this.#used.data;
  }

  set data(value: Partial<SessionData> | null) {
    const state = this.#used;
    if (value === null) {
      state.end();
      return;
    }
    if (typeof value !== 'object' || Array.isArray(value)) {
      throw new CoatcheckError(
        'INVALID_ARGUMENT',
        'The session can be set to an object, or to null to end it.',
      );
    }
    const entries = Object.entries(value);
    for (const [key] of entries) if (key !== 'maxAge') checkKey(key);
    state.clearData();
    for (const [key, item] of entries) state.data[key] = item;
  }

  /** The secret that `sessions.open()` takes, once the session is saved. Never log it; log `handle`. */
  get id(): string | undefined {
    return this.#used.saved?.ticket.address.id;
  }

  /** The session's name in lists and events, once it is saved. It changes with the id. */
  get handle(): string | undefined {
    const { saved, runtime } = this.#used;
    return saved && runtime.namespace.handleOf(saved.ticket.address.key);
  }

  get userId(): UserId | undefined {
    return this.#used.userId;
  }

  /** A copy of what `login()` was given. */
  get profile(): SessionProfile | undefined {
    const text = this.#used.field(PROFILE);
    return text === undefined ? undefined : (this.#state.runtime.serializer.parse(text) as SessionProfile);
  }

  get accessed(): boolean {
    return this.#state.accessed;
  }

  /** Whether this request has changed the session. Set it to `true` to save and extend an unchanged one. */
  get modified(): boolean {
    const state = this.#state;
    return state.forced || state.wrote || Boolean(state.move ?? state.ending) || state.changes().size > 0;
  }

  set modified(forced: boolean) {
    this.#used.forced = forced;
  }

  /** Empties the data. The user stays logged in. */
  clear(): void {
    this.#state.clearData();
  }

  /** Removes a key and returns its value. */
  pop<Key extends string & keyof SessionData>(key: Key): SessionData[Key] | undefined;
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
   * Changes one key atomically and returns its new value; `undefined` removes it. The write happens at once,
   * so a later error does not take it back. `change` runs again after a conflict, and must not use the session.
   */
  async update<Key extends string & keyof SessionData>(
    key: Key,
    change: (value: SessionData[Key] | undefined) => SessionData[Key] | Promise<SessionData[Key]>,
  ): Promise<SessionData[Key]> {
    checkKey(key);
    if (typeof change !== 'function') {
      throw new CoatcheckError(
        'INVALID_ARGUMENT',
        'update() takes a key and a function that returns its new value.',
      );
    }
    const value = await update(this.#state, key, change as (value: unknown) => unknown);
    this.#state.doubtCookie();
    return value as SessionData[Key];
  }

  /** Deletes the data and the record, and clears the cookie. A later write starts a new session. */
  async flush(): Promise<void> {
    const state = this.#used;
    await state.inTurn(() => {
      state.end();
      return confirmEnd(state);
    });
  }

  /** Keeps the data under a new id. The old id dies when the session is saved. */
  async cycleKey(): Promise<void> {
    await this.#state.inTurn(async () => this.#state.cycle());
  }

  /** Changes the id and the form secret. An anonymous visitor's data stays, and another user's is dropped. */
  async login(userId: UserId, options: LoginOptions = {}): Promise<void> {
    checkUserId('login()', userId);
    checkOptions('login()', options, { profile: [() => true, 'a value'] });
    const state = this.#used;
    const profile = encodeValue('profile', options.profile, state.runtime.serializer);
    await state.inTurn(async () => {
      if (state.userId !== undefined && String(state.userId) !== String(userId)) state.abandon();
      state.signIn(userId);
      state.setField(PROFILE, profile);
    });
  }

  /** Ends the session at once, whatever becomes of the rest of the request. */
  logout(): Promise<void> {
    return this.flush();
  }

  /** Milliseconds since the last change; a fixed moment; `'session'` for browser close; `null` for the default. */
  setExpiry(expiry: Expiry): void {
    this.#state.setField(EXPIRY, policyOf(expiry));
  }

  /** Milliseconds that the session would last if it changed now. */
  getExpiryAge(): number {
    const now = this.#state.runtime.clock();
    return Math.max(0, this.#deadline(now) - now);
  }

  /** When the session would expire if it changed now. */
  getExpiryDate(): Date {
    return new Date(this.#deadline(this.#state.runtime.clock()));
  }

  getExpireAtBrowserClose(): boolean {
    return this.#state.runtime.lifetime.endsWithBrowser(this.#used.policy);
  }

  setTestCookie(): void {
    this.#state.setField(TEST_COOKIE, '1');
  }

  /** Whether the browser came back with the cookie that an earlier request's `setTestCookie()` sent. */
  testCookieWorked(): boolean {
    const state = this.#used;
    return state.cookieCame && state.base.has(TEST_COOKIE) && state.field(TEST_COOKIE) !== undefined;
  }

  deleteTestCookie(): void {
    this.#state.setField(TEST_COOKIE, null);
  }

  flash(kind: string, message: string): void {
    addFlash(this.#state, kind, message);
  }

  /** Returns the waiting messages, oldest first, and removes them. */
  takeFlash(): FlashMessage[] {
    return takeFlash(this.#state);
  }

  /** Saves and sets the cookie now. Call it before writing to the raw response. */
  async commit(): Promise<void> {
    await save(this.#used);
    this.#state.doubtCookie();
    this.#state.transport?.vary();
  }

  #deadline(now: number): number {
    const { runtime, saved, move, policy } = this.#used;
    return runtime.lifetime.deadline(policy, saved && !move?.restart ? saved.header.startedAt : now, now);
  }
}
