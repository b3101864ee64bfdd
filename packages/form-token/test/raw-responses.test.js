// Submissions whose answers do not leave through `ctx.body`, or fail on their way out.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { brotliCompressSync } from 'node:zlib';
import compression from 'compression';
import test from 'ava';
import compress from 'koa-compress';
import connect from 'koa-connect';
import Koa2 from 'koa2';
import Koa30 from 'koa3-lowest';
import { bodyParser } from '@koa/bodyparser';
import { gate } from '../../../test/support/control.js';
import { KEYS, newApp } from '../../../test/support/http.js';
import { codeOf, isReplay, shop } from './_shop.js';

const never = () => new Promise(() => {});

const ONE_PIECE = {
  'end()': ({ res }, status) => res.writeHead(status, { 'X-Order': '7' }).end('placed'),
  'write() and a later end()': async ({ res }, status) => {
    res.setHeader('X-Order', '7').statusCode = status;
    res.write(new TextEncoder().encode('placed'));
    await null;
    res.end();
  },
  'writeHead() and a much later end()': async ({ res }, status) => {
    res.writeHead(status, { 'X-Order': '7' });
    for (let i = 0; i < 5; i++) await new Promise(setImmediate);
    res.end(Buffer.from('placed').toString('hex'), 'hex');
  },
  'a callback': (ctx, status) => {
    ctx.respond = false;
    setImmediate(() => ctx.res.writeHead(status, { 'X-Order': '7' }).end('placed'));
  },
};

/** Sends the form, and leaves while the handler waits. `finish()` lets the handler go on once the server knows. */
async function leaveEarly(s, send) {
  const [leave, closed, { handler }] = [new AbortController(), gate(), s];
  const held = s.hold();
  const waiting = s.handler;
  s.handler = (ctx) => (ctx.res.once('close', closed.pass), waiting(ctx));
  const first = send({}, { signal: leave.signal }).catch(() => {});
  await held.reached();
  leave.abort();
  await Promise.all([first, closed.reached()]);
  s.handler = handler;
  return held.open;
}

for (const [name, write] of Object.entries(ONE_PIECE)) {
  test(`a login that answers with ${name} is kept, and is replayed to the second click`, async (t) => {
    const s = await shop(t);
    const send = await s.form();
    s.handler = (ctx) => ctx.sessionControl.login('ada').then(() => write(ctx, 201));
    const finish = await leaveEarly(s, send);
    const second = send();
    finish();
    const { status, text, headers } = await second;
    t.deepEqual(
      [status, text, headers.get('x-order'), await s.user(), s.runs],
      [201, 'placed', '7', 'ada', 1],
    );
    t.deepEqual(
      s.app.errors.filter(({ name }) => name === 'CoatcheckError'),
      [],
    );
  });

  test(`a 422 that is sent with ${name} lets the form be sent again`, async (t) => {
    const s = await shop(t);
    const send = await s.form();
    s.handler = (ctx) => write(ctx, s.runs === 1 ? 422 : 200);
    t.deepEqual([(await send()).status, (await send()).status, isReplay(await send())], [422, 200, true]);
  });
}

test('a 4xx from a handler that never returns lets only a correction run', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  s.handler = ({ res }) => (res.writeHead(s.runs === 1 ? 422 : 200).end(), never());
  t.deepEqual([(await send()).status, (await send()).status, (await send({ a: 1 })).status], [422, 422, 200]);
});

test('a piped answer keeps its session write, and its duplicate is told that it was carried out', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  s.handler = (ctx) => (
    (ctx.session.exported = ctx.status = 200),
    pipeline(Readable.from('abc'.split('')), ctx.res)
  );
  t.deepEqual([(await send()).text, codeOf(await send())], ['abc', '409 SUBMISSION_ALREADY_PROCESSED']);
  t.deepEqual((await s.visitor.get('/')).body.data, { exported: 200 });
});

test('a raw answer that lost its body with its client is not replayed', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  s.handler = ({ res }) => res.writeHead(200, { 'Content-Type': 'application/json' }).end();
  (await leaveEarly(s, send))();
  t.is(codeOf(await send()), '409 SUBMISSION_ALREADY_PROCESSED');
});

test('a raw success whose session cannot be saved is a 503, and its outcome is unknown', async (t) => {
  const s = await (await shop(t)).startSession();
  const send = await s.form();
  s.store.before = (method, key) =>
    method === 'patch' && key.startsWith('s:') ? Promise.reject(new Error()) : undefined;
  s.handler = (ctx) => ((ctx.session.paid = true), ctx.res.writeHead(200).end('paid'));
  t.deepEqual(
    [codeOf(await send()), codeOf(await send())],
    ['503 STORE_UNAVAILABLE', '409 SUBMISSION_OUTCOME_UNKNOWN'],
  );
});

test('a raw answer waits until its outcome is stored', async (t) => {
  const s = await (await shop(t)).startSession();
  const send = await s.form();
  const recording = gate();
  let socket;
  s.store.before = (method) => (method === 'patch' ? recording.pass() : undefined);
  s.handler = (ctx) => ((socket = [ctx.socket, ctx.socket.bytesWritten]), ctx.res.writeHead(200).end('paid'));
  const answer = send();
  await recording.reached();
  t.is(socket[0].bytesWritten, socket[1]);
  recording.open();
  t.is((await answer).text, 'paid');
});

test('a handler that throws after writeHead() is a 500 with an unknown outcome, and no hang', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  s.handler = (ctx) => (ctx.res.writeHead(200), ctx.throw(500));
  t.deepEqual([(await send()).status, codeOf(await send())], [500, '409 SUBMISSION_OUTCOME_UNKNOWN']);
});

test('writeHead() cannot make a page with a token public', async (t) => {
  const page = (ctx, next) =>
    ctx.path === '/'
      ? next()
      : ctx.res.writeHead(200, { 'Cache-Control': 'public, max-age=600' }).end(ctx.state.formField());
  const s = await shop(t, {}, { after: [page] });
  t.is((await s.visitor.get('/page')).headers.get('cache-control'), 'private, no-cache');
  await s.startSession();
  t.is((await s.visitor.get('/page')).headers.get('cache-control'), 'private, no-cache');
});

test("a guest's update that is not awaited is saved before a raw response", async (t) => {
  const s = await shop(t);
  s.handler = (ctx) => (void ctx.sessionControl.update('a', () => 1), ctx.res.writeHead(200).end());
  await (
    await s.form()
  )();
  t.deepEqual((await s.visitor.get('/')).body.data, { a: 1 });
});

test("under Express's compression(), a download can be read", async (t) => {
  const page = 'receipt '.repeat(500);
  const s = await shop(t, {}, { after: [connect(compression())] });
  s.store.before = async () => {
    for (let i = 0; i < 5; i++) await new Promise(setImmediate);
  };
  s.handler = (ctx) => ((ctx.type = 'text'), (ctx.body = Readable.from([page, page])));
  t.is((await (await s.form())()).text, page + page);
});

test('a raw answer that was compressed is decoded for a duplicate that does not take its encoding', async (t) => {
  const s = await shop(t);
  s.handler = ({ res }) => res.writeHead(200, { 'Content-Encoding': 'br' }).end(brotliCompressSync('paid'));
  const send = await s.form();
  await send({}, { headers: { 'accept-encoding': 'br' } });
  const { headers, text } = await send({}, { headers: { 'accept-encoding': 'gzip' } });
  t.deepEqual([headers.get('content-encoding'), text], [null, 'paid']);
});

for (const place of ['before', 'after']) {
  test(`with Express's compression() ${place} the guard, a duplicate can read its answer`, async (t) => {
    const page = 'receipt '.repeat(500);
    const gzip = connect(compression());
    const s = await shop(
      t,
      { autoRelease: false },
      place === 'after' ? { after: [gzip] } : { before: [gzip, bodyParser()] },
    );
    for (const handler of [(ctx) => (ctx.body = page), (ctx) => ctx.throw(422, page)]) {
      s.handler = handler;
      const send = await s.form();
      const [first, again] = [await send(), await send()];
      t.deepEqual(
        [first.headers.has('content-encoding'), first.text, again.text, isReplay(again)],
        [true, page, page, true],
      );
    }
  });
}

for (const [version, Koa] of Object.entries({ 2: Koa2, '3.0': Koa30 })) {
  test(`on Koa ${version}, a body stream that fails while the response is held ends the request`, async (t) => {
    for (const written of [0, 1]) {
      const s = await shop(t, {}, { app: Object.assign(new Koa({ keys: KEYS }), { silent: true }) });
      await s.startSession();
      const send = await s.form();
      const body = new Readable({ read() {} });
      s.handler = (ctx) => (written && body.push('a'), (ctx.body = body));
      s.store.before = async (method) => {
        if (method !== 'patch') return;
        await new Promise(setImmediate);
        await new Promise((resolve) => body.once('close', resolve).destroy(new Error('No such file.')));
      };
      t.is(
        await send().then(
          ({ status }) => status,
          () => 'broke off',
        ),
        written ? 'broke off' : 500,
      );
    }
  });
}

for (const place of ['before', 'after']) {
  test(`a timeout's redirect ${place} session() drops the handler's changes, and the error event says so`, async (t) => {
    const [held, late] = [gate(), gate()];
    const timeout = (ctx, next) =>
      ctx.method === 'GET' || s.runs > 0
        ? next()
        : Promise.race([next().then(late.pass), held.reached().then(() => ctx.redirect('/busy'))]);
    const s = await shop(
      t,
      {},
      place === 'before' ? { app: newApp().use(timeout) } : { before: [timeout, bodyParser()] },
    );
    const send = await s.form();
    s.handler = (ctx) => ((ctx.session.paid = true), held.pass());
    t.is((await send()).status, 302);
    held.open();
    await late.reached();
    t.deepEqual(
      [s.app.errors.map(({ code }) => code), (await s.visitor.get('/')).body.data],
      [['SESSION_NOT_SAVED'], {}],
    );
    t.is(codeOf(await send()), '409 SUBMISSION_OUTCOME_UNKNOWN');
  });
}

test('behind koa-compress, which makes a stream of the body, the answer is still replayed', async (t) => {
  const page = 'receipt '.repeat(500);
  const s = await shop(t, {}, { app: newApp().use(compress()) });
  s.handler = (ctx) => (ctx.body = page);
  const send = await s.form();
  const [first, again] = [await send(), await send()];
  t.deepEqual([first.headers.has('content-encoding'), again.text, isReplay(again)], [true, page, true]);
});

test('middleware that reads ctx.respond after the client has gone does not settle the answer', async (t) => {
  const wrap = async (ctx, next) => {
    await next();
    if (ctx.method === 'POST' && ctx.respond !== false && !ctx.response.has('Idempotent-Replayed'))
      ctx.body = { wrapped: await Promise.resolve(ctx.body) };
  };
  const s = await shop(t, {}, { before: [wrap, bodyParser()] });
  const send = await s.form();
  (await leaveEarly(s, send))();
  t.deepEqual((await send()).body, { wrapped: { run: 1 } });
});

test('a handler whose session is known to be unsavable does not run, and its form stays good', async (t) => {
  const s = await (await shop(t)).startSession();
  const [paid, send] = [await s.form(), await s.form()];
  await paid();
  s.store.checkWritable = () => Promise.reject(new Error('A cache server is down.'));
  t.deepEqual([codeOf(await send()), isReplay(await paid()), s.runs], ['503 STORE_UNAVAILABLE', true, 1]);
  s.store.checkWritable = undefined;
  t.deepEqual((await send()).body, { run: 2 });
});

const BREAKS_CONNECTION = {
  'a pipeline whose source fails at once': ({ res }) =>
    pipeline(
      new Readable({
        read() {
          this.destroy(new Error('No rows'));
        },
      }),
      res,
    ),
  'a handler that destroys its response and throws': ({ res }) => {
    const error = new Error('No rows');
    res.destroy(error);
    throw error;
  },
  'a handler that closes its response and throws': ({ res }) => {
    res.destroy();
    throw new Error('No rows');
  },
};

for (const [name, fail] of Object.entries(BREAKS_CONNECTION)) {
  for (const [version, Koa] of Object.entries({ 'Koa 2': Koa2, 'Koa 3.0': Koa30, 'Koa 3': undefined })) {
    test(`on ${version}, ${name} leaves an unknown outcome, and not a running one`, async (t) => {
      const app = Koa ? new Koa({ keys: KEYS }).on('error', () => {}) : newApp();
      const s = await shop(t, { wait: 5000 }, { app });
      const send = await s.form();
      s.handler = (ctx) => ((ctx.status = 200), fail(ctx));
      await t.throwsAsync(send());
      t.deepEqual([codeOf(await send()), s.runs], ['409 SUBMISSION_OUTCOME_UNKNOWN', 1]);
    });
  }
}

test('an answer that Node cannot send is a 500, and is not replayed as a success', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  s.handler = (ctx) => ((ctx.status = 200), ctx.res.end({ ok: true }));
  t.is((await send()).status, 500);
  t.is(codeOf(await send()), '409 SUBMISSION_OUTCOME_UNKNOWN');
});
