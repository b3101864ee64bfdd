import type { Server } from 'node:http';
import { memoryStore, type Store } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { knexStore } from '@coatcheck/store-knex';
import { redisStore } from '@coatcheck/store-redis';
import { type KoaParts, koaServer } from '../koa-app.js';
import { MAX_AGE, type ServerConfig } from '../protocol.js';
import { counters, type Data } from '../routes.js';
import { redisClient } from '../stores.js';

/** Every guarded POST is remembered for a day, and one session may fill only half of a memory store. */
const ROOM_FOR_CLAIMS = 8 * 1024 ** 3;

async function openStore(config: ServerConfig): Promise<Store> {
  if (config.store === 'redis') return redisStore({ client: await redisClient(config) });
  if (config.store === 'memory')
    return memoryStore(config.mode === 'forms' ? { maxBytes: ROOM_FOR_CLAIMS } : {});
  const { default: knex } = await import('knex');
  return knexStore({ knex: knex({ client: 'pg', connection: config.url }), table: config.table });
}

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
  const store = await openStore(config);
  const parts: KoaParts = {
    session: () => session({ store: lazy ? counting(store) : store, lazy, maxAge: MAX_AGE }),
  };
  if (lazy) {
    parts.run = async (ctx, route) => {
      ctx.body = route((await ctx.loadSession()) as Data, ctx.req.headers);
    };
  }
  if (config.mode === 'forms') {
    parts.forms = {
      guard: formToken(),
      field: (ctx) => ctx.state.formField(),
      another: (ctx) => `_token=${ctx.formToken()}`,
    };
  }
  return koaServer(config, parts);
}
