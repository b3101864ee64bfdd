import { cookieLine, cookieValues } from '@coatcheck/core/internal';
import type { SessionState } from '@coatcheck/core/internal-adapter';
import type { Context } from 'koa';
import { keepPrivate } from './caching.js';
import { setCookie } from './cookies.js';
import { varyOn } from './headers.js';
import type { Settings } from './options.js';
import type { SessionPlugin } from './plugin.js';
import { beforeHeaders, responseOf } from './response/hooks.js';

export type CookieAction = NonNullable<SessionState['cookie']>;
export type CookieAttributes = Parameters<typeof cookieLine>[2];

type GuestChanges = ReturnType<SessionState['guests']['cookieChanges']>;

function areSame(one: GuestChanges, other: GuestChanges): boolean {
  if (one.size !== other.size) return false;
  for (const [name, { value, expiresAt, optional }] of one) {
    const same = other.get(name);
    if (same?.value !== value || same.expiresAt !== expiresAt || same.optional !== optional) return false;
  }
  return true;
}

interface Owner {
  readonly ctx: Context;
  readonly settings: Settings;
  readonly state: SessionState;
  readonly cookieName: string;
}

/** Carries a session to and from the client: in its cookie, or in the header that the app has named for that. */
export class SessionHeaders {
  readonly #owner: Owner;
  readonly #plugins: readonly SessionPlugin[];
  #attributes: CookieAttributes | undefined;
  /** The cookie on the response, and its `Set-Cookie` line or the value of the session's own header. */
  #sent: { readonly action: CookieAction; readonly line: string } | undefined;
  /** The guest cookies that are on the response, and the `Set-Cookie` header just after they were added. */
  #guestCookies: { readonly changes: GuestChanges; readonly header: unknown } | undefined;
  #protected = false;

  constructor(owner: Owner, plugins: readonly SessionPlugin[]) {
    this.#owner = owner;
    this.#plugins = plugins;
  }

  get attributes(): CookieAttributes {
    const { ctx, settings } = this.#owner;
    return (this.#attributes ??= settings.config.cookie.attributes(ctx.request.secure, ctx));
  }

  /** The values that came with the request. */
  read(): string[] {
    const { ctx, settings, cookieName } = this.#owner;
    return settings.header
      ? [ctx.get(settings.header)].filter(Boolean)
      : cookieValues(ctx.req.headers.cookie, cookieName);
  }

  /** With no action, takes an earlier one back. */
  send(action: CookieAction | undefined): void {
    const { ctx, cookieName, settings } = this.#owner;
    const { header, config } = settings;
    if (responseOf(ctx).headersSent) return;
    if (action === undefined && this.#sent) {
      this.#sent = undefined;
      if (header) ctx.remove(header);
      else setCookie(ctx, cookieName, undefined);
    }
    if (action !== undefined && action !== this.#sent?.action) {
      if (!header) config.cookie.warnOnceIfNotSecure(this.attributes, config.keys);
      const line = header
        ? action.cookie.value
        : cookieLine(cookieName, action.cookie, this.attributes, config.clock());
      this.#sent = { action, line };
      if (action.kind === 'replace') this.protect();
      // Middleware further out may yet declare the response public.
      if (header) beforeHeaders(ctx, () => keepPrivate(ctx));
    }
    this.write();
  }

  /**
   * For a request that ends without a save. It takes back a cookie that only extends the current id. A parallel login
   * may have replaced that id, and only a save would notice, so the cookie could overwrite the login's.
   */
  dropRefreshedCookie(): void {
    if (this.#sent?.action.kind === 'repeat') this.send(undefined);
  }

  /** Safe to repeat, and repeated at the end, since a `Response` body replaces both `Vary` and `Set-Cookie`. */
  write(): void {
    const { ctx, state } = this.#owner;
    if (responseOf(ctx).headersSent) return;
    if (this.#sent !== undefined || state.edits.accessed) this.#writeSession();
    if (state.hasGuests) this.#writeGuests();
  }

  #writeSession(): void {
    const { ctx, cookieName, settings } = this.#owner;
    const { header } = settings;
    varyOn(ctx, header ?? 'Cookie');
    if (this.#sent && header) {
      ctx.res.setHeader(header, this.#sent.line);
      // A shared cache would hand this header to the next visitor.
      keepPrivate(ctx);
    } else if (this.#sent) setCookie(ctx, cookieName, this.#sent.line);
    for (const plugin of this.#plugins) plugin.besideCookie?.(this.#sent !== undefined);
  }

  /**
   * Guest cookies are removed from the response and added again, so that they come after the session's cookie. Some
   * simple clients keep only the first `Set-Cookie` header.
   */
  #writeGuests(): void {
    const { ctx, settings, state } = this.#owner;
    const changes = state.guests.cookieChanges(this.#sent !== undefined);
    const before = this.#guestCookies;
    if (before && before.header === ctx.res.getHeader('set-cookie') && areSame(before.changes, changes))
      return;
    for (const name of before?.changes.keys() ?? []) setCookie(ctx, name, undefined);
    this.#guestCookies = undefined;
    if (changes.size === 0) return;
    // A guest cookie is Lax even if the session cookie is Strict. A Strict one would be missing whenever the visitor
    // follows a link from another site, and each such visit would create another guest cookie.
    const sameSite = this.attributes.sameSite === 'None' ? 'None' : 'Lax';
    const attributes = { ...this.attributes, httpOnly: true, sameSite } as const;
    const now = settings.config.clock();
    for (const [name, change] of changes)
      setCookie(ctx, name, cookieLine(name, change, attributes, now), change.optional);
    this.#guestCookies = { changes, header: ctx.res.getHeader('set-cookie') };
    this.protect();
  }

  /** Keeps the headers even if an error handler further out wipes the response. */
  protect(): void {
    if (this.#protected) return;
    this.#protected = true;
    beforeHeaders(this.#owner.ctx, () => this.write());
  }
}
