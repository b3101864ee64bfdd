// The script may ignore a press only if it repeats the one before.
import { formToken } from '@coatcheck/form-token';
import test from 'ava';
import { aimAt } from '../../../../test/support/browser.js';
import { gate } from '../../../../test/support/control.js';
import { landsOn, NOTE_FIELDS, noteForm, openSite, scenarios, send, stopPageClock } from './_site.js';

const { inBoth, inBrowser } = scenarios(test);

const SAVE = `const save = () => fetch('/draft', { method: 'POST', body: new URLSearchParams(new FormData(document.forms[0])) });`;
const AUTOSAVE = `${SAVE} document.forms[0].text.addEventListener('change', save);`;
// The script's wait for an autosave never runs out, and the page reports each submit that it holds back.
const ENDLESS_WAIT = `const later = setTimeout;
  window.setTimeout = (run, ms, ...more) => (ms === 2000 ? (window.isWaiting = true) : later(run, ms, ...more));`;

/** `/draft` holds its answers at `site.draft`. With `repeatable`, its guard has `once: false`. */
async function openEditor(t, page, { repeatable, ownScript = '', ...options }) {
  const draft = gate();
  const draftGuard = repeatable ? formToken({ once: false }) : (ctx, next) => next();
  const saveDraft = (ctx) => draft.pass().then(() => (ctx.body = 'saved'));
  const site = await openSite(t, page, {
    guard: { skip: repeatable ? ['/draft'] : [] },
    inside: (ctx, next) => (ctx.path === '/draft' ? draftGuard(ctx, () => saveDraft(ctx)) : next()),
    ownScript: AUTOSAVE + ownScript,
    ...options,
  });
  await page.click('[name=text]');
  await page.keyboard.type('milk');
  return Object.assign(site, { draft });
}

const PRESSES = {
  'a click': (page) => page.click('button'),
  Enter: (page) => page.keyboard.press('Enter'),
};

for (const [name, press] of Object.entries(PRESSES)) {
  inBoth(`${name} that starts an autosave sends the form too, though the autosave hangs`, async (t, page) => {
    const site = await openEditor(t, page, { repeatable: true });
    await press(page);
    await site.draft.reached();
    await landsOn(t, page, 'Note 1');
    t.deepEqual(site.runs, [{ text: 'milk', via: 'send' }]);
    site.draft.open();
  });

  inBoth(`${name} waits for an autosave that uses up the token, and sends the form once`, async (t, page) => {
    const site = await openEditor(t, page, { ownScript: ENDLESS_WAIT });
    await press(page);
    await site.draft.reached();
    await page.waitForFunction(() => window.isWaiting);
    await press(page);
    site.draft.open();
    await landsOn(t, page, 'Note 1');
    t.deepEqual(site.runs, [{ text: 'milk', via: 'send' }]);
    t.is(site.posts.length, 2);
  });
}

inBoth('htmx sends the form beside an autosave', async (t, page) => {
  const site = await openEditor(t, page, {
    repeatable: true,
    library: 'htmx2',
    form: (ctx) => noteForm(ctx, 'hx-post="/notes" hx-target="h1"'),
    answer: (ctx, number) => (ctx.body = `Note ${number}`),
  });
  await page.click('button');
  await landsOn(t, page, 'Note 1');
  t.deepEqual(site.texts(), ['milk']);
  site.draft.open();
});

const byFetch = (before = '') => `document.forms[0].addEventListener('submit', async (event) => {
  event.preventDefault();
  const body = new URLSearchParams(new FormData(event.target, event.submitter));
  ${before};
  const response = await fetch('/notes', { method: 'POST', body });
  document.querySelector('h1').textContent = response.ok ? await response.text() : (await response.json()).code;
});`;
const answer = (ctx, number) => (ctx.body = `Note ${number}`);

inBrowser('an unedited form can be sent again while a timer autosaves it', async (t, page) => {
  const advance = await stopPageClock(page);
  const site = await openEditor(t, page, { repeatable: true, ownScript: byFetch(), answer });
  await page.click('button');
  await landsOn(t, page, 'Note 1');
  await advance(5000);
  await page.evaluate('void save()');
  await site.draft.reached(2);
  await page.click('button');
  await landsOn(t, page, 'Note 2');
  site.draft.open();
});

inBrowser(
  'a request that a slow submit handler sends is no autosave, so its repeat is ignored',
  async (t, page) => {
    const advance = await stopPageClock(page);
    const site = await openSite(t, page, {
      ownScript: byFetch('window.now = (window.now ?? 0) + 3000'),
      answer,
    });
    const handler = site.hold('handler');
    await send(page, 'milk');
    await handler.reached();
    await advance(1000);
    await page.click('button');
    handler.open();
    await landsOn(t, page, 'Note 1');
    await page.evaluate(() => fetch('/own.js').then((response) => response.text()));
    t.is(site.posts.length, 1);
  },
);

const TWO_BUTTONS = `<input type="hidden" name="stars" value="1">${NOTE_FIELDS}<button name="via" value="other">Other</button>`;

for (const [name, act] of Object.entries({
  'another button': (page) => page.locator('button').last().click(),
  'an edit': (page) => send(page, 'bread'),
  'a value that a script has changed': async (page) => {
    await page.evaluate(() => (document.forms[0].stars.value = '2'));
    await page.locator('button').first().click();
  },
})) {
  inBrowser(`a press with ${name} reaches the server while the first is unanswered`, async (t, page) => {
    const advance = await stopPageClock(page);
    const form = (ctx) => noteForm(ctx, undefined, TWO_BUTTONS);
    const site = await openSite(t, page, { form, ownScript: byFetch(), answer });
    const handler = site.hold('handler');
    await send(page, 'milk');
    await handler.reached();
    await advance(1000);
    await act(page);
    await landsOn(t, page, 'SUBMISSION_CONFLICT');
    handler.open();
    t.deepEqual(site.texts(), ['milk']);
  });
}

inBoth('another button is sent while the browser still waits for the first', async (t, page) => {
  const site = await openSite(t, page, { form: (ctx) => noteForm(ctx, undefined, TWO_BUTTONS) });
  const handler = site.hold('handler');
  const [first, other] = [
    await aimAt(page.locator('button').first()),
    await aimAt(page.locator('button').last()),
  ];
  await first();
  await handler.reached();
  await other();
  await site.posted(2);
  handler.open();
  await landsOn(t, page, 'You already sent this form');
});
