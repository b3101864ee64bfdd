import type { Middleware } from 'koa';
import { sessionMiddleware } from './middleware.js';
import { migration } from './migrate/migrate.js';
import { resolveOptions, type SessionOptions } from './options.js';
import { noteSession } from './set-up-order.js';
import { findable } from './test-hooks.js';

/**
 * Gives each request `ctx.session` and `ctx.sessionControl`, and saves what changed before the response starts.
 * Add it before any middleware that uses the session. Without a `store`, sessions are kept in memory.
 *
 * @example
 * ```ts
 * app.keys = [process.env.SESSION_KEY!];
 * app.use(session({ store }));
 *
 * router.post('/theme', (ctx) => {
 *   ctx.session.theme = 'dark';
 *   ctx.redirect('/');
 * });
 * ```
 */
export function session(options?: SessionOptions): Middleware;
export function session(options: SessionOptions = {}, ...extra: unknown[]): Middleware {
  const settings = resolveOptions(options, extra);
  const { migrateFrom } = options;
  const run = sessionMiddleware(settings, migrateFrom && ((current) => migration(current, migrateFrom)));
  const middleware = findable(run, settings);
  noteSession(middleware, settings);
  return middleware;
}
