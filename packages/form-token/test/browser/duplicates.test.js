import test from 'ava';
import { aimAt } from '../../../../test/support/browser.js';
import { goBack, landsOn, NOTE_FIELDS, noteForm, openSite, scenarios, send, twice } from './_site.js';

const { allWays, bothWays } = scenarios(test);

allWays('a double click runs once, with the value of its button', async (t, page, script) => {
  const site = await openSite(t, page, { script });
  await page.fill('[name=text]', 'milk');
  await twice(site, script, await aimAt(page.locator('button')));
  await landsOn(t, page, 'Note 1');
  t.deepEqual(site.runs, [{ text: 'milk', via: 'send' }]);
  t.is(site.posts.length, script ? 1 : 2);
});

allWays('Enter twice runs once', async (t, page, script) => {
  const site = await openSite(t, page, { script });
  await page.fill('[name=text]', 'milk');
  await twice(site, script, () => page.keyboard.press('Enter'));
  await landsOn(t, page, 'Note 1');
  t.deepEqual(site.texts(), ['milk']);
  t.is(site.posts.length, script ? 1 : 2);
});

allWays('a refresh after a post shows the first answer', async (t, page, script) => {
  const site = await openSite(t, page, {
    script,
    answer: (ctx, number, show) => show(ctx, `Saved ${number}`),
  });
  await send(page, 'milk');
  await landsOn(t, page, 'Saved 1');
  await page.reload();
  await landsOn(t, page, 'Saved 1');
  t.like(site.posts, [{ replayed: false }, { replayed: true }]);
  t.deepEqual(site.texts(), ['milk']);
});

allWays('two tabs each send their own form, at the same time', async (t, page, script) => {
  const site = await openSite(t, page, { script });
  const other = await page.context().newPage();
  await other.goto(site.url);
  const handler = site.hold('handler');
  for (const [index, tab] of [page, other].entries()) {
    await tab.fill('[name=text]', 'milk');
    await tab.keyboard.press('Enter');
    await handler.reached(index + 1);
  }
  handler.open();
  await landsOn(t, page, 'Note 1');
  await landsOn(t, other, 'Note 2');
  t.deepEqual(site.texts(), ['milk', 'milk']);
});

bothWays(
  'a double-clicked upload runs once, and another file of that name is no duplicate',
  async (t, page, script) => {
    const attributes = 'method="post" action="/notes" enctype="multipart/form-data"';
    const form = (ctx) => noteForm(ctx, attributes, `<input type="file" name="list">${NOTE_FIELDS}`);
    const choose = (text) =>
      page.setInputFiles('[type=file]', {
        name: 'list.txt',
        mimeType: 'text/plain',
        buffer: Buffer.from(text),
      });
    const site = await openSite(t, page, { script, form });
    await choose('milk');
    await twice(site, script, await aimAt(page.locator('button')));
    await landsOn(t, page, 'Note 1');

    await goBack(t, page);
    await choose('eggs');
    await page.click('button');
    await landsOn(t, page, 'You already sent this form');
    t.deepEqual(site.runs, [{ text: '', via: 'send', list: 'list.txt: milk' }]);
  },
);
