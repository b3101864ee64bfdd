import type { Context } from 'koa';

/** The part of the public path that koa-mount has taken off, without a trailing slash. */
export function mountOf(ctx: Context): string {
  const { mountPath } = ctx as { mountPath?: unknown };
  if (typeof mountPath !== 'string') return '';
  const innermost = mountPath.replace(/\/$/, '');
  // `mountPath` names only the last of nested mounts, and stays set after the request has left it.
  const whole = ctx.originalUrl.replace(/^https?:\/\/[^/]*|[?#].*/gis, '');
  if (whole === ctx.path) return '';
  const rest = ctx.path === '/' ? '' : ctx.path;
  const taken = whole.endsWith(rest) ? whole.slice(0, whole.length - rest.length).replace(/\/$/, '') : '';
  // It goes into links and a cookie's Path, so nothing odd that a visitor typed may be part of it.
  return taken.endsWith(innermost) && /^(\/[\w%~@-][\w%~@.-]*)+$/.test(taken) ? taken : innermost;
}
