import fs from 'node:fs';
import { createRequire } from 'node:module';
import { formScript, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import multer from '@koa/multer';
import { gate } from '../../../../test/support/control.js';
import { chromiumAndFirefoxTests } from '../../../../test/support/firefox.js';
import { newApp, serve } from '../../../../test/support/http.js';

const { resolve } = createRequire(import.meta.url);
const LIBRARIES = {
  '/htmx2.js': resolve('htmx.org/dist/htmx.js'),
  '/htmx4.js': resolve('htmx4/dist/htmx.js'),
  '/turbo.js': resolve('@hotwired/turbo/dist/turbo.es2017-umd.js'),
  '/axios.js': resolve('axios/package.json').replace('package.json', 'dist/axios.js'),
};

export const NOTE_FIELDS =
  '<label>Text <input name="text"></label><button name="via" value="send">Send</button>';
export const noteForm = (ctx, attributes = 'method="post" action="/notes"', fields = NOTE_FIELDS) =>
  `<form ${attributes}>${ctx.state.formField()}${fields}</form>`;

export function seeOther(ctx, url) {
  ctx.status = 303;
  ctx.redirect(url);
}

/**
 * A site that takes notes. `form(ctx)` is its front page, and `answer(ctx, number)` follows each note.
 * `runs` lists what the handler got, and `posts` what reached the server. `hold(place)` puts a gate at the
 * `'handler'`, before a post's finished `'response'` leaves, or at the `'landing'` page.
 */
export async function startSite(t, options = {}) {
  const { script = true, defer = true, library, ownScript = '', form = noteForm } = options;
  const { answer = (ctx, number) => seeOther(ctx, `/notes/${number}`) } = options;
  const gates = {};
  const arrivals = gate();
  const site = { runs: [], posts: [], hold: (place) => (gates[place] = gate()), posted: arrivals.reached };

  const scripts = [library, script && 'form-token', 'own'].filter(Boolean);
  const page = (ctx, title, html = '') => {
    // Proves that the script needs neither inline code nor eval.
    ctx.set('Content-Security-Policy', "script-src 'self'");
    ctx.body = `<!doctype html><html lang="en"><head><title>${title}</title><link rel="icon" href="data:,">
      ${scripts.map((name) => `<script src="/${name}.js" ${defer ? 'defer' : ''}></script>`).join('')}</head>
      <body><h1>${title}</h1><p id="user">${ctx.sessionControl.userId ?? 'nobody'}</p>${html}</body></html>`;
  };

  const app = newApp();
  if (options.base) app.use((ctx, next) => ((ctx.path = ctx.path.replace(options.base, '')), next()));
  app.use(formScript());
  app.use(async (ctx, next) => {
    if (ctx.path.endsWith('.js')) {
      ctx.type = 'js';
      ctx.body = ctx.path === '/own.js' ? ownScript : fs.readFileSync(LIBRARIES[ctx.path]);
    } else if (ctx.method === 'GET') {
      await next();
    } else {
      const post = { cookie: ctx.headers.cookie, headers: ctx.headers };
      site.posts.push(post);
      arrivals.pass();
      await next();
      Object.assign(post, { status: ctx.status, replayed: ctx.response.has('Idempotent-Replayed') });
      await gates.response?.pass();
    }
  });
  if (options.outside) app.use(options.outside);
  app.use(session(options.session));
  app.use(bodyParser());
  app.use(multer().any());
  app.use(formToken(options.guard));
  if (options.inside) app.use(options.inside);
  app.use(async (ctx) => {
    if (ctx.method === 'GET' && ctx.path === '/') return page(ctx, 'Form', form(ctx));
    if (ctx.method === 'GET') {
      await gates.landing?.pass();
      const number = /\d+$/.exec(ctx.path)?.[0];
      return page(ctx, number ? `Note ${number}` : 'Welcome');
    }
    const run = { ...ctx.request.body };
    delete run._token;
    for (const file of ctx.request.files ?? []) run[file.fieldname] = `${file.originalname}: ${file.buffer}`;
    const number = site.runs.push(run);
    await gates.handler?.pass();
    await answer(ctx, number, page);
  });
  return Object.assign(site, { url: await serve(t, app), texts: () => site.runs.map(({ text }) => text) });
}

/** One page on another origin. */
export const serveHtml = (t, html) =>
  serve(t, (_, response) => response.setHeader('Content-Type', 'text/html').end(html));

/** Starts a site and shows its form. */
export async function openSite(t, page, options) {
  const site = await startSite(t, options);
  await page.goto(site.url);
  return site;
}

/**
 * `inBrowser` runs a test in Chromium, and `inBoth` in Firefox too. `bothWays(title, body(t, page, script))` runs
 * one in Chromium with the script and without, and `allWays` does so in both browsers.
 */
export function scenarios(test, launchOptions) {
  const { inChromium, inFirefox, inBoth } = chromiumAndFirefoxTests(test, launchOptions);
  const withAndWithout = (register) => (title, body) => {
    for (const script of [false, true]) {
      register(`${script ? 'with' : 'without'} the script, ${title}`, (t, page) => body(t, page, script));
    }
  };
  return {
    inBrowser: inChromium,
    inFirefox,
    inBoth,
    bothWays: withAndWithout(inChromium),
    allWays: withAndWithout(inBoth),
  };
}

/** Waits for the page with this heading, and fails with the heading that is there instead. */
export async function landsOn(t, page, heading) {
  await page
    .getByRole('heading', { name: heading, exact: true })
    .waitFor({ timeout: 20_000 })
    .catch(() => {});
  t.is(await page.textContent('h1'), heading);
  await page.waitForFunction(() => document.readyState === 'complete');
}

/** A page that comes from the back/forward cache fires no load event. */
export async function goBack(t, page) {
  await page.goBack({ waitUntil: 'commit' });
  await landsOn(t, page, 'Form');
}

export async function send(page, text) {
  await page.fill('[name=text]', text);
  await page.getByRole('button', { name: 'Send' }).first().click();
}

export const untilIdle = (page) => page.waitForSelector('form:not([aria-busy])');

export const hideNavigationApi = () => void Object.defineProperty(window, 'navigation', { value: undefined });

/** Stops the clock by which the script tells a double click. Call before loading; gives `advance(ms)`. */
export async function stopPageClock(page) {
  await page.addInitScript(() => (performance.now = () => window.now ?? 0));
  return (ms) => page.evaluate((ms) => (window.now = (window.now ?? 0) + ms), ms);
}

/** Acts a second time while the first request is in the handler. Only the script keeps that from the server. */
export async function twice(site, script, act) {
  const earlier = site.posts.length;
  const handler = site.hold('handler');
  await act();
  await handler.reached();
  await act();
  if (!script) await site.posted(earlier + 2);
  handler.open();
}
