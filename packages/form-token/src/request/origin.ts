import type { Awaitable } from '@coatcheck/core';
import { either, is, type Rule } from '@coatcheck/core/internal';
import { isOwnHost } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

/** Origins, which may start with `*.` for every subdomain, or a function that answers `true` for one. */
export type TrustedOrigins = readonly string[] | ((origin: string, ctx: Context) => Awaitable<boolean>);

/** A wildcard needs a domain below it: `https://*.com` would trust strangers. */
const ORIGIN = /^[a-z][a-z\d+.-]*:\/\/(?:\*\.(?=[^.]+\.[^.]|localhost(?::|$)))?[^/?#*\sA-Z]+$/;

export const TRUSTED_ORIGINS_RULE: Rule = either(
  [
    (value) => Array.isArray(value) && value.every((each) => typeof each === 'string' && ORIGIN.test(each)),
    "an array of origins such as 'https://app.example.com' or 'https://*.example.com', in lower case, with no path or slash",
  ],
  is.function,
);

function matches(origin: string, pattern: string): boolean {
  const [scheme, domain] = pattern.split('*') as [string, string?];
  if (domain === undefined) return origin === pattern;
  const subdomain = origin.slice(scheme.length, -domain.length);
  return origin === scheme + subdomain + domain && /^[a-z\d_-]+(\.[a-z\d_-]+)*$/.test(subdomain);
}

async function isTrusted(ctx: Context, origin: string, trusted: TrustedOrigins): Promise<boolean> {
  if (typeof trusted === 'function') return (await trusted(origin, ctx)) === true;
  return trusted.some((pattern) => matches(origin, pattern));
}

/**
 * An app behind a TLS proxy may believe that it is served over HTTP, so an `https:` origin on its host counts as its
 * own. An `http:` origin does not if the app knows that it is served over HTTPS.
 */
function mayBeOwn(ctx: Context, origin: string): boolean {
  const url = URL.canParse(origin) ? new URL(origin) : undefined;
  if (url?.origin !== origin || !isOwnHost(ctx, url)) return false;
  return url.protocol === 'https:' || (url.protocol === 'http:' && !ctx.secure);
}

/** Whether the browser says that the request comes from an untrusted origin. If it does not say, the token alone decides. */
export async function isCrossOrigin(ctx: Context, trusted: TrustedOrigins): Promise<boolean> {
  const { origin, 'sec-fetch-site': site } = ctx.req.headers;
  if (site === 'same-origin' || site === 'none') return false;
  // A page under `no-referrer` sends "null" even to its own origin, and plain HTTP has no fetch metadata.
  if (origin === undefined || origin === 'null') return site !== undefined;
  if (site === undefined && mayBeOwn(ctx, origin)) return false;
  return !(await isTrusted(ctx, origin, trusted));
}

/** Whether the browser itself shows that one of this origin's pages made the request. */
export function provenSameOrigin(ctx: Context): boolean {
  const { origin, 'sec-fetch-site': site } = ctx.req.headers;
  if (site !== undefined) return site === 'same-origin';
  const own = `${ctx.protocol}://${ctx.host}`;
  return URL.canParse(own) && origin === new URL(own).origin;
}
