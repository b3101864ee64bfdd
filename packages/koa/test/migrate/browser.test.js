import { createSessions } from '@coatcheck/core';
import { passportUsers, session } from '@coatcheck/koa';
import test from 'ava';
import koaPassport from 'koa-passport';
import koaSession from 'koa-session';
import { browserTests } from '../../../../test/support/browser.js';
import { newApp, serve } from '../../../../test/support/http.js';
import { MODES, oldStore } from './support/sites.js';

const inBrowser = browserTests(test);
const PARTS = ['a', 'b', 'c', 'd', 'e'];

function withPassport(app) {
  const passport = new koaPassport.KoaPassport();
  passport.serializeUser((user, done) => done(null, user));
  passport.deserializeUser((user, done) => done(null, user));
  app.use(passport.initialize()).use(passport.session());
  app.use(async (ctx) => {
    if (ctx.path === '/shop/login') await ctx.login('shopper');
    if (ctx.path === '/shop/logout') await ctx.logout();
    if (ctx.query.part) ctx.session[ctx.query.part] = true;
    ctx.body = ctx.state.user ?? 'nobody';
  });
  return app.callback();
}

for (const mode of MODES) {
  inBrowser(`${mode}: a page that stays open across the move keeps its Passport login`, async (t, page) => {
    const where = { path: '/shop', domain: 'shop.test', store: mode === 'store' ? oldStore() : undefined };
    const before = newApp();
    let handle = withPassport(before.use(koaSession({ ...where }, before)));
    const served = await serve(t, (request, response) => handle(request, response));
    const url = served.replace('127.0.0.1', 'www.shop.test');
    const cookieNames = async () => (await page.context().cookies()).map(({ name }) => name).sort();
    await page.goto(`${url}/shop/login`);
    t.deepEqual(await cookieNames(), ['koa.sess', 'koa.sess.sig']);

    const sessions = createSessions();
    const migrateFrom = { cookie: 'koa.sess', ...where, userId: (data) => data.passport?.user };
    handle = withPassport(newApp().use(session({ sessions, migrateFrom })).use(passportUsers()));
    const users = await page.evaluate(
      (parts) => Promise.all(parts.map(async (part) => (await fetch(`/shop/?part=${part}`)).text())),
      PARTS,
    );
    t.deepEqual(new Set(users), new Set(['shopper']));
    t.deepEqual(await cookieNames(), ['sessionid']);
    const keys = (await sessions.listForUser('shopper')).map(({ data }) => Object.keys(data).sort());
    t.deepEqual(keys, [[...PARTS, 'passport']]);

    await page.goto(`${url}/shop/logout`);
    t.deepEqual(await cookieNames(), []);
  });
}
