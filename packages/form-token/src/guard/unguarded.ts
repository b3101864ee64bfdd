// A route that stands before formToken() shows a token in its form, but nothing checks that token.
import { warn } from '@coatcheck/core/internal';
import { sessionOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { isObject, isPlain } from '../content/canonical.js';
import { parsed } from '../content/request.js';
import { isUnread, peekAtBody } from '../pages/unread-body.js';
import { isSafe } from '../request/read-content.js';
import { headersInUse, withoutSuffixes } from '../tokens/names.js';
import { parseToken } from '../tokens/token.js';

/** Any client can choose the path, so an app is warned of only so many. */
const MOST_WARNINGS = 10;

const warnedRoutes = new WeakMap<object, Set<string>>();

/** No guard has said what its field is called, so every value is looked at. A token begins with a digit. */
const isToken = (value: unknown): boolean =>
  typeof value === 'string' && /^\d/.test(value) && parseToken(withoutSuffixes(value)) !== undefined;

function carriesToken(ctx: Context): boolean {
  const { body } = parsed(ctx);
  if (isObject(body) && isPlain(body) && Object.values(body).some(isToken)) return true;
  // The route may stand before the body parser too.
  if (
    isUnread(ctx) &&
    peekAtBody(ctx)
      .split(/[^\w-]+/)
      .some(isToken)
  )
    return true;
  return ['X-XSRF-TOKEN', ...headersInUse].some((name) => isToken(ctx.get(name)));
}

export function warnIfUnguarded(ctx: Context): void {
  // Every guard sets `ctx.submission`, even if it skips the request. An error status means that no route has acted.
  if (ctx.submission !== undefined || isSafe(ctx) || ctx.status >= 400) return;
  if (!carriesToken(ctx)) return;
  // The router's pattern is the same for every id, and holds no secret from the path.
  const pattern: unknown = ctx._matchedRoute;
  const route = `${ctx.method} ${typeof pattern === 'string' ? pattern : sessionOf(ctx)!.path.slice(0, 100)}`;
  const warned = warnedRoutes.get(ctx.app) ?? new Set();
  if (warned.has(route) || warned.size >= MOST_WARNINGS) return;
  warnedRoutes.set(ctx.app, warned.add(route));
  warn(
    'COATCHECK_UNGUARDED_FORM',
    `${route} carried a form token, but was answered before any formToken() had checked it. If a route answered, ` +
      'it is open to forged and repeated requests: put app.use(formToken()) before the router, or formToken() on ' +
      'the route. If other middleware turned the request away, as with a redirect to sign in, move that after formToken().',
  );
}
