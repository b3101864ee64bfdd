import { createSessions } from '@coatcheck/core';
import { session } from '@coatcheck/koa';
import { gate, manualClock, watchedStore } from '../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../test/support/http.js';

/** An app whose handler comes with each request: `run(ctx => …)` answers with what the function returns. */
export async function site(t, { lazy, onRefusal, outer, app = newApp(), ...options } = {}) {
  const clock = manualClock();
  const store = options.store ?? watchedStore();
  const sessions = createSessions({ clock, ...options, store });
  t.teardown(() => sessions.close());
  const handlers = [];
  if (outer) app.use(outer);
  app.use(session({ sessions, lazy, onRefusal }));
  app.use(async (ctx) => {
    const result = await handlers[ctx.query.handler](ctx);
    if (ctx.body === undefined && ctx.respond !== false) ctx.body = { result };
  });
  const url = await serve(t, app);
  const visitor = new Visitor(url);

  async function run(handler, who = visitor, request) {
    const response = await who.get(`/?handler=${handlers.push(handler) - 1}`, request);
    return { ...response, result: response.body?.result };
  }

  /** Starts a request and holds it, with its session loaded, until the returned function is called. */
  async function slow(handler, who = visitor.copy()) {
    const held = gate();
    const response = run((ctx) => held.pass().then(() => handler(ctx)), who);
    await held.reached();
    return () => (held.open(), response);
  }

  return {
    app,
    clock,
    store,
    sessions,
    url,
    visitor,
    run,
    slow,
    set: (values, who) => run((ctx) => void Object.assign(ctx.session, values), who),
    login: (id, who) => run((ctx) => ctx.sessionControl.login(id), who),
    data: async (who) => (await run((ctx) => ctx.session, who)).result,
    user: async (who) => (await run((ctx) => ctx.sessionControl.userId, who)).result,
  };
}

export const logout = (ctx) => ctx.sessionControl.logout();
export const cycle = (ctx) => ctx.sessionControl.cycleKey();

/** Holds the next store call that `matches`, before it takes effect. */
export function holdNext(store, matches) {
  const held = gate();
  store.before = async (...call) => {
    if (!matches(...call)) return;
    store.before = undefined;
    await held.pass();
  };
  return held;
}
