// A claim is made before any router has run. If its process dies before the request reaches `exactlyOnce()`, a retry
// could not tell that nothing was done. So the guard looks ahead, where the app's routers let it.
import type { Context } from 'koa';

/** What is used of koa-router and @koa/router. */
interface Routes {
  readonly router?: {
    match?(path: string, method: string): { pathAndMethod: { methods: string[]; stack: object[] }[] };
  };
}

const transactional = new WeakSet<object>();
let anyExist = false;

export function knownAsTransactional(middleware: object): void {
  transactional.add(middleware);
  anyExist = true;
}

/** `true` only if the first route that matches the request has `exactlyOnce()`. */
export function leadsToTransaction(ctx: Context): boolean {
  if (!anyExist || (ctx as { mountPath?: unknown }).mountPath !== undefined) return false;
  for (const middleware of ctx.app.middleware) {
    const layers = (middleware as Routes).router?.match?.(ctx.path, ctx.method).pathAndMethod;
    const route = layers?.find(({ methods }) => methods.length > 0);
    if (route) return route.stack.some((each) => transactional.has(each));
  }
  return false;
}
