import { type Awaitable, CoatcheckError, type Session } from '@coatcheck/core';
import {
  after,
  type CookieAttributes,
  cookieLine,
  cookieValues,
  load,
  type OutgoingCookie,
  SessionState,
  type Transport,
} from '@coatcheck/core/internal';
import type { Context } from 'koa';
import { beforeEnd, setCookie, varyOnCookie } from './headers.js';
import { migrate } from './migrate/migrate.js';
import type { Settings } from './options.js';

/** Which of a browser's sessions a request is for. */
export interface Account {
  readonly index: number;
  /** The public path under which this account's pages live, such as `/shop/u/1`. */
  readonly base: string;
}

const BINDING = Symbol('coatcheck.session');
const ACCOUNT = Symbol('coatcheck.account');

type Slots = { [BINDING]?: Binding | undefined; [ACCOUNT]?: Account };

export const bindingOf = (ctx: object): Binding | undefined => (ctx as Slots)[BINDING];
export const accountOf = (ctx: object): Account | undefined => (ctx as Slots)[ACCOUNT];

export function attach(ctx: Context, binding: Binding): void {
  (ctx as Slots)[BINDING] = binding;
}

/** Must come before `session()`. */
export function selectAccount(ctx: Context, account: Account): void {
  (ctx as Slots)[ACCOUNT] = account;
}

export function requireBinding(ctx: Context, where: string): Binding {
  const binding = bindingOf(ctx);
  if (binding !== undefined) return binding;
  throw new CoatcheckError('MIDDLEWARE_ORDER', `${where} needs a session. Put app.use(session()) before it.`);
}

/** Ties one session to one request and its response. */
export class Binding implements Transport {
  readonly ctx: Context;
  readonly settings: Settings;
  readonly state: SessionState;
  readonly cookieName: string;
  /** The headers that were there before the session, which a refusal leaves in place. */
  readonly outerHeaders: readonly string[];
  loaded = false;
  /** Writes other cookies whenever the headers are written, and is told whether ours is among them. */
  besideCookie: ((sent: boolean) => void) | undefined;
  #loading: Awaitable<void> | undefined;
  #attributes: CookieAttributes | undefined;
  #line: string | undefined;
  #protected = false;

  constructor(ctx: Context, settings: Settings, index: number) {
    const { runtime } = settings;
    this.ctx = ctx;
    this.settings = settings;
    this.state = new SessionState(runtime, this);
    this.cookieName = runtime.cookie.nameFor(index);
    this.outerHeaders = ctx.res.getHeaderNames();
  }

  get session(): Session {
    if (this.loaded) return this.state.session;
    throw new CoatcheckError(
      'SESSION_NOT_LOADED',
      this.settings.lazy
        ? 'With session({ lazy: true }), call "await ctx.loadSession()" before using the session or a form token.'
        : 'The session could not be loaded, because its store is unavailable.',
    );
  }

  /** Reads the store once, however often it is called. */
  load(): Awaitable<void> {
    if (this.loaded) return;
    return (this.#loading ??= after(this.#read(), () => {
      this.loaded = true;
    }));
  }

  #read(): Awaitable<unknown> {
    const reading = load(this.state, cookieValues(this.ctx.req.headers.cookie, this.cookieName));
    const { migrateFrom, runtime } = this.settings;
    // koa-session had one session a browser, which becomes account 0.
    if (migrateFrom === undefined || this.cookieName !== runtime.cookie.name) return reading;
    return after(reading, () => migrate(this, migrateFrom));
  }

  /** Another account's session in this browser. Its caller commits it, and its cookie leaves with this response. */
  async openAccount(index: number): Promise<Session> {
    const own = index === (accountOf(this.ctx)?.index ?? 0);
    const binding = own ? this : new Binding(this.ctx, this.settings, index);
    await binding.load();
    this.state.accessed = true;
    return binding.session;
  }

  get headersSent(): boolean {
    return this.ctx.res.headersSent;
  }

  get attributes(): CookieAttributes {
    return (this.#attributes ??= this.settings.runtime.cookie.attributes(this.ctx.request.secure, this.ctx));
  }

  prepareCookie(): void {
    const { cookie, keys } = this.settings.runtime;
    cookie.warnOnceIfNotSecure(this.attributes, keys);
  }

  sendCookie(cookie: OutgoingCookie, decisive: boolean): void {
    this.#line = cookieLine(this.cookieName, cookie, this.attributes, this.settings.runtime.clock());
    this.writeHeaders();
    if (decisive) this.protectHeaders();
  }

  vary(): void {
    if (!this.headersSent) varyOnCookie(this.ctx);
  }

  /** Safe to repeat, and repeated at the end, since a `Response` body replaces both headers. */
  writeHeaders(): void {
    if (this.headersSent || (this.#line === undefined && !this.state.accessed)) return;
    varyOnCookie(this.ctx);
    const present = this.#line === undefined ? undefined : this.ctx.res.getHeader('set-cookie');
    if (this.#line !== undefined && !(Array.isArray(present) && present.includes(this.#line))) {
      setCookie(this.ctx, this.cookieName, this.#line);
    }
    this.besideCookie?.(this.#line !== undefined);
  }

  /** Ends the middleware's work. A cookie that a login may have overtaken stays behind. */
  close(): void {
    const { state } = this;
    state.closed = true;
    if (state.cookieInDoubt && !this.headersSent) {
      setCookie(this.ctx, this.cookieName, (this.#line = undefined));
    }
    this.writeHeaders();
  }

  /** Keeps the headers even if an error handler further out wipes the response. */
  protectHeaders(): void {
    if (this.#protected) return;
    this.#protected = true;
    beforeEnd(this.ctx, () => this.writeHeaders());
  }
}
