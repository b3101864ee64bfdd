import type { Context } from 'koa';

const PRIVATE = 'private, no-cache';
/** Directives that would let a shared cache keep the page or a browser reuse it, or that `PRIVATE` repeats. */
const REPLACED = /^(public|s-maxage|private|max-age|immutable|no-cache)\b/i;
const ALLOWS_SHARING = /^(public$|s-maxage\b)/i;
/**
 * `private="Set-Cookie"` does not count. It lets a cache keep the rest of the response, and many caches ignore the list
 * of headers.
 */
const FORBIDS_SHARING = /^(private|no-store)$/i;
/** These headers tell a CDN or a proxy to ignore `Cache-Control`. */
const CDN_HEADER = /-cache-control$|^(surrogate-control|edge-control|x-accel-expires)$/;

function directivesIn({ res }: Context, header = 'cache-control'): string[] {
  return String(res.getHeader(header) ?? '')
    .split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)
    .map((directive) => directive.trim())
    .filter(Boolean);
}

const cdnHeadersOf = ({ res }: Context): string[] =>
  res.getHeaderNames().filter((name) => CDN_HEADER.test(name));

/** Whether the app has said in so many words that a shared cache may keep this response. */
export function isDeclaredPublic(ctx: Context): boolean {
  const forCdns = cdnHeadersOf(ctx).flatMap((name) => directivesIn(ctx, name));
  return (
    directivesIn(ctx).some((each) => ALLOWS_SHARING.test(each)) ||
    forCdns.some((each) => /^(public|(max-age=|s-maxage=)?0*[1-9]\d*)$/i.test(each))
  );
}

/** For a response that sets a cookie. If the app has already made the response private, its `Cache-Control` stays. */
export function keepFromSharedCaches(ctx: Context): void {
  const directives = ctx.res.hasHeader('cache-control') ? directivesIn(ctx) : [];
  const isPrivate =
    directives.some((each) => FORBIDS_SHARING.test(each)) &&
    !directives.some((each) => ALLOWS_SHARING.test(each));
  if (isPrivate) removeCdnHeaders(ctx);
  else keepPrivate(ctx);
}

/**
 * For a response that holds a secret, which not even the browser may reuse. It is not `no-store`, which would make
 * Back fetch the page again and lose what was typed.
 */
export function keepPrivate(ctx: Context): void {
  const { res } = ctx;
  removeCdnHeaders(ctx);
  const present = res.getHeader('cache-control');
  if (present === PRIVATE) return;
  const kept = present === undefined ? [] : directivesIn(ctx).filter((each) => !REPLACED.test(each));
  res.setHeader('Cache-Control', [PRIVATE, ...kept].join(', '));
}

function removeCdnHeaders(ctx: Context): void {
  for (const name of cdnHeadersOf(ctx)) ctx.res.removeHeader(name);
}
