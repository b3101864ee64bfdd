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
import { createOrdersTable, orderRoutes } from './orders.js';
import { assets, render } from './pages.js';
import { type Charge, simulatedCharge } from './payment.js';
import { countVisit } from './visits.js';

interface ShopOptions {
  db: Knex;
  keys: string[];
  charge?: Charge;
}

export async function createShop({ db, keys, charge = simulatedCharge }: ShopOptions): Promise<Koa> {
  await createOrdersTable(db);

  const router = new Router();
  router.use(countVisit);
  cartRoutes(router);
  accountRoutes(router);
  checkoutRoutes(router, db, charge);
  orderRoutes(router, db);

  const app = new Koa({ keys });
  // Files come first, because they need no session.
  app.use(assets);
  app.use(formScript());
  app.use(session({ store: knexStore({ knex: db }) }));
  app.use(bodyParser());
  app.use(formToken());
  app.use(router.routes());
  app.use((ctx) => render(ctx, 'not-found', {}, 404));
  return app;
}
