import { type Awaitable, CoatcheckError, type Session } from '@coatcheck/core';
import { type GuardedStore, inBackground, SharedState } from '@coatcheck/core/internal';
import {
  commit,
  openRequest,
  peekUnsaved,
  type SessionConfig,
  SessionState,
} from '@coatcheck/core/internal-adapter';
import type { Context } from 'koa';
import { accountOf } from './account.js';
import { joinCohort } from './cohort.js';
import type { Settings } from './options.js';
import { originalPath } from './paths.js';
import type { SessionPlugin } from './plugin.js';
import { responseOf } from './response/hooks.js';
import { type CookieAction, type CookieAttributes, SessionHeaders } from './session-headers.js';

type SavePart = Parameters<typeof commit>[1];
type Unsaved = ReturnType<SessionState['unsaved']>;

/** Ties one session to one request: reads its cookie, commits it, and puts the resulting cookie on the response. */
export class RequestSession {
  readonly ctx: Context;
  readonly settings: Settings;
  /** What the other packages get in place of `settings.config`. */
  readonly config: SessionConfig['shared'];
  readonly state: SessionState;
  /** What the other packages get in place of `state`. */
  readonly shared: SharedState;
  readonly cookieName: string;
  /** The headers that were there before the session, which a refusal leaves in place. */
  readonly outerHeaders: readonly string[];
  /** Called whenever code asks for the session. */
  onUse: (() => void) | undefined;
  readonly #plugins: SessionPlugin[] = [];
  readonly #headers: SessionHeaders;
  #loading: Promise<void> | undefined;
  #session: Session | undefined;
  #finished = false;
  #usedAfterFinish = false;
  #dropsChanges = false;
  #tookOverCookie = false;
  #failure: { readonly error: unknown } | undefined;

  constructor(ctx: Context, settings: Settings, account: number, isOtherAccount = false) {
    this.ctx = ctx;
    this.settings = settings;
    this.config = settings.config.shared;
    this.cookieName = settings.config.cookie.nameFor(account);
    const { method, headers } = ctx.req;
    const logoutSpends = isOtherAccount || (method !== 'GET' && method !== 'HEAD');
    const guests = { cookieName: this.cookieName, cookieHeader: headers.cookie, logoutSpends };
    this.state = new SessionState(settings.config, async (part) => this.save(part), guests);
    this.shared = new SharedState(this.state);
    this.#headers = new SessionHeaders(this, this.#plugins);
    this.outerHeaders = ctx.res.getHeaderNames();
  }

  /** The path as it reached the server, for events and warnings. */
  get path(): string {
    return originalPath(this.ctx);
  }

  get isLoaded(): boolean {
    return this.#session !== undefined;
  }

  get session(): Session {
    this.#usedAfterFinish ||= this.#finished;
    this.onUse?.();
    if (this.#session) return this.#session;
    throw new CoatcheckError(
      'SESSION_NOT_LOADED',
      this.settings.lazy
        ? 'With session({ lazy: true }), call "await ctx.loadSession()" before using the session or a form token.'
        : 'The session could not be loaded, because its store is unavailable.',
    );
  }

  /** `session()` has made its last save, or given up on it. */
  get isFinished(): boolean {
    return this.#finished;
  }

  /** Code has asked for the session after that last save, and may have changed it. */
  get wasUsedAfterFinish(): boolean {
    return this.#usedAfterFinish;
  }

  /** The request has failed, so that nothing but a logout is saved any more. */
  get dropsChanges(): boolean {
    return this.#dropsChanges;
  }

  /** The response carries the cookie of another request's session, which this one knows nothing about. */
  get tookOverCookie(): boolean {
    return this.#tookOverCookie;
  }

  /** What was thrown at `session()`, or by its save. */
  get failure(): { readonly error: unknown } | undefined {
    return this.#failure;
  }

  get cookieAttributes(): CookieAttributes {
    return this.#headers.attributes;
  }

  use(plugin: SessionPlugin): void {
    this.#plugins.push(plugin);
  }

  /** Reads the store once, however often it is called. */
  load(): Promise<void> {
    return (this.#loading ??= this.#load());
  }

  async #load(): Promise<void> {
    await joinCohort();
    const opening = { isActivity: sessionOf(this.ctx) === this, plugins: this.#plugins };
    this.#session = await openRequest(this.state, this.#headers.read(), opening);
  }

  /** Another account's session in this browser. Its caller commits it, and its cookie leaves with this response. */
  async openAccount(index: number): Promise<Session> {
    const own = index === (accountOf(this.ctx)?.index ?? 0);
    const account = own ? this : new RequestSession(this.ctx, this.settings, index, true);
    await account.load();
    this.shared.access();
    return account.session;
  }

  /**
   * Saves the session, and then sets or removes its cookie on the response. If there is nothing to save, it returns
   * `undefined` instead of a promise.
   */
  save(part: SavePart): Promise<void> | undefined {
    if (part !== 'changes') return this.#commit(part);
    for (const plugin of this.#plugins) plugin.beforeSave?.();
    const unsaved = peekUnsaved(this.state);
    return unsaved === 'nothing' ? undefined : this.#commit(part, unsaved);
  }

  async #commit(part: SavePart, unsaved?: Unsaved): Promise<void> {
    const { state, ctx } = this;
    // The app's function for the cookie's domain may throw, which must happen before anything is written.
    if (state.config.cookie.domainVaries && (part !== 'changes' || state.modified))
      void this.cookieAttributes;
    try {
      this.#headers.send(await commit(state, part, responseOf(ctx), unsaved));
    } catch (error) {
      // The save failed partway. If it had already ended the session or changed its id, the browser still needs that
      // cookie.
      if (state.cookie?.kind === 'replace') this.#headers.send(state.cookie);
      throw error;
    }
  }

  /** Saves all that has changed, and throws the failure of any earlier save that nobody awaited. */
  async saveAll(): Promise<void> {
    await this.save('changes');
    this.state.throwUnawaitedFailure();
  }

  /** Saves go through a transaction's store until the returned function is told how that ended. */
  joinTransaction(store: GuardedStore): ReturnType<SessionState['joinTransaction']> {
    const { state } = this;
    const leave = state.joinTransaction(store);
    return (end) => {
      leave(end);
      this.#headers.send(state.cookie);
      // The transaction was rolled back while the handler is still running. A save that is under way may change the
      // session once more, so the session is restored again after that save. A logout is then saved at once, because
      // the handler may never return.
      if (state.isAbandoned)
        inBackground(() => state.turns.take(async () => leave(end)).then(() => this.save('end')));
    };
  }

  /** Throws if the store already knows that it could not save this session. */
  checkSavable(): Awaitable<void> {
    return this.state.config.store.checkWritable(
      this.config.inCookie ? undefined : this.state.record?.id.key,
    );
  }

  hasUnsavedChanges(): boolean {
    for (const plugin of this.#plugins) plugin.beforeSave?.();
    const { changed, idChange, recordRequired } = this.state.unsaved();
    return changed || idChange !== undefined || (recordRequired && this.state.isNew);
  }

  /** Whether the changes are saved if the response has this status. Once the answer is no, it stays no. */
  keepsChanges(status: number): boolean {
    this.#dropsChanges ||=
      status >= 500 ||
      this.#tookOverCookie ||
      this.state.isAbandoned ||
      this.#plugins.some((plugin) => plugin.keepsChanges?.(status) === false);
    return !this.#dropsChanges;
  }

  dropChanges(): void {
    this.#dropsChanges = true;
  }

  /** The last save before the response. After a 5xx, or if a plugin objects, only a logout is saved. */
  async finish(status: number): Promise<void> {
    const keeps = this.keepsChanges(status);
    responseOf(this.ctx).catchBodyErrors();
    const saving = this.isLoaded && this.save(keeps ? 'changes' : 'end');
    if (saving) await saving;
    if (keeps) this.state.throwUnawaitedFailure();
    else this.#headers.dropRefreshedCookie();
    this.#finished = true;
    for (const plugin of this.#plugins) await plugin.afterSave?.();
    this.#headers.write();
  }

  /** Notes an error that reached `session()`. The last save may still follow. */
  fail(error: unknown): void {
    this.#failure = { error };
    this.#finished = true;
    this.#headers.dropRefreshedCookie();
    this.#headers.protect();
  }

  /** Puts the session's headers on the response again. With `survivesErrors`, no error handler further out can wipe them. */
  writeHeaders(survivesErrors = false): void {
    if (survivesErrors) this.#headers.protect();
    this.#headers.write();
  }

  /** For a plugin that has given the session a cookie without a save. */
  sendCookie(): void {
    this.#headers.send(this.state.cookie);
  }

  /** For a duplicate that is handed the cookie of the request that it repeats. Nothing of its own is saved. */
  takeOverCookie(cookie: CookieAction['cookie']): void {
    this.state.sendCookie({ kind: 'replace', cookie });
    this.#headers.send(this.state.cookie);
    this.#tookOverCookie = true;
  }
}

const SESSION = Symbol('coatcheck.session');

type Slot = { [SESSION]?: RequestSession | undefined };

export const sessionOf = (ctx: object): RequestSession | undefined => (ctx as Slot)[SESSION];

export function attach(ctx: Context, current: RequestSession): void {
  (ctx as Slot)[SESSION] = current;
}

export function requireSession(ctx: Context, where: string): RequestSession {
  const current = sessionOf(ctx);
  if (current !== undefined) return current;
  throw new CoatcheckError('MIDDLEWARE_ORDER', `${where} needs a session. Put app.use(session()) before it.`);
}
