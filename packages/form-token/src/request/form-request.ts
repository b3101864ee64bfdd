import { CoatcheckError } from '@coatcheck/core';
import { cookieLine, cookieValues, type Secrets } from '@coatcheck/core/internal';
import {
  accountOf,
  beforeHeaders,
  keepPrivate,
  type RequestSession,
  responseOf,
  sessionOf,
  type SessionPlugin,
  setCookie,
} from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { GuestCookies } from '../guests/guest-cookies.js';
import { retire } from '../guests/retired.js';
import { startOneSession } from '../guests/shared-start.js';
import { currentMark, markWritten } from '../guests/store-mark.js';
import {
  belongsTo,
  Kind,
  kindFor,
  makeToken,
  type Once,
  parseToken,
  successorKind,
  type Token,
} from '../tokens/token.js';
import type { Settings } from './options.js';

const XSRF_COOKIE = 'XSRF-TOKEN';

/** What a token is bound to: a session, or else a guest's cookie and the store's mark. */
export interface Holder {
  readonly secrets: Secrets;
  readonly mark: string | undefined;
}

/** One request on its way through the guards. It hands out the tokens, and keeps the headers that they need. */
export class FormRequest implements SessionPlugin {
  readonly ctx: Context;
  readonly current: RequestSession;
  readonly guests: GuestCookies;
  settings: Settings;
  /** `passed`: a guard has let it through unchecked. `checked`: one has checked it, so no other may. */
  stage: 'before-guard' | 'passed' | 'checked' = 'before-guard';
  /** Whether the response is to bring the XSRF cookie up to date. */
  suppliesXsrf = false;
  #xsrfLine: string | undefined;
  #holdsToken = false;
  #hooked = false;

  constructor(ctx: Context, current: RequestSession, settings: Settings) {
    this.ctx = ctx;
    this.current = current;
    this.settings = settings;
    this.guests = new GuestCookies(current);
    current.use(this);
    const guest = this.guests.anyCame && !current.shared.saved ? this.guests.arrived[0] : undefined;
    if (guest) current.shared.inheritLedger(guest.scope);
  }

  /** A token for a page. `once` is what the form asks for, if it does. */
  issue(once?: Once): string {
    const { ctx, current } = this;
    // Throws, and says why, if a lazy session has not been loaded. After an error it is too late to load it.
    if (current.settings.lazy && !current.isFinished && sessionOf(ctx)) void current.session;
    const token = this.make(kindFor(once, this.settings.once));
    this.keepOutOfCaches();
    return token;
  }

  /** A 304 would bring back a token that may be spent, so the page neither heeds nor sends a validator. */
  keepOutOfCaches(): void {
    const { headers } = this.ctx.req;
    if (headers['if-none-match'] !== undefined) delete headers['if-none-match'];
    if (headers['if-modified-since'] !== undefined) delete headers['if-modified-since'];
    this.#holdsToken = true;
    this.writeHeaders();
  }

  /** It never starts a session for a browser, so that showing a form stores nothing. */
  holder(): Holder {
    const { ctx, current } = this;
    const { shared: state, config, settings } = current;
    // A cookie store that lacks its ledger fails here, with the first form, and not when that is sent.
    config.checkLedger();
    // A login counts only if it is still going to be saved.
    const willSave =
      current.isLoaded && !current.isFinished && ctx.res.statusCode < 500 && !state.isSuperseded;
    // A client that carries its session in a header keeps no cookies.
    if (willSave && (state.isLoggingIn || settings.header))
      return { secrets: state.lendSecrets(), mark: undefined };
    const saved = state.access().saved;
    if (saved) return { secrets: saved.secrets, mark: undefined };

    const secrets = this.guests.forNewToken();
    if (secrets !== this.guests.arrived[0] && !this.#hooked && responseOf(ctx).headersSent)
      throw tooLateForCookie();
    this.writeHeaders();
    return { secrets, mark: currentMark(config) };
  }

  make(kind: Kind, { secrets, mark } = this.holder(), nonce?: string): string {
    return makeToken(secrets, kind, this.current.config.clock(), mark, nonce);
  }

  /** A token with which a form that stays on the page can be sent again. After a logout there is no such form. */
  nextToken(replaced: Token): string | undefined {
    const { ctx, current } = this;
    const { shared: state } = current;
    const known = state.saved || (!state.isLoggingOut && this.guests.arrived.length > 0);
    return known && !current.tookOverCookie && !responseOf(ctx).headersSent
      ? this.make(successorKind(replaced, this.settings.once))
      : undefined;
  }

  beforeStart(): Promise<void> | undefined {
    const [guest] = this.current.shared.isLoggingOut ? [] : this.guests.arrived;
    return guest && startOneSession(this.current.shared, guest);
  }

  afterSave(): Promise<unknown> | undefined {
    const { shared: state, config } = this.current;
    const retired = this.guests.anyCame && state.changedLogin ? this.guests.arrived : undefined;
    if (retired) this.guests.removeArrived();
    // They go after the session's cookie, which is the one that a simple client keeps.
    if (this.#hooked && state.newCookie && !responseOf(this.ctx).headersSent) {
      for (const name of this.guests.lines.keys()) setCookie(this.ctx, name, undefined);
    }
    if (this.suppliesXsrf && this.ctx.res.statusCode < 500) this.#supplyXsrf();
    this.writeHeaders();
    const marking = this.#hooked ? markWritten(config) : undefined;
    return retired
      ? Promise.all([marking, ...retired.map((guest) => retire(config, guest, this.settings.tokenTtl))])
      : marking;
  }

  sendXsrf(value: string): void {
    const { ctx, current } = this;
    // A script reads the cookie with the longest path first, so each account's pages find their own.
    const account = accountOf(ctx);
    const path = account?.index ? account.base : current.cookieAttributes.path;
    const attributes = { ...current.cookieAttributes, path, httpOnly: false };
    this.#xsrfLine = cookieLine(XSRF_COOKIE, { value, expiresAt: undefined }, attributes, 0);
    this.writeHeaders();
  }

  #supplyXsrf(): void {
    const { ctx, current } = this;
    const { shared: state } = current;
    if (!current.isLoaded || responseOf(ctx).headersSent || state.isSuperseded || current.tookOverCookie)
      return;
    const { saved } = state.access();
    const holders = saved ? [saved.secrets] : state.isLoggingOut ? [] : this.guests.arrived;
    const fits = cookieValues(ctx.req.headers.cookie, XSRF_COOKIE)
      .map(parseToken)
      .some((token) => token?.kind === Kind.reusable && holders.some((secrets) => belongsTo(token, secrets)));
    if (!fits) this.sendXsrf(this.make(Kind.reusable));
  }

  /** Writes them now, for middleware further out to see, and again as they leave, when nothing can undo it. */
  writeHeaders(): void {
    const { ctx } = this;
    const needed = this.#holdsToken || this.#xsrfLine !== undefined || this.guests.lines.size > 0;
    if (!needed || responseOf(ctx).headersSent) return;
    if (!this.#hooked) beforeHeaders(ctx, () => this.writeHeaders());
    this.#hooked = true;
    for (const [name, line] of this.guests.lines) setCookie(ctx, name, line);
    if (this.#xsrfLine !== undefined) setCookie(ctx, XSRF_COOKIE, this.#xsrfLine);
    if (!this.#holdsToken) return;
    this.current.writeHeaders();
    keepPrivate(ctx);
    for (const name of ['etag', 'last-modified']) if (ctx.res.hasHeader(name)) ctx.res.removeHeader(name);
  }
}

const tooLateForCookie = (): CoatcheckError =>
  new CoatcheckError(
    'HEADERS_SENT',
    'A new visitor needs a cookie for this token, but the response has started. Make a token before the body is streamed.',
  );
