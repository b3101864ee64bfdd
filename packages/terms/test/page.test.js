import test from 'ava';
import { HTML, location, openPage, startSite, TOS } from './helpers/site.js';

test('everything on the page stays text', async (t) => {
  const markup = '"><img src=x>';
  const site = await startSite(t, {
    documents: [{ id: markup, version: markup, title: markup, url: `/${markup}`, changes: markup }],
    text: Object.fromEntries(
      ['lang', 'title', 'intro', 'version', 'changes', 'accept', 'decline', 'declineNote'].map((name) => [
        name,
        markup,
      ]),
    ),
  });
  const page = await openPage(await site.signIn(), `/terms?next=${encodeURIComponent(`/${markup}`)}`);
  t.false(page.text.includes('<img'));
  t.true(page.text.includes('&quot;&gt;&lt;img src=x&gt;'));
});

test('the page cannot be framed or stored', async (t) => {
  const { headers } = await openPage(await (await startSite(t)).signIn());
  t.is(headers.get('x-frame-options'), 'DENY');
  t.regex(headers.get('cache-control'), /no-store/);
  t.regex(headers.get('content-security-policy'), /default-src 'none'/);
});

test('the page can be translated for each request', async (t) => {
  const french = (ctx) => ctx.acceptsLanguages('en', 'fr') === 'fr';
  const site = await startSite(t, {
    documents: (ctx) => [french(ctx) ? { ...TOS, title: 'Conditions générales' } : TOS],
    text: async (ctx) => (french(ctx) ? { lang: 'fr', accept: 'Accepter' } : undefined),
  });
  const visitor = await site.signIn();
  const pageIn = async (language) =>
    (await visitor.get('/terms', { headers: { 'accept-language': language } })).text;
  t.regex(await pageIn('fr'), /lang="fr".*Conditions générales.*>Accepter<.*>Decline</s);
  t.regex(await pageIn('en'), /lang="en".*Terms of service.*>Accept and continue</s);
});

test('render replaces the page, with HTML or with JSON', async (t) => {
  const site = await startSite(t, {
    render(ctx, page) {
      const form = `<form method="post" action="${page.action}">${page.fieldsHtml}</form>`;
      ctx.body = ctx.accepts('json', 'html') === 'html' ? form : page;
    },
  });
  const browser = await site.signIn('admin');
  t.is((await browser.get('/terms', { headers: HTML })).headers.get('x-frame-options'), 'DENY');
  t.is(location(await (await openPage(browser, '/terms?next=/a')).send('accept')), '/a');

  const script = await site.signIn();
  const { body } = await script.get('/terms');
  t.like(body, { documents: [TOS], updated: false, declined: false });
  await script.post(body.action, undefined, { json: { ...body.fields, decision: 'accept' } });
  t.is((await script.get('/a')).text, 'accepted');
});
