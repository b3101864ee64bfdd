import {
  basePathOf,
  carried,
  isOwnHost,
  localUrl,
  mountOf,
  pathMatcher,
  pathOf,
  publicUrl,
  referringPage,
  routeOf,
} from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { TermsDocument } from '../documents.js';
import type { Settings } from '../options.js';

export const isRead = ({ method }: Context): boolean => method === 'GET' || method === 'HEAD';

/** A request's URLs as the browser sees them. They are read at the gate, before an inner mount changes `ctx.path`. */
export class GateUrls {
  /** The path as the routes beside the gate see it. */
  readonly route: string;
  readonly #ctx: Context;
  readonly #settings: Settings;
  readonly #mount: string;
  readonly #mountWithoutAccount: string;

  constructor(ctx: Context, settings: Settings) {
    this.#ctx = ctx;
    this.#settings = settings;
    this.route = routeOf(ctx);
    this.#mount = mountOf(ctx);
    this.#mountWithoutAccount = mountOf(ctx, { withAccount: false });
  }

  get #base(): string {
    return basePathOf(this.#ctx) + this.#mount;
  }

  get home(): string {
    return `${this.#base}/`;
  }

  /** `target` if it is on this site and not the page itself; otherwise the home page. */
  safeTarget(target: unknown): string {
    const url = localUrl(target);
    if (url === undefined) return this.home;
    const path = pathOf(url);
    const route = path.startsWith(this.home) ? path.slice(this.#base.length) : path;
    if (this.#settings.isPage(route)) return this.home;
    return carried(url) ?? this.home;
  }

  /** `draft` is the id of a form that waits to be sent. */
  pageUrl(next: unknown, draft?: string): string {
    const url = `${this.#base}${this.#settings.path}?next=${encodeURIComponent(this.safeTarget(next))}`;
    return draft === undefined ? url : `${url}&draft=${draft}`;
  }

  /** Where to send the user afterwards. For a post, or a request for part of a page, it is the page that made it. */
  destination(partOfPage: boolean): string | undefined {
    const ctx = this.#ctx;
    const own = isRead(ctx) ? publicUrl(ctx) : undefined;
    if (own !== undefined && !partOfPage) return own;
    return referringPage(ctx, ctx.get('HX-Current-URL') || undefined) ?? own;
  }

  /** Whether the request is for this document. Its query must match too, or `/page?id=tos` would exempt every page. */
  isRequestFor({ url }: TermsDocument): boolean {
    const ctx = this.#ctx;
    const link = new URL(url, 'http://site.invalid');
    const { pathname, searchParams } = link;
    if (!isRead(ctx) || (url[0] !== '/' && !isOwnHost(ctx, link))) return false;
    // A colon in a document's URL is no parameter.
    const matches = pathMatcher([pathname.replaceAll(':', '\\:')]);
    // The link names no account, but every account has the same routes.
    const bases = [this.#base, basePathOf(ctx) + this.#mountWithoutAccount];
    const found = bases.some((base) => matches(base + this.route));
    return found && [...searchParams].every(([name, value]) => ctx.query[name] === value);
  }
}
