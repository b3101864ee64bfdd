import { CoatcheckError } from '@coatcheck/core';
import { basePathOf, localUrl } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { Scheme } from './scheme.js';

export const PARAMETER = 'subprofile';

const LINKS = Symbol('coatcheck.links');
/** Stands for this site's origin while a relative URL is parsed. */
const PLACEHOLDER_ORIGIN = 'http://site.invalid';

/** The parts of a request's path. Without `accounts()` there is no scheme, and links keep only the sub-profile. */
export interface RequestPath {
  readonly scheme: Scheme | undefined;
  /** What koa-mount has taken off the path. */
  readonly mount: string;
  /** The index in the URL, if it has one. */
  readonly index: number | undefined;
  /** Path and query, without the mount and the account. */
  readonly route: string;
}

export const linksOf = (ctx: Context): Links | undefined => (ctx as { [LINKS]?: Links })[LINKS];

/** Makes one request's URLs. A URL that it has made stays the same if it is passed in again. */
export class Links {
  readonly place: RequestPath;
  /** Gives the id of the sub-profile that links should keep, if any. */
  subProfileId: (() => string | undefined) | undefined;
  readonly #ctx: Context;

  constructor(ctx: Context, place: RequestPath) {
    this.#ctx = ctx;
    this.place = place;
    (ctx as { [LINKS]?: Links })[LINKS] = this;
  }

  /** The public path of this account's pages, without a trailing slash. */
  get base(): string {
    return this.#baseOf(this.place.index);
  }

  readonly url = (path = '/', index?: number): string => {
    const { scheme } = this.place;
    if (index !== undefined) checkIndex(index, scheme);
    const url = new URL(localUrl(path) ?? '/', PLACEHOLDER_ORIGIN);
    const { pathname } = url;
    if (scheme?.isOutside(pathname)) return this.#root + pathname + url.search + url.hash;
    const named = scheme?.split(this.#withoutRoot(pathname) ?? pathname);
    return this.#link(named?.route ?? pathname, index ?? named?.index ?? this.place.index, url);
  };

  /** A redirect's target, kept in this account unless it names an account or leaves the app. */
  redirect(target: string): string {
    const { scheme, index, route: from } = this.place;
    const base = PLACEHOLDER_ORIGIN + this.#root + from;
    const url = URL.canParse(target, base) ? new URL(target, base) : undefined;
    if (url === undefined || !(url.origin === PLACEHOLDER_ORIGIN || this.#isOwn(url))) return target;
    const route = this.#withoutRoot(url.pathname);
    if (route === undefined || route.startsWith('//') || scheme?.isOutside(route)) return target;
    const named = scheme?.split(route);
    if (named === undefined && scheme?.isBelowPrefix(route)) return target;
    const origin = url.origin === PLACEHOLDER_ORIGIN ? '' : url.origin;
    return origin + this.#link(named?.route ?? route, named?.index ?? index, url);
  }

  /** The public path before the account. It is worked out at each use, as `basePath` is an option of `session()`. */
  get #root(): string {
    return basePathOf(this.#ctx) + this.place.mount;
  }

  #link(route: string, index: number | undefined, { search, searchParams, hash }: URL): string {
    // The sub-profile is not added to a link for another account, nor to a link that names a profile already.
    const keepsProfile = (index ?? 0) === (this.place.index ?? 0) && !searchParams.has(PARAMETER);
    const id = keepsProfile ? this.subProfileId?.() : undefined;
    const query =
      id === undefined ? search : `${search}${search ? '&' : '?'}${new URLSearchParams({ [PARAMETER]: id })}`;
    return this.#baseOf(index) + route + query + hash;
  }

  #baseOf(index: number | undefined): string {
    const { scheme } = this.place;
    return scheme && index !== undefined ? `${this.#root}${scheme.prefix}/${index}` : this.#root;
  }

  #withoutRoot(path: string): string | undefined {
    const root = this.#root;
    if (path === root) return '/';
    return path.startsWith(`${root}/`) ? path.slice(root.length) : undefined;
  }

  #isOwn({ protocol, host }: URL): boolean {
    const own = `${protocol}//${this.#ctx.host}`;
    return /^https?:$/.test(protocol) && URL.canParse(own) && new URL(own).host === host;
  }
}

function checkIndex(index: number, scheme: Scheme | undefined): void {
  if (scheme && Number.isInteger(index) && index >= 0 && index < scheme.max) return;
  throw new CoatcheckError(
    'INVALID_ARGUMENT',
    scheme
      ? `url() takes a path and an account's index: a whole number from 0 to ${scheme.max - 1}.`
      : "url() takes an account's index only after app.use(accounts()).",
  );
}
