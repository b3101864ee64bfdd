import { createHmac, timingSafeEqual } from 'node:crypto';
import { memoryStore } from '@coatcheck/core';
import { formToken, once } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';

const secret = process.env.WEBHOOK_SECRET;
if (!secret) throw new Error('Set WEBHOOK_SECRET to the secret that you share with the sender.');

const store = memoryStore(); // In production, use a store that survives a restart.
const shipments = [];
const router = new Router();

// Each sender has a scheme of its own. Use its library if it has one.
function checkSignature(ctx, next) {
  const expected = createHmac('sha256', secret)
    .update(ctx.request.rawBody ?? '')
    .digest();
  const given = Buffer.from(ctx.get('X-Signature'), 'hex');
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) ctx.throw(401);
  return next();
}

router.post('/hooks/payments', checkSignature, async (ctx) => {
  const event = ctx.request.body;
  const ttl = 7 * 24 * 60 * 60 * 1000; // longer than the sender keeps retrying
  const { value, replayed } = await once({ store, name: 'payment-event', key: event.id, ttl }, async () =>
    shipments.push(event.order),
  );
  ctx.body = { shipment: value, replayed };
});

const app = new Koa();
app.use(session({ store }));
app.use(bodyParser());
app.use(formToken({ skip: ['/hooks/*'] })); // A sender has no cookie and no token.
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
