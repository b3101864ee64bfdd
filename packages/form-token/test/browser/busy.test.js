import test from 'ava';
import { aimAt } from '../../../../test/support/browser.js';
import { manualClock } from '../../../../test/support/control.js';
import { hideNavigationApi, landsOn, noteForm, NOTE_FIELDS, openSite, scenarios, send } from './_site.js';

const { inBrowser } = scenarios(test);

// A test cannot look into a page that is navigating, so the page reports each change itself.
const REPORT = `new MutationObserver(() => console.log(document.forms[0].ariaBusy ? 'busy' : 'idle'))
  .observe(document.body, { subtree: true, attributeFilter: ['aria-busy'] });`;
const reports = (page, text) => page.waitForEvent('console', (message) => message.text() === text);

// The script's long timer runs only when a test calls timeUp().
const NO_LONG_TIMER = `const later = setTimeout; window.setTimeout = (run, ms, ...more) => ms > 5000 ? (window.timeUp = () => run(...more)) : later(run, ms, ...more);`;

// Each reading of this clock is a second later, so that no two presses count as a double click.
const SLOW_VISITOR = 'let now = 0; performance.now = () => (now += 1000);';

async function sendUntilBusy(t, page, { ownScript = '', ...options }) {
  const site = await openSite(t, page, { ...options, ownScript: REPORT + NO_LONG_TIMER + ownScript });
  const handler = site.hold('handler');
  const click = await aimAt(page.locator('button').last());
  await Promise.all([reports(page, 'busy'), handler.reached(), click()]);
  return { site, handler };
}

inBrowser('a form is marked busy, and the clicked button keeps its value', async (t, page) => {
  const fields = `<input name="method" value="card">${NOTE_FIELDS}<button name="via" value="draft">Draft</button>`;
  const { site, handler } = await sendUntilBusy(t, page, { form: (ctx) => noteForm(ctx, undefined, fields) });
  handler.open();
  await landsOn(t, page, 'Note 1');
  t.deepEqual(site.runs, [{ method: 'card', text: '', via: 'draft' }]);
});

const STAYING = {
  'a 204': (ctx) => (ctx.status = 204),
  'a download'(ctx) {
    ctx.attachment('notes.txt');
    ctx.body = 'milk';
  },
};

const FREED_BY = {
  'the timer': (page) => page.evaluate(() => window.timeUp()),
  'an edit': async (page) => {
    await page.keyboard.press('Shift+Tab');
    await page.keyboard.type('x');
    await page.keyboard.press('Backspace');
  },
};

for (const [name, answer] of Object.entries(STAYING)) {
  for (const [cause, free] of Object.entries(FREED_BY)) {
    inBrowser(`after ${name}, ${cause} frees the form, and resending it is a duplicate`, async (t, page) => {
      // Such an answer is replayed for a few seconds only, so the server's clock stands still.
      const session = { clock: manualClock() };
      const { site, handler } = await sendUntilBusy(t, page, { answer, session, ownScript: SLOW_VISITOR });
      const response = site.hold('response');
      response.open();
      handler.open();
      // This waits for the navigation to end.
      t.is(await page.evaluate(() => document.forms[0].ariaBusy), 'true');
      await Promise.all([reports(page, 'idle'), free(page)]);
      await page.keyboard.press('Enter');
      await response.reached(2);
      t.like(site.posts, [{ replayed: false }, { replayed: true }]);
    });
  }
}

inBrowser('a form whose submission was stopped is free again', async (t, page) => {
  const devtools = await page.context().newCDPSession(page);
  const { site, handler } = await sendUntilBusy(t, page, {});
  await Promise.all([reports(page, 'idle'), devtools.send('Page.stopLoading')]);
  handler.open();
  await page.press('[name=text]', 'Enter');
  await landsOn(t, page, 'Note 1');
  t.is(site.runs.length, 1);
});

inBrowser('a browser without the Navigation API gets a busy form too, and no error', async (t, page) => {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.addInitScript(hideNavigationApi);
  const { handler } = await sendUntilBusy(t, page, {});
  handler.open();
  await landsOn(t, page, 'Note 1');
  t.deepEqual(errors, []);
});

inBrowser('a form whose submit event was cancelled can be sent at once', async (t, page) => {
  const ownScript = `${NO_LONG_TIMER} addEventListener('submit', (event) => event.preventDefault(), { once: true });`;
  const site = await openSite(t, page, { ownScript });
  await send(page, 'milk');
  await page.click('button');
  await landsOn(t, page, 'Note 1');
  t.is(site.posts.length, 1);
});

inBrowser('a form that opens another tab is not marked busy', async (t, page) => {
  await openSite(t, page, { form: (ctx) => noteForm(ctx, 'method="post" action="/notes" target="_blank"') });
  const [popup] = await Promise.all([page.waitForEvent('popup'), send(page, 'milk')]);
  await landsOn(t, popup, 'Note 1');
  t.is(await page.getAttribute('form', 'aria-busy'), null);
});
