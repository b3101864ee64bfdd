import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { memoryAcceptances, requireTerms, terms } from '@coatcheck/terms';
import { bodyParser } from '@koa/bodyparser';
import Router from 'koa-router';
import { manualClock } from '../../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';

export const TOS = { id: 'tos', version: '1', title: 'Terms of service', url: '/legal/tos' };
export const PRIVACY = { id: 'privacy', version: 'a', title: 'Privacy notice', url: '/legal/privacy' };
export const HTML = { accept: 'text/html' };

/** For the `user` option, as behind a single-sign-on proxy. */
export const fromHeader = (ctx) => ctx.get('X-User');

/** A visitor whom a proxy names on every request. */
export class ProxiedVisitor extends Visitor {
  constructor(url, user) {
    super(url);
    this.user = user;
  }

  request(path, options = {}) {
    return super.request(path, { ...options, headers: { 'x-user': this.user, ...options.headers } });
  }
}

/** Acceptances that log the gate's calls. Set `before` or `after` to hold a call or make it fail. */
export function watchedAcceptances(acceptances = memoryAcceptances()) {
  const watched = { ...acceptances, calls: [], before: undefined, after: undefined };
  for (const method of ['accept', 'current']) {
    watched[method] = async (argument) => {
      watched.calls.push(method);
      await watched.before?.(method);
      const result = await acceptances[method](argument);
      await watched.after?.(method);
      return result;
    };
  }
  return watched;
}

/**
 * Serves an app whose routes answer with the terms status. `order` lists the middleware between the session and the
 * router, by name or as functions; `outer` comes before the session; `wrap` may mount the app. The rest go to terms().
 */
export async function startSite(t, settings = {}) {
  const { order = ['parser', 'guard', 'terms'], outer = [], wrap = (app) => app, ...rest } = settings;
  const { sessionOptions, acceptances = watchedAcceptances(), ...options } = rest;
  const site = { app: newApp(), acceptances, clock: manualClock(), runs: 0 };
  const named = {
    parser: bodyParser(),
    guard: formToken(),
    terms: terms({ documents: [TOS], user: (ctx) => ctx.sessionControl.userId, acceptances, ...options }),
  };
  const status = async (ctx) => (ctx.body = await ctx.terms.status());
  const run = (ctx) => (ctx.body = `run ${++site.runs}`);
  const router = new Router()
    .get('/login/:user', async (ctx) => {
      await ctx.loadSession();
      await ctx.sessionControl.login(ctx.params.user);
      ctx.body = 'signed in';
    })
    .get('/logout', async (ctx) => {
      await ctx.sessionControl.logout();
      ctx.body = 'signed out';
    })
    .get('/form', (ctx) => (ctx.body = ctx.state.formField()))
    .get('/health', (ctx) => (ctx.body = 'well'))
    .all('/pay', run)
    .all('/members', requireTerms(), run);

  const middleware = order.map((each) => named[each] ?? each);
  for (const each of [...outer, session({ clock: site.clock, ...sessionOptions }), ...middleware])
    site.app.use(each);
  site.app.use(router.routes()).use(status);
  site.url = await serve(t, wrap(site.app));
  site.signIn = async (user = 'shopper', base = '') => {
    const visitor = new Visitor(site.url);
    await visitor.get(`${base}/login/${user}`);
    return visitor;
  };
  return site;
}

const unescapeHtml = (html) => html.replaceAll('&#39;', "'").replaceAll('&amp;', '&');

export const location = (response) => response.headers.get('location');

/** Opens the terms page, and gives its form. `send(decision, changes)` posts it. */
export async function openPage(visitor, url = '/terms') {
  const response = await visitor.get(url, { headers: HTML });
  const { text } = response;
  const action = unescapeHtml(/<form method="post" action="([^"]*)"/.exec(text)[1]);
  const inputs = text.matchAll(/<input type="hidden" name="([^"]+)" value="([^"]*)"/g);
  const fields = Object.fromEntries([...inputs].map(([, name, value]) => [name, value]));
  const send = (decision, changes, options) =>
    visitor.post(action, { ...fields, decision, ...changes }, options);
  return { ...response, action, fields, send };
}

export const answer = async (visitor, decision, url) => (await openPage(visitor, url)).send(decision);

/** The records as short lines, such as "shopper accepted tos 1". */
export const summary = (records) =>
  records.map(({ user, action, document, version }) => `${user} ${action} ${document} ${version}`);
