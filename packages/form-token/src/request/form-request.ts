import { CoatcheckError } from '@coatcheck/core';
import { cookieLine, cookieValues } from '@coatcheck/core/internal';
import {
  accountOf,
  beforeHeaders,
  keepPrivate,
  type RequestSession,
  responseOf,
  sessionOf,
  setCookie,
} from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { currentLossMarker, lossMarkerWritten } from '../guests/loss-marker.js';
import {
  belongsTo,
  Kind,
  kindFor,
  makeToken,
  type Once,
  parseToken,
  type Secrets,
  successorKind,
  type Token,
} from '../tokens/token.js';
import type { Settings } from './options.js';

type SessionPlugin = Parameters<RequestSession['use']>[0];

const XSRF_COOKIE = 'XSRF-TOKEN';

/** What a token is bound to: a session, or else a guest and the store's loss marker. */
export interface Holder {
  readonly secrets: Secrets;
  readonly lossMarker: string | undefined;
}

/** One request on its way through the guards. It hands out the tokens, and keeps the headers that they need. */
export class FormRequest implements SessionPlugin {
  readonly ctx: Context;
  readonly current: RequestSession;
  settings: Settings;
  /** `passed`: a guard has let it through unchecked. `checked`: one has checked it, so no other may. */
  stage: 'before-guard' | 'passed' | 'checked' = 'before-guard';
  /** Whether the response is to bring the XSRF cookie up to date. */
  suppliesXsrf = false;
  #xsrfLine: string | undefined;
  #holdsToken = false;
  /** The guest that this request has made a token for. */
  #guest: Secrets | undefined;
  #hooked = false;

  constructor(ctx: Context, current: RequestSession, settings: Settings) {
    this.ctx = ctx;
    this.current = current;
    this.settings = settings;
    current.use(this);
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

  /**
   * The secrets that a new token is bound to: the session's, or else a guest's. A browser without a session gets a
   * guest cookie, so that showing a form creates no session. With `optional`, the token is only for the XSRF cookie. If
   * the app declares the response public, both the XSRF cookie and a new guest's cookie are then left off.
   */
  holder(optional = false): Holder {
    const { ctx, current } = this;
    const { shared: state, config, settings } = current;
    // In production, `cookieStore()` needs its `ledger` option. Fail now, when a form is shown, and not after the
    // visitor has filled it in.
    config.checkLedger();
    // If this request logs in, the token is bound to the new login, but only if that login is still going to be saved.
    const willSave =
      current.isLoaded && !current.isFinished && ctx.res.statusCode < 500 && !state.isSuperseded;
    // With `session({ header })` the client keeps no cookies. It cannot be a guest, so it gets a session at once.
    if (willSave && (state.isLoggingIn || settings.header))
      return { secrets: state.lendSecrets(), lossMarker: undefined };
    const saved = state.access().saved;
    if (saved) return { secrets: saved.secrets, lossMarker: undefined };

    const secrets = state.guests.forNewToken(this.settings.tokenTtl, optional);
    const hasCookie = secrets === state.guests.current || secrets === this.#guest;
    if (!hasCookie && responseOf(ctx).headersSent) throw tooLateForCookie();
    this.#guest = secrets;
    current.writeHeaders();
    return { secrets, lossMarker: currentLossMarker(config) };
  }

  make(kind: Kind, { secrets, lossMarker } = this.holder(), nonce?: string): string {
    return makeToken(secrets, kind, this.current.config.clock(), lossMarker, nonce);
  }

  /** A token with which a form that stays on the page can be sent again. After a logout there is no such form. */
  nextToken(replaced: Token): string | undefined {
    const { ctx, current } = this;
    const { shared: state } = current;
    const known = state.saved || (!state.isLoggingOut && state.guests.current !== undefined);
    return known && !current.tookOverCookie && !responseOf(ctx).headersSent
      ? this.make(successorKind(replaced, this.settings.once))
      : undefined;
  }

  afterSave(): Promise<unknown> | undefined {
    if (this.suppliesXsrf && this.ctx.res.statusCode < 500) this.#supplyXsrf();
    this.writeHeaders();
    return this.#guest && lossMarkerWritten(this.current.config);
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

  /** Sets the XSRF cookie unless the browser has one that will work in its next request. */
  #supplyXsrf(): void {
    const { ctx, current } = this;
    const { shared: state } = current;
    if (!current.isLoaded || responseOf(ctx).headersSent || state.hasOldId || current.tookOverCookie) return;
    const { saved, guests } = state.access();
    const sent = cookieValues(ctx.req.headers.cookie, XSRF_COOKIE).flatMap(
      (value) => parseToken(value) ?? [],
    );
    const fits = (secrets: Secrets): boolean =>
      sent.some((token) => token.kind === Kind.reusable && belongsTo(token, secrets));
    // Keep an XSRF cookie that belongs to any of the browser's guests, unless this request was refused with a 403. If a
    // login finishes while this request is running, a needless new cookie would overwrite the login's XSRF cookie.
    const anyWorks = guests.mayJoin || (guests.current !== undefined && guests.spent === undefined);
    if (anyWorks && ctx.res.statusCode !== 403 && guests.all.some(fits)) return;
    // This request joined a session, but its response does not set that session's cookie. The browser may have logged
    // in meanwhile, so its XSRF cookie is left alone.
    const lacksCookie = saved && saved.id !== state.arrival?.id && state.newCookie === undefined;
    if (saved && (lacksCookie || fits(saved.secrets))) return;
    const holder = this.holder(true);
    if (!fits(holder.secrets)) this.sendXsrf(this.make(Kind.reusable, holder));
  }

  /**
   * Sets the XSRF cookie and the caching headers. They are set now, so that outer middleware sees them, and again just
   * before the headers are sent, in case that middleware has removed them.
   */
  writeHeaders(): void {
    const { ctx } = this;
    const needed = this.#holdsToken || this.#xsrfLine !== undefined;
    if (!needed || responseOf(ctx).headersSent) return;
    if (!this.#hooked) beforeHeaders(ctx, () => this.writeHeaders());
    this.#hooked = true;
    if (this.#xsrfLine !== undefined) setCookie(ctx, XSRF_COOKIE, this.#xsrfLine, true);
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
