// The manual's recipes, each over HTTP. Those with a script in their page are in browser.test.js too.
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import http from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import ava from 'ava';
import WebSocket from 'ws';
import { serve, times, tokenIn, Visitor } from '../support/http.js';
import { freePort } from '../support/servers.js';
import { collectWarnings } from '../support/warnings.js';
import { openForm, start, submit, textOf } from './_start.js';

const test = (title, body) =>
  ava.serial(title, (t) => {
    // A recipe needs no key to start, and these tests send duplicates on purpose.
    for (const code of ['COATCHECK_TEMPORARY_KEY', 'COATCHECK_TOKEN_REUSED']) collectWarnings(t, code);
    return body(t);
  });
const postJson = (visitor, path, json, headers) => visitor.request(path, { method: 'POST', json, headers });

test('validation: a refused form keeps its text, and runs once when it is corrected', async (t) => {
  const { visitor } = await start(t, 'validation');
  const send = await openForm(visitor, '/');
  const refused = await send({ email: '"nobody' });
  t.is(refused.status, 422);
  t.regex(refused.text, /value="&quot;nobody"/);

  t.like(await times(2, () => send({ email: 'a@example.com' })), [{ status: 302 }, { status: 302 }]);
  t.regex(await textOf(visitor, '/thanks'), /Subscribers: 1$/);
});

test('login: only "remember me" outlasts the browser, and a logout ends the session', async (t) => {
  const { visitor } = await start(t, 'login');
  const logIn = (fields) => submit(visitor, '/login', '', { name: 'demo', password: 'demo', ...fields });
  const cookieOf = ({ setCookie }) => setCookie.find((line) => line.startsWith('sessionid='));
  t.is((await logIn({ password: 'wrong' })).status, 422);

  t.notRegex(cookieOf(await logIn()), /Max-Age|Expires/i);
  t.regex(await textOf(visitor), /Hello, demo/);
  const copy = visitor.copy();
  await submit(visitor, '/');
  t.is((await copy.get('/')).headers.get('location'), '/login');

  t.regex(cookieOf(await logIn({ remember: 'on' })), /Max-Age=(2592000|259199\d)\b/);
});

test('wizard: a step can be corrected after Back, and the last step runs once', async (t) => {
  const { visitor } = await start(t, 'wizard');
  const firstStep = await openForm(visitor, '/join/name');
  await firstStep({ answer: 'Tpyo' });
  await submit(visitor, '/join/address', '', { answer: 'Main Street' });
  t.is((await firstStep({ answer: 'Typo' })).status, 302);

  const confirm = await openForm(visitor, '/join/confirm');
  await times(2, () => confirm());
  t.deepEqual((await visitor.get('/members')).body, [{ name: 'Typo', address: 'Main Street' }]);
});

test('edit-form: each button of one form saves, and a doubled Delete gets the first answer', async (t) => {
  const { visitor } = await start(t, 'edit-form');
  const save = await openForm(visitor, '/notes/1', 'Publish');
  await save({ text: 'One', intent: 'draft' });
  await save({ text: 'One', intent: 'publish' });
  t.deepEqual((await visitor.get('/')).body, { 1: { text: 'One', published: true } });

  const remove = await openForm(visitor, '/notes/1', 'Delete');
  t.like(await times(2, () => remove({ _method: 'DELETE' })), [{ status: 303 }, { status: 303 }]);
  t.deepEqual((await visitor.get('/')).body, {});
});

test('htmx: every like counts, and a comment that is sent twice counts once', async (t) => {
  const { visitor } = await start(t, 'htmx');
  const page = await textOf(visitor);
  const headers = JSON.parse(/hx-headers='(.*?)'/.exec(page)[1]);
  await times(6, () => visitor.post('/like', {}, { headers }));
  await times(2, () => visitor.post('/comments', { _token: tokenIn(page), text: 'Nice' }, { headers }));

  const after = await textOf(visitor);
  t.regex(after, /Likes: 6</);
  t.is(after.match(/<li>Nice/g).length, 1);
});

test('autosave: every draft is saved, and Send still runs once', async (t) => {
  const { visitor } = await start(t, 'autosave');
  const page = await textOf(visitor);
  const headers = { 'x-form-token': /data-draft-token="(.*?)"/.exec(page)[1] };
  for (const text of ['H', 'Hi', 'H'])
    await visitor.request('/draft', { method: 'PUT', form: { text }, headers });
  t.regex(await textOf(visitor), />H<\/textarea>/);

  await times(2, () => visitor.post('/messages', { _token: tokenIn(page), text: 'Hi' }));
  t.deepEqual((await visitor.get('/messages')).body, ['Hi']);
});

test('uploads: one file is kept, and duplicates and refusals leave none behind', async (t) => {
  const UPLOADS = await mkdtemp(join(tmpdir(), 'coatcheck-uploads-'));
  t.teardown(() => rm(UPLOADS, { recursive: true }));
  const { visitor } = await start(t, 'uploads', { UPLOADS });
  const token = tokenIn(await textOf(visitor));
  async function upload(_token, content) {
    const body = new FormData();
    body.set('_token', _token);
    body.set('file', new Blob([content]), 'scan.txt');
    return (await visitor.request('/files', { method: 'POST', body })).status;
  }

  t.is(await upload(token, new Uint8Array(10 * 1024 * 1024 + 1)), 413);
  t.deepEqual(await times(2, () => upload(token, 'a scan')), [302, 302]);
  t.is(await upload('forged', 'a scan'), 403);
  t.is((await readdir(join(UPLOADS, 'kept'))).length, 1);
  t.deepEqual(await readdir(join(UPLOADS, 'incoming')), []);
});

test("fetch: a retry gets the first answer, and the answer's token adds the next task", async (t) => {
  const { visitor } = await start(t, 'fetch');
  const add = (token) => visitor.post('/tasks', { title: 'Tea' }, { headers: { 'x-form-token': token } });
  const token = tokenIn(await textOf(visitor));
  const answers = [await add(token), await add(token)];
  answers.push(await add(answers[0].headers.get('x-form-token')));
  t.like(answers, [{ body: { count: 1 } }, { body: { count: 1 } }, { body: { count: 2 } }]);
});

test('single-page-app: the front end can order once for each key, and another origin cannot', async (t) => {
  const API_PORT = await freePort();
  const { url: origin } = await start(t, 'single-page-app', { API_PORT });
  const visitor = new Visitor(`http://localhost:${API_PORT}`);
  const getHeaders = async () => ({ origin, 'x-form-token': (await visitor.get('/token')).body.token });
  const order = (headers) =>
    postJson(visitor, '/orders', { item: 'tea' }, { 'idempotency-key': 'a', ...headers });
  const beforeLogin = await getHeaders();
  await postJson(visitor, '/login', {}, beforeLogin);

  const refused = await order(beforeLogin);
  t.is(refused.body.code, 'TOKEN_INVALID');
  t.is(refused.headers.get('access-control-allow-origin'), origin);
  const headers = await getHeaders();
  t.like([await order(headers), await order(headers)], [{ body: { order: 1 } }, { body: { order: 1 } }]);
  t.like(await order({ ...headers, 'idempotency-key': 'b' }), { body: { order: 2 } });
  const foreign = await order({
    ...headers,
    origin: 'https://other.example',
    'sec-fetch-site': 'cross-site',
  });
  t.is(foreign.body.code, 'CROSS_SITE_REQUEST');
});

test('cached-page: the page stays public and sets no cookie, and its form runs once', async (t) => {
  const { visitor } = await start(t, 'cached-page');
  const field = await visitor.get('/form-field');
  t.regex(field.headers.get('cache-control'), /private/);
  const { headers, setCookie } = await visitor.get('/');
  t.deepEqual(
    [headers.get('cache-control'), headers.get('vary'), setCookie],
    ['public, max-age=3600', null, []],
  );

  const send = () => visitor.post('/subscribe', { _token: tokenIn(field.text), email: 'a@example.com' });
  t.like(await times(2, send), Array(2).fill({ text: 'Thank you. Subscribers: 1' }));
});

test('graphql: one token serves every operation, and a key makes a mutation run once', async (t) => {
  const { visitor } = await start(t, 'graphql');
  const token = { 'x-form-token': (await visitor.get('/token')).body.token };
  const ask = (query, headers) => postJson(visitor, '/graphql', { query }, headers);
  const add = 'mutation { add(item: "tea") }';
  const keyed = { ...token, 'idempotency-key': 'a' };
  for (const headers of [token, token, keyed, keyed]) await ask(add, headers);

  t.is((await ask(add)).status, 403);
  t.deepEqual((await ask('{ cart }', token)).body, { data: { cart: ['tea', 'tea', 'tea'] } });
});

test('trpc: mutations save the session, and a key makes one run once', async (t) => {
  const { visitor } = await start(t, 'trpc');
  const token = { 'x-form-token': (await visitor.get('/trpc/token')).body.result.data };
  const add = (headers) => postJson(visitor, '/trpc/add', { item: 'tea' }, headers);
  const keyed = { ...token, 'idempotency-key': 'a' };
  for (const headers of [token, token, keyed, keyed]) t.is((await add(headers)).status, 200);

  t.is((await add()).status, 403);
  t.deepEqual((await visitor.get('/trpc/cart')).body.result.data, ['tea', 'tea', 'tea']);
});

test('webhooks: each signed event is handled once, and an unsigned one never', async (t) => {
  const { visitor } = await start(t, 'webhooks', { WEBHOOK_SECRET: 'shared' });
  function deliver(id, secret = 'shared') {
    const event = { id, order: 7 };
    const signature = createHmac('sha256', secret).update(JSON.stringify(event)).digest('hex');
    return postJson(visitor, '/hooks/payments', event, { 'x-signature': signature });
  }
  t.is((await deliver('one', 'guessed')).status, 401);
  t.deepEqual((await deliver('one')).body, { shipment: 1, replayed: false });
  t.deepEqual((await deliver('one')).body, { shipment: 1, replayed: true });
  t.deepEqual((await deliver('two')).body, { shipment: 2, replayed: false });
});

test("payment: a decline can be retried, and a lost answer's reference is the provider's key", async (t) => {
  const { visitor, charges } = await start(t, 'payment');
  const pay = await openForm(visitor, '/');
  await pay({ method: 'declined' });
  t.like(await times(2, () => pay({ method: 'good' })), [{ status: 302 }, { status: 302 }]);
  t.is(charges.size, 1);

  // The recipe has no error handler, so Koa would print the provider's error.
  const { error } = console;
  console.error = () => {};
  t.teardown(() => (console.error = error));
  const payAgain = await openForm(visitor, '/');
  t.is((await payAgain({ method: 'timeout' })).status, 500);
  const retry = await payAgain({ method: 'timeout' });
  t.is(retry.body.code, 'SUBMISSION_OUTCOME_UNKNOWN');
  t.is(charges.size, 2);
  t.true(retry.text.includes([...charges.keys()][1]));
});

test('devices: a user can end one device, all the others, or the one in use', async (t) => {
  const { url } = await start(t, 'devices');
  const [laptop, phone, tablet] = [new Visitor(url), new Visitor(url), new Visitor(url)];
  const isLoggedIn = async (device) => (await textOf(device)).includes('(this device)');
  const ownButton = async (device) => /this device.*?action="(.*?)"/s.exec(await textOf(device))[1];
  const states = () => Promise.all([laptop, phone, tablet].map(isLoggedIn));
  for (const device of [laptop, phone, tablet]) await submit(device, '/', 'Log in');

  const _token = tokenIn(await textOf(laptop));
  t.is((await laptop.post('/devices/not-my-own/end', { _token })).status, 404);
  await submit(laptop, '/', await ownButton(phone));
  t.deepEqual(await states(), [true, false, true]);
  await submit(laptop, '/', 'all others');
  t.deepEqual(await states(), [true, false, false]);
  t.is((await submit(laptop, '/', await ownButton(laptop))).status, 302);
  t.regex(await textOf(laptop), /That device is logged out.*Log in/s);
});

test("tenants: one tenant's cookie and token count for nothing at another's host", async (t) => {
  const { url, tenants } = await start(t, 'tenants');
  // fetch() does not let its caller set Host.
  async function ask(tenant, { cookie = '', token } = {}) {
    const headers = { host: `${tenant}.localhost`, cookie, ...(token && { 'x-form-token': token }) };
    const request = http.request(url + (token ? '/login' : '/'), { method: token ? 'POST' : 'GET', headers });
    const [response] = await once(request.end(), 'response');
    const set = response.headers['set-cookie']
      ?.map((line) => line.split(';')[0])
      .filter((pair) => !pair.endsWith('='));
    const text = await readText(response);
    return { status: response.statusCode, text, cookie: set?.join('; ') ?? cookie, token: tokenIn(text) };
  }
  const logIn = async (tenant) => ({ cookie: (await ask(tenant, await ask(tenant))).cookie });
  const [red, blue] = [await logIn('red'), await logIn('blue')];

  t.regex((await ask('red', red)).text, /Site: red. User: 1/);
  t.regex((await ask('blue', red)).text, /Site: blue. User: none/);
  t.is((await ask('blue', await ask('red', red))).status, 403);
  t.is((await ask('green', red)).status, 404);

  t.is(await tenants.get('red.localhost').sessions.revokeUser(1), 1);
  t.regex((await ask('red', red)).text, /User: none/);
  t.regex((await ask('blue', blue)).text, /User: 1/);
});

test('impersonation: revoking the administrator ends it, and the real user stays logged in', async (t) => {
  const { url, sessions, users } = await start(t, 'impersonation');
  const [admin, customer] = [new Visitor(url), new Visitor(url)];
  const press = (visitor, path) => submit(visitor, '/', `"${path}"`);
  const who = async (visitor) => /Logged in: (\w+). Acting as: (\w+)/.exec(await textOf(visitor)).slice(1);
  await press(customer, '/login/customer');
  await press(admin, '/login/admin');
  t.is((await press(customer, '/impersonate/customer')).status, 403);

  const openBefore = await openForm(admin, '/', '"/stop"');
  await press(admin, '/impersonate/customer');
  t.is((await openBefore()).status, 403);
  t.deepEqual(await who(admin), ['admin', 'customer']);
  await press(admin, '/stop');
  t.deepEqual(await who(admin), ['admin', 'admin']);

  await press(admin, '/impersonate/customer');
  users.get('admin').isAdmin = false;
  t.deepEqual(await who(admin), ['admin', 'admin']);
  users.get('admin').isAdmin = true;
  await sessions.revokeUser('admin');
  t.deepEqual(await who(admin), ['nobody', 'nobody']);
  t.deepEqual(await who(customer), ['customer', 'customer']);
});

test('passport: a password and an OAuth provider both log in, and a wrong state does not', async (t) => {
  const answers = { '/token': { access_token: 'granted' }, '/userinfo': { sub: '7' } };
  const OAUTH_URL = await serve(t, (request, response) => response.end(JSON.stringify(answers[request.url])));
  const { visitor } = await start(t, 'passport', { OAUTH_URL, OAUTH_ID: 'shop', OAUTH_SECRET: 'secret' });
  const logIn = await openForm(visitor, '/');
  await logIn({ username: 'demo', password: 'wrong' });
  await logIn({ username: 'demo', password: 'demo' });
  t.regex(await textOf(visitor), /Hello, demo/);
  await submit(visitor, '/', 'Log out');

  const begin = async () =>
    new URL((await visitor.get('/oauth')).headers.get('location')).searchParams.get('state');
  await begin();
  await visitor.get('/oauth/callback?code=1&state=forged');
  t.notRegex(await textOf(visitor), /Hello/);
  await visitor.get(`/oauth/callback?code=1&state=${await begin()}`);
  t.regex(await textOf(visitor), /Hello, oauth:7/);
});

test('websockets: a socket needs a login and the right origin, and closes after a logout', async (t) => {
  const { url, visitor } = await start(t, 'websockets');
  const connect = (origin) => new WebSocket(url, { origin, headers: { cookie: visitor.cookie } });
  await t.throwsAsync(once(connect(url), 'open'), { message: /401/ });
  await submit(visitor, '/', '/login');
  await t.throwsAsync(once(connect('https://other.example'), 'open'), { message: /403/ });

  const socket = connect(url);
  t.teardown(() => socket.terminate());
  await once(socket, 'open');
  socket.send('Hello');
  t.is(String((await once(socket, 'message'))[0]), 'demo: Hello');
  await submit(visitor, '/', '/logout');
  socket.send('Still there?');
  t.is((await once(socket, 'close'))[0], 1008);
});

test('terms: a user is asked once, and the acceptance is recorded', async (t) => {
  const { visitor, acceptances } = await start(t, 'terms');
  const home = () => visitor.get('/', { headers: { accept: 'text/html' } });
  await submit(visitor, '/', '/login');
  const asked = await home();
  t.is(asked.status, 303);
  t.is(await textOf(visitor, '/legal/tos'), 'Be kind.');

  await submit(visitor, asked.headers.get('location'), 'accept', { decision: 'accept' });
  t.is((await home()).status, 200);
  t.like(await acceptances.current('demo'), [{ document: 'tos', version: '2026-01' }]);
});

test('accounts: one browser holds two logins, and logs out of one', async (t) => {
  const { visitor } = await start(t, 'accounts');
  await submit(visitor, '/', '', { name: 'work' });
  const second = (await visitor.get('/add-account')).headers.get('location');
  t.is((await submit(visitor, second, '', { name: 'work' })).headers.get('location'), '/u/0/');
  await submit(visitor, second, '', { name: 'home' });
  t.regex(await textOf(visitor, second), /Hello, home/);

  await submit(visitor, second, 'Log out');
  t.regex(await textOf(visitor, second), /<title>Log in/);
  t.regex(await textOf(visitor), /Hello, work/);
});
