// What a visitor reads when their own form is refused.
import { createSessions } from '@coatcheck/core';
import { englishText, session } from '@coatcheck/koa';
import { formToken } from '@coatcheck/form-token';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import mount from 'koa-mount';
import { gate, manualClock, watchedStore } from '../../../test/support/control.js';
import { newApp, serve, tokenIn, Visitor } from '../../../test/support/http.js';

const BROWSER = { accept: 'text/html', 'sec-fetch-site': 'same-origin', 'sec-fetch-mode': 'navigate' };
const TYPED = { text: 'my <letter>', answer: 'marzipan', _method: 'post', 'cf-turnstile-response': 'solved' };

const shown = ({ text }) => [...text.matchAll(/<dd[^>]*>(.*?)<\/dd>/gs)].map(([, value]) => value);
const words = ({ text }) => text.replace(/<(style|code)>.*?<\/\1>/gs, '').replace(/<[^>]*>/g, ' ');
const codeIn = ({ text }) => /<code>(\w+)/.exec(text)?.[1];
const signInLink = ({ text }) => /<a href="([^"]*)" target="_blank" rel="noopener">/.exec(text)?.[1];

/** A signed-in visitor with an open form. */
async function start(t, { guard, env = 'staging', signedIn = true, ...options } = {}) {
  const site = { clock: manualClock(), store: watchedStore(), handler: (ctx) => (ctx.body = 'done') };
  site.sessions = createSessions({ clock: site.clock, store: site.store });
  t.teardown(() => site.sessions.close());
  site.app = newApp({ env })
    .use(session({ sessions: site.sessions, ...options }))
    .use(bodyParser())
    .use(formToken({ secretFields: ['answer'], wait: 0, ...guard }))
    .use(async (ctx) => {
      if (ctx.method === 'POST') return site.handler(ctx);
      if (ctx.path === '/in') await ctx.sessionControl.login('tenant');
      if (ctx.path === '/out') await ctx.sessionControl.logout();
      ctx.body = ctx.path === '/out' ? 'signed out' : ctx.state.formField();
    });
  site.visitor = new Visitor(await serve(t, site.app));
  const _token = tokenIn((await site.visitor.get(signedIn ? '/in' : '/')).text);
  site.send = (fields, headers = BROWSER, path = '/letters') =>
    site.visitor.post(path, { _token, ...TYPED, ...fields }, { headers });
  return site;
}

const storeGoesDown = (site) => (site.store.before = () => Promise.reject(new Error('The store is down.')));

async function whileRunning(site, act) {
  const held = gate();
  site.handler = (ctx) => held.pass().then(() => (ctx.body = ctx.session.note = 'done'));
  const first = site.send();
  await held.reached();
  const second = await act();
  held.open();
  return { first: await first, second };
}

const REFUSALS = {
  SUBMISSION_CONFLICT: (site) => site.send({ text: 'first' }).then(() => site.send()),
  SUBMISSION_DUPLICATE: (site) => site.send().then(() => site.send()),
  SUBMISSION_IN_PROGRESS: async (site) => (await whileRunning(site, site.send)).second,
  SUBMISSION_ALREADY_PROCESSED: (site) => site.send().then(() => site.send()),
  SUBMISSION_OUTCOME_UNKNOWN: (site) => (
    (site.handler = (ctx) => ctx.throw(500)),
    site.send().then(() => site.send())
  ),
  SESSION_INTERRUPTED: async (site) => (await whileRunning(site, () => site.visitor.get('/out'))).first,
  STORE_UNAVAILABLE: (site) => (storeGoesDown(site), site.send()),
  TOKEN_MISSING: (site) => site.send({ _token: '' }),
  TOKEN_INVALID: (site) => site.send({ _token: 'damaged' }),
  TOKEN_EXPIRED: (site) => (site.clock.advance(86_400_000), site.send()),
  COOKIES_REQUIRED: (site) => (site.visitor.cookies.clear(), site.send()),
  IDEMPOTENCY_KEY_MISSING: (site) => site.send(),
};
const GUARDS = {
  SUBMISSION_DUPLICATE: { onDuplicate: 'reject' },
  SUBMISSION_ALREADY_PROCESSED: { maxReplayBytes: 1 },
  IDEMPOTENCY_KEY_MISSING: { requireIdempotencyKey: true },
};

for (const [code, cause] of Object.entries(REFUSALS)) {
  test(`${code} shows what was typed, a way back, and nothing secret or technical`, async (t) => {
    const page = await cause(await start(t, { guard: GUARDS[code] }));
    t.is(codeIn(page), code);
    t.deepEqual(shown(page), ['my &lt;letter&gt;']);
    t.regex(page.text, /<a href="\/">Go back/);
    t.notRegex(page.text, /marzipan/);
    t.notRegex(words(page), /token|header|method|session|submission|idempotency|solved/i);
  });
}

test('no built-in word is a developer’s', (t) => {
  const all = Object.values(englishText).flatMap((each) =>
    typeof each === 'string' ? each : Object.values(each),
  );
  t.notRegex(all.join(' '), /token|header|session|submission|idempotency|pars(e|ing)|body|developer|_/i);
});

test('a valid token proves the form is the visitor’s, and another site’s text is never shown', async (t) => {
  const site = await start(t);
  const unproven = { accept: 'text/html' };
  const crossSite = { ...BROWSER, 'sec-fetch-site': 'cross-site' };
  await site.send({ text: 'first' });
  t.deepEqual(shown(await site.send({}, unproven)), ['my &lt;letter&gt;']);
  t.deepEqual(shown(await site.send({}, crossSite)), []);
  t.deepEqual(shown(await site.send({ _token: '' }, unproven)), []);
  storeGoesDown(site);
  for (const headers of [unproven, crossSite]) t.deepEqual(shown(await site.send({}, headers)), []);
});

test('an upload that no parser has read shows its text, even if the file is large', async (t) => {
  const site = await start(t);
  for (const size of [10, 3_000_000]) {
    const body = new FormData();
    body.append('text', 'crème');
    body.append('scan', new Blob([Buffer.alloc(size)]), 'scan.pdf');
    const page = await site.visitor.request('/letters', { method: 'POST', body, headers: BROWSER });
    t.deepEqual([codeIn(page), shown(page)], ['BODY_NOT_PARSED', ['crème']]);
  }
  const headers = { ...BROWSER, 'content-type': 'multipart/form-data; boundary=x' };
  const broken = await site.visitor.request('/letters', { method: 'POST', body: 'nonsense', headers });
  t.deepEqual([codeIn(broken), shown(broken), site.app.errors], ['BODY_NOT_PARSED', [], []]);
});

test('an unknown outcome gives the reference that its handler had, on the page and in the JSON', async (t) => {
  const site = await start(t);
  let key;
  site.handler = (ctx) => ((key = ctx.submission.key), ctx.throw(500));
  await site.send();
  t.is(/<samp[^>]*>(.+?)</.exec((await site.send()).text)[1], key);
  t.like((await site.send({}, {})).body, { code: 'SUBMISSION_OUTCOME_UNKNOWN', key });
});

test('a first form without a token is not blamed on cookies', async (t) => {
  const { visitor } = await start(t);
  t.is((await new Visitor(visitor.url).post('/letters', { text: 'a' })).body.code, 'TOKEN_MISSING');
});

test('the developer’s explanation is in the event, the JSON and onRefusal, and on the page in development', async (t) => {
  const explanation = /no "_token" field and no X-Form-Token header/;
  const told = [];
  const site = await start(t, { env: 'development', onRefusal: (_, refusal) => told.push(refusal) });
  site.sessions.on('refused', (event) => told.push(event));
  told.push((await site.send({ _token: '' }, {})).body);
  t.is(told.length, 3);
  for (const each of told) t.regex(each.explanation, explanation);
  t.regex((await site.send({ _token: '' })).text.replaceAll('&quot;', '"'), explanation);
});

test('a translation may still use the released placeholders', async (t) => {
  const site = await start(t, { text: { TOKEN_MISSING: { detail: 'Ni {field}, ni {header}.' } } });
  t.is((await site.send({ _token: '' }, {})).body.detail, 'Ni _token, ni X-Form-Token.');
});

for (const [options, href] of [
  [{ signInUrl: '/sign-in' }, '/sign-in'],
  [{ signInUrl: '/sign-in?a=1&b=2', basePath: '/portal' }, '/portal/sign-in?a=1&amp;b=2'],
  [{ signInUrl: '/portal/sign-in', basePath: '/portal' }, '/portal/sign-in'],
  [{ signInUrl: 'https://id.example.com/' }, 'https://id.example.com/'],
  [{ signInUrl: (ctx) => `/in${ctx.path}` }, '/in/letters'],
]) {
  test(`a signed-out visitor gets a link to ${href} from ${options.signInUrl}, in a new tab`, async (t) => {
    const site = await start(t, options);
    await site.visitor.get('/out');
    const page = await site.send();
    t.deepEqual([signInLink(page), shown(page)], [href, ['my &lt;letter&gt;']]);
    await site.visitor.get('/in');
    t.is(signInLink(await site.send()), undefined);
  });
}

for (const [where, signInUrl, href] of [
  ['inside', '/sign-in', '/admin/sign-in'],
  ['inside', '/admin/sign-in', '/admin/sign-in'],
  ['outside', '/sign-in', '/sign-in'],
]) {
  test(`with session() ${where} a mount, the link for ${signInUrl} is ${href}`, async (t) => {
    const [app, admin] = [newApp(), newApp()];
    (where === 'inside' ? admin : app).use(session({ signInUrl }));
    admin
      .use(bodyParser())
      .use(formToken())
      .use((ctx) => (ctx.body = ctx.state.formField()));
    const visitor = new Visitor(await serve(t, app.use(mount('/admin', admin))));
    const _token = tokenIn((await visitor.get('/admin/')).text);
    visitor.cookies.clear();
    t.is(signInLink(await visitor.post('/admin/letters', { _token, text: 'a' }, { headers: BROWSER })), href);
  });
}

test('a signInUrl that is no link is an error, and the refusal is sent all the same', async (t) => {
  for (const signInUrl of ['sign-in', '//other.test', 'javascript:void 0']) {
    t.throws(() => session({ signInUrl }), { message: /"signInUrl" must be/ });
    const site = await start(t, { signInUrl: () => signInUrl });
    await site.visitor.get('/out');
    const page = await site.send();
    t.deepEqual([page.status, signInLink(page)], [403, undefined]);
    t.regex(site.app.errors[0].message, /"signInUrl" must return/);
  }
});

test('the sign-in form’s own refusal does not say to sign in', async (t) => {
  const advises = async (options, fields, path) => {
    const site = await start(t, options);
    site.visitor.cookies.clear();
    return /sign in/i.test(words(await site.send(fields, BROWSER, path)));
  };
  t.false(await advises({}, { password: 'x' }));
  t.false(await advises({ signedIn: false }));
  t.false(await advises({ signInUrl: '/sign-in?from=form' }, {}, '/sign-in'));
  t.true(await advises({}));
  t.true(await advises({}, { password: 'x', newPassword: 'y' }));
  t.true(await advises({ signedIn: false, signInUrl: '/sign-in' }));
});
