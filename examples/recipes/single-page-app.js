import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import cors from '@koa/cors';
import Router from '@koa/router';
import Koa from 'koa';

const { PORT = 3000, API_PORT = 3001 } = process.env;
const FRONT_END = `http://localhost:${PORT}`;
const API = `http://localhost:${API_PORT}`;

// The API
const orders = [];
const router = new Router();

router.get('/token', (ctx) => (ctx.body = { token: ctx.formToken({ once: false }) }));

router.post('/login', async (ctx) => {
  await ctx.sessionControl.login('demo'); // Check a password first.
  ctx.body = { user: 'demo' };
});

router.post('/orders', (ctx) => {
  if (ctx.sessionControl.userId === undefined) ctx.throw(401);
  ctx.body = { order: orders.push(ctx.request.body.item) };
});

const api = new Koa();
api.use(cors({ origin: FRONT_END, credentials: true })); // first, so that a refusal has its headers too
api.use(session());
api.use(bodyParser());
api.use(formToken({ trustedOrigins: [FRONT_END] }));
api.use(router.routes());
export const apiServer = api.listen(API_PORT, 'localhost');

// The front end
const page = `<!doctype html><title>Shop</title>
  <button id="login">Log in</button> <button id="buy">Buy tea</button> <output></output>
  <script type="module">
    const call = (path, options) => fetch('${API}' + path, { ...options, credentials: 'include' });
    const getToken = async () => (await (await call('/token')).json()).token;
    let token;

    async function post(path, data, headers) {
      const send = () => call(path, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json', 'X-Form-Token': token, ...headers },
        body: JSON.stringify(data),
      });
      token ??= await getToken();
      const response = await send();
      if (response.status !== 403) return response;
      // A login or a logout ends a token. The refused request did not run, so it is safe to send again.
      const { code } = await response.clone().json().catch(() => ({}));
      if (!['TOKEN_INVALID', 'TOKEN_EXPIRED', 'COOKIES_REQUIRED'].includes(code)) return response;
      token = await getToken();
      return send();
    }

    const show = async (response) => (document.querySelector('output').textContent = await response.text());
    document.querySelector('#login').onclick = async () => show(await post('/login', {}));

    const orderKey = crypto.randomUUID(); // one key for each order, kept for every retry of it
    document.querySelector('#buy').onclick = async () =>
      show(await post('/orders', { item: 'tea' }, { 'Idempotency-Key': orderKey }));
  </script>`;

export default new Koa().use((ctx) => (ctx.body = page)).listen(PORT, 'localhost');
