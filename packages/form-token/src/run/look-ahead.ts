// The guard claims a request before any router has run. Suppose that the request is bound for an `exactlyOnce()` route,
// and fails or its process dies on the way there. Nothing has been done, but a retry would get "outcome unknown". So
// the guard looks through `app.middleware` and its routers in advance, and claims such a request as transactional.
//
// That search can fail, as when a tracing library such as OpenTelemetry has wrapped each middleware. Only the
// `exactlyOncePaths` option counts then.
import { warn } from '@coatcheck/core/internal';
import type { Context } from 'koa';

/** What is used of koa-router and @koa/router. A layer without methods comes from `router.use()`. */
interface Layer {
  readonly methods: readonly string[];
  readonly path: unknown;
  readonly stack: readonly object[];
}

interface Router {
  readonly opts?: { readonly exclusive?: unknown; readonly host?: unknown; readonly routerPath?: unknown };
  match(path: string, method: string): { readonly pathAndMethod: readonly Layer[] };
}

interface Routed {
  readonly mountPath?: unknown;
  readonly newRouterPath?: unknown;
}

const transactional = new WeakSet<object>();
const guards = new WeakSet<object>();
let anyExist = false;
/** The method and path for which the guard found a transaction ahead. */
const foreseen = new WeakMap<Context, { readonly target: string; readonly listed: boolean }>();
const warnedAbout = new WeakSet<object>();

export function knownAsTransactional(middleware: object): void {
  transactional.add(middleware);
  anyExist = true;
}

export function knownAsGuard(middleware: object): void {
  guards.add(middleware);
}

const targetOf = (ctx: Context): string => `${ctx.method} ${ctx.path}`;

const opensTransaction = ({ stack }: Layer): boolean => stack.some((each) => transactional.has(each));

/**
 * Whether the route's path has no parameter or wildcard. A route such as `/:resource` also matches requests that
 * earlier middleware may answer, outside any transaction.
 */
const namesOnePath = ({ path }: Layer): boolean => typeof path === 'string' && !/[:*({?]/.test(path);

/** `undefined` if the router has no route for the request. `direct`: only routers stand between it and the guard. */
function routeIsTransactional(router: Router, ctx: Context, direct: boolean): boolean | undefined {
  const layers = router.match(ctx.path, ctx.method).pathAndMethod;
  const first = layers.findIndex(({ methods }) => methods.length > 0);
  if (first === -1) return undefined;
  const { exclusive, host, routerPath } = router.opts ?? {};
  if (host || routerPath || (exclusive && layers.length > 1)) return false;
  // If the route has a parameter or a wildcard, middleware before it could be the request's real handler. So such a
  // route counts only if no other middleware stands between the guard and `exactlyOnce()`.
  const nothingBetween = direct && opensTransaction(layers[0]!);
  return (
    (nothingBetween || namesOnePath(layers[first]!)) && layers.slice(0, first + 1).some(opensTransaction)
  );
}

function isAhead(ctx: Context): boolean {
  const { mountPath, newRouterPath } = ctx as Routed;
  if (mountPath !== undefined || newRouterPath !== undefined) return false;
  let direct = false;
  for (const middleware of ctx.app.middleware) {
    if (transactional.has(middleware)) return direct;
    const { router } = middleware as { router?: Router };
    if (typeof router?.match !== 'function') direct = guards.has(middleware);
    else {
      const found = routeIsTransactional(router, ctx, direct);
      if (found !== undefined) return found;
    }
  }
  return false;
}

/** `true` if `exactlyOnce()` comes before the handler that the request is bound for. Otherwise it is not known. */
export function leadsToTransaction(ctx: Context, isListed: (path: string) => boolean): true | undefined {
  if (!anyExist) return undefined;
  const listed = isListed(ctx.path);
  if (!listed && !isAhead(ctx)) return undefined;
  foreseen.set(ctx, { target: targetOf(ctx), listed });
  return true;
}

/** Whether what the guard foresaw still holds. Middleware after it may have sent the request another way. */
export function staysInTransaction(ctx: Context): boolean {
  const expected = anyExist ? foreseen.get(ctx) : undefined;
  if (expected === undefined) return false;
  // The path is in `exactlyOncePaths`, so the app has promised a transaction. Only the method is compared, because
  // koa-mount changes `ctx.path` while it runs.
  if (expected.listed) return expected.target.startsWith(`${ctx.method} `);
  if (expected.target !== targetOf(ctx) || (ctx as Routed).mountPath !== undefined) return false;
  // Each router adds the layers that it has matched to `ctx.matched`, even a router that `isAhead()` could not see.
  const { matched = [] } = ctx as { matched?: readonly Layer[] };
  const layers = matched.filter(({ methods }) => methods.length === 0 || methods.includes(ctx.method));
  const first = layers.findIndex(({ methods }) => methods.length > 0);
  return first === -1 || layers.slice(0, first + 1).some(opensTransaction);
}

/** Warns once for each `exactlyOnce()`. It names the route's pattern, since the path itself may hold a secret. */
export function warnIfNotForeseen(ctx: Context, middleware: object): void {
  if (foreseen.has(ctx) || warnedAbout.has(middleware)) return;
  warnedAbout.add(middleware);
  const { _matchedRoute: route } = ctx as { _matchedRoute?: unknown };
  warn(
    'COATCHECK_EXACTLY_ONCE_UNLISTED',
    `The guard could not see that ${typeof route === 'string' ? `the route ${route}` : 'a request'} leads to ` +
      'exactlyOnce(). It still runs exactly once, but a request that fails between the guard and the route gets ' +
      '"outcome unknown" when it is sent again. List the path in "exactlyOncePaths" of formToken() or idempotency().',
  );
}
