import { CoatcheckError } from '@coatcheck/core';
import { hasCode, invalidOption } from '@coatcheck/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { accountOf } from './account.js';
import { extendContext } from './context.js';
import { formHooks } from './form-hooks.js';
import { mountOf } from './location.js';
import type { Settings } from './options.js';
import { noteSessionMount } from './paths.js';
import { answerSessionError } from './refusal.js';
import type { SessionPlugin } from './plugin.js';
import { attach, RequestSession, sessionOf } from './request-session.js';
import { responseOf } from './response/hooks.js';
import { SaveForResponse } from './save-for-response.js';
import { statusOf } from './status.js';
import { testHooksOf } from './test-hooks.js';

/** The main path: load, run the rest of the app, commit. */
export function sessionMiddleware(
  settings: Settings,
  pluginFor?: (current: RequestSession) => SessionPlugin,
): Middleware {
  const tests = testHooksOf(settings.config);
  tests.carriers.add(settings.header);
  return async function session(ctx: Context, next: Next): Promise<void> {
    const outer = sessionOf(ctx);
    const current = start(ctx, settings, outer);
    if (pluginFor) current.use(pluginFor(current));
    if (tests.pluginFor) current.use(tests.pluginFor(current));
    const forResponse = new SaveForResponse(current);
    try {
      if (!settings.lazy) await current.load();
      await current.state.runHandlers(next);
      if (ctx.req.method !== 'GET') formHooks.afterRoutes?.(ctx);
      if (forResponse.saving) await forResponse.saving;
      await finish(current, forResponse);
    } catch (error) {
      if (forResponse.saving) await forResponse.saving;
      await fail(current, error);
    } finally {
      forResponse.reportDroppedChanges();
      if (outer) attach(ctx, outer);
    }
  };
}

function start(ctx: Context, settings: Settings, outer: RequestSession | undefined): RequestSession {
  settings.config.serve(ctx.app);
  extendContext(ctx, settings);
  const current = new RequestSession(ctx, settings, accountOf(ctx)?.index ?? 0);
  if (outer?.cookieName === current.cookieName) {
    throw new CoatcheckError(
      'MIDDLEWARE_ORDER',
      'session() ran twice for one request with the same cookie. Remove one, or give it another cookie name.',
    );
  }
  if (settings.header && accountOf(ctx)) {
    throw invalidOption('session()', '"header" carries one session, so it cannot be used with accounts().');
  }
  if (ctx.mountPath !== undefined) noteSessionMount(ctx, mountOf(ctx));
  attach(ctx, current);
  return current;
}

/**
 * The last save. If it fails, the visitor must get an error and not the handler's response. When Koa sends the
 * response, throwing is enough. When the handler writes to `ctx.res` itself, its response has to be replaced.
 */
function finish(current: RequestSession, forResponse: SaveForResponse): Promise<void> {
  const response = responseOf(current.ctx);
  const finishing = current.finish(current.ctx.res.statusCode);
  const isAppsOwn =
    ((response.started || response.bypassesKoa) && !response.headersSent) || response.isUpgraded;
  return isAppsOwn ? finishing.catch((error: unknown) => forResponse.fail(error)) : finishing;
}

/**
 * Handles an error from the rest of the app. `ctx.throw(4xx)` is an ordinary way to answer, so the session's changes
 * are still saved. After a 5xx, only a logout is saved.
 */
async function fail(current: RequestSession, error: unknown): Promise<void> {
  current.fail(error);
  const status = hasCode(error, 'SESSION_INTERRUPTED') ? 500 : statusOf(error);
  try {
    // Asking a store that has just timed out would double the visitor's wait.
    if (hasCode(error, 'STORE_UNAVAILABLE')) current.dropChanges();
    else await current.finish(status);
  } catch (failure) {
    current.fail(failure);
    current.dropChanges();
    if (status < 500) return answerSessionError(current.ctx, failure);
  }
  return answerSessionError(current.ctx, error);
}
