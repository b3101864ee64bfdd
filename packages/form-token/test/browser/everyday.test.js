// Forms that are no payments, as a visitor uses them.
import test from 'ava';
import { aimAt } from '../../../../test/support/browser.js';
import { manualClock } from '../../../../test/support/control.js';
import { landsOn, NOTE_FIELDS, openSite, scenarios, seeOther, send, stopPageClock, twice } from './_site.js';

const { allWays, inBoth, inBrowser } = scenarios(test);
const uncached = scenarios(test, { backForwardCache: false });

const editForm = (ctx, action, buttons = '<button>Save</button>') =>
  `<form method="post" action="${action}">${ctx.state.formField({ once: 'per-click' })}<input name="text">${buttons}</form>`;

async function backTo(t, page, heading) {
  await page.goBack({ waitUntil: 'commit' });
  await landsOn(t, page, heading);
}

/** Steps 1 to 3 each keep one answer in the session, and step 4 shows them. */
async function wizard(ctx, next) {
  const step = Number(/^\/steps\/(\d)$/.exec(ctx.path)?.[1]);
  if (!step) return next();
  if (ctx.method === 'POST') {
    ctx.session[`step${step}`] = ctx.request.body.text;
    return seeOther(ctx, `/steps/${step + 1}`);
  }
  const main =
    step < 4 ? editForm(ctx, ctx.path) : `<p>${[1, 2, 3].map((each) => ctx.session[`step${each}`])}</p>`;
  const script = ctx.cookies.get('script') ? '<script src="/form-token.js"></script>' : '';
  ctx.body = `<!doctype html>${script}<h1>Step ${step}</h1>${main}`;
}

for (const [source, register] of Object.entries({ memory: allWays, 'the server': uncached.allWays })) {
  register(`a wizard takes corrections after Back from ${source}`, async (t, page, script) => {
    const site = await openSite(t, page, { inside: wizard });
    if (script) await page.evaluate(() => (document.cookie = 'script=1'));
    await page.goto(`${site.url}/steps/1`);
    const answer = async (text, step) => {
      await page.fill('[name=text]', text);
      await page.click('button');
      await landsOn(t, page, `Step ${step + 1}`);
    };
    await answer('Ann', 1);
    await answer('Lodnon', 2);
    await backTo(t, page, 'Step 2');
    await backTo(t, page, 'Step 1');
    await answer('Anne', 1);
    await answer('Londn', 2);
    await backTo(t, page, 'Step 2');
    await answer('London', 2);
    await answer('post', 3);
    t.is(await page.textContent('p'), 'Anne,London,post');
  });
}

const BUTTONS =
  '<button name="via" value="save">Save</button><button name="via" value="publish">Publish</button>';

allWays('an edit form runs a double click once, and its other button after Back', async (t, page, script) => {
  const session = { clock: manualClock() };
  const site = await openSite(t, page, { script, session, form: (ctx) => editForm(ctx, '/notes', BUTTONS) });
  await page.fill('[name=text]', 'milk');
  await twice(site, script, await aimAt(page.locator('button').first()));
  await landsOn(t, page, 'Note 1');
  for (const [index, name] of ['Publish', 'Save'].entries()) {
    await backTo(t, page, 'Form');
    await page.fill('[name=text]', 'milk');
    await page.getByRole('button', { name }).click();
    await landsOn(t, page, `Note ${index + 2}`);
  }
  t.deepEqual(
    site.runs.map(({ via }) => via),
    ['save', 'publish', 'save'],
  );
});

inBoth('an edit form’s second button runs while its first is unanswered', async (t, page) => {
  const site = await openSite(t, page, { form: (ctx) => editForm(ctx, '/notes', BUTTONS) });
  const handler = site.hold('handler');
  const presses = [await aimAt(page.locator('button').first()), await aimAt(page.locator('button').last())];
  for (const [index, press] of presses.entries()) {
    await press();
    await handler.reached(index + 1);
  }
  handler.open();
  await landsOn(t, page, 'Note 2');
  t.deepEqual(
    site.runs.map(({ via }) => via),
    ['save', 'publish'],
  );
});

// By default htmx itself keeps only the last of the presses that come during a request.
const LIKE = 'hx-post="/likes" hx-target="h1" hx-sync="this:queue all"';
const LIKE_BUTTONS = {
  'hx-headers': (ctx) =>
    `<button ${LIKE} hx-headers='{"X-Form-Token": "${ctx.formToken({ once: false })}"}'>Like</button>`,
  'its form': (ctx) => `<form ${LIKE}>${ctx.state.formField({ once: false })}<button>Like</button></form>`,
};

for (const library of ['htmx2', 'htmx4']) {
  for (const [place, form] of Object.entries(LIKE_BUTTONS)) {
    inBoth(
      `${library}: a like button with its token in ${place} counts six quick presses`,
      async (t, page) => {
        await stopPageClock(page);
        const site = await openSite(t, page, {
          library,
          form,
          answer: (ctx, number) => (ctx.body = `${number} likes`),
        });
        const handler = site.hold('handler');
        const press = await aimAt(page.locator('button'));
        for (let count = 0; count < 3; count++) await press();
        handler.open();
        await landsOn(t, page, '3 likes');
        for (let count = 0; count < 3; count++) await press();
        await landsOn(t, page, '6 likes');
      },
    );
  }
}

inBoth(
  'a like button that the browser sends, and that answers 204, counts each slow press',
  async (t, page) => {
    const advance = await stopPageClock(page);
    const site = await openSite(t, page, {
      form: (ctx) =>
        `<form method="post">${ctx.state.formField({ once: false })}<button>Like</button></form>`,
      answer: (ctx) => (ctx.status = 204),
    });
    const handler = site.hold('handler');
    handler.open();
    const press = await aimAt(page.locator('button'));
    for (const count of [1, 2, 3]) {
      await press();
      await handler.reached(count);
      await advance(600);
    }
    t.is(site.posts.length, 3);
  },
);

for (const [name, once, draftToken] of [
  ['a per-click form', 'per-click', 'form._token.value'],
  ['a form that runs once, with an autosave token of its own', true, 'form.dataset.token'],
]) {
  inBoth(`${name} is sent beside its autosave`, async (t, page) => {
    const site = await openSite(t, page, {
      form: (ctx) => `<form method="post" action="/notes" data-token="${ctx.formToken({ once: false })}">
        ${ctx.state.formField({ once })}<input name="text"><button>Send</button></form>`,
      ownScript: `const [form] = document.forms;
        form.text.addEventListener('change', () => fetch('/draft', {
          method: 'POST', body: new URLSearchParams({ _token: ${draftToken}, draft: form.text.value }) }));`,
      answer: (ctx) => seeOther(ctx, '/sent'),
    });
    const handler = site.hold('handler');
    await page.click('[name=text]');
    await page.keyboard.type('milk');
    // Pressing the button starts the autosave, and letting go sends the form. A browser may cancel a fetch that has
    // not left when the page starts to navigate, so the button is held until the autosave has arrived.
    const { x, y, width, height } = await page.locator('button').boundingBox();
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await handler.reached(1);
    const sending = page.mouse.up();
    await handler.reached(2);
    handler.open();
    await sending;
    await landsOn(t, page, 'Welcome');
    t.deepEqual(Object.assign({}, ...site.runs), { draft: 'milk', text: 'milk' });
  });
}

allWays('five uploads with one token run at the same time, equal files too', async (t, page, script) => {
  const site = await openSite(t, page, {
    script,
    form: (ctx) =>
      `<form>${ctx.state.formField({ once: false })}<button type="button">Upload</button></form>`,
    ownScript: `document.querySelector('button').addEventListener('click', async () => {
      const statuses = await Promise.all([...'aabcd'].map(async (text) => {
        const body = new FormData(document.forms[0]);
        body.append('file', new Blob([text]), 'list.txt');
        return (await fetch('/files', { method: 'POST', body })).status;
      }));
      document.querySelector('h1').textContent = statuses;
    });`,
    answer: (ctx) => (ctx.status = 201),
  });
  const handler = site.hold('handler');
  await page.click('button');
  await handler.reached(5);
  handler.open();
  await landsOn(t, page, '201,201,201,201,201');
  t.is(
    site.runs
      .map(({ file }) => file.at(-1))
      .sort()
      .join(''),
    'aabcd',
  );
  t.is(await page.getAttribute('form', 'aria-busy'), null);
});

for (const [library, attribute] of Object.entries({ htmx2: 'hx-headers', htmx4: 'hx-headers:inherited' })) {
  for (const method of ['post', 'delete']) {
    inBrowser(
      `${library}: hx-${method} under a page-wide token runs once, and gets its next token`,
      async (t, page) => {
        const form = (ctx) => `<div ${attribute}='{"X-Form-Token": "${ctx.formToken({ once: false })}"}'>
        <form hx-${method}="/notes" hx-target="output">${ctx.state.formField()}${NOTE_FIELDS}</form></div><output></output>`;
        const site = await openSite(t, page, { library, form });
        for (const [index, text] of ['milk', 'bread'].entries()) {
          const token = await page.inputValue('[name=_token]');
          await send(page, text);
          await page.locator('output', { hasText: `Note ${index + 1}` }).waitFor();
          t.not(await page.inputValue('[name=_token]'), token);
        }
        t.like(site.posts, [{ status: 303 }, { status: 303 }]);
      },
    );
  }
}

inBrowser('a double-clicked logout with once: false is sent once', async (t, page) => {
  await stopPageClock(page);
  const site = await openSite(t, page, {
    form: (ctx) =>
      `<form method="post">${ctx.state.formField({ once: false })}<button>Sign out</button></form>`,
    answer: (ctx) => ctx.sessionControl.logout().then(() => seeOther(ctx, '/bye')),
  });
  await twice(site, true, await aimAt(page.locator('button')));
  await landsOn(t, page, 'Welcome');
  t.is(site.posts.length, 1);
});
