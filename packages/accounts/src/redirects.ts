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
 * Runs `next`, and adds this account and sub-profile to the target of any redirect. It does so twice. The first time is
 * when `next` returns, so that outer middleware sees the final target. The second is just before the headers are sent,
 * which covers error handlers and handlers that write to `ctx.res`. The headers of a thrown error are never edited,
 * since an app may throw the same error object for every visitor.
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
