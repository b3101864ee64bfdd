import type { Rule } from '@coatcheck/core/internal';

/** A path, which may hold a router's `:name` and may end in `/*` for everything below it, or a pattern. */
export type PathRule = string | RegExp;

/** As in Koa's routers, `\:` is a colon and `:name` is a parameter. */
const PARAMETER = /(?<!\\):[a-z_$][\w$]*/i;

/** Routers disagree about optional and repeated parameters, so a segment may hold only one plain parameter. */
function isSegment(segment: string): boolean {
  const texts = segment.split(PARAMETER);
  if (texts.some((text) => /[*?#]|(?<!\\):/.test(text))) return false;
  return texts.length === 1 || (texts.length === 2 && !/[(){}+]/.test(segment));
}

const isPathRule = (rule: unknown): boolean =>
  rule instanceof RegExp ||
  (typeof rule === 'string' && rule[0] === '/' && rule.replace(/\/\*$/, '').split('/').every(isSegment));

export const PATHS_RULE: Rule = [
  (value) => Array.isArray(value) && value.every(isPathRule),
  "an array of paths ('/a', '/a/:id/b', or '/a/*' for all below it; no query or optional parts) and regular expressions",
];

/** A file server resolves `.` and `..`, so a path that has them may lead out of the folder that a rule names. */
const DOT_SEGMENT = /(?:^|[/\\]|%2f|%5c)(?:\.|%2e){1,2}(?:$|[/\\]|%2f|%5c)/i;

const literalPattern = (text: string): string =>
  text
    .replaceAll('\\:', ':')
    .replace(/[^!-~]+/g, encodeURI)
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function patternOf(rule: PathRule): RegExp {
  if (rule instanceof RegExp) return rule;
  const path = withoutSlash(rule.replace(/\*$/, '')).split(PARAMETER).map(literalPattern).join('[^/]+');
  return new RegExp(`^${path}${rule.endsWith('/*') ? '(?:/|$)' : '/?$'}`, 'i');
}

/** Matches as Koa's routers do by default: letter case and one trailing slash make no difference. */
export function pathMatcher(rules: readonly PathRule[]): (path: string | null) => boolean {
  const patterns = rules.map(patternOf);
  // Koa's path is null for a request target in which it finds none. `search` is used because it ignores
  // `lastIndex`, which would make a global pattern match only every other time.
  return (path) =>
    path !== null && patterns.some((pattern) => path.search(pattern) !== -1) && !DOT_SEGMENT.test(path);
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

/** The path as it reached the server. */
export const originalPath = (ctx: { originalUrl: string }): string => pathOf(withoutOrigin(ctx.originalUrl));

const SESSION_MOUNT = Symbol('coatcheck.sessionMount');

type Slot = { [SESSION_MOUNT]?: string };

/** The front of the path that koa-mount had taken off when the request reached `session()`, with any account. */
export const sessionMountOf = (ctx: object): string | undefined => (ctx as Slot)[SESSION_MOUNT];

export function noteSessionMount(ctx: object, mount: string): void {
  (ctx as Slot)[SESSION_MOUNT] = mount;
}

/** Whether a path is safe in front of links and in a cookie's `Path`. The empty path is. */
export const isPrefix = (path: string): boolean =>
  /^(\/[\w%~@.:+=!$-]+)*$/.test(path) && !DOT_SEGMENT.test(path);

/** Half of the 4 kB that nginx allows for all of a response's headers. */
const LONGEST_CARRIED = 2000;

/** As much of a URL as fits into a redirect's query: all of it, or else its path, or else nothing. */
export const carried = (url: string): string | undefined =>
  [url, pathOf(url)].find((each) => encodeURIComponent(each).length <= LONGEST_CARRIED);
