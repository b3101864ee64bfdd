// The recipes whose pages run a script.
import test from 'ava';
import { browserTests, press } from '../support/browser.js';
import { freePort } from '../support/servers.js';
import { start, textOf } from './_start.js';

const inBrowser = browserTests(test);
const click = (page, name) => page.getByRole('button', { name }).click();
const shows = (t, page, text) => t.notThrowsAsync(page.getByText(text).waitFor());

inBrowser('htmx: quick likes all count, and the form that stays can be sent again', async (t, page) => {
  const { url, visitor } = await start(t, 'htmx');
  await page.goto(url);
  await page.getByRole('button', { name: 'Likes' }).click({ clickCount: 6 });
  await shows(t, page, 'Likes: 6');

  for (const text of ['First', 'Second']) {
    await page.getByLabel('Comment').fill(text);
    await click(page, 'Send');
    await shows(t, page, text);
  }
  t.regex(await textOf(visitor), /"comments"><li>First<\/li><li>Second<\/li><\/ul>/);
});

inBrowser('autosave: a draft survives a new visit, and Send works after it', async (t, page) => {
  const { url } = await start(t, 'autosave');
  await page.goto(url);
  for (const text of ['Hel', 'Hello']) {
    await page.getByLabel('Message').fill(text);
    await shows(t, page, /^Saved$/);
  }
  const tab = await page.context().newPage();
  await tab.goto(url);
  t.is(await tab.getByLabel('Message').inputValue(), 'Hello');
  await press(page, 'Send');
  await shows(t, page, '["Hello"]');
});

inBrowser('fetch: the form adds one task after another', async (t, page) => {
  await page.goto((await start(t, 'fetch')).url);
  for (const count of [1, 2]) {
    await page.getByLabel('Task').fill(`Task number ${count}`);
    await click(page, 'Add');
    await shows(t, page, `Tasks: ${count}`);
  }
});

inBrowser('single-page-app: the page renews its token after a login, and orders once', async (t, page) => {
  await page.goto((await start(t, 'single-page-app', { API_PORT: await freePort() })).url);
  await click(page, 'Log in');
  await shows(t, page, '{"user":"demo"}');
  await click(page, 'Buy tea');
  await shows(t, page, '{"order":1}');

  const [retry] = await Promise.all([
    page.waitForResponse((each) => each.status() === 200),
    click(page, 'Buy tea'),
  ]);
  t.deepEqual(await retry.json(), { order: 1 });
});

inBrowser('cached-page: the script gives the form its token', async (t, page) => {
  await page.goto((await start(t, 'cached-page')).url);
  await page.getByLabel('Email').fill('a@example.com');
  await press(page, 'Subscribe');
  await shows(t, page, 'Subscribers: 1');
});
