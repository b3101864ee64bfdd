import { beforeHeaders } from '@coatcheck/koa/internal';
import type { Context, Next } from 'koa';
import type { Links } from './links.js';

/** htmx resolves a relative value against the page, and gives "false" a meaning, so those stay as they are. */
const htmxUrl = (value: string, links: Links): string =>
  /^(\/|https?:)/i.test(value) ? links.redirect(value) : value;

function htmxLocation(value: string, links: Links): string {
  if (!value.startsWith('{')) return htmxUrl(value, links);
  return value.replace(/(?<="path"\s*:\s*")[^"\\]*(?=")/, (path) => htmxUrl(path, links));
}

const HEADERS = Object.entries<(value: string, links: Links) => string>({
  Location: (value, links) => links.redirect(value),
  'HX-Redirect': htmxUrl,
  'HX-Push-Url': htmxUrl,
  'HX-Replace-Url': htmxUrl,
  'HX-Location': htmxLocation,
});

function rewriteHeaders({ res }: Context, links: Links): void {
  for (const [name, rewrite] of HEADERS) {
    const value = res.getHeader(name);
    if (value !== undefined) res.setHeader(name, rewrite(String(value), links));
  }
}

/**
 * Runs `next`, and points its redirects at this account and sub-profile: on the way out, so that the form guard
 * records the result, and as the headers leave, for raw responses and error handlers. A thrown error is never
 * edited, since an app may throw the same one at every visitor.
 */
export async function keepingRedirects(ctx: Context, links: Links, next: Next): Promise<void> {
  beforeHeaders(ctx, () => {
    try {
      rewriteHeaders(ctx, links);
    } catch (error) {
      // The app's `basePath` function has failed. Thrown from here, that would end the process.
      ctx.res.removeHeader('Location');
      ctx.app.emit('error', error, ctx);
    }
  });
  await next();
  if (ctx.res.headersSent) return;
  rewriteHeaders(ctx, links);
  const { body, status } = ctx;
  const location = ctx.res.getHeader('location');
  // The body that `ctx.redirect` writes repeats the target.
  if (location && typeof body === 'string' && body.startsWith('Redirecting to ')) {
    ctx.redirect(String(location));
    ctx.status = status;
  }
}
