import { CoatcheckError, type Session } from '@coatcheck/core';
import {
  commit,
  type CookieAction,
  type CookieAttributes,
  cookieLine,
  cookieValues,
  openFromCookies,
  type SavePart,
  type SessionConfig,
  sessionFor,
  SessionState,
} from '@coatcheck/core/internal';
import type { Context } from 'koa';
import { accountOf } from './account.js';
import { beforeEnd, setCookie, varyOnCookie } from './headers.js';
import type { Settings } from './options.js';

/** Lets other code take part in one request's session. */
export interface SessionPlugin {
  /** Runs once the store has been read, before anyone sees the session. */
  afterLoad?(): Promise<void> | undefined;
  /** Runs before each save looks for changes. */
  beforeSave?(): void;
  /** Runs whenever the headers are written, and is told whether the session's cookie is among them. */
  besideCookie?(sent: boolean): void;
}

/** Ties one session to one request: reads its cookie, commits it, and puts the resulting cookie on the response. */
export class RequestSession {
  readonly ctx: Context;
  readonly settings: Settings;
  readonly config: SessionConfig;
  readonly state: SessionState;
  readonly cookieName: string;
  /** The headers that were there before the session, which a refusal leaves in place. */
  readonly outerHeaders: readonly string[];
  readonly #plugins: SessionPlugin[] = [];
  #loading: Promise<void> | undefined;
  #session: Session | undefined;
  #attributes: CookieAttributes | undefined;
  /** The cookie on the response, and its `Set-Cookie` line. */
  #sent: { readonly action: CookieAction; readonly line: string } | undefined;
  #protected = false;

  constructor(ctx: Context, settings: Settings, account: number) {
    this.ctx = ctx;
    this.settings = settings;
    this.config = settings.config;
    this.state = new SessionState(this.config, (part) => this.save(part));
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
    await openFromCookies(this.state, cookieValues(this.ctx.req.headers.cookie, this.cookieName));
    for (const plugin of this.#plugins) await plugin.afterLoad?.();
    this.#session = sessionFor(this.state);
  }

  /** Another account's session in this browser. Its caller commits it, and its cookie leaves with this response. */
  async openAccount(index: number): Promise<Session> {
    const own = index === (accountOf(this.ctx)?.index ?? 0);
    const account = own ? this : new RequestSession(this.ctx, this.settings, index);
    await account.load();
    this.state.access();
    return account.session;
  }

  /** Commits the session, and does to the response's cookie what the commit says. */
  async save(part: SavePart): Promise<void> {
    const { state } = this;
    if (this.handedOver) return;
    if (part === 'changes') for (const plugin of this.#plugins) plugin.beforeSave?.();
    // The app's function for the cookie's domain may throw, which must happen before anything is written.
    if (this.config.cookie.domainVaries && (part !== 'changes' || state.modified)) void this.cookieAttributes;
    try {
      this.sendCookie(await commit(state, part, this.ctx.res));
    } catch (error) {
      // A logout that came before the failure holds.
      if (state.cookie?.kind === 'replace') this.sendCookie(state.cookie);
      throw error;
    }
  }

  /** With no action, takes an earlier one back. */
  sendCookie(action: CookieAction | undefined): void {
    const { ctx, config, cookieName } = this;
    if (ctx.res.headersSent) return;
    if (action === undefined && this.#sent) setCookie(ctx, cookieName, (this.#sent = undefined));
    if (action !== undefined && action !== this.#sent?.action) {
      config.cookie.warnOnceIfNotSecure(this.cookieAttributes, config.keys);
      this.#sent = {
        action,
        line: cookieLine(cookieName, action.cookie, this.cookieAttributes, config.clock()),
      };
      if (action.kind === 'replace') this.protectHeaders();
    }
    this.writeHeaders();
  }

  /** For a request that ends without its last save, which would have checked that no login has overtaken it. */
  withholdRepeatedCookie(): void {
    this.sendCookie(this.#sent?.action.kind === 'repeat' ? undefined : this.#sent?.action);
  }

  /** Safe to repeat, and repeated at the end, since a `Response` body replaces both headers. */
  writeHeaders(): void {
    const { ctx } = this;
    if (ctx.res.headersSent || (this.#sent === undefined && !this.state.accessed)) return;
    varyOnCookie(ctx);
    if (this.#sent) setCookie(ctx, this.cookieName, this.#sent.line);
    for (const plugin of this.#plugins) plugin.besideCookie?.(this.#sent !== undefined);
  }

  /** Keeps the headers even if an error handler further out wipes the response. */
  protectHeaders(): void {
    if (this.#protected) return;
    this.#protected = true;
    beforeEnd(this.ctx, () => this.writeHeaders());
  }

  /** For a duplicate that is handed the cookie of the request that it repeats. Nothing of its own is saved. */
  handOver(cookie: CookieAction['cookie']): void {
    this.handedOver = true;
    this.sendCookie({ kind: 'replace', cookie });
  }

  handedOver = false;
  closed = false;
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
