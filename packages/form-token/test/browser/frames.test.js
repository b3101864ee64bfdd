import test from 'ava';
import { landsOn, noteForm, openSite, scenarios, serveHtml, startSite } from './_site.js';

const { inBrowser, bothWays } = scenarios(test);

const inIframe = (ctx) =>
  `<iframe name="inner"></iframe>${noteForm(ctx, 'method="post" action="/notes" target="inner"')}`;

async function send(page, text) {
  await page.fill('[name=text]', text);
  await page.getByRole('button', { name: 'Send', exact: true }).click();
}

inBrowser("a refusal can be read inside another site's frame", async (t, page) => {
  const site = await startSite(t);
  const form = `<form method="post" action="${site.url}/notes" target="inner"><button>Send</button></form>`;
  await page.goto(await serveHtml(t, `<iframe name="inner"></iframe>${form}`));
  await page.click('button');
  t.is(await page.frameLocator('iframe').locator('code').textContent(), 'CROSS_SITE_REQUEST');
});

inBrowser('in a frame, a conflict shows the text in place of a button', async (t, page) => {
  await openSite(t, page, { script: false, form: inIframe });
  const frame = page.frameLocator('iframe');
  await send(page, 'milk');
  await frame.getByText('Note 1').waitFor();
  await send(page, 'eggs');
  t.is(await frame.locator('code').textContent(), 'SUBMISSION_CONFLICT');
  t.is(await frame.locator('dd').first().textContent(), 'eggs');
  t.is(await frame.locator('button').count(), 0);
});

const framed = (html) => `<turbo-frame id="note">${html}</turbo-frame>`;

bothWays('a refusal is shown in its <turbo-frame>, and its button works there', async (t, page, script) => {
  const site = await openSite(t, page, {
    script,
    library: 'turbo',
    form: (ctx) => framed(noteForm(ctx)),
    answer: (ctx, number) => (number === 1 ? (ctx.status = 502) : (ctx.body = framed(`Saved ${number}`))),
  });
  await Promise.all([page.waitForEvent('response'), send(page, 'milk')]);
  await page.waitForSelector('form:not([aria-busy])');
  await send(page, 'milk');
  await page.locator('#note').getByRole('button', { name: 'anyway' }).click();
  await page.locator('#note').getByText('Saved 2').waitFor();
  await landsOn(t, page, 'Form');
  t.deepEqual(site.texts(), ['milk', 'milk']);
});

inBrowser('"Go back" leaves a <turbo-frame> for the page around it', async (t, page) => {
  const form = (ctx) => framed(noteForm(ctx).replace(/<input type="hidden"[^>]*>/, ''));
  await openSite(t, page, { library: 'turbo', form });
  await send(page, 'milk');
  t.is(await page.textContent('#note code'), 'TOKEN_MISSING');
  await page.getByRole('link', { name: 'Go back' }).click();
  await page.waitForSelector('#note form');
  await landsOn(t, page, 'Form');
});
