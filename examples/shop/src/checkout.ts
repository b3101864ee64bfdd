import type { Knex } from 'knex';
import type { Context } from 'koa';
import type Router from 'koa-router';
import { addToCart } from './cart.js';
import { customerOf, saveOrder } from './orders.js';
import { field, seeOther, wantsJson } from './pages.js';
import type { Charge } from './payment.js';
import { type Line, linesOf, summaryOf, totalOf } from './products.js';

export function checkoutRoutes(router: Router, db: Knex, charge: Charge): void {
  // formToken() runs this once for each form. A double click, a refresh or a retry gets the first answer.
  router.post('/checkout', async (ctx) => {
    const customer = await customerOf(ctx);
    const lines = await takeCart(ctx, field(ctx, 'summary'));
    if (lines.length === 0) {
      return backToCart(
        ctx,
        'Your cart was changed or paid for in another tab, so this one charged nothing.',
      );
    }
    let paid = false;
    try {
      paid = await charge(totalOf(lines));
    } finally {
      if (!paid) for (const { id, quantity } of lines) await addToCart(ctx, id, quantity);
    }
    if (!paid) return backToCart(ctx, 'Your card was declined, so nothing was charged.');

    const order = await saveOrder(db, customer, lines);
    if (wantsJson(ctx)) ctx.body = { order };
    else seeOther(ctx, `/orders/${order}`);
  });
}

/**
 * Two tabs hold two forms, and each may run. Emptying the cart atomically lets only one of them have it, and
 * only if it is still the cart that the visitor saw.
 */
async function takeCart(ctx: Context, seen: string): Promise<Line[]> {
  let taken: Line[] = [];
  await ctx.sessionControl.update('cart', (cart) => {
    const lines = linesOf(cart);
    taken = summaryOf(lines) === seen ? lines : [];
    return taken.length > 0 ? undefined : cart;
  });
  return taken;
}

function backToCart(ctx: Context, problem: string): void {
  if (wantsJson(ctx)) {
    ctx.status = 409;
    ctx.body = { detail: problem };
  } else {
    ctx.sessionControl.flash('problem', problem);
    seeOther(ctx, '/cart');
  }
}
