// @adminjs/koa calls `app.use(koaSession(sessionOptions, app))` with koa-session 6, on the app that it is given.
// These tests do the same with that library, and log in and out as it does.
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import koaSession from 'koa-session6';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';

function addAdmin(app, sessionOptions) {
  app.use(koaSession(sessionOptions, app));
  app.use(bodyParser());
  app.use((ctx) => {
    if (ctx.path === '/admin/login') {
      ctx.session.adminUser = ctx.request.body.email;
      ctx.session.save();
    }
    if (ctx.path === '/admin/logout') ctx.session = null;
    ctx.body = { ...ctx.session?.toJSON() };
  });
}

test('AdminJS on an app of its own shares a server with Coatcheck, and each keeps its session', async (t) => {
  const app = newApp();
  const adminApp = newApp();
  addAdmin(adminApp, { key: 'adminjs', path: '/admin' });
  const handleAdmin = adminApp.callback();
  app.use((ctx, next) => {
    if (!/^\/admin(\/|$)/.test(ctx.path)) return next();
    ctx.respond = false;
    return handleAdmin(ctx.req, ctx.res);
  });
  app.use(session({ migrateFrom: { cookie: 'koa.sess' } }));
  app.use(bodyParser()).use(formToken());
  app.use(async (ctx) => {
    if (ctx.method === 'POST') await ctx.sessionControl.login('shopper');
    ctx.body = { user: ctx.sessionControl.userId, data: ctx.session, token: ctx.formToken() };
  });
  const visitor = new Visitor(await serve(t, app));

  await visitor.post('/admin/login', { email: 'admin@example.com' });
  await visitor.post('/login', { _token: (await visitor.get('/')).body.token });
  t.deepEqual((await visitor.get('/admin')).body, { adminUser: 'admin@example.com' });
  t.deepEqual((await visitor.get('/administrators')).body.data, {});
  t.is((await visitor.post('/pay', {})).status, 403);
  await visitor.get('/admin/logout');
  t.deepEqual((await visitor.get('/admin')).body, {});
  t.is((await visitor.get('/')).body.user, 'shopper');
  t.deepEqual([app.errors, adminApp.errors], [[], []]);
});

test('AdminJS on the same app is an error that names the way out', async (t) => {
  const app = newApp().use(session());
  addAdmin(app, {});
  t.is((await new Visitor(await serve(t, app)).get('/')).status, 500);
  t.is(app.errors[0].code, 'MIDDLEWARE_ORDER');
  t.regex(app.errors[0].message, /@adminjs\/koa.*its own Koa app.*ecosystem\.md/);
});
