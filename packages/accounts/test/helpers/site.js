import { accounts } from '@coatcheck/accounts';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Router from 'koa-router';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';

/** The middleware of a small app, from accounts() to the router. `routes` adds to that. */
export function stack({ options, sessions, guard, beforeGuard = [], afterGuard = [], routes } = {}) {
  const router = new Router();
  routes?.(router);
  router.get('/token', async (ctx) => {
    await ctx.loadSession();
    ctx.body = ctx.formToken();
  });
  router.get(['/', '/me'], async (ctx) => {
    const { note } = await ctx.loadSession();
    ctx.body = { index: ctx.accounts.current, user: ctx.sessionControl.userId, note };
  });
  router.get('/list', async (ctx) => {
    ctx.body = { list: await ctx.accounts.list(), add: await ctx.accounts.addUrl('/login') };
  });
  router.get('/url', (ctx) => {
    ctx.body = ctx.state.url(ctx.query.path, ctx.query.index && Number(ctx.query.index));
  });
  router.all('/go', (ctx) => ctx.redirect(ctx.query.to));

  const action = (path, work) =>
    router.post(path, async (ctx) => {
      await work(ctx, ctx.request.body);
      ctx.redirect('/me');
    });
  action('/login', (ctx, { user }) => ctx.sessionControl.login(user, { profile: { name: user } }));
  action('/logout', (ctx) => ctx.sessionControl.logout());
  action('/logout-all', (ctx) => ctx.accounts.logoutAll());
  action('/note', (ctx, { note }) => (ctx.session.note = note));
  const outer = [accounts(options), session(sessions), bodyParser(), ...beforeGuard];
  return [...outer, formToken(guard), ...afterGuard, router.routes()];
}

/** One browser. */
export class Tabs extends Visitor {
  /** Posts a form that was just loaded under `base`. */
  async submit(base, path, form, options) {
    const { text: _token } = await this.get(`${base}/token`);
    return this.post(base + path, { ...form, _token }, options);
  }

  /** Logs the first user in at index 0, the next at 1, and so on. */
  async login(...users) {
    for (const [index, user] of users.entries()) await this.submit(`/u/${index}`, '/login', { user });
    return this;
  }

  async userAt(base) {
    return (await this.get(`${base}/me`)).body.user;
  }

  async locationOf(path, options) {
    return (await this.get(path, options)).headers.get('location');
  }
}

export async function browse(t, middleware) {
  const app = newApp();
  for (const each of middleware) app.use(each);
  return Object.assign(new Tabs(await serve(t, app)), { errors: app.errors });
}

export const site = (t, config) => browse(t, stack(config));

export const query = (fields) => `?${new URLSearchParams(fields)}`;
