// Visitors who have no session.
import { IncomingMessage, ServerResponse } from 'node:http';
import { cookieStore, memoryStore } from '@coatcheck/core';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import conditional from 'koa-conditional-get';
import { watchedStore } from '../../../test/support/control.js';
import { newApp, serve, times, tokenIn, Visitor } from '../../../test/support/http.js';
import { codeOf, isReplay, shop } from './_shop.js';

const OWN_PAGE = { headers: { accept: 'text/html', 'sec-fetch-site': 'same-origin' } };
const OWN_SCRIPT = { headers: { 'sec-fetch-site': 'same-origin' } };

async function submit(s, handler, fields) {
  const usual = s.handler;
  s.handler = async (ctx) => (await handler(ctx), (ctx.body = 'done'));
  const response = await (await s.form(fields))();
  s.handler = usual;
  return response;
}
const logIn = (s, user = 'shopper') => submit(s, (ctx) => ctx.sessionControl.login(user));
const logOut = (s) => submit(s, (ctx) => ctx.sessionControl.logout());

/** A store that can lose everything, as one does that restarts with nothing on disk. */
function forgetfulStore() {
  let inner = memoryStore();
  const methods = Object.keys(inner).map((name) => [name, (...args) => inner[name](...args)]);
  return Object.assign(watchedStore(Object.fromEntries(methods)), { forget: () => (inner = memoryStore()) });
}

test.serial(
  '100,000 form views without a cookie leave one mark in the store, and set no session cookie',
  async (t) => {
    const { app, store, visitor } = await shop(t);
    t.regex(
      (await visitor.get('/')).setCookie.join(),
      /^sessionid\.form\.[\w-]{6}=[^;]+; Path=\/;[^,]*,[^,]*HttpOnly; SameSite=Lax$/,
    );
    // Without sockets, which would take most of the time.
    const handle = app.callback();
    let shown = 0;
    for (let i = 0; i < 100_000; i++) {
      const req = Object.assign(new IncomingMessage({}), { method: 'GET', url: '/' });
      const res = Object.assign(new ServerResponse(req), {
        end: (body) => (shown += body.includes('"token":"2f')),
      });
      await handle(req, res);
    }
    t.deepEqual([shown, store.calls], [100_000, ['create']]);
  },
);

test('a guest keeps one cookie, and its token is good for that browser alone', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  t.deepEqual((await s.visitor.get('/')).setCookie, []);
  const [[name, value]] = s.visitor.cookies;
  const forged = new Visitor(s.url, [[name, value.slice(0, -1) + (value.endsWith('A') ? 'B' : 'A')]]);
  t.is(codeOf(await send({}, {}, forged)), '403 TOKEN_INVALID');
  await s.token(forged);
  t.is(forged.cookies.size, 1, 'the bad cookie was replaced');
  t.deepEqual([(await send()).body, isReplay(await send()), s.visitor.cookies.size], [{ run: 1 }, true, 1]);
});

for (const [kind, store] of Object.entries({ server: () => undefined, cookie: cookieStore })) {
  test(`with a ${kind} store, a guest's forms outlast the start of a session, and still run once`, async (t) => {
    const s = await shop(t, {}, { sessions: { store: store() } });
    s.handler = (ctx) => (ctx.body = { run: (ctx.session.last = s.runs) });
    const [first, second] = [await s.form(), await s.form()];
    await first();
    t.true(s.visitor.cookies.has('sessionid'));
    t.deepEqual(
      [isReplay(await first()), (await second()).body, isReplay(await second())],
      [true, { run: 2 }, true],
    );
  });
}

test("a guest's key and content are still known after its session starts, and its key after a login", async (t) => {
  const s = await shop(t, { sameContentWithin: 60_000 });
  const withKey = { headers: { 'idempotency-key': 'order' } };
  await (
    await s.form({ sum: '5' })
  )({}, withKey);
  await submit(s, (ctx) => (ctx.session.cart = 1));
  t.true(isReplay(await (await s.form({ sum: '5' }))()));
  await submit(s, (ctx) => ctx.sessionControl.login('shopper'), { user: 'shopper' });
  t.deepEqual((await (await s.form({ sum: '5' }))({}, withKey)).body, { run: 1 });
});

test("a guest's parallel first writes and updates end in one session", async (t) => {
  const s = await shop(t);
  await s.token();
  const forms = await times(10, (key) => s.form({ key }));
  const held = s.hold(async (ctx) => {
    ctx.body = ctx.session[ctx.request.body.key] = 'set';
    await ctx.sessionControl.update('count', (count = 0) => count + 1);
  });
  const responses = times(10, (i) => forms[i]());
  await held.reached(10);
  held.open();
  await responses;
  const { data } = (await s.visitor.get('/')).body;
  t.deepEqual([Object.keys(data).length, data.count], [11, 10]);
});

test("a guest's slow first write cannot overwrite the login that overtook it", async (t) => {
  const s = await shop(t);
  const slow = await s.form();
  const usual = s.handler;
  const held = s.hold((ctx) => (ctx.body = ctx.session.late = 'late'));
  const late = slow();
  await held.reached();
  s.handler = usual;
  await submit(s, (ctx) => (ctx.session.cart = 1));
  await logIn(s);
  held.open();
  t.deepEqual([codeOf(await late), await s.user()], ['409 SESSION_INTERRUPTED', 'shopper']);
});

test('a sent form does not run again after the store has lost everything, and the next form works', async (t) => {
  const s = await shop(t, {}, { sessions: { store: forgetfulStore() } });
  const send = await s.form();
  await send();
  s.store.forget();
  const [one, two] = [await send(), await send()];
  t.deepEqual([codeOf(one), codeOf(two), s.runs], ['403 TOKEN_EXPIRED', '403 TOKEN_EXPIRED', 1]);
  t.deepEqual((await send({ _token: one.body.sendAgainToken })).body, { run: 2 });
  t.true(isReplay(await send({ _token: two.body.sendAgainToken })));
  t.deepEqual((await (await s.form())()).body, { run: 3 });
});

test('nor if the store loses everything just before the duplicate makes its claim', async (t) => {
  const s = await shop(t, {}, { sessions: { store: forgetfulStore() } });
  const send = await s.form();
  await send();
  s.store.before = (method, key) => method === 'create' && key.startsWith('l:') && s.store.forget();
  t.deepEqual([(await send()).status, s.runs], [403, 1]);
});

test('nor after its claim was evicted', async (t) => {
  const s = await shop(t, {}, { sessions: { store: memoryStore({ maxBytes: 20_000 }) } });
  const send = await s.form();
  await send();
  s.clock.advance(60_000);
  await times(40, () => s.startSession(new Visitor(s.url)));
  t.deepEqual([codeOf(await send()), s.runs], ['403 TOKEN_EXPIRED', 1]);
});

test('a page waits for its mark, so that another process accepts its form at once', async (t) => {
  const order = [];
  const one = await shop(t, {}, { app: newApp().use((ctx, next) => next().then(() => order.push('page'))) });
  const other = await shop(t, {}, { sessions: { store: one.store } });
  one.store.before = () => new Promise(setImmediate);
  one.store.after = (method) => void order.push(method);
  const send = await one.form();
  t.deepEqual(order, ['create', 'page']);
  t.is((await send({}, {}, one.visitor.copy(other.url))).status, 200);
});

test('a form is shown while the store is down, and its text is offered back afterwards', async (t) => {
  const s = await shop(t);
  s.store.before = () => Promise.reject(new Error('down'));
  const send = await s.form();
  s.store.before = undefined;
  t.is((await send({ _token: (await send()).body.sendAgainToken })).status, 200);
});

const LOGINS = {
  'login()': (ctx) => ctx.sessionControl.login('shopper'),
  'regenerate()': (ctx) => ctx.session.regenerate().then(() => (ctx.session.user = 'shopper')),
};

for (const [name, login] of Object.entries(LOGINS)) {
  test(`${name} voids a guest's tokens, with the old cookies, the new ones, or both`, async (t) => {
    const s = await shop(t);
    const earlier = await s.form();
    const old = s.visitor.copy();
    await submit(s, login);
    t.deepEqual([...s.visitor.cookies.keys()], ['sessionid']);
    const both = new Visitor(s.url, [...old.cookies, ...s.visitor.cookies]);
    for (const who of [old, s.visitor, both]) t.is((await earlier({}, OWN_SCRIPT, who.copy())).status, 403);
    await logOut(s);
    t.deepEqual([(await earlier()).status, s.runs], [403, 2]);
  });

  test(`after ${name}, a page that was shown without the cookie keeps the login, and its form needs proof`, async (t) => {
    const s = await shop(t);
    await submit(s, login);
    s.clock.advance(1);
    const withheld = new Visitor(s.url);
    const _token = await s.token(withheld);
    t.false(withheld.cookies.has('sessionid'));
    const browser = new Visitor(s.url, [...s.visitor.cookies, ...withheld.cookies]);
    t.is(codeOf(await browser.post('/pay', { _token })), '403 TOKEN_INVALID');
    t.is((await browser.post('/pay', { _token }, OWN_SCRIPT)).status, 200);
  });
}

test('the forms of 60 parallel first requests all work, and their cookies are merged', async (t) => {
  const s = await shop(t);
  const tabs = await times(60, () => new Visitor(s.url));
  const tokens = await times(60, (i) => s.token(tabs[i]));
  for (const tab of tabs) for (const pair of tab.cookies) s.visitor.cookies.set(...pair);
  for (const _token of tokens) {
    const { status, setCookie } = await s.visitor.post('/pay', { _token });
    t.deepEqual([status, setCookie.join().length < 3200], [200, true]);
  }
  t.true(s.visitor.cookies.size <= 3);
});

test('the cookies stay small however many pages were shown without them', async (t) => {
  const s = await shop(t);
  for (let i = 0; i < 150; i++) {
    const withheld = new Visitor(s.url);
    await s.token(withheld);
    for (const pair of withheld.cookies) s.visitor.cookies.set(...pair);
    await s.token();
  }
  t.true(s.visitor.cookie.length < 2000, `${s.visitor.cookie.length} bytes`);
});

test("a guest's cookie is signed anew after a change of keys, and its forms hold", async (t) => {
  const s = await shop(t);
  const send = await s.form();
  s.app.keys = ['the new key', ...s.app.keys];
  await s.token();
  s.app.keys = ['the new key'];
  t.deepEqual([(await send()).status, s.visitor.cookies.size], [200, 1]);
});

const errorPage = (ctx, next) =>
  next().catch((error) => Object.assign(ctx, { status: error.status ?? 500, body: ctx.state.formField() }));
const STACKS = {
  'after session()': () => [errorPage, session(), bodyParser(), formToken()],
  'before session()': () => [errorPage, bodyParser(), session(), formToken()],
  'after a lazy session()': () => [errorPage, session({ lazy: true }), bodyParser(), formToken()],
};

for (const [name, stack] of Object.entries(STACKS)) {
  test(`an error page has a form that works when a parser ${name} threw`, async (t) => {
    const app = newApp();
    for (const middleware of stack()) app.use(middleware);
    app.use((ctx) => (ctx.body = 'done'));
    const visitor = new Visitor(await serve(t, app));
    // Before any request has reached session(), nothing of ours has seen the app.
    if (name.startsWith('before')) await visitor.get('/');
    const page = await visitor.request('/', {
      method: 'POST',
      body: '{',
      headers: { 'content-type': 'application/json' },
    });
    t.deepEqual([page.status, page.headers.get('cache-control')], [400, 'private, no-cache']);
    t.is((await visitor.post('/', { _token: tokenIn(page.text) })).text, 'done');
  });
}

test('the error page of a login that failed has a form for the session as it was', async (t) => {
  for (const hasSession of [false, true]) {
    const app = newApp().use(errorPage);
    const s = await shop(t, {}, { app });
    if (hasSession) await s.startSession();
    const page = await submit(s, (ctx) => ctx.sessionControl.login('shopper').then(() => ctx.throw(500)));
    t.is((await s.visitor.post('/pay', { _token: tokenIn(page.text) })).status, 200);
  }
});

test("the XSRF cookie needs no session, and arrives with Koa's own answer to a thrown 4xx", async (t) => {
  const s = await shop(
    t,
    { xsrfCookie: true },
    { after: [(ctx, next) => (ctx.path === '/me' ? ctx.throw(401) : next())] },
  );
  t.is((await s.visitor.get('/me')).status, 401);
  const headers = { 'x-xsrf-token': s.visitor.cookies.get('XSRF-TOKEN') };
  t.deepEqual(
    [(await s.visitor.post('/pay', {}, { headers })).status, s.visitor.cookies.has('sessionid')],
    [200, false],
  );
});

test('a page with a token sends no validator and heeds none', async (t) => {
  const page = (ctx) =>
    Object.assign(ctx, { body: ctx.state.formField(), etag: 'tea', lastModified: new Date(0) });
  const { visitor } = await shop(t, {}, { app: newApp().use(conditional()), after: [page] });
  for (const validator of [
    {},
    { 'if-none-match': '"tea"' },
    { 'if-modified-since': new Date().toUTCString() },
  ]) {
    const { status, headers } = await visitor.get('/', {
      headers: { ...validator, 'cache-control': 'max-age=0' },
    });
    t.deepEqual([status, headers.get('etag'), headers.get('last-modified')], [200, null, null]);
  }
});

test('text that was typed under another login is offered back once, and the page says who is signed in', async (t) => {
  const s = await shop(t);
  await logIn(s, 'first');
  const send = await s.form({ text: 'a long letter' });
  await logIn(s, 'second');
  t.notRegex((await send({}, { headers: { accept: 'text/html' } })).text, /letter|second/);
  const pages = [await send({}, OWN_PAGE), await send({}, OWN_PAGE)];
  t.like(pages[0], { status: 403 });
  t.regex(pages[0].text, /second[^]*a long letter[^]*<button>/);
  t.deepEqual((await send({ _token: tokenIn(pages[0].text) })).body, { run: 3 });
  t.true(isReplay(await send({ _token: tokenIn(pages[1].text) })));
});

test('after the login expired it is offered too, but not as a plain resend if it had run', async (t) => {
  const s = await shop(t, {}, { sessions: { maxAge: 60_000 } });
  await logIn(s);
  const [unsent, sent] = [await s.form({ text: 'a letter' }), await s.form({ text: 'a letter' })];
  await sent();
  s.clock.advance(60_000);
  t.regex((await sent({}, OWN_PAGE)).text, /already sent[^]*<button class="quiet">/);
  const page = await unsent({}, OWN_PAGE);
  t.regex(page.text, /a letter[^]*<button>/);
  t.is((await unsent({ _token: tokenIn(page.text) })).status, 200);
});

test("a token that fits nothing is refused without reading the request's content", async (t) => {
  let reads = 0;
  const counting = (ctx, next) => {
    if (ctx.method === 'POST')
      Object.defineProperty(ctx.request.body, 'big', { enumerable: true, get: () => ++reads });
    return next();
  };
  const s = await shop(t, {}, { before: [bodyParser(), counting] });
  const send = await s.form();
  t.deepEqual([(await send({}, {}, new Visitor(s.url))).status, reads], [403, 0]);
  t.deepEqual([(await send()).status, reads > 0], [200, true]);
});
