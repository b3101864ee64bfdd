import type { Rule } from '@coatcheck/core/internal';

/** A path, a path that ends in `/*` for everything below it, or a pattern. */
export type PathRule = string | RegExp;

export const PATHS_RULE: Rule = [
  (value) =>
    Array.isArray(value) &&
    value.every(
      (rule) =>
        rule instanceof RegExp || (typeof rule === 'string' && /^\/[^*?#:]*(?:(?<=\/)\*)?$/.test(rule)),
    ),
  "an array of paths ('/a', or '/a/*' for all below it; no query or parameters) and regular expressions",
];

/** A file server would resolve these, and so could be led out of a listed folder. */
const DOT_SEGMENT = /(?:^|[/\\]|%2f|%5c)(?:\.|%2e){1,2}(?:$|[/\\]|%2f|%5c)/i;

const routed = (path: string): string => withoutSlash(path).toLowerCase();

/** Matches as Koa's routers do by default: letter case and one trailing slash make no difference. */
export function pathMatcher(rules: readonly PathRule[]): (path: string | null) => boolean {
  const tests = rules.map((rule): ((path: string) => boolean) => {
    // `search` ignores `lastIndex`, which would make a global pattern match every other time.
    if (rule instanceof RegExp) return (path) => path.search(rule) !== -1;
    const below = rule.endsWith('/*');
    const base = routed(rule.replace(/\*$/, '').replace(/[^!-~]+/g, encodeURI));
    return (path) => routed(path) === base || (below && path.toLowerCase().startsWith(`${base}/`));
  });
  // Koa's path is null for a request target in which it finds none.
  return (path) => path !== null && tests.some((test) => test(path)) && !DOT_SEGMENT.test(path);
}

const HERE = 'http://site.invalid';

/** The path, query and fragment of `target` if a browser would stay on this site for it. */
export function localUrl(target: unknown): string | undefined {
  if (typeof target !== 'string' || target[0] !== '/' || /^\/[\t\n\r]*[/\\]/.test(target)) return undefined;
  if (!URL.canParse(target, HERE)) return undefined;
  const { origin, pathname, search, hash } = new URL(target, HERE);
  return origin === HERE && !pathname.startsWith('//') ? pathname + search + hash : undefined;
}

export const pathOf = (url: string): string => url.replace(/[?#].*/s, '');
export const withoutOrigin = (url: string): string => url.replace(/^https?:\/\/[^/?#]*/i, '');
export const withoutSlash = (path: string): string => path.replace(/\/$/, '');

/** Whether a path may go in front of links, and into a cookie's `Path`. The empty one may. */
export const isPrefix = (path: string): boolean =>
  /^(\/[\w%~@.:+=!$-]+)*$/.test(path) && !DOT_SEGMENT.test(path);

/** Half of the 4 kB that nginx allows for all of a response's headers. */
const LONGEST_CARRIED = 2000;

/** A URL that a redirect can carry in its query: all of it, or else its path, or else nothing. */
export const carried = (url: string): string | undefined =>
  [url, pathOf(url)].find((each) => encodeURIComponent(each).length <= LONGEST_CARRIED);
