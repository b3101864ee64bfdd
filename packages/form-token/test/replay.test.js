import { Readable } from 'node:stream';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import { codeOf, freshToken, isReplay, shop } from './_shop.js';

const shape = ({ status, headers, bytes }) => ({
  status,
  bytes,
  headers: [...headers].filter(([name]) => !['date', 'x-form-token', 'idempotent-replayed'].includes(name)),
});

const ANSWERS = {
  'a 303': (ctx) => ((ctx.status = 303), ctx.redirect('/thanks?n=1')),
  JSON: (ctx) => ((ctx.status = 201), (ctx.body = { at: new Date(0), text: 'é\ud800' })),
  'JSON of its own type': (ctx) => ((ctx.body = [1]), (ctx.type = 'application/vnd.api+json')),
  'JSON that is one value': (ctx) => (ctx.body = new Date(0)),
  'JSON null': (ctx) => ((ctx.type = 'json'), (ctx.status = 200), (ctx.body = null)),
  'a Buffer': (ctx) => (ctx.attachment('ticket.pdf'), (ctx.body = Buffer.from([0, 255, 128]))),
  'a 204': (ctx) => (ctx.status = 204),
  'a status alone': (ctx) => (ctx.status = 202),
  'an empty 200': (ctx) => ((ctx.body = null), (ctx.status = 200)),
  'a body with no type': (ctx) => ((ctx.body = 'text'), ctx.remove('Content-Type')),
  'repeated headers': (ctx) => (ctx.set('Link', ['</a>', '</b>']), (ctx.body = '<p>Done')),
};

for (const [name, handler] of Object.entries(ANSWERS)) {
  test(`the replay of ${name} keeps status, headers and bytes`, async (t) => {
    const s = await shop(t);
    s.handler = handler;
    const send = await s.form();
    const [first, second] = [await send(), await send()];
    t.deepEqual(shape(second), shape(first));
    t.deepEqual([isReplay(first), isReplay(second), s.runs], [false, true, 1]);
  });
}

const UNKEPT = {
  'a stream': (ctx) => (ctx.body = Readable.from(['ticket'])),
  'a Response': (ctx) => (ctx.body = new Response('ticket')),
  'a raw response': (ctx) => ((ctx.respond = false), ctx.res.writeHead(200).end('ticket')),
  'an oversized body': (ctx) => (ctx.body = 'ticket'),
};

for (const [name, handler] of Object.entries(UNKEPT)) {
  test(`the duplicate of ${name} is told that it was already processed`, async (t) => {
    const s = await shop(t, { maxReplayBytes: 5 });
    s.handler = handler;
    const send = await s.form();
    t.is((await send()).text, 'ticket');
    t.deepEqual([codeOf(await send()), s.runs], ['409 SUBMISSION_ALREADY_PROCESSED', 1]);
  });
}

test('a replay has no cookie, and none of the headers or wrapping that came from further out', async (t) => {
  let requests = 0;
  const outer = async (ctx, next) => {
    ctx.set('X-Request', String(++requests));
    await next();
    if (ctx.method === 'POST') ctx.body = { wrapped: ctx.body };
  };
  const s = await shop(t, {}, { before: [outer, bodyParser()] });
  s.handler = (ctx) => (ctx.cookies.set('jwt', 'secret'), (ctx.body = ctx.session.order = { id: 1 }));
  const send = await s.form();
  await send();
  const replay = await send();
  t.deepEqual(
    [replay.setCookie, replay.headers.get('x-request'), replay.body],
    [[], '3', { wrapped: { id: 1 } }],
  );
});

test('a finished submission brings a fresh token, also across a redirect', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  const redirected = () => s.visitor.get('/thanks', { headers: { 'x-form-token': send.token } });
  for (const response of [await send(), await send(), await send({ edited: '1' }), await redirected()]) {
    t.is((await send({ _token: freshToken(response) })).status, 200);
  }
  t.deepEqual([s.runs, freshToken(await s.visitor.get('/'))], [5, null]);
});

test('a redirect after an unknown outcome brings no fresh token', async (t) => {
  const s = await shop(t);
  s.handler = (ctx) => ctx.throw(500);
  const send = await s.form();
  await send();
  t.is(freshToken(await s.visitor.get('/sorry', { headers: { 'x-form-token': send.token } })), null);
});

test('a page with a token is kept from shared caches, but not from Back', async (t) => {
  const page = (ctx) => {
    if (ctx.path !== '/plain') ctx.state.formField();
    if (ctx.query.cache) ctx.set({ 'Cache-Control': ctx.query.cache, 'CDN-Cache-Control': 'max-age=60' });
    ctx.body = 'page';
  };
  const { visitor } = await shop(t, {}, { after: [page] });
  const caching = async (path) => {
    const { headers } = await visitor.get(path);
    return [headers.get('cache-control'), headers.get('cdn-cache-control')].join('|');
  };
  t.is(await caching('/'), 'private, no-cache|');
  t.is(await caching('/?cache=public, s-maxage=60, max-age=60'), 'private, no-cache|');
  t.is(await caching('/?cache=no-store'), 'private, no-cache, no-store|');
  t.is(await caching('/plain?cache=public'), 'public|max-age=60');
});
