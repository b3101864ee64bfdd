import { formScript, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { knexStore } from '@coatcheck/store-knex';
import { bodyParser } from '@koa/bodyparser';
import type { Knex } from 'knex';
import Koa from 'koa';
import Router from 'koa-router';
import { accountRoutes } from './account.js';
import { cartRoutes } from './cart.js';
import { checkoutRoutes } from './checkout.js';
import { errorPage, timeLimit } from './failures.js';
import { createOrdersTable, orderRoutes } from './orders.js';
import { assets, render } from './pages.js';
import { type Charge, simulatedCharge } from './payment.js';
import { countVisit } from './visits.js';

interface ShopOptions {
  db: Knex;
  keys: string[];
  charge?: Charge;
  /** A prefix that a proxy strips, such as `'/shop'`. */
  basePath?: string;
}

export async function createShop(options: ShopOptions): Promise<Koa> {
  const { db, keys, charge = simulatedCharge, basePath = '' } = options;
  await createOrdersTable(db);

  const router = new Router();
  router.use(countVisit);
  cartRoutes(router);
  accountRoutes(router);
  checkoutRoutes(router, db, charge);
  orderRoutes(router, db);

  const app = new Koa({ keys });
  // Each of the shop's own links and redirects starts with it.
  app.context.basePath = basePath.replace(/\/$/, '');
  // These two stand outside the guard, so that it sees an error as it was thrown, and not as a status.
  app.use(errorPage);
  app.use(timeLimit(30_000));
  // Files need no session.
  app.use(assets);
  app.use(formScript());
  app.use(
    session({ store: knexStore({ knex: db }), basePath: basePath || undefined, signInUrl: '/sign-in' }),
  );
  app.use(bodyParser());
  // By default, a 4xx lets the visitor send the same form again. The shop takes payments, so it turns that off.
  // The checkout form runs once. The cart and sign-in forms say { once: 'per-click' } in their templates.
  app.use(formToken({ autoRelease: false }));
  app.use(router.routes());
  app.use((ctx) => render(ctx, 'not-found', {}, 404));
  return app;
}
