// No success leaves before the session is saved, whoever writes it. These apps have `session()` alone.
import { once } from 'node:events';
import http2 from 'node:http2';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { session } from '@coatcheck/koa';
import test from 'ava';
import WebSocket, { WebSocketServer } from 'ws';
import { gate, watchedStore } from '../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../test/support/http.js';

/** `run(handler)` sends one request to that handler. `outer` is middleware before `session()`. */
async function site(t, outer = (ctx, next) => next()) {
  const [app, store] = [newApp(), watchedStore()];
  let handler;
  app.use((ctx, next) => (ctx.path === '/data' ? next() : outer(ctx, next)));
  app.use(session({ store }));
  app.use((ctx) => (ctx.path === '/data' ? (ctx.body = { ...ctx.session }) : handler(ctx)));
  const visitor = new Visitor(await serve(t, app));
  const run = (own) => ((handler = own), visitor.post('/'));
  const codes = () => app.errors.map(({ code }) => code);
  return { store, visitor, run, codes, data: async () => (await visitor.get('/data')).body };
}

const never = () => new Promise(() => {});
const down = () => Promise.reject(new Error('The store is down.'));

const WRITERS = {
  'end()': ({ res }) => ((res.statusCode = 200), res.end('ab')),
  'writeHead()': ({ res }) => res.writeHead(200).end('ab'),
  'write()': ({ res }) => ((res.statusCode = 200), res.write('a'), res.write('b'), res.end()),
  'flushHeaders()': ({ res }) => ((res.statusCode = 200), res.flushHeaders(), res.end('ab')),
  'pipeline()': ({ res }) => ((res.statusCode = 200), pipeline(Readable.from(['a', '', 'b']), res)),
  'a handler that never returns': ({ res }) => (res.writeHead(200).end('ab'), never()),
  'a writer that waits for its callbacks': async ({ res }) => {
    res.statusCode = 200;
    for (const piece of 'ab') await new Promise((resolve) => res.write(piece, resolve));
    res.end();
  },
};

for (const [name, write] of Object.entries(WRITERS)) {
  test(`with ${name}, nothing leaves until the new session is saved, and its cookie arrives`, async (t) => {
    const { run, data, store, codes } = await site(t);
    const saving = gate();
    store.before = (method) => (method === 'create' ? saving.pass() : undefined);
    let socket;
    const answer = run((ctx) => ((socket = ctx.socket), (ctx.session.cart = 'tea'), write(ctx)));
    await saving.reached();
    await new Promise(setImmediate);
    t.is(socket.bytesWritten, 0);
    saving.open();
    t.like(await answer, { status: 200, text: 'ab' });
    t.deepEqual([await data(), codes()], [{ cart: 'tea' }, []]);
  });

  test(`with ${name}, a failed save is a 503 with none of the handler's headers or bytes`, async (t) => {
    const { run, store, codes } = await site(t);
    store.before = down;
    const { status, body, headers, setCookie } = await run((ctx) => {
      ctx.session.cart = 'tea';
      ctx.res.setHeader('Content-Length', 2).setHeader('Content-Disposition', 'attachment');
      return write(ctx);
    });
    t.deepEqual(
      [status, body.code, headers.get('content-disposition'), setCookie],
      [503, 'STORE_UNAVAILABLE', null, []],
    );
    t.is(codes()[0], 'STORE_UNAVAILABLE');
  });
}

test('a response that changes nothing is not held, and calls no store', async (t) => {
  const { run, store } = await site(t);
  await run((ctx) => ((ctx.session.a = 1), (ctx.status = 204)));
  store.calls.length = 0;
  const { headers } = await run((ctx) => {
    const before = ctx.socket.bytesWritten;
    ctx.res.writeHead(200, { 'X-A': String(ctx.session.a) }).write('data: 1\n\n');
    t.true(ctx.socket.bytesWritten > before);
    ctx.res.end();
  });
  t.deepEqual([store.calls, headers.get('vary')], [['read'], 'Cookie']);
});

test('headers that are flushed after a change arrive before any body is written', async (t) => {
  const [app, arrived] = [newApp(), gate()];
  app.use(session()).use(async (ctx) => {
    ctx.session.listening = true;
    ctx.status = 200;
    ctx.flushHeaders();
    await arrived.pass();
    ctx.res.end('data: 1\n\n');
  });
  const response = await fetch(await serve(t, app));
  arrived.open();
  t.deepEqual([response.headers.getSetCookie().length, await response.text()], [1, 'data: 1\n\n']);
});

test('a callback that answers after the handler has returned gets its changes saved', async (t) => {
  const { run, data } = await site(t);
  await run((ctx) => {
    const { session: held, res } = ctx;
    ctx.respond = false;
    setImmediate(() => ((held.cart = 'tea'), res.writeHead(200).end()));
  });
  t.deepEqual(await data(), { cart: 'tea' });
});

test('a change in mid-stream is saved before the stream ends, or else the stream breaks off', async (t) => {
  const { run, data, store, codes } = await site(t);
  await run((ctx) => ((ctx.session.rows = 0), (ctx.status = 204)));
  const exporting = (rows) => (ctx) => {
    ctx.res.writeHead(200).write('a');
    ctx.session.rows = rows;
    ctx.res.end('b');
    return never();
  };
  t.deepEqual([(await run(exporting(2))).text, await data()], ['ab', { rows: 2 }]);
  store.before = (method) => (method === 'patch' ? down() : undefined);
  await t.throwsAsync(run(exporting(3)));
  t.deepEqual(codes(), ['STORE_UNAVAILABLE']);
});

test('a raw 500 saves nothing, but its logout holds', async (t) => {
  const { run, data, visitor } = await site(t);
  await run((ctx) => ((ctx.session.a = 1), (ctx.status = 204)));
  await run((ctx) => ((ctx.session.a = 2), ctx.res.writeHead(500).end(), never()));
  t.deepEqual(await data(), { a: 1 });
  const before = visitor.copy();
  await run((ctx) => ((ctx.session = null), ctx.res.writeHead(500).end(), never()));
  t.deepEqual([(await before.get('/data')).body, visitor.cookie], [{}, '']);
});

const THEME = ['theme=dark', 'lang=fr'];
const HEADER_FORMS = {
  'an object': [{ 'Set-Cookie': THEME }],
  'a status text and an object': ['Fine', { 'Set-Cookie': THEME }],
  'no status text and an object': [undefined, { 'Set-Cookie': THEME }],
  'a flat list': [THEME.flatMap((line) => ['Set-Cookie', line])],
  'a list of pairs': [THEME.map((line) => ['Set-Cookie', line])],
};

for (const [name, args] of Object.entries(HEADER_FORMS)) {
  test(`cookies that writeHead() is given as ${name} stand beside the session's`, async (t) => {
    for (const early of [false, true]) {
      const { run, data, visitor } = await site(t);
      await run(async (ctx) => {
        ctx.session.a = 1;
        if (early) await ctx.sessionControl.commit();
        ctx.res.writeHead(200, ...args).end();
      });
      t.deepEqual([[...visitor.cookies.keys()], await data()], [['theme', 'lang', 'sessionid'], { a: 1 }]);
    }
  });
}

test('while a response is held it counts as sent, so that nothing changes it', async (t) => {
  const { run } = await site(t);
  const { status, headers, text } = await run((ctx) => {
    ctx.session.a = 1;
    ctx.res.writeHead(201).end('made');
    t.deepEqual([ctx.headerSent, ctx.res.writableEnded], [true, true]);
    ctx.body = { other: 'body' };
    ctx.res.statusCode = 418;
  });
  t.deepEqual([status, headers.get('content-type'), text], [201, null, 'made']);
});

test('middleware further out may change the session, unless the handler has failed', async (t) => {
  const { run, data, codes } = await site(t, async (ctx, next) => {
    await next().catch(() => ctx.redirect('/sorry'));
    ctx.session.last = ctx.status;
  });
  await run((ctx) => (ctx.status = 204));
  t.deepEqual([await data(), codes()], [{ last: 204 }, []]);
  t.is((await run(() => Promise.reject(new Error('It broke.')))).status, 302);
  t.deepEqual([await data(), codes()], [{ last: 204 }, ['SESSION_NOT_SAVED']]);
});

test('a change that is dropped is an error event if the status is below 400, and only then', async (t) => {
  const cases = [
    [302, (ctx) => ((ctx.session.a = 1), ctx.throw(500)), ['SESSION_NOT_SAVED']],
    [302, (ctx) => (ctx.session.a = () => {}), ['SESSION_NOT_SAVED']],
    [302, (ctx) => ctx.throw(500), []],
    [500, (ctx) => ((ctx.session.a = 1), ctx.throw(500)), []],
  ];
  for (const [status, handler, expected] of cases) {
    const { run, codes } = await site(t, (ctx, next) => next().catch(() => (ctx.status = status)));
    await run(handler);
    t.deepEqual(codes(), expected);
  }
});

test('a body stream that fails during the save ends the request, and not the process', async (t) => {
  const { run, store, codes } = await site(t);
  const body = new Readable({ read() {} });
  store.before = () =>
    new Promise((resolve) =>
      body.once('close', resolve).destroy(Object.assign(new Error(), { code: 'ENOENT' })),
    );
  await t.throwsAsync(run((ctx) => ((ctx.session.a = 1), (ctx.body = body))));
  await new Promise(setImmediate);
  t.is(codes()[0], 'ENOENT');
});

test('writeHead() alone sends nothing, so a first write after it still gets its cookie', async (t) => {
  const { run, data } = await site(t);
  await run((ctx) => (ctx.res.writeHead(200), (ctx.session.a = 1), ctx.res.end()));
  t.deepEqual(await data(), { a: 1 });
});

test('an update that is not awaited is saved before a raw response', async (t) => {
  const { run, data } = await site(t);
  await run((ctx) => (void ctx.sessionControl.update('a', () => 1), ctx.res.writeHead(200).end()));
  t.deepEqual(await data(), { a: 1 });
});

test('a callback that answers after the 503 has taken its place throws nothing', async (t) => {
  const { run, store } = await site(t);
  store.before = down;
  let res;
  const { status } = await run((ctx) => void ((ctx.session.a = 1), (ctx.respond = false), ({ res } = ctx)));
  t.is(status, 503);
  t.notThrows(() => res.setHeader('X-A', '1').writeHead(200, { 'X-B': '1' }).end('ok'));
});

test('a body stream that holds the session, and a timer after the response, get their changes saved', async (t) => {
  const { run, data, store } = await site(t);
  await run((ctx) => ((ctx.session.a = 0), (ctx.status = 204)));
  async function* rows(held) {
    yield 'a';
    await new Promise(setImmediate);
    held.a = 1;
  }
  let context;
  await run((ctx) => ((context = ctx).body = Readable.from(rows(ctx.session))));
  t.deepEqual(await data(), { a: 1 });
  const saved = gate();
  store.after = (method) => void (method === 'patch' && saved.pass());
  context.session.a = 2;
  await saved.reached();
  t.deepEqual(await data(), { a: 2 });
});

test('over HTTP/2, a failed save is a whole 503, and a stream that breaks off is an error', async (t) => {
  const store = watchedStore();
  const app = newApp().use(session({ store }));
  app.use((ctx) => {
    if (ctx.path === '/stream') ctx.res.writeHead(200).write('a');
    ctx.session.path = ctx.path;
    ctx.res.statusCode = 200;
    ctx.res.end('b');
  });
  const server = http2.createServer(app.callback()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  t.teardown(() => (client.destroy(), server.close()));
  async function get(path, cookie) {
    const stream = client.request({ ':path': path, cookie });
    const [headers] = await once(stream, 'response');
    return { headers, text: (await stream.toArray()).join('') };
  }
  const cookie = (await get('/')).headers['set-cookie'][0].split(';')[0];
  store.before = (method) => (method === 'patch' ? down() : undefined);
  t.is(JSON.parse((await get('/other', cookie)).text).status, 503);
  await t.throwsAsync(get('/stream', cookie));
});

for (const [when, pause] of Object.entries({
  'before the 503': () => {},
  'after the 503': (res) => once(res, 'close'),
})) {
  test(`a writer that waits for drain ${when} gets an error, and can clean up`, async (t) => {
    const { run, store } = await site(t);
    const ended = gate();
    store.before = down;
    const { status } = await run(async (ctx) => {
      ctx.session.exported = true;
      ctx.status = 200;
      try {
        ctx.res.write('head');
        await pause(ctx.res);
        for (;;) if (!ctx.res.write('row')) await once(ctx.res, 'drain');
      } finally {
        void ended.pass();
      }
    });
    await ended.reached();
    t.is(status, 503);
  });
}

test('a new session that a WebSocket upgrade cannot carry is reported, and the socket works', async (t) => {
  const sockets = new WebSocketServer({ noServer: true });
  const app = newApp().use(session());
  app.use((ctx) => {
    ctx.session.room = 'lobby';
    ctx.respond = false;
    sockets.handleUpgrade(ctx.req, ctx.socket, Buffer.alloc(0), (ws) =>
      ws.on('message', (text) => ws.send(text)),
    );
  });
  const client = new WebSocket((await serve(t, app)).replace('http', 'ws'));
  await once(client, 'open');
  client.send('echo');
  t.is(String((await once(client, 'message'))[0]), 'echo');
  t.deepEqual(
    app.errors.map(({ code }) => code),
    ['HEADERS_SENT'],
  );
  client.terminate();
});
