import { createServer, type Server } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import Koa, { type Context, type Middleware } from 'koa';
import { SECRET, type ServerConfig } from './protocol.js';
import { counters, type Data, identify, IGNORED, type Route, sessionRoutes } from './routes.js';

export interface Forms {
  guard: Middleware;
  /** This page's hidden input. */
  field(ctx: Context): string;
  /** Another token, as `name=value`. */
  another(ctx: Context): string | Promise<string>;
}

export interface KoaParts {
  session?: (app: Koa) => Middleware;
  /** Runs a route where `ctx.session` is not simply there. */
  run?: (ctx: Context, route: Route) => Promise<void>;
  forms?: Forms;
}

type Handler = (ctx: Context) => unknown;

const answer = (ctx: Context, route: Route): string => route(ctx.session as Data, ctx.req.headers);

function formHandlers(forms: Forms): [string, Handler][] {
  const page: Handler = (ctx) => {
    ctx.body = `${answer(ctx, identify)} <form method="post">${forms.field(ctx)}</form>`;
  };
  const post: Handler = (ctx) => {
    counters.posts++;
    ctx.body = answer(ctx, identify);
  };
  const tokens: Handler = async (ctx) => {
    const made = [];
    for (let left = Number(ctx.get('x-count')); left > 0; left--) made.push(await forms.another(ctx));
    ctx.body = made.join('\n');
  };
  return Object.entries({ '/token': page, '/post': post, '/tokens': tokens });
}

/** One app for all Koa contestants. It has no router, whose cost would hide theirs. */
export function koaServer({ items }: ServerConfig, { session, run, forms }: KoaParts): Server {
  const handlers = new Map<string, Handler>(forms && formHandlers(forms));
  handlers.set('/ignore', (ctx) => void (ctx.body = IGNORED));
  for (const [path, route] of Object.entries(sessionRoutes(items))) {
    handlers.set(path, run ? (ctx) => run(ctx, route) : (ctx) => void (ctx.body = answer(ctx, route)));
  }

  const app = new Koa({ keys: [SECRET] });
  if (session) app.use(session(app));
  if (forms) app.use(bodyParser()).use(forms.guard);
  app.use((ctx) => handlers.get(ctx.url)?.(ctx));
  return createServer(app.callback());
}
