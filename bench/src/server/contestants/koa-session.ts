import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type { default as Koa, Middleware } from 'koa';
import { createSession } from 'koa-session';
import { type Forms, koaServer } from '../koa-app.js';
import { MAX_AGE, type ServerConfig } from '../protocol.js';
import { plainStore } from '../stores.js';

function koaCsrf(): Forms {
  const Csrf = createRequire(import.meta.url)('koa-csrf') as new (options: object) => Middleware;
  const guard = new Csrf({ disableQuery: true });
  return {
    guard,
    field: (ctx) => `<input type="hidden" name="_csrf" value="${ctx.state._csrf}">`,
    async another(ctx) {
      // It makes one token each time it finds none.
      ctx.state._csrf = undefined;
      await guard(ctx, async () => {});
      return `_csrf=${ctx.state._csrf}`;
    },
  };
}

/** Lends the peer Coatcheck's way of scheduling, which shows how much of a lead comes from that. */
async function inCohorts(session: (app: Koa) => Middleware): Promise<typeof session> {
  // The package does not export it.
  const file = new URL('cohort.js', import.meta.resolve('@coatcheck/koa'));
  const { joinCohort } = (await import(file.href)) as { joinCohort(): Promise<void> };
  return (app) => {
    app.use((_, next) => joinCohort().then(next));
    return session(app);
  };
}

export default async function start(config: ServerConfig): Promise<Server> {
  const store = await plainStore(config);
  const session = (app: Koa): Middleware =>
    createSession({ store, maxAge: MAX_AGE, rolling: false, renew: false }, app);
  return koaServer(config, {
    session: config.gathers ? await inCohorts(session) : session,
    forms: config.mode === 'forms' ? koaCsrf() : undefined,
  });
}
