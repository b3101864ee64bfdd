import { createSessions } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import { gate, manualClock, watchedStore } from '../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../test/support/http.js';

export const HTML = { headers: { accept: 'text/html' } };

/**
 * A guarded app. A GET answers with a token and the user. Any other request counts in `runs` and goes to
 * `handler`, which a test may replace. `before` and `after` are middleware around the guard.
 */
export async function shop(
  t,
  options,
  { sessions: own, lazy, before = [bodyParser()], after = [], app = newApp() } = {},
) {
  const clock = manualClock();
  const store = own?.store ?? watchedStore();
  const sessions = createSessions({ clock, ...own, store });
  t.teardown(() => sessions.close());
  const it = { app, clock, store, sessions, runs: 0, handler: (ctx) => (ctx.body = { run: it.runs }) };

  app.use(session({ sessions, lazy }));
  for (const middleware of [...before, formToken(options), ...after]) app.use(middleware);
  app.use(async (ctx) => {
    if (ctx.method !== 'GET') return (it.runs++, it.handler(ctx));
    await ctx.loadSession();
    ctx.body = { token: ctx.state.formToken(), user: ctx.sessionControl.userId, data: ctx.session };
  });
  it.url = await serve(t, app);
  it.visitor = new Visitor(it.url);
  it.token = async (who = it.visitor) => (await who.get('/')).body.token;
  it.user = async (who = it.visitor) => (await who.get('/')).body.user;

  /** Showing a form starts no session, so a test that is about one gives its visitor one first. */
  it.startSession = async (who = it.visitor) => {
    await it.token(new Visitor(it.url)); // The manager takes the app's keys at the first request.
    const line = await sessions.save(sessions.create());
    who.cookies.set(...line.split(';')[0].split('='));
    return it;
  };

  /** Loads a form, and returns the function that sends it. */
  it.form = async (fields = {}, path = '/pay') => {
    const _token = await it.token();
    const send = (changes, request, who = it.visitor) =>
      who.post(path, { ...fields, _token, ...changes }, request);
    return Object.assign(send, { token: _token });
  };

  /** Makes the handler wait at the returned gate before it does its work. */
  it.hold = (work = it.handler) => {
    const held = gate();
    it.handler = (ctx) => held.pass().then(() => work(ctx));
    return held;
  };

  /** Resolves once `count` more requests have found a claim in the ledger. */
  it.duplicatesArrived = (count = 1) => {
    const seen = gate();
    store.after = (method, key) => void (method === 'read' && key.startsWith('l:') && seen.pass());
    return seen.reached(count).then(() => new Promise(setImmediate));
  };
  return it;
}

export const codeOf = ({ status, body }) => `${status} ${body.code}`;
export const isReplay = (response) => response.headers.get('idempotent-replayed') === 'true';
export const freshToken = (response) => response.headers.get('x-form-token');
