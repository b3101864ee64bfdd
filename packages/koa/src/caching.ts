import type { Context } from 'koa';

const PRIVATE = 'private, no-cache';
/** Directives that would let a shared cache keep the page or a browser reuse it, or that `PRIVATE` repeats. */
const REPLACED = /^(public|s-maxage|private|max-age|immutable|no-cache)\b/i;
/** They tell a CDN to ignore `Cache-Control`. */
const CDN_HEADERS = ['cdn-cache-control', 'surrogate-control'];

/** For a response that holds a secret. Not `no-store`, which would make Back fetch a page again and lose its text. */
export function keepPrivate({ res }: Context): void {
  for (const name of CDN_HEADERS) if (res.hasHeader(name)) res.removeHeader(name);
  const present = res.getHeader('cache-control');
  if (present === PRIVATE) return;
  if (present === undefined) return void res.setHeader('Cache-Control', PRIVATE);
  const kept = String(present)
    .split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/)
    .map((directive) => directive.trim())
    .filter((directive) => directive !== '' && !REPLACED.test(directive));
  res.setHeader('Cache-Control', [PRIVATE, ...kept].join(', '));
}
