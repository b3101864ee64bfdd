import test from 'ava';
import {
  goBack,
  hideNavigationApi,
  landsOn,
  noteForm,
  openSite,
  scenarios,
  send,
  untilIdle,
} from './_site.js';

// A post to a page's own URL removes it from the HTTP cache too, so here Back always fetches the page anew.
const { inBoth, inFirefox } = scenarios(test, { backForwardCache: false });
const ownForm = (ctx) => noteForm(ctx, 'method="post"');

async function isDuplicate(t, page, site, heading, index = 0) {
  const runs = site.runs.length;
  await page.locator('[name=text]').nth(index).fill('milk');
  await page.locator('button').nth(index).click();
  await page.getByRole('heading', { name: 'Note' }).waitFor();
  t.is(await page.textContent('h1'), heading);
  t.is(site.runs.length, runs);
}

for (const [loading, defer, tag] of [
  ['an image', true, (url) => `<img alt="" src="${url}">`],
  ['the rest of the page', false, (url) => `<script src="${url}"></script>`],
]) {
  inBoth(`after Back, a form that is sent while ${loading} still loads is a duplicate`, async (t, page) => {
    let shown = 0;
    const site = await openSite(t, page, { defer, form: (ctx) => ownForm(ctx) + tag(`/slow?${++shown}`) });
    await send(page, 'milk');
    await landsOn(t, page, 'Note 1');
    const slow = site.hold('landing');
    await page.goBack({ waitUntil: 'commit' });
    await slow.reached();
    site.hold('landing').open();
    await page.waitForFunction(() => window[Symbol.for('coatcheck')] && document.querySelector('button'));
    t.not(await page.evaluate(() => document.readyState), 'complete');
    await isDuplicate(t, page, site, 'Note 1');
  });
}

inBoth('after Back, every form that was sent from the page has its old token', async (t, page) => {
  const site = await openSite(t, page, { form: (ctx) => ownForm(ctx) + ownForm(ctx) });
  for (const index of [1, 0]) {
    await page.locator('[name=text]').nth(index).fill('milk');
    await page.locator('button').nth(index).click();
    await landsOn(t, page, `Note ${2 - index}`);
    await goBack(t, page);
  }
  await isDuplicate(t, page, site, 'Note 1', 1);
});

inBoth('without the Navigation API, Back restores the token, and a new visit does not', async (t, page) => {
  await page.addInitScript(hideNavigationApi);
  const answer = (ctx, number, show) => show(ctx, `Note ${number}`);
  const site = await openSite(t, page, { form: ownForm, answer });
  await send(page, 'milk');
  await landsOn(t, page, 'Note 1');
  await goBack(t, page);
  await isDuplicate(t, page, site, 'Note 1');
  await page.goto(site.url);
  await send(page, 'milk');
  await landsOn(t, page, 'Note 2');
});

inFirefox('a reload replaces a token that the script has written', async (t, page) => {
  const site = await openSite(t, page, {
    library: 'htmx2',
    form: (ctx) => noteForm(ctx, 'hx-post="/notes" hx-target="h1"'),
    answer: (ctx, number) => (ctx.body = `Note ${number}`),
  });
  await send(page, 'milk');
  await landsOn(t, page, 'Note 1');
  await untilIdle(page);
  const written = await page.inputValue('[name=_token]');
  await page.reload();
  t.not(await page.inputValue('[name=_token]'), written);
  await send(page, 'bread');
  await landsOn(t, page, 'Note 2');
  t.deepEqual(site.texts(), ['milk', 'bread']);
});
