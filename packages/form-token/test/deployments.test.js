import { once } from 'node:events';
import http2 from 'node:http2';
import test from 'ava';
import { formToken } from '@coatcheck/form-token';
import { bodyParser } from '@koa/bodyparser';
import { koaBody } from 'koa-body';
import { newApp } from '../../../test/support/http.js';
import { codeOf, HTML, shop } from './_shop.js';

const statusFor = async (s, headers) => (await (await s.form())({}, { headers })).status;

test('a Host without its port leaves the decision to the token, for that host name alone', async (t) => {
  const s = await shop(t, {}, { app: newApp({ proxy: true }) });
  for (const [host, origin, status] of [
    ['shop.test', 'http://shop.test:8080', 200],
    ['Shop.test', 'https://shop.test:8443', 200],
    ['[::1]', 'http://[::1]:8080', 200],
    ['shop.test:80', 'http://shop.test', 200],
    ['shop.test:80', 'http://shop.test:8080', 403],
    ['shop.test:3000', 'http://shop.test:8080', 403],
    ['shop.test', 'http://a.shop.test:8080', 403],
    ['shop.test', 'ftp://shop.test', 403],
    ['shop.test', 'http://other.test@shop.test', 403],
  ]) {
    t.is(await statusFor(s, { 'x-forwarded-host': host, origin }), status, `${host} ${origin}`);
  }
  const dropped = { 'x-forwarded-host': 'shop.test', origin: 'http://shop.test:8080' };
  t.is(await statusFor(s, { ...dropped, 'sec-fetch-site': 'same-site' }), 403);

  const send = await s.form({ text: 'my letter' });
  for (const headers of [dropped, { origin: 'null' }]) {
    const refusal = await send({ _token: 'x' }, { headers: { ...HTML.headers, ...headers } });
    t.is(refusal.status, 403);
    t.notRegex(refusal.text, /my letter|<form/);
  }
  const headers = { ...HTML.headers, ...dropped, referer: 'http://shop.test:8080/cart' };
  t.regex((await send({ _token: 'x' }, { headers })).text, /href="\/cart"/);
});

test('a wildcard trusts subdomains, and nothing that only looks like one', async (t) => {
  const s = await shop(t, { trustedOrigins: ['https://*.shop.test', 'http://*.localhost:3000'] });
  const from = (origin) => statusFor(s, { origin, 'sec-fetch-site': 'cross-site' });
  for (const origin of ['https://a.shop.test', 'https://a.b-c.shop.test', 'http://a.localhost:3000'])
    t.is(await from(origin), 200, origin);
  for (const origin of [
    ...[
      'https://shop.test',
      'https://.shop.test',
      'https://ashop.test',
      'http://a.shop.test',
      'https://*.shop.test',
    ],
    ...[
      'https://a.shop.test:8443',
      'https://a.shop.test.other.test',
      'https://other.test/.shop.test',
      'null',
    ],
  ])
    t.is(await from(origin), 403, origin);
  for (const pattern of ['*', 'https://*', 'https://*.com', 'https://a*.shop.test', 'https://*.*.shop.test'])
    t.throws(() => formToken({ trustedOrigins: [pattern] }), { message: /"trustedOrigins" must be/ });
});

test('a function trusts an origin by answering true, and the token is still needed', async (t) => {
  const answers = { 'https://a.test': true, 'https://b.test': 'yes', null: true };
  const s = await shop(t, { trustedOrigins: async (origin, ctx) => ctx.path === '/pay' && answers[origin] });
  const headersOf = (origin) => ({ origin, 'sec-fetch-site': 'cross-site' });
  const statuses = [];
  for (const origin of [...Object.keys(answers), 'https://c.test'])
    statuses.push(await statusFor(s, headersOf(origin)));
  t.deepEqual(statuses, [200, 403, 403, 403]);
  t.is(
    codeOf(await s.visitor.post('/pay', {}, { headers: headersOf('https://a.test') })),
    '403 TOKEN_MISSING',
  );
});

for (const [name, parser] of [
  ['@koa/bodyparser', bodyParser()],
  ['koa-body', koaBody()],
]) {
  test(`a token that ${name} dropped gets a refusal that names the field limit`, async (t) => {
    const s = await shop(t, {}, { before: [parser] });
    const rows = (count) => Array.from({ length: count }, (_, index) => [`rows[r${index}]`, '1']);
    const post = async (count) => s.visitor.post('/pay', [...rows(count), ['_token', await s.token()]]);
    t.is((await post(999)).status, 200);
    const refusal = await post(1000);
    t.is(codeOf(refusal), '413 TOO_MANY_FIELDS');
    t.regex(refusal.body.detail, /first 1000.*parameterLimit/);
    t.is(codeOf(await s.visitor.post('/pay', rows(5))), '403 TOKEN_MISSING');
  });
}

test('a body of unknown length is waited for, and accepted only if it is empty or parsed', async (t) => {
  const s = await shop(t);
  const server = http2.createServer(s.app.callback()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  t.teardown(() => (client.destroy(), server.close()));

  async function post(body, more) {
    const token = await s.token();
    const headers = { ':method': 'POST', ':path': '/pay', cookie: s.visitor.cookie, 'x-form-token': token };
    const stream = client.request({ ...headers, ...more });
    // The headers arrive alone, so the guard cannot yet know what follows them.
    await once(server, 'request');
    const [answer] = await once(stream.end(body), 'response');
    const text = (await stream.toArray()).join('');
    return answer[':status'] === 200 ? 200 : JSON.parse(text).code;
  }
  t.is(await post(), 200);
  t.is(await post(undefined, { 'content-type': 'text/plain' }), 200);
  t.is(await post('a=1', { 'content-type': 'application/x-www-form-urlencoded' }), 200);
  t.is(await post('bytes'), 'BODY_NOT_PARSED');
  t.is(await post(undefined, { 'x-form-token': '' }), 'TOKEN_MISSING');

  const chunked = async (chunks) => {
    const body = ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk)));
    const headers = { 'x-form-token': await s.token() };
    return (await s.visitor.request('/pay', { method: 'POST', body, duplex: 'half', headers })).status;
  };
  t.deepEqual([await chunked([]), await chunked(['bytes']), s.runs], [200, 415, 4]);
});

test("a token's note cannot lead off the site, or make a redirect too long for nginx", async (t) => {
  const s = await shop(t);
  s.handler = (ctx) => ctx.back('/home');
  const backFrom = async (page) => {
    const _token = `${await s.token()}.from.${Buffer.from(page).toString('base64url')}`;
    return (await s.visitor.post('/pay', { _token })).headers.get('location');
  };
  t.is(await backFrom('/cart?a=1'), '/cart?a=1');
  for (const page of ['//other.test', '/\\other.test', 'https://other.test/', 'javascript:x'])
    t.is(await backFrom(page), '/home');

  const send = await s.form();
  await send();
  const referer = `${s.url}/report?${'id=1000&'.repeat(500)}`;
  const { text } = await send({ a: '1' }, { headers: { ...HTML.headers, referer } });
  const _token = /name="_token" value="([^"]+)"/.exec(text)[1];
  t.is((await send({ a: '1', _token })).headers.get('location'), '/report');
});

test('a PUT gets no button that would post, unless a field made it a PUT', async (t) => {
  const override = (ctx, next) => ((ctx.method = ctx.request.body?._method ?? ctx.method), next());
  const s = await shop(t, {}, { before: [bodyParser(), override] });
  const pageFor = async (fields, method) => {
    const send = await s.form(fields);
    await send({}, { method });
    return (await send({ text: 'edited' }, { ...HTML, method })).text;
  };
  t.regex(await pageFor({ _method: 'PUT' }, 'POST'), /<form/);
  const page = await pageFor({}, 'PUT');
  t.notRegex(page, /<form/);
  t.regex(page, /<dd[^>]*>edited/);
});
