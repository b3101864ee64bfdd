// No success leaves before the session is saved, whoever writes it: every way of answering, after every kind of
// change, with and without the guard, on each Koa.
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import compression from 'compression';
import test from 'ava';
import connect from 'koa-connect';
import { watchedStore } from '../../../../test/support/control.js';
import { KEYS, serve, Visitor } from '../../../../test/support/http.js';
import { ENDINGS, RAW_ENDINGS } from './_endings.js';
import { KOA } from './_koa.js';

const SUCCESSES = ['a page', 'a stream', ...Object.keys(RAW_ENDINGS).filter((name) => !/\d{3}$/.test(name))];

/** Each starts from a session with a cart, unless it is `fresh`. `after` is what the visitor then has. */
const CHANGES = {
  'a first write': { fresh: true, make: (ctx) => (ctx.session.paid = true), after: { paid: true } },
  'a write': { make: (ctx) => (ctx.session.paid = true), after: { cart: 1, paid: true } },
  'a login': { make: (ctx) => ctx.sessionControl.login('ada'), after: { cart: 1, user: 'ada' } },
  'a logout': { make: (ctx) => void (ctx.session = null), after: {} },
};

const compress = connect(compression({ threshold: 0 }));
const STACKS = {
  'session() alone': (sessions) => [sessions],
  'the guard': (sessions) => [sessions, formToken()],
  'compression() before session()': (sessions) => [compress, sessions, formToken()],
  'compression() after the guard': (sessions) => [sessions, formToken(), compress],
};

const writesSession = (method, key) => method !== 'read' && String(key).startsWith('s:');

/** `it.handler` answers posts. */
async function start(t, Koa, stack) {
  const it = { store: watchedStore(), errors: [] };
  const app = new Koa({ keys: KEYS }).on('error', (error) => it.errors.push(error));
  for (const each of stack(session({ store: it.store }))) app.use(each);
  app.use((ctx) => {
    it.res = ctx.res;
    if (ctx.method === 'POST') return it.handler(ctx);
    if (ctx.path === '/cart') ctx.session.cart = 1;
    ctx.body =
      ctx.path === '/me' ? { ...ctx.session, user: ctx.sessionControl.userId } : (ctx.formToken?.() ?? '');
  });
  const url = await serve(t, app);
  it.open = async (page) => {
    const visitor = new Visitor(url);
    const headers = { 'x-form-token': (await visitor.get(page)).text };
    return { visitor, send: () => visitor.request('/', { method: 'POST', headers }) };
  };
  return it;
}

/** Runs `body` for each way of answering after each change. */
async function forEachAnswer(it, body) {
  for (const ending of SUCCESSES) {
    for (const [change, { fresh, make, after }] of Object.entries(CHANGES)) {
      it.store.before = undefined;
      it.handler = (ctx) => ENDINGS[ending](ctx, async () => make(ctx), new Promise(() => {}));
      await body({ ...(await it.open(fresh ? '/' : '/cart')), after, name: `${change}, then ${ending}` });
    }
  }
}

for (const [version, Koa] of Object.entries(KOA)) {
  for (const [around, stack] of Object.entries(STACKS)) {
    // any-stack.test.js has compression on every Koa.
    if (around.startsWith('compression') && version !== 'Koa 3') continue;
    test(`${version}, ${around}: nothing is sent until the session is saved`, async (t) => {
      const it = await start(t, Koa, stack);
      await forEachAnswer(it, async ({ visitor, send, after, name }) => {
        const sentMeanwhile = [];
        let socket, before;
        const { handler } = it;
        it.handler = (ctx) => (({ socket } = ctx.req), (before = socket.bytesWritten), handler(ctx));
        it.store.before = async (method, key) => {
          await nextTurn();
          if (!writesSession(method, key)) return;
          sentMeanwhile.push(socket.bytesWritten - before);
        };
        const { status, headers, setCookie } = await send();
        t.true(status < 400, name);
        if (setCookie.some((line) => !line.startsWith('receipt=')))
          t.regex(headers.get('cache-control') ?? '', /private|no-store/, name);
        t.deepEqual([...new Set(sentMeanwhile)], [0], name);
        t.deepEqual((await visitor.get('/me')).body, after, name);
      });
      t.deepEqual(it.errors, []);
    });

    test(`${version}, ${around}: if the session cannot be saved, the answer is a 503`, async (t) => {
      const it = await start(t, Koa, stack);
      await forEachAnswer(it, async ({ send, name }) => {
        it.store.before = (method, key) => writesSession(method, key) && Promise.reject(new Error('Down'));
        const { status, body, headers } = await send().catch((error) => t.fail(`${name}: ${error.cause}`));
        t.deepEqual([status, body.code, headers.get('location')], [503, 'STORE_UNAVAILABLE', null], name);
        t.is(headers.get('cache-control'), 'no-store', name);
      });
    });

    test(`${version}, ${around}: a body stream that fails at once ends the request, and runs once`, async (t) => {
      const it = await start(t, Koa, stack);
      const failing = {
        'a missing file': () => createReadStream(new URL('no-such-file', import.meta.url)),
        'a source that throws': () =>
          Readable.from({
            [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(new Error('No rows')) }),
          }),
      };
      for (const [name, open] of Object.entries(failing)) {
        let runs = 0;
        it.errors.length = 0;
        it.handler = (ctx) => {
          ctx.session.exports = ++runs;
          const body = (ctx.body = open());
          // The stream fails while the store is being asked. One that fails only when it is read cannot.
          const failed = body.path && new Promise((resolve) => body.once('close', resolve));
          it.store.before = () => failed;
        };
        const { send } = await it.open('/cart');
        const status = () =>
          send().then(
            ({ status }) => status,
            () => 'connection closed',
          );
        t.true([500, 404, 'connection closed'].includes(await status()), name);
        t.not(it.errors.length, 0, name);
        if (around === 'session() alone') continue;
        t.is(await status(), 409, name);
        t.is(runs, 1, name);
      }
    });
  }
}
