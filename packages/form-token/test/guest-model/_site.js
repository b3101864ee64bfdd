// The app that the histories run against. A request's query says what its handler does.
import { once as event } from 'node:events';
import http from 'node:http';
import { createSessions } from '@coatcheck/core';
import { formToken, once } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import { manualClock } from '../../../../test/support/control.js';
import { KEYS, newApp } from '../../../../test/support/http.js';

export const MAX_AGE = 3_600_000;

const EFFECTS = {
  nothing() {},
  write: (ctx, name) => (ctx.session[name] = true),
  update: (ctx, name) => ctx.sessionControl.update(name, () => true),
  ann: (ctx) => ctx.sessionControl.login('ann'),
  bob: (ctx) => ctx.sessionControl.login('bob'),
  regenerate: (ctx, name) => ctx.session.regenerate().then(() => (ctx.session[name] = true)),
  cycle: (ctx, name) => ctx.sessionControl.cycleKey().then(() => (ctx.session[name] = true)),
  logout: (ctx) => ctx.sessionControl.logout(),
  clear: (ctx) => (ctx.session = null),
  async voucher(ctx, name) {
    await ctx.session.save();
    return once({ session: ctx.sessionControl, name: 'voucher', key: 'welcome' }, () => name);
  },
};

/** Set `onHandler` to learn that a handler has begun and in which session, and to hold it before or after its effect. */
export async function startSite(store) {
  const clock = manualClock();
  const sessions = createSessions({ store, clock, keys: KEYS, maxAge: MAX_AGE, sweepInterval: false });
  const site = { clock, sessions, onHandler: undefined };

  async function handler(ctx) {
    const [name, effect] = [ctx.get('x-name'), ctx.query.effect];
    await site.onHandler(name, 'before', ctx.sessionControl.handle);
    const result = await EFFECTS[effect](ctx, name);
    await site.onHandler(name, 'after');
    if (ctx.path === '/public') ctx.set('Cache-Control', 'public, max-age=600');
    ctx.body = {
      answerOf: result?.replayed ? result.value : name,
      token: ctx.path === '/form' ? ctx.formToken() : undefined,
    };
  }

  // With `wait: 0`, a duplicate of a held request is answered at once, so only one request moves at a time.
  const guards = [false, true].map((xsrfCookie) =>
    formToken({ xsrfCookie, sameContentWithin: MAX_AGE, wait: 0 }),
  );
  const app = newApp()
    .use(session({ sessions }))
    .use((ctx, next) => (ctx.path === '/before-guard' ? handler(ctx) : next()))
    .use(bodyParser())
    .use((ctx, next) => guards[Number(ctx.get('x-xsrf-site'))](ctx, next))
    .use(handler);
  const server = http.createServer(app.callback()).listen(0, '127.0.0.1');
  await event(server, 'listening');
  const agent = new http.Agent({ keepAlive: true });

  site.errors = app.errors;
  site.send = async ({ body, ...options }) => {
    const request = http.request({ host: '127.0.0.1', port: server.address().port, agent, ...options });
    const [response] = await event(request.end(body), 'response');
    let text = '';
    for await (const chunk of response) text += chunk;
    const { statusCode: status, headers } = response;
    return { status, headers, body: text.startsWith('{') ? JSON.parse(text) : {} };
  };
  site.close = async () => {
    agent.destroy();
    server.close();
    await sessions.close();
  };
  return site;
}
