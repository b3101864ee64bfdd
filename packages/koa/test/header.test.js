import { cookieStore } from '@coatcheck/core';
import { formToken, idempotency } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import { gate, manualClock, watchedStore } from '../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../test/support/http.js';

/** A native app's side: it keeps the latest `X-Session` that it was sent, and no cookie. */
function clientOf(url, id) {
  const client = {
    id,
    copy: () => clientOf(url, client.id),
    async send(path, { headers, ...options } = {}) {
      const own = client.id ? { 'x-session': client.id } : {};
      const response = await new Visitor(url).request(path, { ...options, headers: { ...own, ...headers } });
      client.id = response.headers.get('x-session') ?? client.id;
      return response;
    },
    post: (path, headers) => client.send(path, { method: 'POST', json: {}, headers }),
    token: async () => ({ 'x-form-token': (await client.send('/token')).body.token }),
  };
  return client;
}

async function api(t, { outer, inner = [], ...options } = {}) {
  const it = { app: newApp(), clock: manualClock(), store: watchedStore(), runs: 0 };
  if (outer) it.app.use(outer);
  it.app.use(session({ header: 'X-Session', clock: it.clock, store: it.store, ...options }));
  for (const middleware of inner) it.app.use(middleware);
  it.app.use(async (ctx) => {
    const steps = ctx.path.split('/');
    if (steps.includes('untouched')) return void (ctx.body = 'plain');
    if (ctx.method === 'POST') it.runs++;
    if (steps.includes('slow')) await it.held.pass();
    if (steps.includes('public')) ctx.set('Cache-Control', 'public, max-age=60');
    if (steps.includes('count')) ctx.session.n = (ctx.session.n ?? 0) + 1;
    if (steps.includes('login')) await ctx.sessionControl.login('ada');
    if (steps.includes('logout')) await ctx.sessionControl.logout();
    if (steps.includes('fail')) throw new Error('The handler failed.');
    const token = steps.includes('token') ? ctx.formToken() : undefined;
    ctx.body = { user: ctx.sessionControl.userId, n: ctx.session.n, token };
  });
  it.url = await serve(t, it.app);
  return Object.assign(it, { client: clientOf(it.url) });
}

const guarded = (t) => api(t, { inner: [bodyParser(), formToken()] });

for (const [name, options] of Object.entries({ 'a store': {}, 'cookieStore()': { store: cookieStore() } })) {
  test(`with ${name}, the session travels in the header, and in no cookie`, async (t) => {
    const { client, url } = await api(t, options);
    t.is((await client.send('/')).headers.get('x-session'), null);
    t.deepEqual((await client.send('/count')).setCookie, []);
    t.is((await client.send('/count')).body.n, 2);
    t.deepEqual((await new Visitor(url, [['sessionid', client.id]]).get('/')).body, {});
    for (const id of [`${client.id}x`, 'nonsense', `${client.id}, ${client.id}`])
      t.deepEqual((await clientOf(url, id).send('/')).body, {});
  });
}

test('a login sends a new id, and the old one stops working', async (t) => {
  const { client } = await api(t);
  await client.send('/count');
  const before = client.copy();
  await client.send('/login');
  t.deepEqual((await client.send('/')).body, { user: 'ada', n: 1 });
  t.deepEqual((await before.send('/')).body, {});
});

test('a request that a login overtook does not send the old id back', async (t) => {
  const it = await api(t);
  await it.client.send('/count');
  it.held = gate();
  const slow = it.client.copy().send('/slow/count');
  await it.held.reached();
  await it.client.send('/login');
  it.held.open();
  t.deepEqual([(await slow).status, (await slow).headers.get('x-session')], [409, null]);
});

for (const path of ['/logout', '/logout/fail']) {
  test(`${path} sends the header empty, and the id is dead`, async (t) => {
    const { client } = await api(t);
    await client.send('/login');
    const before = client.copy();
    t.is((await client.send(path)).headers.get('x-session'), '');
    t.deepEqual((await before.send('/')).body, {});
  });
}

test('after a rotation of keys, the id comes back newly signed', async (t) => {
  const { app, client } = await api(t);
  await client.send('/login');
  app.keys.unshift('a newer key');
  await client.send('/');
  app.keys.pop();
  t.is((await client.send('/')).body.user, 'ada');
});

test('a response varies on the header if the session was used', async (t) => {
  const { client } = await api(t);
  t.is((await client.send('/')).headers.get('vary'), 'X-Session');
  await client.send('/count');
  t.is((await client.send('/')).headers.get('vary'), 'X-Session');
  t.is((await client.send('/untouched')).headers.get('vary'), null);
});

test('no shared cache may keep a response that holds an id, wherever the app allows it to', async (t) => {
  const outer = async (ctx, next) => {
    await next();
    if (ctx.path.includes('outer')) ctx.set('Cache-Control', 'public, max-age=60');
  };
  const { client } = await api(t, { outer });
  const caching = async (path) => (await client.send(path)).headers.get('cache-control');
  t.is(await caching('/outer/count'), 'private, no-cache');
  t.is(await caching('/public/count'), 'private, no-cache');
  t.is(await caching('/public'), 'public, max-age=60');
});

test('a form is bound to the session in the header, runs once, and needs no cookie', async (t) => {
  const it = await guarded(t);
  const page = await it.client.send('/token');
  t.deepEqual(page.setCookie, []);
  const token = { 'x-form-token': page.body.token };
  const answers = [await it.client.post('/count', token), await it.client.post('/count', token)];
  t.deepEqual([answers[0].body, answers[1].body, it.runs], [{ n: 1 }, { n: 1 }, 1]);

  const other = clientOf(it.url);
  t.is((await other.post('/count', await it.client.token())).body.code, 'TOKEN_INVALID');
  t.is((await other.post('/count')).body.code, 'TOKEN_MISSING');
  await other.token();
  t.is((await other.post('/count', await it.client.token())).body.code, 'TOKEN_INVALID');
});

test('both answers to a double-clicked login carry the new id, but no other client gets it', async (t) => {
  const it = await guarded(t);
  const token = await it.client.token();
  const [first, waiting, late, tooLate] = Array.from({ length: 4 }, it.client.copy);
  it.held = gate();
  const answers = [first.post('/slow/login', token)];
  await it.held.reached();
  const seen = gate();
  it.store.after = (method, key) => void (method === 'read' && key.startsWith('l:') && seen.pass());
  answers.push(waiting.post('/slow/login', token));
  await seen.reached();
  it.held.open();
  await Promise.all([...answers, late.post('/slow/login', token)]);
  t.deepEqual([waiting.id, late.id, it.runs], [first.id, first.id, 1]);
  t.is((await waiting.send('/')).body.user, 'ada');

  const stranger = clientOf(it.url);
  const refused = [await stranger.post('/slow/login', token)];
  await stranger.token();
  refused.push(await stranger.post('/slow/login', token));
  it.clock.advance(11_000);
  refused.push(await tooLate.post('/slow/login', token));
  for (const { status, headers } of refused) t.deepEqual([status, headers.get('x-session')], [403, null]);
});

test("a replay for another device of one caller holds nothing of the first one's id", async (t) => {
  const it = await api(t, { inner: [bodyParser(), idempotency({ scope: () => 'ada' })] });
  const [phone, tablet] = [it.client, clientOf(it.url)];
  for (const device of [phone, tablet]) await device.send('/count');
  await phone.post('/count', { 'idempotency-key': 'one' });
  await phone.post('/login', { 'idempotency-key': 'two' });
  for (const device of [tablet, clientOf(it.url)]) {
    for (const [path, key] of Object.entries({ '/count': 'one', '/login': 'two' })) {
      const { headers } = await device.post(path, { 'idempotency-key': key });
      t.deepEqual([headers.get('idempotent-replayed'), headers.get('x-session')], ['true', null]);
    }
  }
});

test('a header that means something else is refused at set-up', (t) => {
  for (const header of ['Cookie', 'Set-Cookie', 'Content-Type', 'X Session', '', true])
    t.throws(() => session({ header }), { code: 'INVALID_OPTION', message: /"header" must be/ });
});
