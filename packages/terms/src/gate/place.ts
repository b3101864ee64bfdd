import { accountOf, localUrl, pathMatcher } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { TermsDocument } from '../documents.js';
import type { Settings } from '../options.js';

/** Proxies commonly refuse a request line over 8 kB, and a page that cannot be opened cannot be accepted. */
const LONGEST_NEXT = 7000;

const pathOf = (url: string): string => url.replace(/[?#].*/s, '');
const withoutOrigin = (url: string): string => url.replace(/^https?:\/\/[^/?#]*/i, '');
const withoutSlash = (path: string): string => path.replace(/\/$/, '');

function mountPathOf(ctx: Context): string | undefined {
  const { mountPath } = ctx as { mountPath?: unknown };
  return typeof mountPath === 'string' ? withoutSlash(mountPath) : undefined;
}

export const isRead = ({ method }: Context): boolean => method === 'GET' || method === 'HEAD';

/** What koa-mount and `accounts()` have taken off the front of the path, in whichever order. */
function baseOf(ctx: Context, route: string): string {
  const account = accountOf(ctx)?.base ?? '';
  const mount = mountPathOf(ctx);
  if (mount === undefined) return account;
  const whole = withoutSlash(pathOf(withoutOrigin(ctx.originalUrl)));
  const rest = withoutSlash(route);
  if (whole === rest) return '';
  const front = whole.slice(0, whole.length - rest.length);
  // After a rewrite the front is no prefix of the app's, and may be anything that the visitor typed.
  const isPrefix =
    whole.endsWith(rest) && localUrl(front) === front && (front === account || front.endsWith(mount));
  return isPrefix ? front : account.includes(mount) ? account : account + mount;
}

/** A request's URLs as the browser sees them. They are fixed at the gate, before any inner mount moves the path. */
export class Place {
  /** The path as the routes beside the gate see it. */
  readonly route: string;
  readonly #ctx: Context;
  readonly #settings: Settings;
  readonly #base: string;

  constructor(ctx: Context, settings: Settings) {
    this.#ctx = ctx;
    this.#settings = settings;
    const { path } = ctx;
    // A mount path that ends in a slash takes that slash with it, and Koa finds no path in "//a@#b".
    this.route = path?.startsWith('/') ? path : `/${path ?? ''}`;
    this.#base = baseOf(ctx, this.route);
  }

  get home(): string {
    return `${this.#base}/`;
  }

  /** `target` if it is on this site and not the page itself; otherwise the home page. */
  safe(target: unknown): string {
    const url = localUrl(target);
    if (url === undefined) return this.home;
    const path = pathOf(url);
    const route = path.startsWith(this.home) ? path.slice(this.#base.length) : path;
    if (this.#settings.isPage(route)) return this.home;
    return [url, path].find((each) => encodeURIComponent(each).length <= LONGEST_NEXT) ?? this.home;
  }

  pageUrl(next: unknown): string {
    return `${this.#base}${this.#settings.path}?next=${encodeURIComponent(this.safe(next))}`;
  }

  /** Where the user was going. A post or a script's request cannot be repeated by a redirect, so its page is. */
  destination(fromScript: boolean): string | undefined {
    const ctx = this.#ctx;
    const own = isRead(ctx) ? withoutOrigin(ctx.originalUrl) : undefined;
    if (own !== undefined && !fromScript) return own;
    const from = ctx.get('HX-Current-URL') || ctx.get('Referer');
    if (!URL.canParse(from)) return own;
    const { host, pathname, search, hash } = new URL(from);
    return host === ctx.host || ctx.get('Sec-Fetch-Site') === 'same-origin' ? pathname + search + hash : own;
  }

  /** Whether the request reads this document. A query in its URL counts, or `/page?id=tos` would open all pages. */
  reads({ url }: TermsDocument): boolean {
    const ctx = this.#ctx;
    const { host, pathname, searchParams } = new URL(url, 'http://site.invalid');
    if (!isRead(ctx) || (url[0] !== '/' && host !== ctx.host)) return false;
    const matches = pathMatcher([pathname]);
    // The link names no account, but every account has the same routes.
    const bases = accountOf(ctx) ? [this.#base, mountPathOf(ctx) ?? ''] : [this.#base];
    const found = bases.some((base) => matches(base + this.route));
    return found && [...searchParams].every(([name, value]) => ctx.query[name] === value);
  }
}
