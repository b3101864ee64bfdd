import test from 'ava';
import { press } from '../../../../test/support/browser.js';
import { gate, manualClock } from '../../../../test/support/control.js';
import { landsOn, noteForm, openSite, scenarios, seeOther, send, serveHtml, startSite } from './_site.js';

const { inBoth } = scenarios(test);

inBoth('a bank that posts back to a page with a form does not replace the login', async (t, page) => {
  const site = await startSite(t, {
    guard: { skip: ['/thanks'] },
    async answer(ctx, number, show) {
      if (ctx.path === '/thanks') return show(ctx, 'Thanks', noteForm(ctx));
      await ctx.sessionControl.login('shopper');
      seeOther(ctx, `/notes/${number}`);
    },
  });
  const shop = site.url.replace('127.0.0.1', 'shop.test');
  const bank = await serveHtml(
    t,
    `<form method="post" action="${shop}/thanks"><button>Return</button></form>`,
  );
  await page.goto(shop);
  await send(page, 'milk');
  await landsOn(t, page, 'Note 1');
  await page.goto(bank.replace('127.0.0.1', 'bank.test'));
  await press(page, 'Return');
  await landsOn(t, page, 'Thanks');
  t.is(site.posts[1].cookie, undefined);

  await page.goto(shop);
  t.is(await page.textContent('#user'), 'shopper');
  await send(page, 'bread');
  await landsOn(t, page, 'Note 3');
});

inBoth('the forms of parallel first requests all work, each once', async (t, page) => {
  const together = gate();
  const site = await startSite(t, {
    // No answer leaves until all have arrived, so none of them has a cookie.
    outside: (ctx, next) => (ctx.query.part ? together.pass().then(next) : next()),
    answer: (ctx, number) => (ctx.body = `Note ${number}`),
  });
  await page.goto(`${site.url}/welcome`);
  together.reached(4).then(together.open);
  const answers = await page.evaluate(async () => {
    const load = async (part) => (await fetch(`/?part=${part}`)).text();
    const forms = await Promise.all(['a', 'b', 'c', 'd'].map(load));
    const answers = [];
    for (const html of [...forms, ...forms]) {
      const [form] = new DOMParser().parseFromString(html, 'text/html').forms;
      const response = await fetch('/notes', { method: 'POST', body: new FormData(form) });
      answers.push(await response.text());
    }
    return answers;
  });
  t.deepEqual(
    answers,
    [1, 2, 3, 4, 1, 2, 3, 4].map((number) => `Note ${number}`),
  );
});

inBoth('three visits to a page with an ETag add three items', async (t, page) => {
  const site = await startSite(t, {
    async outside(ctx, next) {
      await next();
      if (ctx.method !== 'GET') return;
      ctx.etag = ctx.path;
      if (ctx.fresh) ctx.status = 304;
    },
  });
  for (const number of [1, 2, 3]) {
    await page.goto(site.url);
    await send(page, 'tea');
    await landsOn(t, page, `Note ${number}`);
  }
  t.is(site.runs.length, 3);
});

inBoth(
  'a second press of a download button, a minute later, is refused, and leads to a new file',
  async (t, page) => {
    const clock = manualClock();
    const site = await openSite(t, page, {
      script: false,
      session: { clock },
      answer(ctx, number) {
        ctx.attachment('notes.csv');
        ctx.body = `notes,${number}`;
      },
    });
    const response = site.hold('response');
    response.open();
    await send(page, 'milk');
    await response.reached();
    clock.advance(60_000);
    await page.click('button');
    await landsOn(t, page, 'This was already processed');
    t.is(site.runs.length, 1);
    await page.click('button');
    await response.reached(3);
    t.like(site.posts, [{ status: 200 }, { status: 409 }, { status: 200, replayed: false }]);
    t.deepEqual(site.texts(), ['milk', 'milk']);
  },
);
