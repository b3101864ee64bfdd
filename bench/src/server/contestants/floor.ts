import { randomUUID } from 'node:crypto';
import type { Server } from 'node:http';
import { koaServer } from '../koa-app.js';
import type { ServerConfig } from '../protocol.js';
import type { Data } from '../routes.js';
import { plainStore } from '../stores.js';

/** Bare Koa: one read, and one write where the route writes. It signs, compares and checks nothing. */
export default async function start(config: ServerConfig): Promise<Server> {
  const store = await plainStore(config);
  return koaServer(config, {
    async run(ctx, route) {
      const { headers } = ctx.req;
      const known = headers.cookie?.slice('id='.length);
      const data = known === undefined ? {} : ((await store.get(known)) as Data);
      ctx.body = route(data, headers);
      if (known === undefined) {
        const id = randomUUID();
        await store.set(id, data);
        ctx.set('Set-Cookie', `id=${id}`);
      } else if (ctx.url === '/write') {
        await store.set(known, data);
      }
    },
  });
}
