import { type PathRule, pathMatcher } from '@coatcheck/koa/internal';

/** A path with its account taken off. */
export interface Split {
  readonly index: number;
  readonly route: string;
}

const INDEX = /^(0|[1-9]\d?)(\/.*)?$/s;

/** What a lenient router, proxy or reader might take a path for. */
const loosely = (path: string): string =>
  path
    .replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[/\\]+/g, '/')
    .toLowerCase();

/** How an account is written in a path. Each has one spelling, because a cookie's `Path` has only one. */
export class Scheme {
  readonly prefix: string;
  readonly max: number;
  /** Whether another server answers this path, so that it takes no account. */
  readonly isOutside: (path: string) => boolean;
  readonly #start: string;

  constructor(prefix: string, max: number, outside: readonly PathRule[]) {
    this.prefix = prefix;
    this.max = max;
    this.isOutside = pathMatcher(outside);
    this.#start = `${prefix}/`.toLowerCase();
  }

  /** Whether the path is below the prefix, however it is spelled. Such a path is never a route. */
  claims(path: string): boolean {
    const loose = loosely(path);
    return loose.length > this.#start.length && loose.startsWith(this.#start);
  }

  /** `undefined` unless the path names exactly one account that can exist. */
  split(path: string): Split | undefined {
    const match = path.startsWith(`${this.prefix}/`) && INDEX.exec(path.slice(this.prefix.length + 1));
    if (!match) return undefined;
    const index = Number(match[1]);
    const route = match[2] ?? '/';
    // A handler that redirects to its own path would take "//host" off the site.
    return index < this.max && !/^\/[/\\]/.test(route) && !this.claims(route) ? { index, route } : undefined;
  }
}
