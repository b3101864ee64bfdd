import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import Koa from 'koa';

const subscribers = [];
const router = new Router();

// The same for everyone: it has no token, and does not use the session.
router.get('/', (ctx) => {
  ctx.set('Cache-Control', 'public, max-age=3600');
  ctx.body = `<!doctype html><title>News</title>
    <form method="post" action="/subscribe">
      <label>Email <input name="email" type="email" required></label>
      <button disabled>Subscribe</button>
      <noscript><a href="/subscribe">Subscribe here</a></noscript>
    </form>
    <script type="module">
      const form = document.querySelector('form');
      const response = await fetch('/form-field');
      if (response.ok) {
        form.insertAdjacentHTML('afterbegin', await response.text());
        form.querySelector('button').disabled = false;
      }
    </script>`;
});

// Coatcheck marks every response that holds a token as private.
router.get('/form-field', (ctx) => (ctx.body = ctx.state.formField()));

router.get('/subscribe', (ctx) => {
  ctx.body = `<!doctype html><title>Subscribe</title>
    <form method="post">
      ${ctx.state.formField()}
      <label>Email <input name="email" type="email" required></label>
      <button>Subscribe</button>
    </form>`;
});

router.post('/subscribe', (ctx) => {
  ctx.body = `Thank you. Subscribers: ${subscribers.push(ctx.request.body.email)}`;
});

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
