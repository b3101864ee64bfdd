import { createServer, type Server } from 'node:http';
import { bodyParser } from '@koa/bodyparser';
import Koa, { type Context, type Middleware } from 'koa';
import { PAGE } from './page.js';
import { SECRET, type ServerConfig } from './protocol.js';
import { counters, type Data, identify, IGNORED, type Route, sessionRoutes } from './routes.js';

export interface Forms {
  guard?: Middleware;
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
  /** Further routes, ahead of the common ones. */
  router?: Middleware;
}

type Handler = (ctx: Context) => unknown;

const answer = (ctx: Context, route: Route): string => route(ctx.session as Data, ctx.req.headers);

/** Ends a form's handler. The address says what `identify` would. */
export function redirect(ctx: Context): void {
  counters.posts++;
  ctx.status = 303;
  ctx.redirect(`/done/${answer(ctx, identify).replaceAll(' ', '/')}`);
}

function formHandlers(forms: Forms): [string, Handler][] {
  const form = (ctx: Context): string => `<form method="post">${forms.field(ctx)}</form>`;
  const page: Handler = (ctx) => {
    counters.posts++;
    ctx.type = 'html';
    ctx.body = `<!-- ${answer(ctx, identify)} -->${PAGE}`;
  };
  const tokens: Handler = async (ctx) => {
    const made = [];
    for (let left = Number(ctx.get('x-count')); left > 0; left--) made.push(await forms.another(ctx));
    ctx.body = made.join('\n');
  };
  return Object.entries({
    '/form': (ctx: Context) => void (ctx.body = form(ctx)),
    '/token': (ctx: Context) => void (ctx.body = `${answer(ctx, identify)} ${form(ctx)}`),
    '/tokens': tokens,
    '/post': redirect,
    '/page': page,
  });
}

/** One app for all Koa contestants. It needs no router, whose cost would hide theirs. */
export function koaServer({ items }: ServerConfig, { session, run, forms, router }: KoaParts): Server {
  const handlers = new Map<string, Handler>(forms && formHandlers(forms));
  handlers.set('/ignore', (ctx) => void (ctx.body = IGNORED));
  for (const [path, route] of Object.entries(sessionRoutes(items))) {
    handlers.set(path, run ? (ctx) => run(ctx, route) : (ctx) => void (ctx.body = answer(ctx, route)));
  }

  const app = new Koa({ keys: [SECRET] });
  if (session) app.use(session(app));
  if (forms) app.use(bodyParser());
  if (forms?.guard) app.use(forms.guard);
  if (router) app.use(router);
  app.use((ctx) => handlers.get(ctx.url)?.(ctx));
  return createServer(app.callback());
}
