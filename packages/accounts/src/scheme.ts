import { pathMatcher } from '@coatcheck/koa/internal';

/** A path with its account taken off. */
export interface Split {
  readonly index: number;
  readonly route: string;
}

const INDEX = /^(0|[1-9]\d?)(\/.*)?$/s;

/** A path as a lenient router or proxy might read it: decoded, in lower case, and without repeated slashes. */
const normalized = (path: string): string =>
  path
    .replace(/%([0-7][\da-f])/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[/\\]+/g, '/')
    .toLowerCase();

/** How an account is written in a path. Only one spelling is accepted, because a cookie's `Path` matches only one. */
export class Scheme {
  readonly prefix: string;
  readonly max: number;
  /** Whether another server answers this path. Links to it get no account prefix. */
  readonly isOutside: (path: string) => boolean;
  readonly #start: string;

  constructor(prefix: string, max: number, outside: readonly (string | RegExp)[]) {
    this.prefix = prefix;
    this.max = max;
    this.isOutside = pathMatcher(outside);
    this.#start = `${prefix}/`.toLowerCase();
  }

  /** Whether the path is below the prefix, however it is spelled. Such a path is never a route. */
  isBelowPrefix(path: string): boolean {
    const normal = normalized(path);
    return normal.length > this.#start.length && normal.startsWith(this.#start);
  }

  /** `undefined` unless the path names exactly one account that can exist. */
  split(path: string): Split | undefined {
    const match = path.startsWith(`${this.prefix}/`) && INDEX.exec(path.slice(this.prefix.length + 1));
    if (!match) return undefined;
    const index = Number(match[1]);
    const route = match[2] ?? '/';
    // "/u/1//host" would leave the route "//host". A handler that redirects to its own path would then leave the site.
    return index < this.max && !/^\/[/\\]/.test(route) && !this.isBelowPrefix(route)
      ? { index, route }
      : undefined;
  }
}
