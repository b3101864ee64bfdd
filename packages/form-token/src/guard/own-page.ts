import type { Context, Middleware } from 'koa';
import { formToken, namesOfGuard, namesOfRequest } from './form-token.js';

/** With no options it steps aside for a guard that has already checked the request, and for nothing else. */
const plain = formToken();
const ahead = new WeakMap<object, Middleware>();

/** A guard with the names of the app's own, which stands further on and will not see this request. */
function guardAhead({ app }: Context): Middleware {
  if (!ahead.has(app)) ahead.set(app, formToken(app.middleware.map(namesOfGuard).find(Boolean)));
  return ahead.get(app)!;
}

/** Guards a page that another package serves, before or after the app's `formToken()`, or without one. */
export async function guardOwnPage(ctx: Context, serve: (field: string) => Promise<void>): Promise<void> {
  const guard = namesOfRequest(ctx) ? plain : guardAhead(ctx);
  await guard(ctx, () => serve(namesOfRequest(ctx)!.field));
}
