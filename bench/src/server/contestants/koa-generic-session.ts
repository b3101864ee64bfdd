import type { Server } from 'node:http';
import { createRequire } from 'node:module';
import type { Middleware } from 'koa';
import { type KoaParts, koaServer } from '../koa-app.js';
import { MAX_AGE, type ServerConfig } from '../protocol.js';
import type { Data } from '../routes.js';
import { plainStore } from '../stores.js';

const session = createRequire(import.meta.url)('koa-generic-session') as (options: object) => Middleware;

const deferred: KoaParts['run'] = async (ctx, route) => {
  ctx.body = route(await (ctx.session as unknown as Promise<Data>), ctx.req.headers);
};

export default async function start(config: ServerConfig): Promise<Server> {
  const defer = config.mode === 'lazy';
  const options = { store: await plainStore(config), defer, rolling: false, cookie: { maxAge: MAX_AGE } };
  return koaServer(config, { session: () => session(options), run: defer ? deferred : undefined });
}
