import { CoatcheckError } from '@coatcheck/core';
import { basePathOf, localUrl } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { Scheme } from './scheme.js';

export const PARAMETER = 'subprofile';

const LINKS = Symbol('coatcheck.links');
const HERE = 'http://site.invalid';

/** Where a request is. Without `accounts()` there is no scheme, and only the sub-profile is carried. */
export interface Place {
  readonly scheme: Scheme | undefined;
  /** What koa-mount has taken off the path. */
  readonly mount: string;
  /** The index in the URL, if it has one. */
  readonly index: number | undefined;
  /** Path and query, without the mount and the account. */
  readonly route: string;
}

export const linksOf = (ctx: Context): Links | undefined => (ctx as { [LINKS]?: Links })[LINKS];

/** Makes one request's URLs. What it returns can go through it again unchanged. */
export class Links {
  readonly place: Place;
  /** The id of the sub-profile to carry, if any. */
  choice: (() => string | undefined) | undefined;
  readonly #ctx: Context;

  constructor(ctx: Context, place: Place) {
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
    const url = new URL(localUrl(path) ?? '/', HERE);
    const { pathname } = url;
    if (scheme?.isOutside(pathname)) return this.#root + pathname + url.search + url.hash;
    const named = scheme?.split(this.#withoutRoot(pathname) ?? pathname);
    return this.#link(named?.route ?? pathname, index ?? named?.index ?? this.place.index, url);
  };

  /** A redirect's target, kept in this account unless it names an account or leaves the app. */
  redirect(target: string): string {
    const { scheme, index, route: from } = this.place;
    const base = HERE + this.#root + from;
    const url = URL.canParse(target, base) ? new URL(target, base) : undefined;
    if (url === undefined || !(url.origin === HERE || this.#isOwn(url))) return target;
    const route = this.#withoutRoot(url.pathname);
    if (route === undefined || route.startsWith('//') || scheme?.isOutside(route)) return target;
    const named = scheme?.split(route);
    if (named === undefined && scheme?.claims(route)) return target;
    const origin = url.origin === HERE ? '' : url.origin;
    return origin + this.#link(named?.route ?? route, named?.index ?? index, url);
  }

  /** The public path that comes before the account. Its first part is known only once `session()` is. */
  get #root(): string {
    return basePathOf(this.#ctx) + this.place.mount;
  }

  #link(route: string, index: number | undefined, { search, searchParams, hash }: URL): string {
    // A profile belongs to one account, and a link that names a profile has made its own choice.
    const carries = (index ?? 0) === (this.place.index ?? 0) && !searchParams.has(PARAMETER);
    const id = carries ? this.choice?.() : undefined;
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
