import { hasCode } from '@coatcheck/core/internal';
import { answerSessionError, type RequestSession, requireSession } from '@coatcheck/koa/internal';
import type { Context, Middleware, Next } from 'koa';
import { isSafe } from '../http/read-content.js';
import { refuseWith } from '../http/refusals.js';
import { guardedTwice, isClaimed, UNCLAIMED } from '../http/submission.js';
import { checkAndRun } from './check.js';
import { restoreFormPage, withHiddenPage } from './form-page.js';
import { tokenInput, type TokenNames, withNames, withoutNotes } from './names.js';
import { checkFormTokenOptions, type FormTokenOptions, resolveSettings, type Settings } from './options.js';
import { isCrossOrigin } from './origin.js';
import { Visit } from './visit.js';

const VISIT = Symbol('coatcheck.visit');
const guards = new WeakMap<object, TokenNames>();

export const namesOfGuard = (middleware: object): TokenNames | undefined => guards.get(middleware);
export const namesOfRequest = (ctx: Context): TokenNames | undefined =>
  (ctx as { [VISIT]?: Visit })[VISIT]?.settings;

/** Gives templates their tokens, refuses forged requests, and lets each submission run at most once. */
export function formToken(options: FormTokenOptions = {}): Middleware {
  const own = checkFormTokenOptions(options);
  const hasOptions = Object.keys(own).length > 0;
  const alone = resolveSettings(own);
  const nested = new WeakMap<Settings, Settings>();

  function settingsUnder(outer: Settings): Settings {
    if (!nested.has(outer)) nested.set(outer, resolveSettings(own, outer));
    return nested.get(outer)!;
  }

  const middleware = async function formToken(ctx: Context, next: Next): Promise<void> {
    const current = requireSession(ctx, 'formToken()');
    const earlier = (ctx as { [VISIT]?: Visit })[VISIT];
    const outer = earlier?.current === current ? earlier : undefined;
    if (outer?.guarded && !hasOptions) return next();
    const settings = outer ? settingsUnder(outer.settings) : alone;
    const visit = outer ?? startVisit(ctx, current, settings);
    const safe = isSafe(ctx);
    const skipped = !safe && settings.skip !== undefined && (await settings.skip(ctx)) === true;
    if (!safe && (visit.guarded || (!skipped && isClaimed(ctx)))) throw guardedTwice(ctx, 'formToken()');
    visit.settings = settings;

    if (safe || skipped) {
      await next();
      const sent = ctx.req.headers[settings.header.toLowerCase()];
      if (safe && sent !== undefined && !outer && ctx.status < 500)
        await visit.renewAfterRedirect(withoutNotes(sent));
    } else {
      visit.guarded = true;
      if (await isCrossOrigin(ctx, settings.trustedOrigins))
        return refuseWith(ctx, 'CROSS_SITE_REQUEST', settings.onRefusal);
      restoreFormPage(ctx, settings);
      await guard(visit, next);
    }
    visit.keepPrivate();
    // A skipped or cross-site post may have come without its Lax cookie, which a new session would replace.
    if (settings.xsrfCookie && !skipped && ctx.status < 500) await supplyXsrf(visit);
  };
  guards.set(middleware, { field: alone.field, header: alone.header });
  return middleware;
}

function startVisit(ctx: Context, current: RequestSession, settings: Settings): Visit {
  const visit = new Visit(ctx, current, settings);
  const token = (): string => withNames(visit.settings, visit.issue());
  const field = (): string => tokenInput(visit.settings, withHiddenPage(ctx, token()));
  (ctx as { [VISIT]?: Visit })[VISIT] = visit;
  ctx.formToken = ctx.state.formToken = token;
  ctx.state.formField = field;
  ctx.submission ??= UNCLAIMED;
  return visit;
}

async function guard(visit: Visit, next: Next): Promise<void> {
  try {
    const loading = visit.current.load();
    if (loading) await loading;
    await checkAndRun(visit, next);
  } catch (error) {
    const { onRefusal } = visit.settings;
    if (onRefusal === undefined || !hasCode(error, 'STORE_UNAVAILABLE')) throw error;
    await answerSessionError(visit.ctx, error, onRefusal);
  }
}

async function supplyXsrf(visit: Visit): Promise<void> {
  const value = visit.prepareXsrf();
  if (value === undefined) return;
  await visit.current.save('changes');
  visit.sendXsrf(value);
}
