import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';

// A stand-in for your provider. With Stripe: stripe.paymentIntents.create(values, { idempotencyKey })
export const charges = new Map();
async function charge({ cents, card }, { idempotencyKey }) {
  if (card === 'declined') return { declined: true };
  charges.set(idempotencyKey, cents);
  if (card === 'timeout') throw new Error('The provider took the money, but its answer was lost.');
  return { declined: false };
}

const router = new Router();

router.get('/', (ctx) => {
  const notes = ctx.sessionControl.takeFlash().map(({ message }) => `<p>${message}</p>`);
  ctx.body = `<!doctype html><title>Pay</title>${notes.join('')}
    <form method="post" action="/pay">
      ${ctx.state.formField()}
      <label>Test card
        <select name="method"><option>good<option>declined<option>timeout</select>
      </label>
      <button>Pay $5</button>
    </form>`;
});

router.post('/pay', async (ctx) => {
  const payment = { cents: 500, card: ctx.request.body.method };
  const { declined } = await charge(payment, { idempotencyKey: ctx.submission.key });
  if (declined) ctx.submission.release(); // Nothing was charged, so this form may be sent again.
  ctx.sessionControl.flash('info', declined ? 'Your card was declined.' : 'Thank you.');
  ctx.redirect('/');
});

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(formToken({ autoRelease: false }));
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
