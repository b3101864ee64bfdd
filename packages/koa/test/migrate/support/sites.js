import { createSessions } from '@coatcheck/core';
import { session } from '@coatcheck/koa';
import koaSession from 'koa-session';
import { manualClock, watchedStore } from '../../../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../../../test/support/http.js';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;
export const DATA = { user: 'shopper', cart: ['hat', 'écharpe'] };
export const MODES = ['cookie', 'store'];

/** A store as koa-session takes it. Set `before` to hold a call or make it fail. */
export function oldStore() {
  const store = {
    records: new Map(),
    async get(key) {
      await store.before?.('get', key);
      return JSON.parse(store.records.get(key) ?? 'null');
    },
    set: async (key, data) => void store.records.set(key, JSON.stringify(data)),
    async destroy(key) {
      await store.before?.('destroy', key);
      store.records.delete(key);
    },
  };
  return store;
}

/** The cookies that the real koa-session issues for `data`. */
export async function oldCookies(t, options, data = DATA, appOptions = {}, library = koaSession) {
  const app = newApp(appOptions);
  app.use(library({ ...options }, app));
  app.use((ctx) => {
    Object.assign(ctx.session, data);
    ctx.status = 204;
  });
  const visitor = new Visitor(await serve(t, app));
  await visitor.get('/');
  return visitor.cookies;
}

/** An app that has moved, and a visitor whom it last saw under koa-session. `site.hold` runs inside `/slow`. */
export async function movedSite(
  t,
  mode,
  { library, was, data, oldApp, from, ours, lazy, first, app: appOptions } = {},
) {
  const old = mode === 'store' ? oldStore() : undefined;
  const issue = (own = data) => oldCookies(t, { store: old, ...was }, own, oldApp, library);
  const cookies = await issue();
  const clock = manualClock();
  const store = watchedStore();
  const sessions = createSessions({ store, clock, ...ours });
  const app = newApp(appOptions);
  const site = { app, old, store, sessions, clock, issue };
  const migrateFrom = { cookie: 'koa.sess', store: old, userId: ({ user }) => user, ...from };
  if (first) app.use(first);
  app.use(session({ sessions, lazy, migrateFrom }));
  app.use(async (ctx) => {
    if (ctx.path === '/untouched') return void (ctx.status = 204);
    await ctx.loadSession();
    if (ctx.path === '/slow') await site.hold();
    if (ctx.path === '/fail') throw new Error('The handler failed.');
    if (ctx.path === '/logout') await ctx.sessionControl.logout();
    if (ctx.path === '/login') await ctx.sessionControl.login('admin');
    Object.assign(ctx.session, ctx.query);
    ctx.body = { ...ctx.session };
  });
  const url = await serve(t, app);
  const visitor = new Visitor(url, cookies);
  return Object.assign(site, { url, visitor, copy: () => new Visitor(url, cookies) });
}

export const namesIn = (visitor) => [...visitor.cookies.keys()].sort();
