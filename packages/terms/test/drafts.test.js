// New terms arrive while a user is filling in a form.
import fs from 'node:fs';
import { cookieStore, memoryStore } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { bodyParser } from '@koa/bodyparser';
import multer from '@koa/multer';
import test from 'ava';
import { watchedStore } from '../../../test/support/control.js';
import { tokenIn, Visitor } from '../../../test/support/http.js';
import { collectWarnings } from '../../../test/support/warnings.js';
import { fromHeader, HTML, location, openPage, ProxiedVisitor, startSite } from './helpers/site.js';

const BROWSER = { ...HTML, 'sec-fetch-site': 'same-origin' };
const TEXT = 'my long draft';

async function startEditing(t, options = {}) {
  const { order = ['parser', 'guard', 'terms'], visitorOf = (site) => site.signIn(), ...rest } = options;
  const posts = [];
  const notes = (ctx, next) =>
    ctx.path === '/notes' ? (ctx.body = `note ${posts.push(ctx.request.body)}`) : next();
  const site = await startSite(t, { exempt: ['/form'], order: [...order, notes], ...rest });
  const visitor = await visitorOf(site);
  const form = (await visitor.get('/form')).text;
  const token = Object.fromEntries([/name="(.+)" value="(.+)"/.exec(form).slice(1)]);
  const send = (fields, headers = BROWSER) =>
    visitor.post(
      '/notes?a=1',
      { ...token, text: TEXT, ...fields },
      { headers: { referer: `${site.url}/edit`, ...headers } },
    );
  return { site, visitor, posts, token, send };
}

/** Accepts on the page that the response leads to, and opens the page after that. */
async function acceptFrom(visitor, response) {
  const terms = await openPage(visitor, location(response) ?? response.headers.get('hx-redirect'));
  return { terms, last: await openPage(visitor, location(await terms.send('accept'))) };
}

for (const [name, options] of Object.entries({
  'after the guard': {},
  'before the guard': { order: ['parser', 'terms', 'guard'] },
  'before the parser': { order: ['terms', 'parser', 'guard'] },
  'before a guard with other names': { order: ['parser', 'terms', formToken({ field: '_csrf' })] },
  'with a cookie store': { sessionOptions: { store: cookieStore() } },
  'with a user who has no session': {
    user: fromHeader,
    visitorOf: (site) => new ProxiedVisitor(site.url, 'ann'),
  },
})) {
  for (const [proof, headers] of Object.entries({ browser: BROWSER, token: HTML })) {
    test.serial(
      `${name}, known by its ${proof}: after accepting, one click sends the form once`,
      async (t) => {
        const warnings = collectWarnings(t, 'COATCHECK_UNGUARDED_FORM');
        const { visitor, posts, send } = await startEditing(t, options);
        const { terms, last } = await acceptFrom(visitor, await send({}, headers));
        t.true(terms.text.includes(TEXT));
        t.true(last.text.includes(`>${TEXT}</dd>`));
        t.deepEqual([posts, last.action, last.headers.get('x-frame-options')], [[], '/notes?a=1', 'DENY']);
        t.regex(last.text, /<a href="\/edit">Go back/);
        for (let click = 0; click < 2; click++)
          t.is((await visitor.post(last.action, last.fields)).text, 'note 1');
        t.deepEqual([posts.map(({ text }) => text), warnings], [[TEXT], []]);
      },
    );
  }
}

test('htmx is led to the terms with its form kept, and a script keeps its own', async (t) => {
  const { visitor, send } = await startEditing(t);
  t.is((await send({}, { accept: 'application/json' })).body.url, '/terms?next=%2Fedit');
  const { last } = await acceptFrom(visitor, await send({}, { 'hx-request': 'true' }));
  t.is(last.fields.text, TEXT);
});

for (const order of [
  [multer().any(), 'parser', 'guard', 'terms'],
  ['terms', multer().any(), 'parser', 'guard'],
]) {
  test(`secrets and files are asked for again, with the gate ${order[0] === 'terms' ? 'first' : 'last'}`, async (t) => {
    const { visitor, token } = await startEditing(t, { order });
    const body = new FormData();
    for (const field of Object.entries({ ...token, text: TEXT, pin: 'marzipan' })) body.append(...field);
    body.append('scan', new Blob(['bytes']), 'scan.pdf');
    const stopped = await visitor.request('/notes', { method: 'POST', body, headers: BROWSER });
    const terms = await openPage(visitor, location(stopped));
    const { text } = await visitor.get(location(await terms.send('accept')), { headers: HTML });
    t.regex(text, /multipart\/form-data[^]*Enter the pin again[^]*Choose scan\.pdf again/);
    t.notRegex(terms.text + text, /marzipan/);
  });
}

test('the store cannot read a draft, and forgets it after a day', async (t) => {
  const store = watchedStore();
  const written = [];
  const spy = {
    ...store,
    create: (key, record, now) => (written.push(...record.fields.values()), store.create(key, record, now)),
  };
  const { site, visitor, send } = await startEditing(t, { sessionOptions: { store: spy } });
  const url = location(await send());
  t.is(location(await send()), url);
  t.notRegex(written.join(), /long draft/);
  t.true((await openPage(visitor, url)).text.includes(TEXT));
  site.clock.advance(86_400_000);
  t.false((await openPage(visitor, url)).text.includes(TEXT));
});

test('a form that is stopped a second time is kept for a day from then', async (t) => {
  const { site, visitor, send } = await startEditing(t);
  await send();
  site.clock.advance(86_000_000);
  const url = location(await send());
  site.clock.advance(86_000_000);
  t.true((await openPage(visitor, url)).text.includes(TEXT));
});

test('a draft opens only for its own user, in its own browser', async (t) => {
  const visitorOf = (site) => new ProxiedVisitor(site.url, 'ann');
  const { site, visitor, send } = await startEditing(t, { user: fromHeader, visitorOf });
  const url = location(await send());
  const shows = async (who) => (await who.get(url, { headers: HTML })).text.includes(TEXT);
  t.false(await shows(visitorOf(site)));
  visitor.user = 'bob';
  t.false(await shows(visitor));
  visitor.user = 'ann';
  t.true(await shows(visitor));
});

test('a forged post is not kept, and a stale one gains no token', async (t) => {
  const { site, visitor, posts, send } = await startEditing(t, { order: ['parser', 'terms', 'guard'] });
  const foreign = { _token: tokenIn((await (await site.signIn('other')).get('/form')).text) };
  t.notRegex(location(await send({}, { ...HTML, 'sec-fetch-site': 'cross-site' })), /draft/);
  t.notRegex(location(await send(foreign, HTML)), /draft/);
  const { last } = await acceptFrom(visitor, await send(foreign));
  t.deepEqual([(await visitor.post(last.action, last.fields)).body.code, posts], ['TOKEN_INVALID', []]);
});

test('a form that cannot be stored is shown where it is refused', async (t) => {
  const store = watchedStore();
  const order = [bodyParser({ formLimit: '1mb' }), 'terms', 'guard'];
  const { site, send } = await startEditing(t, { order, sessionOptions: { store } });
  const tooLong = await send({ more: 'x'.repeat(800_000) });
  store.before = (method) => method === 'create' && Promise.reject(new Error('The store is full.'));
  for (const page of [tooLong, await send()]) {
    t.is(page.status, 403);
    t.regex(page.text, /href="\/terms\?next=%2Fedit" target="_blank"[^]*my long draft[^]*TERMS_REQUIRED/);
  }
  t.like(site.app.errors, [{ code: 'STORE_UNAVAILABLE' }]);
});

test('an outage of the acceptances shows the text, before and on the terms page', async (t) => {
  const { site, visitor, send } = await startEditing(t);
  const terms = await openPage(visitor, location(await send()));
  site.acceptances.before = () => Promise.reject(new Error('down'));
  for (const page of [await send(), await terms.send('accept', {}, { headers: BROWSER })]) {
    t.is(page.status, 503);
    t.deepEqual(page.text.match(/(?<=<dd dir="auto">)[^<]*/g), [TEXT]);
  }
});

test('a page of the app’s own needs no change, and a second update keeps the draft', async (t) => {
  let version = '1';
  const documents = () => [{ id: 'tos', version, title: 'Terms', url: '/legal' }];
  const render = (ctx, page) =>
    (ctx.body = `<form method="post" action="${page.action.replaceAll('&', '&amp;')}">${page.fieldsHtml}</form>`);
  const { visitor, send } = await startEditing(t, { documents, render });
  const first = await openPage(visitor, location(await send()));
  version = '2';
  const { last } = await acceptFrom(visitor, await first.send('accept'));
  t.is(last.fields.text, TEXT);
});

test('a draft in stored format 1 opens and is sent', async (t) => {
  const { now, cookies, url, records } = JSON.parse(
    fs.readFileSync(new URL('fixtures/draft-1.json', import.meta.url)),
  );
  const store = memoryStore();
  for (const [key, { fields, expiresAt }] of Object.entries(records)) {
    await store.create(key, { fields: new Map(Object.entries(fields)), expiresAt }, now);
  }
  // The store is not told of groups, which the fixture does not hold.
  const create = (key, { fields, expiresAt }, at) => store.create(key, { fields, expiresAt }, at);
  const site = await startSite(t, { sessionOptions: { store: { ...store, create }, clock: () => now } });
  const visitor = new Visitor(site.url, cookies);
  const last = await openPage(visitor, location(await (await openPage(visitor, url)).send('accept')));
  t.regex(last.text, /my long draft[^]*Enter the pin again/);
  t.is((await visitor.post(last.action, last.fields)).text, 'run 1');
});
