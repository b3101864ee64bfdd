import type { Context } from 'koa';

/** Whether the browser says that another origin made this request. A client that says nothing is no browser. */
export function isCrossOrigin(ctx: Context, trustedOrigins: readonly string[]): boolean {
  const { origin, 'sec-fetch-site': site } = ctx.req.headers;
  if (site === 'same-origin' || site === 'none') return false;
  if (origin !== undefined && trustedOrigins.includes(origin)) return false;
  if (site !== undefined) return true;
  if (origin === undefined) return false;

  // An app behind a TLS proxy may not know that it is served over HTTPS, so only the reverse is refused.
  const host = ctx.host.toLowerCase();
  if (origin === `https://${host.replace(/:443$/, '')}`) return false;
  return ctx.secure || origin !== `http://${host.replace(/:80$/, '')}`;
}

/** Whether the browser itself shows that one of this origin's pages made the request. */
export function provenSameOrigin(ctx: Context): boolean {
  const { origin, 'sec-fetch-site': site } = ctx.req.headers;
  return site === undefined ? origin !== undefined && !isCrossOrigin(ctx, []) : site === 'same-origin';
}
