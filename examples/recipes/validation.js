import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';

const subscribers = [];
const router = new Router();

const form = (ctx, email = '', error = '') => `<!doctype html><title>Subscribe</title>
  <form method="post" action="/">
    ${ctx.state.formField()}
    <label>Email <input name="email" value="${escape(email)}"></label>
    <p role="alert">${error}</p>
    <button>Subscribe</button>
  </form>`;

router.get('/', (ctx) => (ctx.body = form(ctx)));

router.post('/', (ctx) => {
  const email = String(ctx.request.body.email ?? '');
  if (!email.includes('@')) {
    ctx.status = 422; // A 4xx tells Coatcheck that nothing was done.
    ctx.body = form(ctx, email, 'An email address needs an @.');
    return;
  }
  subscribers.push(email);
  ctx.redirect('/thanks');
});

router.get('/thanks', (ctx) => (ctx.body = `Thank you. Subscribers: ${subscribers.length}`));

const app = new Koa();
app.use(session());
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
