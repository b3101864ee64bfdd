// What the refusals of all packages share: their words, their URLs and their event.
import test from 'ava';
import { accounts, subProfiles } from '@coatcheck/accounts';
import { createSessions } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { englishText, session } from '@coatcheck/koa';
import { memoryAcceptances, requireTerms, terms } from '@coatcheck/terms';
import { bodyParser } from '@koa/bodyparser';
import multer from '@koa/multer';
import mount from 'koa-mount';
import { watchedStore } from './support/control.js';
import { newApp, serve, tokenIn, Visitor } from './support/http.js';

const HTML = { accept: 'text/html' };
const page = { headers: HTML };

async function start(t, options, { guard, wrap = (app) => app } = {}) {
  const store = watchedStore();
  const sessions = createSessions({ store });
  t.teardown(() => sessions.close());
  const events = [];
  sessions.on('refused', (event) => events.push(event));
  const documents = [{ id: 'tos', version: '1', title: 'Terms', url: '/portal/legal' }];
  const app = newApp()
    .use(accounts())
    .use(session({ sessions, ...options }))
    .use(bodyParser())
    .use(multer().any())
    .use(formToken(guard))
    .use(terms({ documents, user: (ctx) => ctx.get('X-User'), acceptances: memoryAcceptances() }))
    .use(subProfiles({ load: () => [] }))
    .use((ctx, next) => (ctx.path === '/members' ? requireTerms()(ctx, next) : next()))
    .use((ctx) => {
      if (ctx.query.to) return ctx.redirect(ctx.query.to);
      ctx.session.seen = true;
      ctx.body = `${ctx.state.formField()}<a href="${ctx.state.url('/cart')}">`;
    });
  const visitor = new Visitor(await serve(t, wrap(app)));

  /** Sends a form with a password and a file, and then again with other text. */
  async function conflict(path, headers) {
    const token = tokenIn((await visitor.get(path)).text);
    const send = (text) => {
      const body = new FormData();
      for (const field of Object.entries({ _token: token, text, password: 'x' })) body.append(...field);
      body.append('scan', new Blob(['bytes']), '1.2');
      return visitor.request(path, { method: 'POST', body, headers: { ...HTML, ...headers } });
    };
    await send('1');
    return send('2');
  }

  /** One refusal from each package. */
  async function oneOfEach() {
    const answers = [
      await conflict('/notes?secret=1'),
      await visitor.get('/u/9/a', page),
      await visitor.get('/a?subprofile=1', page),
      await visitor.get('/members', page),
    ];
    store.before = () => Promise.reject(new Error('The store is down.'));
    answers.push(await visitor.get('/a', page));
    store.before = undefined;
    return answers;
  }
  return { app, visitor, events, conflict, oneOfEach };
}

const visible = (html) => html.replace(/<(style|code)>.*?<\/\1>/gs, '').replace(/<[^>]*>/g, '');
const hrefIn = ({ text }) => /href="([^"]*)"/.exec(text)[1];

/** The same shape with no Latin letter left in it, but for the marks. */
function translated(words) {
  if (typeof words === 'string') return `語<${words.match(/\{\w+\}/g) ?? ''}>`;
  return Object.fromEntries(Object.entries(words).map(([key, value]) => [key, translated(value)]));
}
const FOREIGN = {
  ...translated(englishText),
  lang: 'ja',
  dir: 'rtl',
  fields: { password: '合言葉', text: '文' },
};

test('every word of every package can be translated, and stays text', async (t) => {
  const site = await start(t, { text: async () => FOREIGN });
  const framed = await site.conflict('/notes', { 'sec-fetch-dest': 'iframe' });
  const answers = [...(await site.oneOfEach()), framed];
  for (const { text } of answers) {
    t.regex(text, /<html lang="ja" dir="rtl">[^]*<h1>語&lt;&gt;/);
    t.notRegex(visible(text).replace(/&[lg]t;/g, ''), /[a-z]/i);
  }
  t.regex(answers[0].text, /語&lt;合言葉&gt;[^]*語&lt;1\.2&gt;/);
  t.like((await site.visitor.post('/a', {})).body, { title: '語<>', detail: '語<>' });
});

test('what a translation leaves out stays in English, and onRefusal gets the same words', async (t) => {
  const text = { ACCOUNT_NOT_FOUND: { title: 'Compte inconnu' }, SIGN_IN_REQUIRED: { title: 'Connexion' } };
  const { visitor } = await start(t, { text, onRefusal: (ctx, { title }) => (ctx.body = title) });
  t.like((await visitor.get('/u/9/')).body, {
    title: 'Compte inconnu',
    detail: englishText.ACCOUNT_NOT_FOUND.detail,
  });
  t.is((await visitor.get('/members')).text, 'Connexion');
});

test('a mistake in a translation is named, and a refusal is sent all the same', async (t) => {
  for (const [text, message] of [
    [{ TOKEN_INVALIDE: {} }, /no option "TOKEN_INVALIDE"/],
    [{ TOKEN_INVALID: 'Non' }, /"TOKEN_INVALID" must be an object/],
    [{ TOKEN_INVALID: { titel: 'Non' } }, /text\.TOKEN_INVALID: there is no option "titel"/],
    [{ back: 7 }, /"back" must be a string/],
  ]) {
    t.throws(() => session({ text }), { message });
    const { visitor, app } = await start(t, { text: () => text });
    t.is((await visitor.get('/members')).body.title, 'Please sign in');
    t.regex(app.errors[0].message, message);
  }
});

test('a translation that needs the session gives way to English where there is none', async (t) => {
  const site = await start(t, { text: (ctx) => (ctx.session.seen ? FOREIGN : {}) });
  const languages = (await site.oneOfEach()).map(({ text }) => /lang="(\w+)"/.exec(text)[1]);
  t.deepEqual(languages, ['ja', 'en', 'ja', 'ja', 'en']);
  t.deepEqual(
    site.app.errors.map(({ code }) => code),
    ['STORE_UNAVAILABLE'],
  );
});

test('the manager emits each refusal once, without the query', async (t) => {
  const site = await start(t, { onRefusal: (ctx) => (ctx.body = 'our page') });
  await site.oneOfEach();
  const headers = { origin: 'https://other.test', 'sec-fetch-site': 'cross-site' };
  await site.visitor.post('/u/1/pay', {}, { headers });
  const event = (code, status, method, path) => ({ code, status, method, path });
  t.deepEqual(
    site.events.map(({ explanation, ...rest }) => explanation.length > 0 && rest),
    [
      { ...event('SUBMISSION_CONFLICT', 409, 'POST', '/notes'), key: site.events[0].key, userId: undefined },
      event('ACCOUNT_NOT_FOUND', 404, 'GET', '/u/9/a'),
      event('SUBPROFILE_FORBIDDEN', 403, 'GET', '/a'),
      event('SIGN_IN_REQUIRED', 403, 'GET', '/members'),
      event('STORE_UNAVAILABLE', 503, 'GET', '/a'),
      {
        ...event('CROSS_SITE_REQUEST', 403, 'POST', '/u/1/pay'),
        origin: headers.origin,
        expected: site.visitor.url,
      },
    ],
  );
});

test('only a refusal with a button forbids framing', async (t) => {
  const answers = await (await start(t)).oneOfEach();
  const forbids = ({ headers }) => [
    headers.has('x-frame-options'),
    /frame-anc/.test(headers.get('content-security-policy')),
  ];
  t.deepEqual(answers.map(forbids), [[true, true], ...Array(4).fill([false, false])]);
});

for (const [name, basePath, inner, wrap] of [
  ['a string', '/portal/', ''],
  ['a function, with an account', () => '/portal', '/u/1'],
  [
    'a string, with a mount and an account',
    '/portal',
    '/shop/u/1',
    (app) => newApp().use(mount('/shop', app)),
  ],
]) {
  test(`every URL keeps a basePath that is ${name}`, async (t) => {
    const { visitor, conflict } = await start(t, { basePath }, { guard: { xsrfCookie: true }, wrap });
    const base = `/portal${inner}`;
    const root = base.replace('/u/1', '');
    const get = (path, headers) => visitor.get(inner + path, { headers: { ...HTML, ...headers } });
    const locationOf = async (...request) => (await get(...request)).headers.get('location');

    const first = await get('/');
    t.is(hrefIn(first), `${base}/cart`);
    t.is(/Path=([^;]*)/.exec(first.setCookie.find((line) => line.startsWith('XSRF')))[1], inner ? base : '/');
    t.is(await locationOf(`/?to=${root}/cart`), `${base}/cart`);
    t.is(await locationOf('/?to=/blog'), '/blog');
    const refusal = await conflict(`${inner}/notes?a=1`);
    t.true(refusal.text.includes(`action="${base}/notes?a=1"`));
    for (const answer of [refusal, await get('/a?subprofile=1'), await get('/members')])
      t.is(hrefIn(answer), `${base}/`);
    t.is(hrefIn(await visitor.get(`${inner.replace('/u/1', '')}/u/9/`, page)), `${root}/`);

    const user = { 'x-user': 'shopper' };
    const query = `?next=${encodeURIComponent(`${base}/a?b=1`)}`;
    t.is(await locationOf('/a?b=1', user), `${base}/terms${query}`);
    t.is((await get('/legal', user)).status, wrap ? 303 : 200);
    const { text } = await get(`/terms${query}`, user);
    t.true(text.includes(`action="${base}/terms${query}"`));
    const form = {
      _token: tokenIn(text),
      shown: /name="shown" value="([^"]+)"/.exec(text)[1],
      decision: 'accept',
    };
    const accepted = await visitor.post(`${inner}/terms${query}`, form, { headers: user });
    t.is(accepted.headers.get('location'), `${base}/a?b=1`);
  });
}

test("signInUrl leads to the sign-in page of the tab's own account", async (t) => {
  const { visitor } = await start(t, { basePath: '/portal', signInUrl: '/sign-in' });
  t.is(hrefIn(await visitor.get('/u/1/members', page)), '/portal/u/1/sign-in');
  t.is((await visitor.get('/members')).body.signInUrl, '/portal/sign-in');
});

test('a basePath that could lead off the site is an error', async (t) => {
  const { visitor, app } = await start(t, { basePath: (ctx) => ctx.get('X-Forwarded-Prefix') });
  const get = (prefix) => visitor.get('/members', { headers: { ...HTML, 'x-forwarded-prefix': prefix } });
  t.deepEqual([hrefIn(await get('')), hrefIn(await get('/eu'))], ['/', '/eu/']);
  for (const basePath of [
    'portal',
    '//other.test',
    '/\\other.test',
    'https://other.test',
    '/a?b',
    '/a;b',
    '/a/%2e%2e',
  ]) {
    t.throws(() => session({ basePath }), { message: /"basePath" must be/ });
    t.is((await get(basePath)).status, 500);
    t.regex(app.errors.pop().message, /"basePath" must return/);
  }
});
