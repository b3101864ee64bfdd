import path from 'node:path';
import { exactlyOnce, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { knexStore } from '@coatcheck/store-knex';
import { bodyParser } from '@koa/bodyparser';
import { Eta } from 'eta';
import type { Knex } from 'knex';
import Koa from 'koa';
import Router from 'koa-router';
import { calls, charge } from './provider.js';

const views = new Eta({ views: path.join(import.meta.dirname, '../views') });

export function createApp(db: Knex, keys: string[], providerLog: string): Koa {
  const router = new Router<Koa.DefaultState, Koa.Context>();

  router.get('/', async (ctx) => {
    ctx.body = views.render('orders', {
      token: ctx.formToken(),
      messages: ctx.sessionControl.takeFlash(),
      orders: await db('orders').orderBy('id'),
      calls: await calls(providerLog),
    });
  });

  router.post('/orders', exactlyOnce(), async (ctx) => {
    const { trx, key } = ctx.submission;
    const payment = await charge(providerLog, key);
    const [order] = await trx('orders').insert({ payment: payment.id }).returning('id');

    // The worst moment: the card is charged and the order is written, but nothing has committed.
    const { crash } = ctx.request.body as { crash?: string };
    if (crash && payment.isNew) process.kill(process.pid, 'SIGKILL');

    ctx.sessionControl.flash('info', `Order ${order.id} is placed.`);
    ctx.status = 303;
    ctx.redirect('/');
  });

  const app = new Koa({ keys });
  app.use(session({ store: knexStore({ knex: db }), cookie: { name: 'orders' } }));
  app.use(bodyParser());
  // A retry waits for the dead process's lease to end. The default is 15 seconds.
  app.use(formToken({ lease: 2000 }));
  app.use(router.routes());
  return app;
}
