import test from 'ava';
import { accessibilityProblems } from '../../../../test/support/browser.js';
import { manualClock, watchedStore } from '../../../../test/support/control.js';
import {
  goBack,
  landsOn,
  noteForm,
  NOTE_FIELDS,
  openSite,
  scenarios,
  seeOther,
  send,
  serveHtml,
} from './_site.js';

const { inBoth, inBrowser, allWays } = scenarios(test);

/** The page is accessible in both colour schemes, fits a phone, and has its style despite its own CSP. */
async function isRefused(t, page, heading, code) {
  await landsOn(t, page, heading);
  t.is(await page.textContent('code'), code);
  // Firefox cannot be told a colour scheme.
  for (const colorScheme of page.emulateMedia ? ['dark', 'light'] : []) {
    await page.emulateMedia({ colorScheme });
    t.deepEqual(await accessibilityProblems(page), []);
  }
  await page.setViewportSize({ width: 320, height: 640 });
  t.is(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  t.is(await page.evaluate(() => getComputedStyle(document.body).margin), '0px');
}

allWays('a post from a second origin is refused, even with a good token', async (t, page, script) => {
  const site = await openSite(t, page, { script });
  const field = await page.locator('[name=_token]').evaluate((input) => input.outerHTML);
  await page.goto(
    await serveHtml(t, `<form method="post" action="${site.url}/notes">${field}${NOTE_FIELDS}</form>`),
  );
  await send(page, 'milk');
  await isRefused(t, page, 'This form came from another site', 'CROSS_SITE_REQUEST');
  t.truthy(site.posts[0].cookie);
  t.deepEqual(site.runs, []);
  await page.click('a');
  await landsOn(t, page, 'Form');
});

inBrowser('over plain HTTP, where no Sec-Fetch-Site is sent, Origin tells the two apart', async (t, page) => {
  const site = await openSite(t, page);
  const url = site.url.replace('127.0.0.1', 'shop.test');
  await page.goto(url);
  const field = await page.locator('[name=_token]').evaluate((input) => input.outerHTML);
  const other = await page.context().newPage();
  const otherUrl = await serveHtml(
    t,
    `<form method="post" action="${url}/notes">${field}${NOTE_FIELDS}</form>`,
  );
  await other.goto(otherUrl.replace('127.0.0.1', 'shop.test'));
  await send(other, 'forged');
  await landsOn(t, other, 'This form came from another site');
  await send(page, 'milk');
  await landsOn(t, page, 'Note 1');
  t.deepEqual(
    site.posts.map(({ headers }) => headers['sec-fetch-site']),
    [undefined, undefined],
  );
  t.deepEqual(site.texts(), ['milk']);
});

inBoth(
  'the send-again page keeps the text exactly, and asks again for a password and a file',
  async (t, page) => {
    const fields = `<textarea name="text"></textarea><input type="password" name="password">
    <input type="file" name="list"><input type="file" name="unused">
    <input type="checkbox" name="tags" value="a" checked><input type="checkbox" name="tags" value="b" checked>
    <button>Send</button>`;
    const form = (ctx) =>
      noteForm(ctx, 'method="post" action="/notes" enctype="multipart/form-data"', fields);
    const site = await openSite(t, page, { form });
    const file = { name: 'list.txt', mimeType: 'text/plain', buffer: Buffer.from('eggs') };
    await send(page, 'milk');
    await landsOn(t, page, 'Note 1');
    await goBack(t, page);
    await page.fill('[name=password]', 'open sesame');
    await page.setInputFiles('[name=list]', file);
    await send(page, '\n"><h1>crème</h1> &amp;\nbrûlée');

    await isRefused(t, page, 'You already sent this form', 'SUBMISSION_CONFLICT');
    t.false((await page.content()).includes('open sesame'));
    await page.getByLabel('Enter the password again').fill('open sesame');
    await page.getByLabel('Choose list.txt again').setInputFiles(file);
    await page.click('button');
    await landsOn(t, page, 'Note 2');
    t.deepEqual(site.runs[1], {
      text: '\r\n"><h1>crème</h1> &amp;\r\nbrûlée',
      password: 'open sesame',
      tags: ['a', 'b'],
      list: 'list.txt: eggs',
    });
  },
);

inBoth('a form that was open for too long can be sent from its refusal', async (t, page) => {
  const clock = manualClock();
  const site = await openSite(t, page, { session: { clock } });
  clock.advance(25 * 3_600_000);
  await send(page, 'milk');
  await isRefused(t, page, 'This form has expired', 'TOKEN_EXPIRED');
  t.deepEqual(site.runs, []);
  await page.click('button');
  await landsOn(t, page, 'Note 1');
  t.deepEqual(site.runs, [{ text: 'milk', via: 'send' }]);
});

inBoth('a refresh after a crash does not run again until the visitor chooses to', async (t, page) => {
  const answer = (ctx, number) => (number === 1 ? ctx.throw(500) : seeOther(ctx, `/notes/${number}`));
  const site = await openSite(t, page, { answer });
  await send(page, 'milk');
  await page.getByText('Internal Server Error').waitFor();
  await page.reload();
  await isRefused(t, page, 'We cannot tell whether this went through', 'SUBMISSION_OUTCOME_UNKNOWN');
  t.is(site.runs.length, 1);
  await page.click('button');
  await landsOn(t, page, 'Note 2');
});

inBoth('a visitor whose cookie is gone is told so, and led back to a form that works', async (t, page) => {
  const site = await openSite(t, page);
  await page.context().clearCookies();
  await send(page, 'milk');
  await isRefused(t, page, 'This form needs a cookie', 'COOKIES_REQUIRED');
  await page.click('a');
  await landsOn(t, page, 'Form');
  await send(page, 'milk');
  await landsOn(t, page, 'Note 1');
  t.is(site.runs.length, 1);
});

inBoth('a form sent during an outage goes through on a refresh', async (t, page) => {
  const store = watchedStore();
  const site = await openSite(t, page, { session: { store } });
  store.before = () => Promise.reject(new Error('The store is down.'));
  await send(page, 'milk');
  await isRefused(t, page, 'Please try again shortly', 'STORE_UNAVAILABLE');
  store.before = undefined;
  await page.reload();
  await landsOn(t, page, 'Note 1');
  t.deepEqual(site.texts(), ['milk']);
});
