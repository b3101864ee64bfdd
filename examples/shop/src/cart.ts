import type { Context } from 'koa';
import type Router from 'koa-router';
import { field, render, seeOther } from './pages.js';
import { type Cart, linesOf, type Product, products, summaryOf, totalOf } from './products.js';

declare module '@coatcheck/core' {
  interface SessionData {
    cart?: Cart;
  }
}

/** `update()` is atomic, so two tabs that change the cart at the same moment both count. */
export async function addToCart(ctx: Context, id: string, quantity: number): Promise<void> {
  await ctx.sessionControl.update('cart', (cart = {}) => ({
    ...cart,
    [id]: Math.max(0, (cart[id] ?? 0) + quantity),
  }));
}

const chosenProduct = (ctx: Context): Product =>
  products.find(({ id }) => id === field(ctx, 'product')) ?? ctx.throw(422, 'We do not sell that product.');

export function cartRoutes(router: Router): void {
  router.get('/', (ctx) => render(ctx, 'products', { products }));

  router.get('/cart', (ctx) => {
    const lines = linesOf(ctx.session.cart);
    render(ctx, 'cart', { lines, total: totalOf(lines), summary: summaryOf(lines) });
  });

  router.post('/cart/add', async (ctx) => {
    const { id, name } = chosenProduct(ctx);
    await addToCart(ctx, id, 1);
    ctx.sessionControl.flash('success', `${name} added to your cart.`);
    seeOther(ctx, '/');
  });

  router.post('/cart/change', async (ctx) => {
    await addToCart(ctx, chosenProduct(ctx).id, field(ctx, 'step') === 'fewer' ? -1 : 1);
    seeOther(ctx, '/cart');
  });
}
