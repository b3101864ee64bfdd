import { CoatcheckError } from '@coatcheck/core';
import { cookieLine, cookieValues, type SessionState } from '@coatcheck/core/internal';
import { accountOf, type RequestSession, setCookie } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { State, STATE } from '../claims/entry.js';
import { belongsTo, Kind, makeToken, parseToken, scopeOf, tokenClaimName } from '../token.js';
import type { Settings } from './options.js';

const XSRF_COOKIE = 'XSRF-TOKEN';
const PRIVATE = 'private, no-cache';

/** Directives that would let a shared cache keep the page, or that `private` replaces. */
const SHARED = /^(public|s-maxage|private)\b/i;
/** They tell a CDN to ignore `Cache-Control`. */
const CDN_HEADERS = ['cdn-cache-control', 'surrogate-control'];

/** One request on its way through the guards. It hands out the tokens. */
export class Visit {
  readonly ctx: Context;
  readonly current: RequestSession;
  readonly state: SessionState;
  settings: Settings;
  /** A guard has checked this request, so no other may. */
  guarded = false;
  /** The value of the XSRF cookie that this response sets. */
  xsrf: string | undefined;
  #holdsToken = false;

  constructor(ctx: Context, current: RequestSession, settings: Settings) {
    this.ctx = ctx;
    this.current = current;
    this.state = current.state;
    this.settings = settings;
  }

  /** A token for a page. */
  issue(): string {
    // Throws, and says why, if a lazy session has not been loaded.
    void this.current.session;
    const token = this.#make(Kind.once);
    if (!this.#holdsToken) {
      this.#holdsToken = true;
      this.keepPrivate();
    }
    return token;
  }

  /** Not `no-store`, which would make Back fetch the page again and lose what was typed. */
  keepPrivate(): void {
    const { res } = this.ctx;
    if (!this.#holdsToken || res.headersSent) return;
    for (const name of CDN_HEADERS) if (res.hasHeader(name)) res.removeHeader(name);
    const present = res.getHeader('cache-control');
    if (present === PRIVATE) return;
    if (present === undefined) return void res.setHeader('Cache-Control', PRIVATE);
    const kept = String(present)
      .split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)
      .map((directive) => directive.trim())
      .filter(
        (directive) =>
          directive !== '' && !SHARED.test(directive) && !/^(max-age|immutable|no-cache)/i.test(directive),
      );
    res.setHeader('Cache-Control', [PRIVATE, ...kept].join(', '));
  }

  /** Lets a form that stays on the page be sent again. Never starts a session, so a logout gets none. */
  offerFreshToken(): void {
    const { state, ctx } = this;
    if (!state.isNew && !this.current.handedOver && !ctx.res.headersSent)
      ctx.res.setHeader(this.settings.header, this.#make(Kind.once));
  }

  /** For a script's request that a submission redirected here, and that never saw that response's headers. */
  async renewAfterRedirect(text: unknown): Promise<void> {
    const token = parseToken(text);
    if (token === undefined) return;
    await this.current.load();
    const ledger = this.state.config.ledger(scopeOf(token));
    // An app's own error handling may redirect after an outcome that is unknown.
    const claim = await ledger.read(ledger.keyOf(tokenClaimName(token.nonce)));
    if (claim?.fields.get(STATE) !== State.done) return;
    this.#holdsToken = true;
    this.offerFreshToken();
  }

  /** A value for the XSRF cookie, if the browser has none that fits. The session must be saved before it is sent. */
  prepareXsrf(): string | undefined {
    const { state, ctx } = this;
    if (!this.settings.xsrfCookie || !this.current.isLoaded || ctx.res.headersSent) return undefined;
    if (state.phase.name === 'superseded' || this.current.handedOver) return undefined;
    state.access();
    const values = [...cookieValues(ctx.req.headers.cookie, XSRF_COOKIE), this.xsrf];
    const fits = values
      .map(parseToken)
      .some((token) => token?.kind === Kind.reusable && belongsTo(token, state.secrets));
    return fits ? undefined : this.#make(Kind.reusable);
  }

  sendXsrf(value: string): void {
    const { ctx, current } = this;
    // A script reads the cookie with the longest path first, so each account's pages find their own.
    const account = accountOf(ctx);
    const path = account?.index ? account.base : current.cookieAttributes.path;
    const attributes = { ...current.cookieAttributes, path, httpOnly: false };
    this.xsrf = value;
    setCookie(ctx, XSRF_COOKIE, cookieLine(XSRF_COOKIE, { value, expiresAt: undefined }, attributes, 0));
  }

  #make(kind: Kind): string {
    const { config } = this.state;
    // A cookie store that lacks its ledger fails here, with the first form, and not when that is sent.
    config.checkLedger();
    if (this.current.closed && this.state.isNew && this.state.phase.name !== 'superseded') {
      throw new CoatcheckError(
        'HEADERS_SENT',
        'A new visitor needs a cookie for this token, but the session middleware has finished. ' +
          'Make the token in the handler, before the body is streamed.',
      );
    }
    this.state.requireRecord();
    return makeToken(this.state.secrets, kind, config.clock());
  }
}
