import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import escape from 'escape-html';
import Koa from 'koa';

const DAY = 24 * 60 * 60 * 1000;
const router = new Router();

// Replace this with your users table and a password hash.
const findUser = async ({ name, password }) =>
  name === 'demo' && password === 'demo' ? { id: 1, name } : undefined;

const loginForm = (ctx, error = '') => `<!doctype html><title>Log in</title>
  <form method="post" action="/login">
    ${ctx.state.formField({ once: 'per-click' })}
    <label>Name <input name="name" autocomplete="username"></label>
    <label>Password <input name="password" type="password" autocomplete="current-password"></label>
    <label><input name="remember" type="checkbox"> Remember me</label>
    <p role="alert">${error}</p>
    <button>Log in</button>
  </form>`;

function requireLogin(ctx, next) {
  return ctx.sessionControl.userId === undefined ? ctx.redirect('/login') : next();
}

router.get('/login', (ctx) => (ctx.body = loginForm(ctx)));

router.post('/login', async (ctx) => {
  const user = await findUser(ctx.request.body);
  if (!user) {
    ctx.status = 422;
    ctx.body = loginForm(ctx, 'Wrong name or password.');
    return;
  }
  await ctx.sessionControl.login(user.id, { profile: { name: user.name } });
  // 'session' ends the login when the browser closes.
  ctx.sessionControl.setExpiry(ctx.request.body.remember ? 30 * DAY : 'session');
  ctx.redirect('/');
});

router.post('/logout', async (ctx) => {
  await ctx.sessionControl.logout();
  ctx.redirect('/login');
});

router.get('/', requireLogin, (ctx) => {
  ctx.body = `<!doctype html><title>Home</title>
    <p>Hello, ${escape(ctx.sessionControl.profile.name)}.</p>
    <form method="post" action="/logout">${ctx.state.formField({ once: 'per-click' })}<button>Log out</button></form>`;
});

const app = new Koa();
app.use(session({ rolling: true, signInUrl: '/login' }));
app.use(bodyParser());
app.use(formToken());
app.use(router.routes());
export default app.listen(process.env.PORT ?? 3000, 'localhost');
