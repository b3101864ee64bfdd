import fs from 'node:fs';
import test from 'ava';
import { accessibilityProblems, browserTests, follow, press } from '../../../test/support/browser.js';
import { PRIVACY, startSite, summary, TOS } from './helpers/site.js';

const inBrowser = browserTests(test);
const button = (page, name) => page.getByRole('button', { name });

async function signedIn(t, page, options) {
  const site = await startSite(t, options);
  await page.goto(`${site.url}/login/shopper`);
  return site;
}

inBrowser('a user reads, accepts by keyboard, and arrives with query and fragment', async (t, page) => {
  const site = await signedIn(t, page);
  await page.goto(`${site.url}/a?x=1&y=%C3%A9#part`);
  await follow(page, TOS.title);
  t.is(page.url(), `${site.url}/legal/tos`);
  await page.goBack({ waitUntil: 'commit' });
  await button(page, 'Accept').press('Enter');
  await page.getByText('accepted', { exact: true }).waitFor();
  t.is(page.url(), `${site.url}/a?x=1&y=%C3%A9#part`);
  t.deepEqual(summary(await site.acceptances.list()), ['shopper accepted tos 1']);
});

inBrowser('a text outlives new terms and reading them, and one click then sends it', async (t, page) => {
  const editor = (ctx, next) => {
    if (ctx.path !== '/editor') return next();
    const form = `<form method="post">${ctx.state.formField()}<textarea name="text"></textarea><button>Post</button></form>`;
    ctx.body = ctx.method === 'POST' ? `Posted ${JSON.stringify(ctx.request.body.text)}` : form;
  };
  let documents = [];
  await signedIn(t, page, { documents: () => documents, order: ['parser', 'guard', 'terms', editor] });
  await page.goto(new URL('/editor', page.url()).href);
  await page.fill('textarea', 'crème\nbrûlée');
  documents = [TOS];
  await press(page, 'Post');
  t.deepEqual(await accessibilityProblems(page), []);
  await follow(page, TOS.title);
  await page.goBack({ waitUntil: 'commit' });
  await button(page, 'Accept').click();
  await page.getByRole('heading', { name: 'Send your form' }).waitFor();
  t.deepEqual(await accessibilityProblems(page), []);
  await press(page, 'Send it now');
  t.is(await page.innerText('body'), 'Posted "crème\\r\\nbrûlée"');
});

inBrowser(
  'a text that htmx sent with PUT outlives new terms, and one click then sends it',
  async (t, page) => {
    const puts = [];
    const htmx = fs.readFileSync(new URL(import.meta.resolve('htmx.org/dist/htmx.min.js')), 'utf8');
    const editor = (ctx, next) => {
      if (ctx.path !== '/editor') return next();
      if (ctx.method === 'PUT') return (ctx.status = puts.push(ctx.request.body.text) === 1 ? 422 : 204);
      ctx.body = `<!doctype html><script>${htmx}</script><h1>Saved: ${puts.at(-1)}</h1>
      <form hx-put="/editor">${ctx.state.formField()}<textarea name="text"></textarea><button>Save</button></form>`;
    };
    let documents = [];
    await signedIn(t, page, { documents: () => documents, order: ['parser', 'guard', 'terms', editor] });
    await page.goto(new URL('/editor', page.url()).href);
    await page.fill('textarea', 'crème brûlée');
    documents = [TOS];
    await button(page, 'Save').click();
    await button(page, 'Accept').click();
    await button(page, 'Send it now').click();
    await page.getByRole('alert').waitFor();
    t.deepEqual(await accessibilityProblems(page), []);
    await button(page, 'Send it now').click();
    await page.getByRole('heading', { name: 'Saved: crème brûlée' }).waitFor();
    t.deepEqual(puts, ['crème brûlée', 'crème brûlée']);
  },
);

inBrowser('declining ends on the signed-out home page', async (t, page) => {
  const site = await signedIn(t, page);
  await page.goto(`${site.url}/members#part`);
  await button(page, 'Decline').click();
  await page.getByText('anonymous').waitFor();
  t.is(page.url(), `${site.url}/`);
});

inBrowser("a page's fetch gets the 403, not the page", async (t, page) => {
  await signedIn(t, page);
  const problem = await page.evaluate(async () => (await fetch('/pay')).json());
  t.like(problem, { code: 'TERMS_REQUIRED', url: '/terms?next=%2Flogin%2Fshopper' });
});

inBrowser('the page is accessible and fits, light and dark, narrow and wide', async (t, page) => {
  const changes = 'Refunds now take five days.\nWe explain how long we keep messages.';
  const site = await signedIn(t, page, { documents: [{ ...TOS, changes }, PRIVACY] });
  await page.goto(`${site.url}/a`);
  for (const colorScheme of ['light', 'dark']) {
    for (const width of [320, 1200]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 720 });
      t.deepEqual(await accessibilityProblems(page), []);
      t.is(await page.locator('html').evaluate((html) => html.scrollWidth), width);
    }
  }
});
