import type { Middleware } from 'koa';
import { sessionMiddleware } from './middleware.js';
import { migration } from './migrate/migrate.js';
import { resolveOptions, type SessionOptions } from './options.js';
import { knownAsSession } from './site.js';

/** Gives each request `ctx.session`, and saves what changed before the response starts. */
export function session(options?: SessionOptions): Middleware;
export function session(options: SessionOptions = {}, ...extra: unknown[]): Middleware {
  const settings = resolveOptions(options, extra);
  const { migrateFrom } = options;
  const middleware = sessionMiddleware(
    settings,
    migrateFrom && ((current) => migration(current, migrateFrom)),
  );
  return knownAsSession(middleware, settings);
}
