// `ctx.formToken()`, and the two functions on `ctx.state` that templates call.
import { guardAhead, registerGuard, type RequestSession, sessionOf } from '@coatcheck/koa/internal';
import type { Context, DefaultState, Middleware } from 'koa';
import { withHiddenPage } from '../request/form-page.js';
import { FormRequest } from '../request/form-request.js';
import { tokenInput, withNames } from '../tokens/names.js';
import { onceFromTemplate, type TokenOptions } from '../tokens/template-options.js';
import type { Settings } from '../request/options.js';

const REQUEST = Symbol('coatcheck.formRequest');

interface Slots {
  [REQUEST]?: FormRequest;
}

interface AppGuard {
  readonly settings: Settings;
  addHelpersToApp(ctx: Context): void;
}

/** The request's `FormRequest`, if it has one. One that was made under another `session()` does not count. */
export function formRequestOf(ctx: Context): FormRequest | undefined {
  const request = (ctx as Slots)[REQUEST];
  return request?.current === sessionOf(ctx) ? request : undefined;
}

/** The settings of the app's guard, for a request that has not reached it. */
export const settingsAhead = (ctx: Context): Settings | undefined =>
  (guardAhead(ctx)?.guard as AppGuard | undefined)?.settings;

/**
 * Like `formRequestOf()`. But if the request has not reached a guard yet, this makes a `FormRequest` with the settings
 * of the app-wide guard. `undefined` if the app has no such guard.
 */
export function formRequestFor(ctx: Context): FormRequest | undefined {
  const known = formRequestOf(ctx);
  if (known) return known;
  const ahead = guardAhead(ctx);
  if (ahead === undefined) return undefined;
  return ((ctx as Slots)[REQUEST] ??= new FormRequest(
    ctx,
    ahead.openSession(),
    (ahead.guard as AppGuard).settings,
  ));
}

function addHelpers(ctx: Context, state: DefaultState): void {
  const request = (): FormRequest => (ctx as Slots)[REQUEST] ?? formRequestFor(ctx)!;
  const token = (options?: TokenOptions): string =>
    withNames(request().settings, request().issue(onceFromTemplate(options)));
  const field = (options?: TokenOptions): string =>
    tokenInput(request().settings, withHiddenPage(ctx, token(options)));
  ctx.formToken = state.formToken = token;
  state.formField = field;
}

export function startFormRequest(ctx: Context, current: RequestSession, settings: Settings): FormRequest {
  if (ctx.state.formField === undefined) addHelpers(ctx, ctx.state);
  return ((ctx as Slots)[REQUEST] = new FormRequest(ctx, current, settings));
}

/**
 * Koa assigns `ctx.state` when it creates a context. This setter on the prototype catches that assignment, stores the
 * value as an ordinary property, and adds the helpers to it.
 */
const STATE_WITH_HELPERS: PropertyDescriptor & ThisType<Context> = {
  configurable: true,
  set(value: DefaultState): void {
    Object.defineProperty(this, 'state', { value, writable: true, enumerable: true, configurable: true });
    if (typeof value === 'object' && value !== null) addHelpers(this, value);
  },
};

/**
 * An error page needs tokens for a request that never reached the guard, as when the body parser threw. So from
 * this request on, each of the app's contexts has the helpers from its start.
 */
function addHelpersToApp(ctx: Context): void {
  const prototype = Object.getPrototypeOf(ctx) as object;
  if (!('state' in prototype)) Object.defineProperty(prototype, 'state', STATE_WITH_HELPERS);
  addHelpers(ctx, ctx.state);
}

/**
 * Lets code that runs before a guard, such as an error page, find the guard's settings. The guard must call the
 * returned function whenever it is the first guard that a request reaches.
 */
export function announceGuard(middleware: Middleware, settings: Settings): (ctx: Context) => void {
  const guard: AppGuard = { settings, addHelpersToApp };
  return registerGuard(middleware, guard);
}
