import type { Context, Middleware } from 'koa';
import type { Settings } from '../request/options.js';
import type { Secrets } from '../tokens/token.js';
import { type Draft, openDraft } from './drafts.js';
import { createGuard } from './form-token.js';
import { formRequestOf, settingsAhead } from './helpers.js';

/** A guard with no options. If the app's guard has checked the request, it does nothing. If not, it checks it. */
const plain = createGuard({});
const withNamesOf = new WeakMap<Settings, Middleware>();

/**
 * The page is served before the app's `formToken()`, which will not see this request. The app's scripts expect the
 * field and header names of that `formToken()`, so the page's own guard copies those two options and no others.
 */
function guardWithAppsNames(ctx: Context): Middleware {
  const settings = settingsAhead(ctx);
  if (settings === undefined) return plain;
  const { field, header } = settings;
  if (!withNamesOf.has(settings)) withNamesOf.set(settings, createGuard({ field, header }));
  return withNamesOf.get(settings)!;
}

/** Lets a page sign more of its fields with the secrets that bind its token to the visitor. */
export interface OwnPage {
  /** The name of the token's field. */
  readonly field: string;
  /** The secrets for a page that is being shown. */
  secretsToSign(): Secrets;
  /** A form that comes back was signed with one of these. */
  secretsToCheck(): readonly Secrets[];
  /** The form that `keepDraft()` kept for this visitor. If there is a `user`, the draft must be that user's. */
  openDraft(id: unknown, user: string | undefined): Promise<Draft | undefined>;
}

/** Guards a page that another package serves, before or after the app's `formToken()`, or without one. */
export async function guardOwnPage(ctx: Context, serve: (page: OwnPage) => Promise<void>): Promise<void> {
  const { stage = 'before-guard' } = formRequestOf(ctx) ?? {};
  await (stage === 'before-guard' ? guardWithAppsNames(ctx) : plain)(ctx, () => {
    const request = formRequestOf(ctx)!;
    const secretsToCheck = (): Secrets[] => [
      request.current.shared.secrets,
      ...request.current.shared.guests.all,
    ];
    return serve({
      field: request.settings.field,
      secretsToSign: () => request.holder().secrets,
      secretsToCheck,
      openDraft: (id, user) => openDraft(ctx, id, secretsToCheck(), user),
    });
  });
}
