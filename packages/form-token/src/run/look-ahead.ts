// A claim is made before any router has run. If its request dies before it reaches `exactlyOnce()`, a retry could not
// tell that nothing was done. So the guard looks ahead, as far as the app's middleware can be read.
import type { Context } from 'koa';

/** What is used of koa-router and @koa/router. A layer without methods comes from `router.use()`. */
interface Layer {
  readonly methods: readonly string[];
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
const foreseen = new WeakMap<Context, string>();

export function knownAsTransactional(middleware: object): void {
  transactional.add(middleware);
  anyExist = true;
}

export function knownAsGuard(middleware: object): void {
  guards.add(middleware);
}

const targetOf = (ctx: Context): string => `${ctx.method} ${ctx.path}`;

const opensTransaction = ({ stack }: Layer): boolean => stack.some((each) => transactional.has(each));

/** `undefined` if the router has no route for the request. */
function routeIsTransactional(router: Router, ctx: Context): boolean | undefined {
  const layers = router.match(ctx.path, ctx.method).pathAndMethod;
  const first = layers.findIndex(({ methods }) => methods.length > 0);
  if (first === -1) return undefined;
  const { exclusive, host, routerPath } = router.opts ?? {};
  if (host || routerPath || (exclusive && layers.length > 1)) return false;
  return layers.slice(0, first + 1).some(opensTransaction);
}

function isAhead(ctx: Context): boolean {
  let followsGuard = false;
  for (const middleware of ctx.app.middleware) {
    // Any other middleware between the two may be some path's handler.
    if (transactional.has(middleware)) return followsGuard;
    const { router } = middleware as { router?: Router };
    if (typeof router?.match !== 'function') followsGuard = guards.has(middleware);
    else {
      const found = routeIsTransactional(router, ctx);
      if (found !== undefined) return found;
    }
  }
  return false;
}

/** `true` if `exactlyOnce()` comes before the handler that the request is bound for. Otherwise it is not known. */
export function leadsToTransaction(ctx: Context): true | undefined {
  const { mountPath, newRouterPath } = ctx as Routed;
  if (!anyExist || mountPath !== undefined || newRouterPath !== undefined || !isAhead(ctx)) return undefined;
  foreseen.set(ctx, targetOf(ctx));
  return true;
}

/** Whether what the guard foresaw still holds. Middleware after it may have sent the request another way. */
export function staysInTransaction(ctx: Context): boolean {
  if (!anyExist || foreseen.get(ctx) !== targetOf(ctx)) return false;
  // Routers list here what they have matched, also those that are hidden in a mount or another function.
  const { matched = [] } = ctx as { matched?: readonly Layer[] };
  const layers = matched.filter(({ methods }) => methods.length === 0 || methods.includes(ctx.method));
  const first = layers.findIndex(({ methods }) => methods.length > 0);
  return first === -1 || layers.slice(0, first + 1).some(opensTransaction);
}
