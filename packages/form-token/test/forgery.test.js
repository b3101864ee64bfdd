import test from 'ava';
import fc from 'fast-check';
import { newApp, Visitor } from '../../../test/support/http.js';
import { codeOf, HTML, shop } from './_shop.js';

test('a missing, foreign or mangled token is a 403 that says why', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  const other = new Visitor(s.url);
  t.is(codeOf(await send({}, {}, other)), '403 COOKIES_REQUIRED');
  await s.token(other);
  t.is(codeOf(await send({}, {}, other)), '403 TOKEN_INVALID');
  t.is(codeOf(await send({ _token: send.token.slice(1) })), '403 TOKEN_INVALID');
  t.is(codeOf(await send({ _token: '' })), '403 TOKEN_MISSING');
  t.is(codeOf(await s.visitor.post(`/pay?_token=${send.token}`, {})), '403 TOKEN_MISSING');
  for (const method of ['PUT', 'PATCH', 'DELETE', 'PURGE']) {
    t.is(codeOf(await s.visitor.request('/pay', { method })), '403 TOKEN_MISSING');
  }
  t.is(s.runs, 0);
  t.is(
    (await s.visitor.request('/pay', { method: 'DELETE', headers: { 'x-form-token': send.token } })).status,
    200,
  );
});

test("another browser is refused at once, and never given the first one's answer", async (t) => {
  const s = await shop(t, { wait: 600_000 });
  const send = await s.form();
  const other = new Visitor(s.url);
  await s.token(other);
  const held = s.hold();
  const first = send();
  await held.reached();
  t.is(codeOf(await send({}, {}, other)), '403 TOKEN_INVALID');
  held.open();
  await first;
  t.is(codeOf(await send({}, {}, other)), '403 TOKEN_INVALID');
  t.is(codeOf(await send({}, {}, new Visitor(s.url))), '403 COOKIES_REQUIRED');
});

test('a visitor with a dead or mangled cookie can load a form and send it', async (t) => {
  const s = await shop(t);
  await s.startSession();
  await s.token();
  await (await s.sessions.fromCookie(s.visitor.cookie)).flush();
  t.is((await (await s.form())()).status, 200);
  s.visitor.cookies.set('sessionid', '%%%');
  t.is((await (await s.form())()).status, 200);
});

test('a token has one spelling, so no edit of a used one runs', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  await send();
  const { token } = send;
  const edited = fc
    .tuple(
      fc.nat(token.length),
      fc.nat(1),
      fc.constantFrom('', 'A', 'a', '0', 'r', 'x', '-', '=', ' ', '\n', 'é'),
    )
    .map(([at, cut, text]) => token.slice(0, at) + text + token.slice(at + cut));
  await fc.assert(
    fc.asyncProperty(
      fc.oneof({ arbitrary: edited, weight: 4 }, { arbitrary: fc.jsonValue(), weight: 1 }),
      async (_token) => {
        fc.pre(_token !== token);
        t.is((await s.visitor.request('/pay', { method: 'POST', json: { _token } })).status, 403);
      },
    ),
    { seed: 6, numRuns: 400 },
  );
  t.is(s.runs, 1);
});

test('the browser must not say that another origin sent the form', async (t) => {
  const s = await shop(t, { trustedOrigins: ['https://app.example.com'] });
  const allowed = [
    { origin: 'null', 'sec-fetch-site': 'same-origin' },
    { origin: 'https://public.example.com', 'sec-fetch-site': 'same-origin' },
    { 'sec-fetch-site': 'none' },
    { origin: s.url },
    { origin: 'null' },
    { origin: s.url.replace('http', 'https') },
    { origin: 'https://app.example.com', 'sec-fetch-site': 'same-site' },
  ];
  const refused = [
    { origin: 'null', 'sec-fetch-site': 'cross-site' },
    { origin: s.url, 'sec-fetch-site': 'cross-site' },
    { origin: 'https://blog.example.com', 'sec-fetch-site': 'same-site' },
    { origin: `${s.url}0` },
    { origin: 'https://app.example.com.example.net' },
  ];
  for (const headers of allowed) t.is((await (await s.form())({}, { headers })).status, 200);
  for (const headers of refused)
    t.is(codeOf(await (await s.form())({}, { headers })), '403 CROSS_SITE_REQUEST');
  t.is(s.runs, allowed.length);
});

test('a page served over HTTP cannot post to the HTTPS site', async (t) => {
  const s = await shop(t, {}, { app: newApp({ proxy: true }) });
  const headers = { origin: s.url, 'x-forwarded-proto': 'https' };
  t.is(codeOf(await (await s.form())({}, { headers })), '403 CROSS_SITE_REQUEST');
});

test('a refusal is a page for browsers, with a way back that stays on this site', async (t) => {
  const s = await shop(t);
  const send = await s.form({ note: 'mine' });
  const back = async (referer) => {
    const { text, headers } = await send({ _token: 'x' }, { headers: { ...HTML.headers, referer } });
    t.regex(headers.get('content-type'), /html/);
    t.notRegex(text, /<form|mine/);
    return /href="([^"]*)"/.exec(text)[1];
  };
  t.is(await back(`${s.url}/cart?a=1&b=2`), '/cart?a=1&amp;b=2');
  for (const referer of ['https://example.net/cart', `${s.url}//example.net`, 'javascript:x', ''])
    t.is(await back(referer), '/');
  t.regex((await send({ _token: 'x' })).headers.get('content-type'), /application\/problem\+json/);
});

test('onRefusal replaces the answers that it wants to', async (t) => {
  const onRefusal = (ctx, { code }) => code === 'TOKEN_MISSING' && (ctx.body = 'our page');
  const send = await (await shop(t, { onRefusal })).form();
  t.like(await send({ _token: '' }), { status: 403, text: 'our page' });
  t.is(codeOf(await send({ _token: 'x' })), '403 TOKEN_INVALID');
});
