import type { Secrets } from '@coatcheck/core/internal';
import type { Context, Middleware } from 'koa';
import { formToken, namesOfGuard } from './form-token.js';
import { formRequestOf } from './helpers.js';

/** With no options it steps aside for a guard that has already checked the request, and for nothing else. */
const plain = formToken();
const ahead = new WeakMap<object, Middleware>();

/** A guard with the names of the app's own, which stands further on and will not see this request. */
function guardAhead({ app }: Context): Middleware {
  if (!ahead.has(app)) ahead.set(app, formToken(app.middleware.map(namesOfGuard).find(Boolean)));
  return ahead.get(app)!;
}

/** What a guarded page of our own needs, to bind more fields to its visitor in the way that its token is. */
export interface OwnPage {
  readonly field: string;
  /** For a page that is shown now. */
  secretsToSign(): Secrets;
  /** A form that comes back was signed with one of these. */
  secretsToCheck(): readonly Secrets[];
}

/** Guards a page that another package serves, before or after the app's `formToken()`, or without one. */
export async function guardOwnPage(ctx: Context, serve: (page: OwnPage) => Promise<void>): Promise<void> {
  const { stage = 'before-guard' } = formRequestOf(ctx) ?? {};
  await (stage === 'before-guard' ? guardAhead(ctx) : plain)(ctx, () => {
    const request = formRequestOf(ctx)!;
    return serve({
      field: request.settings.field,
      secretsToSign: () => request.holder().secrets,
      secretsToCheck: () => [request.current.shared.secrets, ...request.guests.arrived],
    });
  });
}
