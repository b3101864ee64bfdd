// Where a request is, as the browser sees it. A public path is the base path, then the mounts, then the route.
import type { Context } from 'koa';
import { accountOf } from './account.js';
import { isPrefix, localUrl, originalPath, withoutOrigin, withoutSlash } from './paths.js';
import { siteOf } from './site.js';

/** What a proxy has taken off the front of the path, without a trailing slash. */
export const basePathOf = (ctx: Context): string => siteOf(ctx)?.basePath(ctx) ?? '';

/** The path as the routes here see it. */
export function routeOf({ path }: Context): string {
  // Under mount('/shop/'), the path has lost its first slash. For a target such as "//a@#b", Koa's path is null.
  return path?.startsWith('/') ? path : `/${path ?? ''}`;
}

/** The path of the latest koa-mount that the request has entered, even if it has left it again. */
function lastMountOf(ctx: Context): string | undefined {
  const { mountPath } = ctx as { mountPath?: unknown };
  return typeof mountPath === 'string' ? withoutSlash(mountPath) : undefined;
}

/** What koa-mount and `accounts()` have taken off the front of the path, in whichever order. */
export function mountOf(ctx: Context, { withAccount = true } = {}): string {
  if (!withAccount && accountOf(ctx)) return lastMountOf(ctx) ?? '';
  const account = accountOf(ctx)?.base.slice(basePathOf(ctx).length) ?? '';
  const last = lastMountOf(ctx);
  if (last === undefined) return account;
  const whole = withoutSlash(originalPath(ctx));
  const rest = withoutSlash(routeOf(ctx));
  if (whole === rest) return '';
  const front = withoutSlash(whole.slice(0, whole.length - rest.length));
  // If middleware has rewritten the path, `front` may be anything that the visitor typed. So it is used only if it
  // ends in the mount or is the account.
  if (whole.endsWith(rest) && isPrefix(front) && (front === account || front.endsWith(last))) return front;
  return account.includes(last) ? account : account + last;
}

/** The public path and query of this request. `undefined` if a browser would leave the site for them. */
export function publicUrl(ctx: Context): string | undefined {
  const url = localUrl(withoutOrigin(ctx.originalUrl));
  return url && basePathOf(ctx) + url;
}

/** Whether the URL names the request's host. A `Host` without a port fits any, since proxies often drop it. */
export function isOwnHost(ctx: Context, url: URL): boolean {
  const own = `${url.protocol}//${ctx.host}`;
  if (!URL.canParse(own)) return false;
  const { host, hostname } = new URL(own);
  return /:\d+$/.test(ctx.host) ? url.host === host : url.hostname === hostname;
}

/** The public URL of the page that made the request, if the browser named one on this site. */
export function referringPage(ctx: Context, referrer = ctx.get('Referer')): string | undefined {
  if (!URL.canParse(referrer)) return localUrl(referrer);
  const url = new URL(referrer);
  const own = ctx.get('Sec-Fetch-Site') === 'same-origin' || isOwnHost(ctx, url);
  return own ? localUrl(url.pathname + url.search + url.hash) : undefined;
}
