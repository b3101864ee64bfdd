import type { Context, Middleware } from 'koa';
import { sessionOf } from './request-session.js';
import type { Settings } from './options.js';

const AHEAD = Symbol('coatcheck.sessionAhead');

type Slots = { [AHEAD]?: Settings | undefined };

const sessions = new WeakMap<object, Settings>();

/** The settings of the `session()` that this request has passed, or is on its way to. */
export const siteOf = (ctx: Context): Settings | undefined =>
  sessionOf(ctx)?.settings ?? (ctx as Slots)[AHEAD];

export const settingsOf = (middleware: object): Settings | undefined => sessions.get(middleware);

export function knownAsSession(middleware: Middleware, settings: Settings): Middleware {
  sessions.set(middleware, settings);
  return middleware;
}

/**
 * Wraps a middleware that has to come before `session()`, so that `siteOf()` answers there too. Koa lists only an
 * app's own middleware, so inside a mount the settings are known once a request has reached them.
 */
export function beforeSession(work: Middleware): Middleware {
  let settings: Settings | undefined;
  const middleware: Middleware = async (ctx, next) => {
    const stack: readonly object[] = settings ? [] : ctx.app.middleware;
    const later = stack.includes(middleware) ? stack.slice(stack.indexOf(middleware)) : [];
    (ctx as Slots)[AHEAD] = settings ??= later.map(settingsOf).find(Boolean);
    try {
      await work(ctx, next);
    } finally {
      settings = siteOf(ctx);
    }
  };
  return Object.defineProperty(middleware, 'name', { value: work.name });
}
