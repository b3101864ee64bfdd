import test from 'ava';
import { aimAt } from '../../../../test/support/browser.js';
import { serve } from '../../../../test/support/http.js';
import {
  hideNavigationApi,
  landsOn,
  noteForm,
  openSite,
  scenarios,
  seeOther,
  send,
  stopPageClock,
  untilIdle,
} from './_site.js';

const { inBoth, inBrowser } = scenarios(test);

const OUT = '<output id="out"></output>';
const HTMX = 'hx-post="/notes" hx-target="#out"';
const withForm = (attributes, fields) => (ctx) => noteForm(ctx, attributes, fields) + OUT;
const saved = (ctx, number) => (ctx.body = `Saved ${number}`);

const byHand = (request, then = 'out.textContent = await response.text()') => ({
  form: withForm(),
  ownScript: `document.forms[0].addEventListener('submit', async (event) => {
    event.preventDefault();
    const fields = new FormData(event.target);
    const response = await fetch('/notes', { method: 'POST', ${request} });
    ${then};
  });`,
});

const CLIENTS = {
  'htmx 2': { library: 'htmx2', form: withForm(HTMX) },
  'htmx 4': { library: 'htmx4', form: withForm(HTMX) },
  Turbo: {
    library: 'turbo',
    form: withForm(),
    answer(ctx, number) {
      ctx.body = `<turbo-stream action="update" target="out"><template>Saved ${number}</template></turbo-stream>`;
      ctx.type = 'text/vnd.turbo-stream.html';
    },
  },
  fetch: byHand('body: fields'),
};

const open = (t, page, options) => openSite(t, page, { answer: saved, ...options });
const tokenOf = (page, index = 0) => page.locator('[name=_token]').nth(index).inputValue();
const shows = (page, text) => page.locator('#out', { hasText: text }).waitFor();

/** A request that the page makes now arrives after any that an earlier click started. */
const settled = (page) => page.evaluate(() => fetch('/own.js').then((response) => response.text()));

async function sendTwoNotes(t, page, site, word = 'Saved') {
  await send(page, 'milk');
  await shows(page, `${word} 1`);
  await send(page, 'bread');
  await shows(page, `${word} 2`);
  t.deepEqual(site.texts(), ['milk', 'bread']);
}

for (const [name, client] of Object.entries(CLIENTS)) {
  inBoth(`${name}: a form that stays is sent twice with different text`, async (t, page) => {
    await sendTwoNotes(t, page, await open(t, page, client));
  });

  inBrowser(`${name}: without the script, its second text is a conflict`, async (t, page) => {
    const site = await open(t, page, { ...client, script: false });
    await send(page, 'milk');
    await shows(page, 'Saved 1');
    const [response] = await Promise.all([page.waitForResponse('**/notes'), send(page, 'bread')]);
    t.is(response.status(), 409);
    t.deepEqual(site.texts(), ['milk']);
  });

  inBrowser(`${name}: a click while the form is busy is not sent afterwards`, async (t, page) => {
    const advance = await stopPageClock(page);
    const site = await open(t, page, client);
    const handler = site.hold('handler');
    const click = await aimAt(page.locator('button'));
    await click();
    await handler.reached();
    t.is(await page.getAttribute('form', 'aria-busy'), 'true');
    await advance(2000);
    await click();
    await page.press('[name=text]', 'Enter');
    handler.open();
    await shows(page, 'Saved');
    await untilIdle(page);
    await settled(page);
    t.is(site.posts.length, 1);
  });

  for (const gesture of ['click', 'Enter']) {
    (name === 'fetch' ? inBoth : inBrowser)(
      `${name}: a double ${gesture} runs once though the answer came in between`,
      async (t, page) => {
        const advance = await stopPageClock(page);
        const site = await open(t, page, client);
        await page.fill('[name=text]', 'milk');
        const act =
          gesture === 'click' ? await aimAt(page.locator('button')) : () => page.keyboard.press('Enter');
        await act();
        await shows(page, 'Saved 1');
        await advance(200);
        await act();
        await settled(page);
        t.is(site.posts.length, 1);

        await advance(2000);
        await act();
        await shows(page, 'Saved 2');
      },
    );
  }
}

for (const name of ['htmx 2', 'htmx 4', 'fetch']) {
  inBoth(`${name}: the fresh token comes through a redirect`, async (t, page) => {
    const answer = (ctx, number) => seeOther(ctx, `/notes/${number}`);
    await sendTwoNotes(t, page, await open(t, page, { ...CLIENTS[name], answer }), 'Note');
  });
}

for (const name of ['htmx 2', 'htmx 4']) {
  inBrowser(`${name}: without the script, a form that replaces itself is sent twice`, async (t, page) => {
    const form = (ctx, text = '') =>
      noteForm(ctx, 'hx-post="/notes" hx-swap="outerHTML"').replace(
        '</form>',
        `<p id="out">${text}</p></form>`,
      );
    const answer = (ctx, number) => (ctx.body = form(ctx, `Saved ${number}`));
    const site = await open(t, page, { ...CLIENTS[name], script: false, form, answer });
    await send(page, 'milk');
    await page.waitForSelector('form:not(.htmx-added, .htmx-settling) :text("Saved 1")');
    await send(page, 'bread');
    await shows(page, 'Saved 2');
    t.deepEqual(site.texts(), ['milk', 'bread']);
  });

  inBrowser(`${name}: a double click on a button with hx-post runs once`, async (t, page) => {
    const form = withForm('', `<button type="button" ${HTMX}>Send</button>`);
    const advance = await stopPageClock(page);
    const site = await open(t, page, { ...CLIENTS[name], form });
    const handler = site.hold('handler');
    const click = await aimAt(page.locator('button'));
    await click();
    await handler.reached();
    await advance(2000);
    await click();
    handler.open();
    await shows(page, 'Saved');
    await settled(page);
    t.is(site.posts.length, 1);
  });

  inBrowser(`${name}: hx-delete works, though it puts the token in the query`, async (t, page) => {
    const site = await open(t, page, { ...CLIENTS[name], form: withForm(HTMX.replace('post', 'delete')) });
    await send(page, 'milk');
    await shows(page, 'Saved 1');
    t.is(site.runs.length, 1);
  });
}

const LEAVING = {
  'htmx 2': {
    ...CLIENTS['htmx 2'],
    answer: (ctx, number) => ctx.set('HX-Redirect', `/notes/${saved(ctx, number).at(-1)}`),
  },
  fetch: byHand('body: fields', 'location = `/notes/${(await response.text()).at(-1)}`'),
};
LEAVING['without the Navigation API'] = LEAVING.fetch;
for (const [name, client] of Object.entries(LEAVING)) {
  inBoth(`${name}: a click while the answer's next page loads is a duplicate`, async (t, page) => {
    if (name.startsWith('without')) await page.addInitScript(hideNavigationApi);
    const site = await open(t, page, {
      ...client,
      // The clock moves on as the page starts to leave, since a test cannot reach into it after that.
      ownScript: `${client.ownScript ?? ''};
        performance.now = () => window.now ?? 0;
        (window.navigation ?? window).addEventListener(window.navigation ? 'navigate' : 'beforeunload', () => (window.now = 2000));`,
    });
    const landing = site.hold('landing');
    const click = await aimAt(page.locator('button'));
    await click();
    await landing.reached();
    await click();
    await site.posted(2);
    landing.open();
    await landsOn(t, page, 'Note 1');
    t.like(site.posts, [{ replayed: false }, { replayed: true }]);
  });
}

inBoth('Turbo Drive follows the redirect of a double-clicked form once', async (t, page) => {
  const site = await openSite(t, page, { library: 'turbo' });
  const landing = site.hold('landing');
  const click = await aimAt(page.locator('button'));
  await click();
  await landing.reached();
  await click();
  landing.open();
  await landsOn(t, page, 'Note 1');
  t.is(site.runs.length, 1);
});

for (const [name, request] of Object.entries({
  URLSearchParams: 'body: new URLSearchParams(fields)',
  JSON: "body: JSON.stringify(Object.fromEntries(fields)), headers: { 'Content-Type': 'application/json' }",
})) {
  inBrowser(`fetch: the token is found in a body of ${name}`, async (t, page) => {
    await sendTwoNotes(t, page, await open(t, page, byHand(request)));
  });
}

inBoth('only the form that was sent gets the fresh token', async (t, page) => {
  const form = (ctx) => noteForm(ctx, HTMX) + noteForm(ctx, HTMX) + OUT;
  await open(t, page, { library: 'htmx2', form });
  const [first, second] = [await tokenOf(page), await tokenOf(page, 1)];
  await page.locator('button').last().click();
  await shows(page, 'Saved 1');
  t.is(await tokenOf(page), first);
  t.false([first, second].includes(await tokenOf(page, 1)));
});

inBoth('after an unknown outcome the form keeps its token, and cannot run again', async (t, page) => {
  const advance = await stopPageClock(page);
  const site = await open(t, page, { ...CLIENTS.fetch, answer: (ctx) => ctx.throw(500) });
  const token = await tokenOf(page);
  await send(page, 'milk');
  await shows(page, 'Internal Server Error');
  await advance(2000);
  await page.click('button');
  await shows(page, 'SUBMISSION_OUTCOME_UNKNOWN');
  t.is(await tokenOf(page), token);
  t.is(site.runs.length, 1);
});

for (const name of ['htmx 2', 'fetch']) {
  inBrowser(
    `${name}: when the answer is lost, the form is free again and its retry is a duplicate`,
    async (t, page) => {
      const advance = await stopPageClock(page);
      const site = await open(t, page, CLIENTS[name]);
      const response = site.hold('response');
      await send(page, 'milk');
      await response.reached();
      await page.evaluate(() => window.stop());
      await untilIdle(page);
      response.open();
      await advance(2000);
      await page.click('button');
      await shows(page, 'Saved 1');
      t.like(site.posts, [{ replayed: false }, { replayed: true }]);
    },
  );
}

inBrowser('a request without a token, or to another origin, gets no header', async (t, page) => {
  const site = await open(t, page, { guard: { skip: ['/hook'] } });
  const seen = [];
  const elsewhere = await serve(t, ({ method, headers }, response) => {
    seen.push([method, headers['x-form-token']]);
    response.setHeader('Access-Control-Allow-Origin', '*').end();
  });
  await page.evaluate(async (elsewhere) => {
    await fetch(new Request('/hook', { method: 'POST', body: new URLSearchParams({ text: 'ping' }) }));
    await fetch(new URL(elsewhere), { method: 'POST', body: new FormData(document.forms[0]) });
  }, elsewhere);
  t.deepEqual(site.texts(), ['ping']);
  t.false('x-form-token' in site.posts[0].headers);
  t.deepEqual(seen, [['POST', undefined]]);
});
