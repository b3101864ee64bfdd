import { createSessions } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { passportUsers, session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import koaPassport from 'koa-passport';
import Router from 'koa-router';
import { Strategy } from 'passport-local';
import { newApp, serve, tokenIn, Visitor } from '../../../../../test/support/http.js';

/** A site on koa-passport. `site.hold` runs in requests with `?hold`, once the session is loaded. */
export async function passportSite(t, { bridge = true, guard, toId, serialize, lazy, ...options } = {}) {
  const sessions = createSessions(options);
  const site = { sessions, logins: 0, deleted: new Set() };
  const passport = new koaPassport.KoaPassport();
  passport.use(
    new Strategy((name, password, done) => {
      site.logins++;
      done(null, password === 'right' && { name });
    }),
  );
  passport.serializeUser((user, done) => done(null, serialize ? serialize(user) : user.name));
  passport.deserializeUser((user, done) =>
    done(null, !site.deleted.has(user) && { name: user.name ?? user }),
  );

  const router = new Router();
  const keep = (ctx) => ({ keepSessionInfo: 'keep' in ctx.query });
  router.get('/form', (ctx) => (ctx.body = ctx.state.formField?.() ?? ''));
  router.all('/', (ctx) => {
    if (ctx.query.returnTo) ctx.session.returnTo = ctx.query.returnTo;
    ctx.body = {
      user: ctx.state.user?.name,
      userId: ctx.sessionControl.userId,
      returnTo: ctx.session.returnTo,
    };
  });
  router.get('/cycle', async (ctx) => {
    await ctx.sessionControl.cycleKey();
    ctx.status = 204;
  });
  router.post('/login', (ctx, next) =>
    passport.authenticate('local', {
      successReturnToOrRedirect: '/',
      failureRedirect: '/form',
      ...keep(ctx),
    })(ctx, next),
  );
  router.post('/logout', async (ctx) => {
    await ctx.logout(keep(ctx));
    if ('fail' in ctx.query) throw new Error('The handler failed.');
    ctx.redirect('/');
  });

  const app = (site.app = newApp());
  app.use(session({ sessions, lazy }));
  if (bridge) app.use(passportUsers(toId));
  app.use(async (ctx, next) => {
    if ('hold' in ctx.query) await site.hold();
    return next();
  });
  app.use(bodyParser());
  if (guard) app.use(formToken());
  app.use(passport.initialize()).use(passport.session()).use(router.routes());
  site.url = await serve(t, app);
  site.visitor = new Visitor(site.url);
  return site;
}

export const formFor = async (visitor, fields) => ({
  _token: tokenIn((await visitor.get('/form')).text),
  ...fields,
});
export const submit = async (visitor, path, fields) => visitor.post(path, await formFor(visitor, fields));
export const logIn = (visitor, username, query = '') =>
  submit(visitor, `/login${query}`, { username, password: 'right' });
export const stateOf = async (visitor) => (await visitor.get('/')).body;
