// What `testVisitor()` needs from `session()`.
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { SessionConfig } from '@coatcheck/core/internal-adapter';
import type { Context, Middleware } from 'koa';
import type { Settings } from './options.js';
import type { SessionPlugin } from './plugin.js';
import type { RequestSession } from './request-session.js';
import { mayHaveSecondSession } from './set-up-order.js';

/** What `testVisitor()` shares with each `session()` of one manager. */
export interface TestHooks {
  /** The `header` option of each `session()`, which is `undefined` for one that uses the cookie. */
  readonly carriers: Set<string | undefined>;
  pluginFor?: (current: RequestSession) => SessionPlugin;
}

/** What is used of a Koa app, whatever its types of state and context. */
export interface App {
  readonly middleware: readonly object[];
}

const PROBE = Symbol('coatcheck.probe');

type Slot = { [PROBE]?: Settings[] };

const hooks = new WeakMap<SessionConfig, TestHooks>();
const unwrapped = new WeakMap<object, Settings>();
const probed = new WeakMap<App, Promise<Settings[]>>();

export function testHooksOf(config: SessionConfig): TestHooks {
  if (!hooks.has(config)) hooks.set(config, { carriers: new Set() });
  return hooks.get(config)!;
}

/** Lets `sessionsIn()` find this middleware, whatever it is wrapped in. */
export function findable(run: Middleware, settings: Settings): Middleware {
  const session: Middleware = (ctx, next) => {
    const found = (ctx as Slot)[PROBE];
    return found ? Promise.resolve(void found.push(settings)) : run(ctx, next);
  };
  unwrapped.set(session, settings);
  return session;
}

/** The managers of the app's `session()` middleware. If none of it is wrapped, nothing of the app's has to run. */
export async function sessionsIn(app: App): Promise<SessionConfig[]> {
  let found = app.middleware.flatMap((each) => unwrapped.get(each) ?? []);
  if (found.length === 0) {
    if (!probed.has(app)) probed.set(app, probe(app));
    found = await probed.get(app)!;
    // The test may still add a session().
    if (found.length === 0) probed.delete(app);
  }
  return [...new Set(found.map(({ config }) => config))];
}

/**
 * Finds a `session()` that another function has wrapped, which is only possible by calling the wrapper. Each
 * middleware, up to `session()`, is called with a made-up OPTIONS request that has no connection. They are called
 * separately and not as a chain, since one of them may refuse the request or never return.
 */
async function probe(app: App): Promise<Settings[]> {
  const found: Settings[] = [];
  for (const middleware of app.middleware as Middleware[]) {
    const ctx = Object.assign(probeContext(app), { [PROBE]: found });
    // Whatever a middleware makes of this request is no failure of the test.
    (async () => middleware(ctx, async () => {}) as unknown)().catch(() => {});
    await nextTurn();
    if (found.length > 0 && !mayHaveSecondSession(found.at(-1)!)) break;
  }
  return found;
}

function probeContext(app: App): Context {
  const req = Object.assign(new IncomingMessage(new Socket()), {
    method: 'OPTIONS',
    url: '/.well-known/coatcheck-test-visitor',
    headers: { host: 'localhost' },
  });
  req.push(null);
  return (app as Context['app']).createContext(req, new ServerResponse(req)) as Context;
}
