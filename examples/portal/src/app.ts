import { accounts } from '@coatcheck/accounts';
import { createSessions } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { knexStore } from '@coatcheck/store-knex';
import { bodyParser } from '@koa/bodyparser';
import type { Knex } from 'knex';
import Koa from 'koa';
import Router from 'koa-router';
import { deviceRoutes } from './devices.js';
import { legalRoutes, termsGate } from './legal.js';
import { assets, render, seeOther } from './pages.js';
import { recordRoutes } from './records.js';
import { requireUser, signInRoutes } from './sign-in.js';
import { createTables } from './tables.js';
import { pickProfile, wallRoutes } from './wall.js';

export async function createPortal(db: Knex, keys: string[]): Promise<Koa> {
  await createTables(db);
  // Cookies ignore the port, so a name of its own lets the portal run beside the shop.
  const sessions = createSessions({ keys, store: knexStore({ knex: db }), cookie: { name: 'portal' } });

  const everyone = new Router();
  everyone.get('/', (ctx) => (ctx.sessionControl.userId ? seeOther(ctx, '/wall') : render(ctx, 'welcome')));
  signInRoutes(everyone, db);
  legalRoutes(everyone, db);

  const users = new Router();
  wallRoutes(users, db);
  recordRoutes(users, db);
  deviceRoutes(users, sessions);

  const app = new Koa();
  app.use(assets);
  // From here on, /u/1/wall is /wall with the second account's session.
  app.use(accounts());
  app.use(session({ sessions, signInUrl: '/sign-in' }));
  app.use(bodyParser());
  app.use(termsGate(db));
  app.use(formToken());
  app.use(everyone.routes());
  app.use(requireUser);
  app.use(pickProfile(db));
  app.use(users.routes());
  app.use((ctx) => render(ctx, 'not-found', {}, 404));
  return app;
}
