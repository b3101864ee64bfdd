// Some code needs the options of a middleware that the request has not reached yet. `accounts()` needs those of the
// `session()` after it. An error page and the terms page need those of the `formToken()` after them.
//
// `app.middleware` cannot tell, because tracing libraries such as OpenTelemetry replace each function in it with a
// wrapper. Calling the wrappers to find out would run the app's own code. So this file notes the order in which our
// middleware is set up: a guard belongs to the session before it, and `accounts()` to the session after it. That holds
// unless two apps are set up in alternating steps, so site.ts uses it only until a request has shown what the app
// really has.
import type { Context, Middleware } from 'koa';
import type { Settings } from './options.js';

/** A `formToken()`, as far as this package knows it. */
export interface Guard {
  /** Gives `formField()` to this request, and to each later request of its app from the start. */
  addHelpersToApp(ctx: Context): void;
}

/** Our middleware in one order: that of its creation, or that of its `app.use()` calls. */
class Order {
  readonly seen = new WeakSet<object>();
  readonly sessionAfter = new WeakMap<Middleware, Settings>();
  readonly guardAfter = new WeakMap<Settings, Guard>();
  readonly guardBefore = new WeakMap<Settings, Guard>();
  readonly followedByOtherCookie = new WeakSet<Settings>();
  #awaitsSession: Middleware | undefined;
  #awaitsGuard: Settings | undefined;
  #latestGuard: Guard | undefined;

  beforeSession(middleware: Middleware): void {
    this.seen.add(middleware);
    this.#awaitsSession = middleware;
  }

  session(settings: Settings): void {
    this.seen.add(settings);
    if (this.#awaitsSession) this.sessionAfter.set(this.#awaitsSession, settings);
    if (this.#latestGuard) this.guardBefore.set(settings, this.#latestGuard);
    const previous = this.#awaitsGuard;
    if (previous && previous.config.cookie.name !== settings.config.cookie.name)
      this.followedByOtherCookie.add(previous);
    this.#awaitsSession = undefined;
    this.#awaitsGuard = settings;
  }

  guard(guard: Guard): void {
    this.seen.add(guard);
    if (this.#awaitsGuard) this.guardAfter.set(this.#awaitsGuard, guard);
    this.#awaitsGuard = undefined;
    this.#latestGuard = guard;
  }
}

const created = new Order();
const used = new Order();

/**
 * Middleware that goes into `compose()` or a framework's own list is never passed to `app.use()`. For such middleware,
 * the order of creation is used instead.
 */
const orderOf = (part: object): Order => (used.seen.has(part) ? used : created);

/**
 * Calls `note` now, and whenever the middleware is given to `app.use()`. Koa reads `_name` there, for its debug log.
 * OpenTelemetry and Sentry give Koa a wrapper instead, and read `router` before they make it. Other code reads
 * `router` while requests run, so that counts only as the first use.
 */
function follow(middleware: Middleware, note: (order: Order) => void): void {
  let wasUsed = false;
  const use = (): undefined => {
    wasUsed = true;
    note(used);
  };
  const watch = (name: string, get: () => undefined): void => {
    const set = (value: unknown): unknown =>
      Object.defineProperty(middleware, name, { value, writable: true, enumerable: true });
    Object.defineProperty(middleware, name, { configurable: true, get, set });
  };
  note(created);
  watch('_name', use);
  watch('router', () => (wasUsed ? undefined : use()));
}

export function noteBeforeSession(middleware: Middleware): void {
  follow(middleware, (order) => order.beforeSession(middleware));
}

export function noteSession(middleware: Middleware, settings: Settings): void {
  follow(middleware, (order) => order.session(settings));
}

export function noteGuard(middleware: Middleware, guard: Guard): void {
  follow(middleware, (order) => order.guard(guard));
}

export const expectedSession = (middleware: Middleware): Settings | undefined =>
  orderOf(middleware).sessionAfter.get(middleware);

export function expectedGuard(settings: Settings): Guard | undefined {
  if (used.seen.has(settings)) return used.guardAfter.get(settings);
  // A guard may be created before its session, and be added after it.
  const guards = [created.guardAfter.get(settings), created.guardBefore.get(settings)];
  return guards.find((guard) => guard && !used.seen.has(guard));
}

/**
 * `false` for a guard that was never passed to `app.use()`, although its session was. The app calls such a guard from a
 * function of its own, perhaps only for some requests.
 */
export const couldGuardWholeApp = (guard: Guard, settings: Settings): boolean =>
  used.seen.has(guard) || !used.seen.has(settings);

/**
 * Whether the next `session()` that was set up may be in the same app. It can only be if its cookie has another name.
 */
export const mayHaveSecondSession = (settings: Settings): boolean =>
  orderOf(settings).followedByOtherCookie.has(settings);
