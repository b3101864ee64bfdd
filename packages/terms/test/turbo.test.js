import fs from 'node:fs';
import { createRequire } from 'node:module';
import test from 'ava';
import { browserTests, press } from '../../../test/support/browser.js';
import { startSite } from './helpers/site.js';

const inBrowser = browserTests(test);
const TURBO = createRequire(import.meta.url).resolve('@hotwired/turbo/dist/turbo.es2017-umd.js');

const render = (ctx, { fieldsHtml }) =>
  (ctx.body = `<!doctype html><form method="post">${fieldsHtml}<button name="decision" value="accept">Accept ours</button></form>`);

for (const [name, control, options, button = 'Accept and continue'] of [
  ['a form', 'button'],
  ['a link', 'a'],
  ['a form, with a page of our own,', 'button', { render }, 'Accept ours'],
]) {
  inBrowser(`${name} in a <turbo-frame> leads to the terms, and back to the whole page`, async (t, page) => {
    const home = (ctx, next) => {
      if (ctx.path === '/turbo.js') return Object.assign(ctx, { type: 'js', body: fs.readFileSync(TURBO) });
      if (ctx.path !== '/home') return next();
      ctx.body = `<!doctype html><script src="/turbo.js"></script><turbo-frame id="cart"><a href="/pay">Price</a>
        <form method="post" action="/pay">${ctx.state.formField()}<button>Pay</button></form></turbo-frame>`;
    };
    const site = await startSite(t, { order: ['parser', 'guard', home, 'terms'], ...options });
    await page.goto(`${site.url}/login/shopper`);
    await page.goto(`${site.url}/home?tab=2`);
    await page.click(control);
    await page.getByRole('button', { name: button }).waitFor();
    t.is(await page.evaluate(() => typeof globalThis.Turbo), 'undefined');
    await page.waitForLoadState();
    await press(page, button);
    t.deepEqual([page.url(), site.runs], [`${site.url}/home?tab=2`, 0]);
  });
}
