import type { Server } from 'node:http';
import { memoryStore, type Store } from '@coatcheck/core';
import { exactlyOnce, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { knexStore } from '@coatcheck/store-knex';
import { redisStore } from '@coatcheck/store-redis';
import type { Knex } from 'knex';
import type { Context, Middleware } from 'koa';
import { type Forms, type KoaParts, koaServer, redirect } from '../koa-app.js';
import { MAX_AGE, type ServerConfig } from '../protocol.js';
import { counters, type Data, sessionRoutes } from '../routes.js';
import { redisClient } from '../stores.js';

/** Every guarded POST is remembered for a day, and one session may fill only half of a memory store. */
const ROOM_FOR_CLAIMS = 8 * 1024 ** 3;

async function openKnex({ url }: ServerConfig): Promise<Knex> {
  const { default: knex } = await import('knex');
  return knex({ client: 'pg', connection: url });
}

async function openStore(config: ServerConfig, knex: Knex | undefined): Promise<Store> {
  if (knex) return knexStore({ knex, table: config.table });
  if (config.store === 'redis') return redisStore({ client: await redisClient(config) });
  return memoryStore(config.mode === 'forms' ? { maxBytes: ROOM_FOR_CLAIMS } : {});
}

/** An order is a row, a change to the session and a redirect. A login starts a visitor's session. */
async function shopRoutes({ mode, items, table }: ServerConfig, knex: Knex): Promise<Middleware> {
  const { default: Router } = await import('@koa/router');
  const orders = `${table}_orders`;
  await knex.schema.createTable(orders, (columns) => {
    columns.increments();
    columns.integer('visitor');
  });
  async function order(ctx: Context, database: Knex): Promise<void> {
    const [{ id }] = await database(orders)
      .insert({ visitor: ctx.get('x-visitor') })
      .returning('id');
    ctx.session.lastOrder = id;
    redirect(ctx);
  }
  const router = new Router();
  if (mode === 'exactly') router.post('/order', exactlyOnce(), (ctx) => order(ctx, ctx.submission.trx));
  else router.post('/order', (ctx) => order(ctx, knex));
  router.get('/orders', async (ctx) => void (ctx.body = String((await knex(orders).count())[0]!.count)));
  const fill = sessionRoutes(items)['/create']!;
  router.post('/login', async (ctx) => {
    await ctx.sessionControl.login(ctx.get('x-visitor'));
    fill(ctx.session as Data, ctx.req.headers);
    redirect(ctx);
  });
  return router.routes() as Middleware;
}

const guarded = (): Forms => ({
  guard: formToken(),
  field: (ctx) => ctx.state.formField(),
  another: (ctx) => `_token=${ctx.formToken()}`,
});

const UNGUARDED: Forms = {
  field: () => '<input type="hidden" name="_token" value="none">',
  another: () => '_token=none',
};

const counting = (store: Store): Store =>
  new Proxy(store, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function') return member;
      return (...args: unknown[]) => {
        counters.storeCalls++;
        return member.apply(target, args);
      };
    },
  });

export default async function start(config: ServerConfig): Promise<Server> {
  const lazy = config.mode === 'lazy';
  const knex = config.store === 'postgres' ? await openKnex(config) : undefined;
  const store = await openStore(config, knex);
  const parts: KoaParts = {
    // A sweep would count as a store call of the route.
    session: () =>
      session({
        lazy,
        maxAge: MAX_AGE,
        ...(lazy ? { store: counting(store), sweepInterval: false } : { store }),
      }),
  };
  if (lazy) {
    parts.run = async (ctx, route) => {
      ctx.body = route((await ctx.loadSession()) as Data, ctx.req.headers);
    };
  } else if (config.mode !== 'plain') {
    parts.forms = config.mode === 'unguarded' ? UNGUARDED : guarded();
    parts.router = knex && (await shopRoutes(config, knex));
  }
  return koaServer(config, parts);
}
