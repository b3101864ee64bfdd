// Which `session()` and which `formToken()` a request has, also before it has reached them.
import type { Context, Middleware, Next } from 'koa';
import { type Account, accountOf, selectAccount } from './account.js';
import type { Settings } from './options.js';
import { RequestSession, sessionOf } from './request-session.js';
import {
  couldGuardWholeApp,
  expectedGuard,
  expectedSession,
  type Guard,
  noteBeforeSession,
  noteGuard,
} from './set-up-order.js';

/** One `session()` in one app, with the guard that follows it. */
interface Site {
  readonly settings: Settings;
  /** What koa-mount had set when the first request reached the session. */
  readonly mountPath: unknown;
  guard: Guard | undefined;
  /** Whether a request has reached that guard. Until then, it is the one that the order of the set-up suggests. */
  confirmed: boolean;
}

const AHEAD = Symbol('coatcheck.sessionAhead');

interface Slots {
  [AHEAD]?: Settings | undefined;
  /** Set by koa-mount. */
  readonly mountPath?: unknown;
  /** Set by koa-router and @koa/router. */
  readonly _matchedRoute?: unknown;
}

interface Sites {
  readonly bySession: WeakMap<Settings, Site>;
  /** For a request that has not reached a session with a guard. */
  firstGuarded?: Site;
}

const sitesByApp = new WeakMap<object, Sites>();

/** The settings of the `session()` that this request has passed, or is on its way to. */
export const siteOf = (ctx: Context): Settings | undefined =>
  sessionOf(ctx)?.settings ?? (ctx as Slots)[AHEAD];

/** `session()` calls this for each request. At its first in an app, the app gets the guard's helpers. */
export function enterSite(ctx: Context, settings: Settings): void {
  let sites = sitesByApp.get(ctx.app);
  if (sites?.bySession.has(settings)) return;
  if (sites === undefined) sitesByApp.set(ctx.app, (sites = { bySession: new WeakMap() }));
  const site = { settings, mountPath: (ctx as Slots).mountPath, guard: undefined, confirmed: false };
  sites.bySession.set(settings, site);
  const guard = expectedGuard(settings);
  if (guard) setGuard(ctx, site, guard);
}

function setGuard(ctx: Context, site: Site, guard: Guard): void {
  site.guard = guard;
  sitesByApp.get(ctx.app)!.firstGuarded ??= site;
  guard.addHelpersToApp(ctx);
}

function currentSite(ctx: Context): Site | undefined {
  const current = sessionOf(ctx);
  return current && sitesByApp.get(ctx.app)?.bySession.get(current.settings);
}

/**
 * Makes a middleware that runs before `session()` and selects the account whose session is loaded, as `accounts()`
 * does. Inside that middleware, `siteOf()` already gives the settings of the `session()` that follows.
 */
export function beforeSession(
  work: (ctx: Context, next: Next, select: (account: Account) => void) => Promise<void>,
): Middleware {
  const reachedByApp = new WeakMap<object, Settings>();
  const middleware: Middleware = async (ctx, next) => {
    const reached = reachedByApp.get(ctx.app);
    (ctx as Slots)[AHEAD] = reached ?? expectedSession(middleware);
    try {
      await work(ctx, next, (account) => selectAccount(ctx, account));
    } finally {
      const settings = sessionOf(ctx)?.settings;
      if (settings && settings !== reached) reachedByApp.set(ctx.app, settings);
    }
  };
  noteBeforeSession(middleware);
  return Object.defineProperty(middleware, 'name', { value: work.name });
}

/** Makes a guard known. It must call the returned function for each request that no other guard has seen. */
export function registerGuard(middleware: Middleware, guard: Guard): (ctx: Context) => void {
  noteGuard(middleware, guard);
  return function confirm(ctx) {
    const site = currentSite(ctx);
    if (site === undefined || site.confirmed) return;
    const { mountPath, _matchedRoute } = ctx as Slots;
    const isInRouterOrMount = _matchedRoute !== undefined || mountPath !== site.mountPath;
    if (isInRouterOrMount || !couldGuardWholeApp(guard, site.settings)) return;
    site.confirmed = true;
    if (site.guard !== guard) setGuard(ctx, site, guard);
  };
}

/**
 * The app-wide guard, for a request that has not reached it, and the session to which its tokens are bound. If the
 * request has not reached `session()` either, `openSession()` gives a session that has not been loaded.
 */
export function guardAhead(ctx: Context): { guard: Guard; openSession(): RequestSession } | undefined {
  const own = currentSite(ctx);
  const site = own?.guard ? own : sitesByApp.get(ctx.app)?.firstGuarded;
  if (site?.guard === undefined) return undefined;
  return {
    guard: site.guard,
    openSession: () => sessionOf(ctx) ?? new RequestSession(ctx, site.settings, accountOf(ctx)?.index ?? 0),
  };
}
