import { type Awaitable, CoatcheckError } from '@coatcheck/core';
import { hasCode, save, saveEndOnly } from '@coatcheck/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { accountOf, attach, Binding, bindingOf } from './binding.js';
import { extendContext } from './context.js';
import { resolveOptions, type SessionOptions, type Settings } from './options.js';
import { answerSessionError, statusOf } from './refusal.js';
import { knownAsSession } from './site.js';

/** Gives each request `ctx.session`, and saves what changed before the response starts. */
export function session(options?: SessionOptions): Middleware;
export function session(options: SessionOptions = {}, ...extra: unknown[]): Middleware {
  const settings = resolveOptions(options, extra);

  const middleware = async function session(ctx: Context, next: Next): Promise<void> {
    const outer = bindingOf(ctx);
    const binding = bind(ctx, settings, outer);
    try {
      // An await costs a turn of the event loop's queue, so each is taken only when there is work to wait for.
      const loading = settings.lazy ? undefined : binding.load();
      if (loading) await loading;
      await next();
      const saving = finish(binding, ctx.res.statusCode);
      if (saving) await saving;
    } catch (error) {
      await fail(binding, error);
    } finally {
      binding.close();
      if (outer) attach(ctx, outer);
    }
  };
  return knownAsSession(middleware, settings);
}

function bind(ctx: Context, settings: Settings, outer: Binding | undefined): Binding {
  settings.runtime.serve(ctx.app);
  extendContext(ctx);
  const binding = new Binding(ctx, settings, accountOf(ctx)?.index ?? 0);
  if (outer?.cookieName === binding.cookieName) {
    throw new CoatcheckError(
      'MIDDLEWARE_ORDER',
      'session() ran twice for one request with the same cookie. Remove one, or give it another cookie name.',
    );
  }
  attach(ctx, binding);
  return binding;
}

function finish({ loaded, state }: Binding, status: number): Awaitable<void> {
  if (loaded) return status < 500 ? save(state) : saveEndOnly(state);
}

async function fail(binding: Binding, error: unknown): Promise<void> {
  binding.protectHeaders();
  const status = hasCode(error, 'SESSION_INTERRUPTED') ? 500 : statusOf(error);
  try {
    // Asking a store that has just timed out would double the visitor's wait.
    if (!hasCode(error, 'STORE_UNAVAILABLE')) await finish(binding, status);
  } catch (failure) {
    if (status < 500) return answerSessionError(binding.ctx, failure);
  }
  return answerSessionError(binding.ctx, error);
}
