import { CoatcheckError } from '@coatcheck/core';
import { hasCode } from '@coatcheck/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { accountOf } from './account.js';
import { extendContext } from './context.js';
import type { Settings } from './options.js';
import { answerSessionError, statusOf } from './refusal.js';
import { attach, RequestSession, sessionOf, type SessionPlugin } from './request-session.js';

/** The main path: load, run the rest of the app, commit. */
export function sessionMiddleware(
  settings: Settings,
  pluginFor?: (current: RequestSession) => SessionPlugin,
): Middleware {
  return async function session(ctx: Context, next: Next): Promise<void> {
    const outer = sessionOf(ctx);
    const current = start(ctx, settings, outer);
    if (pluginFor) current.use(pluginFor(current));
    try {
      if (!settings.lazy) await current.load();
      await next();
      await finish(current, ctx.res.statusCode);
    } catch (error) {
      await fail(current, error);
    } finally {
      current.closed = true;
      if (outer) attach(ctx, outer);
    }
  };
}

function start(ctx: Context, settings: Settings, outer: RequestSession | undefined): RequestSession {
  settings.config.serve(ctx.app);
  extendContext(ctx);
  const current = new RequestSession(ctx, settings, accountOf(ctx)?.index ?? 0);
  if (outer?.cookieName === current.cookieName) {
    throw new CoatcheckError(
      'MIDDLEWARE_ORDER',
      'session() ran twice for one request with the same cookie. Remove one, or give it another cookie name.',
    );
  }
  attach(ctx, current);
  return current;
}

/** After a server error nothing is saved, but a logout holds. */
async function finish(current: RequestSession, status: number): Promise<void> {
  if (!current.isLoaded) return current.writeHeaders();
  await current.save(status < 500 ? 'changes' : 'end');
  if (status >= 500) current.withholdRepeatedCookie();
}

async function fail(current: RequestSession, error: unknown): Promise<void> {
  current.protectHeaders();
  const status = hasCode(error, 'SESSION_INTERRUPTED') ? 500 : statusOf(error);
  try {
    // Asking a store that has just timed out would double the visitor's wait.
    if (hasCode(error, 'STORE_UNAVAILABLE')) current.withholdRepeatedCookie();
    else await finish(current, status);
  } catch (failure) {
    current.withholdRepeatedCookie();
    if (status < 500) return answerSessionError(current.ctx, failure);
  }
  return answerSessionError(current.ctx, error);
}
