import test from 'ava';
import { aimAt } from '../../../../test/support/browser.js';
import { goBack, landsOn, noteForm, openSite, scenarios, send, stopPageClock, twice } from './_site.js';

const cached = scenarios(test);
const uncached = scenarios(test, { backForwardCache: false });
const ownScript = `addEventListener('pageshow', (event) => (window.shown = { restored: event.persisted }));`;

/** Says where Back got the page from. */
async function sendAndGoBack(t, page) {
  await send(page, 'milk');
  await landsOn(t, page, 'Note 1');
  await goBack(t, page);
  await page.waitForFunction(() => window.shown && document.querySelector('[name=text]').value === 'milk');
  t.is(await page.getAttribute('form', 'aria-busy'), null);
  return page.evaluate(() => {
    if (window.shown.restored) return 'memory';
    return performance.getEntriesByType('navigation')[0].transferSize === 0 ? 'the HTTP cache' : 'the server';
  });
}

async function isReplayed(t, page, site) {
  await page.click('button');
  await landsOn(t, page, 'Note 1');
  t.like(site.posts, [{ replayed: false }, { replayed: true }]);
  t.deepEqual(site.texts(), ['milk']);
}

for (const [source, { allWays }] of [
  ['memory', cached],
  ['the HTTP cache', uncached],
]) {
  async function comeBack(t, page, script) {
    // However soon the visitor is back, the next click is not the second half of a double click.
    await stopPageClock(page);
    const site = await openSite(t, page, { script, ownScript });
    // The first answer set the cookie, so the HTTP cache does not keep it for a request that has one.
    await page.reload();
    t.is(await sendAndGoBack(t, page), source);
    return site;
  }

  allWays(
    `Back from ${source} restores what was typed, and resending shows the first answer`,
    async (t, page, script) => {
      await isReplayed(t, page, await comeBack(t, page, script));
    },
  );

  allWays(
    `Back from ${source} and an edit is a conflict, which may be sent as new, once`,
    async (t, page, script) => {
      const site = await comeBack(t, page, script);
      await send(page, 'bread');
      await landsOn(t, page, 'You already sent this form');
      t.deepEqual(site.texts(), ['milk']);
      await twice(site, false, await aimAt(page.locator('button')));
      await landsOn(t, page, 'Note 2');
      t.deepEqual(site.texts(), ['milk', 'bread']);
    },
  );
}

// A post to a page's own URL removes the page from the HTTP cache.
const refetched = { ownScript, form: (ctx) => noteForm(ctx, 'method="post"') };

for (const [remedy, options] of [
  ['the script', { script: true }],
  ['sameContentWithin', { script: false, guard: { sameContentWithin: 60_000 } }],
]) {
  uncached.inBoth(
    `when Back fetches the form anew, ${remedy} makes resending it a duplicate`,
    async (t, page) => {
      const site = await openSite(t, page, { ...refetched, ...options });
      t.is(await sendAndGoBack(t, page), 'the server');
      await isReplayed(t, page, site);
    },
  );
}

uncached.inBoth('a reload after Back gives a form that runs anew', async (t, page) => {
  await openSite(t, page, refetched);
  await sendAndGoBack(t, page);
  await page.reload();
  await send(page, 'milk');
  await landsOn(t, page, 'Note 2');
});
