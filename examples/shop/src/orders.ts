import { randomUUID } from 'node:crypto';
import type { Knex } from 'knex';
import type { Context } from 'koa';
import type Router from 'koa-router';
import { render, wantsJson } from './pages.js';
import { type Line, totalOf } from './products.js';

declare module '@coatcheck/core' {
  interface SessionData {
    /** Owns the orders placed before signing in. */
    guest?: string;
  }
}

export async function createOrdersTable(db: Knex): Promise<void> {
  if (await db.schema.hasTable('orders')) return;
  await db.schema.createTable('orders', (table) => {
    table.increments('id');
    table.string('customer').notNullable().index();
    table.text('lines').notNullable();
    table.integer('total').notNullable();
    table.string('placed').notNullable();
  });
}

export async function saveOrder(db: Knex, customer: string, lines: Line[]): Promise<number> {
  const [{ id }] = await db('orders')
    .insert({
      customer,
      lines: JSON.stringify(lines),
      total: totalOf(lines),
      placed: new Date().toISOString(),
    })
    .returning('id');
  return id;
}

/** The user's id, or one that is made for a guest. */
export async function customerOf(ctx: Context): Promise<string> {
  const { sessionControl } = ctx;
  return String(sessionControl.userId ?? (await sessionControl.update('guest', (id) => id ?? randomUUID())));
}

export function orderRoutes(router: Router, db: Knex): void {
  const ordersOf = (ctx: Context): Knex.QueryBuilder =>
    db('orders').whereIn('customer', [ctx.sessionControl.userId ?? '', ctx.session.guest ?? '']);

  router.get('/orders', async (ctx) => {
    const orders = await ordersOf(ctx).select('id', 'total', 'placed').orderBy('id', 'desc');
    if (wantsJson(ctx)) ctx.body = orders;
    else render(ctx, 'orders', { orders });
  });

  router.get('/orders/:id', async (ctx, next) => {
    const order = await ordersOf(ctx).where('id', ctx.params.id).first();
    if (!order) return next();
    render(ctx, 'receipt', { order, lines: JSON.parse(order.lines) });
  });
}
