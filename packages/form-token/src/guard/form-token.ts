import { hasCode } from '@coatcheck/core/internal';
import { answerSessionError, requireSession } from '@coatcheck/koa/internal';
import type { Context, Middleware, Next } from 'koa';
import { hasFinished } from '../claims/lookup.js';
import { noteTokenLife } from '../guests/loss-marker.js';
import { tokenLedger } from '../request/identify.js';
import { isSafe } from '../request/read-content.js';
import { refuseWith } from '../pages/refusals.js';
import { UNCLAIMED } from '../run/handle.js';
import { guardedTwice, runningSubmissionOf } from '../run/submission.js';
import { knownAsGuard } from '../run/look-ahead.js';
import { onceOf, parseToken, tokenClaimName } from '../tokens/token.js';
import { installHooks } from './session-hooks.js';
import { submit } from './submit.js';
import { restoreFormPage } from '../request/form-page.js';
import type { FormRequest } from '../request/form-request.js';
import { announceGuard, formRequestOf, startFormRequest } from './helpers.js';
import { headersInUse, withoutSuffixes } from '../tokens/names.js';
import {
  checkFormTokenOptions,
  type FormTokenOptions,
  resolveSettings,
  type Settings,
} from '../request/options.js';
import { isCrossOrigin } from '../request/origin.js';
import { tokensInHeader } from '../request/sent-tokens.js';

/**
 * Gives templates `formField()`, refuses forged requests, and lets each submission run at most once. A duplicate gets
 * the first answer. Add it after `session()` and the body parser, and before your routes.
 *
 * @example
 * ```ts
 * app.use(session({ store }));
 * app.use(formToken({ skip: ['/webhooks/payments'] }));
 *
 * router.get('/checkout', (ctx) => {
 *   ctx.body = `<form method="post">${ctx.state.formField()}<button>Pay</button></form>`;
 * });
 * ```
 */
export function formToken(options: FormTokenOptions = {}): Middleware {
  const own = checkFormTokenOptions(options);
  const middleware = createGuard(own, (ctx) => confirm(ctx));
  const confirm = announceGuard(middleware, resolveSettings(own));
  return middleware;
}

/**
 * Makes the middleware of `formToken()`. An app may have one for the whole app and another on a route, and
 * `onFirstGuard` is called only if this one is the first that a request reaches.
 */
export function createGuard(own: FormTokenOptions, onFirstGuard?: (ctx: Context) => void): Middleware {
  const hasOptions = Object.keys(own).length > 0;
  const alone = resolveSettings(own);
  const nested = new WeakMap<Settings, Settings>();
  noteTokenLife(alone.tokenTtl);
  installHooks();

  function settingsUnder(outer: Settings): Settings {
    if (!nested.has(outer)) nested.set(outer, resolveSettings(own, outer));
    return nested.get(outer)!;
  }

  const middleware = async function formToken(ctx: Context, next: Next): Promise<void> {
    const current = requireSession(ctx, 'formToken()');
    const known = formRequestOf(ctx);
    // Earlier middleware may have made a token, which creates the `FormRequest` too. That does not count as an outer
    // guard.
    const outer = known?.stage === 'before-guard' ? undefined : known;
    if (outer?.stage === 'checked' && !hasOptions) return next();
    if (outer === undefined) onFirstGuard?.(ctx);
    const settings = outer ? settingsUnder(outer.settings) : alone;
    const request = known ?? startFormRequest(ctx, current, settings);
    ctx.submission ??= UNCLAIMED;
    const safe = isSafe(ctx);
    const skipped = !safe && settings.skip !== undefined && (await settings.skip(ctx)) === true;
    if (!safe && (request.stage === 'checked' || (!skipped && runningSubmissionOf(ctx))))
      throw guardedTwice(ctx, 'formToken()');
    request.settings = settings;
    request.stage = safe || skipped ? 'passed' : 'checked';

    if (request.stage === 'checked') return guard(request, next);
    // A skipped post may come from another site, without its SameSite=Lax cookies. A new XSRF cookie would then
    // replace the one that the browser holds.
    request.suppliesXsrf = safe && settings.xsrfCookie;
    await next();
    const sent = ctx.req.headers[settings.header.toLowerCase()];
    if (safe && sent !== undefined && !outer && ctx.status < 500) await renewAfterRedirect(request, sent);
    request.writeHeaders();
  };
  knownAsGuard(middleware);
  headersInUse.add(alone.header);
  return middleware;
}

async function guard(request: FormRequest, next: Next): Promise<void> {
  const { ctx, current, settings } = request;
  if (await isCrossOrigin(ctx, settings.trustedOrigins))
    return refuseWith(ctx, 'CROSS_SITE_REQUEST', settings.onRefusal);
  request.suppliesXsrf = settings.xsrfCookie;
  restoreFormPage(ctx, settings);
  try {
    await current.load();
    await submit(request, next);
    request.writeHeaders();
  } catch (error) {
    if (settings.onRefusal === undefined || !hasCode(error, 'STORE_UNAVAILABLE')) throw error;
    await answerSessionError(ctx, error, settings.onRefusal);
  }
}

/**
 * A script's submission was answered with a redirect, which the browser followed with the same token header. The
 * script never saw the redirect's fresh token, so this response brings one.
 */
async function renewAfterRedirect(request: FormRequest, sent: unknown): Promise<void> {
  const token = parseToken(withoutSuffixes(tokensInHeader(sent).at(-1)));
  if (token === undefined || onceOf(token, request.settings.once) !== true) return;
  await request.current.load();
  const ledger = tokenLedger(request, token);
  if (!(await hasFinished(ledger, tokenClaimName(token.nonce)))) return;
  request.keepOutOfCaches();
  const nextToken = request.nextToken(token);
  if (nextToken !== undefined) request.ctx.set(request.settings.header, nextToken);
}
