import { CoatcheckError, type Session } from '@coatcheck/core';
import {
  cookieLine,
  cookieValues,
  type GuardedStore,
  inBackground,
  type SessionConfig,
  SharedState,
  type TransactionEnd,
} from '@coatcheck/core/internal';
import {
  commit,
  type CookieAction,
  type CookieAttributes,
  lookAhead,
  openFromCookies,
  outlastRequest,
  type SavePart,
  sessionFor,
  SessionState,
  type Unsaved,
} from '@coatcheck/core/internal-adapter';
import type { Context } from 'koa';
import { accountOf } from './account.js';
import { keepPrivate } from './caching.js';
import { beforeHeaders, removeCookies, setCookie, varyOn } from './headers.js';
import type { Settings } from './options.js';

/** Lets other code take part in one request's session. */
export interface SessionPlugin {
  /** Runs once the store has been read, before anyone sees the session. */
  afterLoad?(): Promise<void> | undefined;
  /** Runs before each save looks for changes. */
  beforeSave?(): void;
  /** Runs before a save that would start an anonymous session in the store. */
  beforeStart?(): Promise<void> | undefined;
  /** Asked before the request's last save. With `false`, only a logout is saved. */
  keepsChanges?(status: number): boolean;
  /** Runs after the request's last save, and before the response starts. */
  afterSave?(): Promise<unknown> | undefined;
  /** Runs whenever the headers are written, and is told whether the session's cookie is among them. */
  besideCookie?(sent: boolean): void;
}

/** Ties one session to one request: reads its cookie, commits it, and puts the resulting cookie on the response. */
export class RequestSession {
  readonly ctx: Context;
  readonly settings: Settings;
  readonly config: SessionConfig;
  readonly state: SessionState;
  /** What the other packages get in place of `state`. */
  readonly shared: SharedState;
  readonly cookieName: string;
  /** The headers that were there before the session, which a refusal leaves in place. */
  readonly outerHeaders: readonly string[];
  readonly #plugins: SessionPlugin[] = [];
  #loading: Promise<void> | undefined;
  #session: Session | undefined;
  #attributes: CookieAttributes | undefined;
  /** The cookie on the response, and its `Set-Cookie` line or the value of the session's own header. */
  #sent: { readonly action: CookieAction; readonly line: string } | undefined;
  #protected = false;
  #finished = false;
  #tookOverCookie = false;
  #failure: { readonly error: unknown } | undefined;

  constructor(ctx: Context, settings: Settings, account: number) {
    this.ctx = ctx;
    this.settings = settings;
    this.config = settings.config;
    this.state = new SessionState(this.config, async (part) => this.save(part));
    this.shared = new SharedState(this.state);
    this.cookieName = this.config.cookie.nameFor(account);
    this.outerHeaders = ctx.res.getHeaderNames();
  }

  get isLoaded(): boolean {
    return this.#session !== undefined;
  }

  get session(): Session {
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

  /** The response carries the cookie of another request's session, which this one knows nothing about. */
  get tookOverCookie(): boolean {
    return this.#tookOverCookie;
  }

  /** What was thrown at `session()`, or by its save. */
  get failure(): { readonly error: unknown } | undefined {
    return this.#failure;
  }

  get cookieAttributes(): CookieAttributes {
    return (this.#attributes ??= this.config.cookie.attributes(this.ctx.request.secure, this.ctx));
  }

  use(plugin: SessionPlugin): void {
    this.#plugins.push(plugin);
  }

  /** Reads the store once, however often it is called. */
  load(): Promise<void> {
    return (this.#loading ??= this.#load());
  }

  async #load(): Promise<void> {
    const { header } = this.settings;
    const values = header
      ? [this.ctx.get(header)].filter(Boolean)
      : cookieValues(this.ctx.req.headers.cookie, this.cookieName);
    await openFromCookies(this.state, values);
    // Looking at another account is no activity of that account's.
    if (sessionOf(this.ctx) === this) await outlastRequest(this.state);
    for (const plugin of this.#plugins) await plugin.afterLoad?.();
    this.#session = sessionFor(this.state);
  }

  /** Another account's session in this browser. Its caller commits it, and its cookie leaves with this response. */
  async openAccount(index: number): Promise<Session> {
    const own = index === (accountOf(this.ctx)?.index ?? 0);
    const account = own ? this : new RequestSession(this.ctx, this.settings, index);
    await account.load();
    // No guard sees this account, so its logout has to remove a guest's cookies itself.
    if (!own)
      account.use({
        besideCookie: () =>
          account.shared.isLoggingOut &&
          removeCookies(this.ctx, account.guestCookiePrefix, account.cookieAttributes),
      });
    this.shared.access();
    return account.session;
  }

  /** How the names start of the cookies that stand in for this session while its visitor is only shown forms. */
  get guestCookiePrefix(): string {
    return `${this.cookieName}.form.`;
  }

  /** Commits the session, and does to the response's cookie what the commit says. No promise means no work. */
  save(part: SavePart): Promise<void> | undefined {
    if (part !== 'changes') return this.#commit(part);
    for (const plugin of this.#plugins) plugin.beforeSave?.();
    const unsaved = lookAhead(this.state);
    return unsaved === 'nothing' ? undefined : this.#commit(part, unsaved);
  }

  async #commit(part: SavePart, unsaved?: Unsaved): Promise<void> {
    const { state, config, ctx } = this;
    // The app's function for the cookie's domain may throw, which must happen before anything is written.
    if (config.cookie.domainVaries && (part !== 'changes' || state.modified)) void this.cookieAttributes;
    try {
      const starts = this.#plugins.length > 0 && this.#wouldStart(part);
      if (starts) for (const plugin of this.#plugins) await plugin.beforeStart?.();
      this.sendCookie(await commit(state, part, ctx.res, starts ? undefined : unsaved));
    } catch (error) {
      // A logout that came before the failure holds.
      if (state.cookie?.kind === 'replace') this.sendCookie(state.cookie);
      throw error;
    }
  }

  /** Saves all that has changed, and throws the failure of any earlier save that nobody awaited. */
  async saveAll(): Promise<void> {
    await this.save('changes');
    this.state.throwUnheard();
  }

  /** Saves go through a transaction's store until the returned function is told how that ended. */
  joinTransaction(store: GuardedStore): (end: TransactionEnd) => void {
    const { state } = this;
    const leave = state.joinTransaction(store);
    return (end) => {
      leave(end);
      this.sendCookie(state.cookie);
      // A save that was under way is taken back too. A logout must not wait for a handler that may never return.
      if (state.isAbandoned)
        inBackground(() => state.turns.take(async () => leave(end)).then(() => this.save('end')));
    };
  }

  #wouldStart(part: SavePart): boolean {
    const { state } = this;
    if (state.phase.name !== 'new' || state.edits.isLoggingIn || part === 'end') return false;
    if (this.config.inCookie || this.ctx.res.headersSent) return false;
    return part !== 'changes' || state.unsaved().changed;
  }

  /** The last save. After a server error nothing is saved, but a logout holds. */
  async finish(status: number): Promise<void> {
    const keeps =
      status < 500 &&
      !this.#tookOverCookie &&
      !this.state.isAbandoned &&
      this.#plugins.every((plugin) => plugin.keepsChanges?.(status) !== false);
    const saving = this.isLoaded && this.save(keeps ? 'changes' : 'end');
    if (saving) await saving;
    if (keeps) this.state.throwUnheard();
    else this.#withholdRepeatedCookie();
    this.#finished = true;
    for (const plugin of this.#plugins) await plugin.afterSave?.();
    this.writeHeaders();
  }

  /** Notes an error that reached `session()`. The last save may still follow. */
  fail(error: unknown): void {
    this.#failure = { error };
    this.#finished = true;
    this.#withholdRepeatedCookie();
    this.protectHeaders();
  }

  /** With no action, takes an earlier one back. */
  sendCookie(action: CookieAction | undefined): void {
    const { ctx, config, cookieName, settings } = this;
    if (ctx.res.headersSent) return;
    if (action === undefined && this.#sent) {
      this.#sent = undefined;
      if (settings.header) ctx.remove(settings.header);
      else setCookie(ctx, cookieName, undefined);
    }
    if (action !== undefined && action !== this.#sent?.action) {
      if (!settings.header) config.cookie.warnOnceIfNotSecure(this.cookieAttributes, config.keys);
      const line = settings.header
        ? action.cookie.value
        : cookieLine(cookieName, action.cookie, this.cookieAttributes, config.clock());
      this.#sent = { action, line };
      if (action.kind === 'replace') this.protectHeaders();
      // Middleware further out may yet declare the response public.
      if (settings.header) beforeHeaders(ctx, () => keepPrivate(ctx));
    }
    this.writeHeaders();
  }

  /** For a duplicate that is handed the cookie of the request that it repeats. Nothing of its own is saved. */
  takeOverCookie(cookie: CookieAction['cookie']): void {
    this.state.sendCookie({ kind: 'replace', cookie });
    this.sendCookie(this.state.cookie);
    this.#tookOverCookie = true;
  }

  /** Only a save can make sure that no login has overtaken this request. */
  #withholdRepeatedCookie(): void {
    if (this.#sent?.action.kind === 'repeat') this.sendCookie(undefined);
  }

  /** Safe to repeat, and repeated at the end, since a `Response` body replaces both headers. */
  writeHeaders(): void {
    const { ctx } = this;
    const { header } = this.settings;
    if (ctx.res.headersSent || (this.#sent === undefined && !this.state.edits.accessed)) return;
    varyOn(ctx, header ?? 'Cookie');
    if (this.#sent && header) {
      ctx.res.setHeader(header, this.#sent.line);
      // A shared cache knows not to keep a cookie, but would hand this header to the next visitor who has none.
      keepPrivate(ctx);
    } else if (this.#sent) setCookie(ctx, this.cookieName, this.#sent.line);
    for (const plugin of this.#plugins) plugin.besideCookie?.(this.#sent !== undefined);
  }

  /** Keeps the headers even if an error handler further out wipes the response. */
  protectHeaders(): void {
    if (this.#protected) return;
    this.#protected = true;
    beforeHeaders(this.ctx, () => this.writeHeaders());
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
