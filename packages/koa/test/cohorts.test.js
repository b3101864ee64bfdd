import { AsyncLocalStorage } from 'node:async_hooks';
import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import { mock } from 'node:test';
import { session } from '@coatcheck/koa';
import test from 'ava';
import { newApp, times } from '../../../test/support/http.js';

/** Gives the function that takes one request through `session()`, with no network to decide when it arrives. */
function through(options) {
  const [app, middleware] = [newApp(), session(options)];
  return (handler) => {
    const req = Object.assign(new IncomingMessage(new Socket()), { method: 'GET', url: '/' });
    const ctx = app.createContext(req, new ServerResponse(req));
    return middleware(ctx, async () => handler(ctx));
  };
}

/** In one turn of the event loop, but each from a callback of its own, as from so many sockets. */
const arriving = (count, request) =>
  times(count, (i) => new Promise((resolve) => setImmediate(() => resolve(request(i)))));

test.serial(
  'requests that arrive together are handled side by side, 16 at most, in their order',
  async (t) => {
    const run = through();
    let log = '';
    const order = [];
    await arriving(35, (i) => run(() => ((log += 'h'), order.push(i))).then(() => (log += '.')));
    t.is(log, [16, 16, 3].map((size) => 'h'.repeat(size) + '.'.repeat(size)).join(''));
    t.deepEqual(order, [...Array(35).keys()]);
  },
);

test.serial('a request that fails or never ends holds up no other', async (t) => {
  const run = through();
  const failure = new Error('broken');
  void run(() => new Promise(() => {}));
  const results = await Promise.allSettled([run(() => Promise.reject(failure)), run(() => {})]);
  t.deepEqual(results, [
    { status: 'rejected', reason: failure },
    { status: 'fulfilled', value: undefined },
  ]);
});

test.serial('each request keeps its own async context', async (t) => {
  const [run, storage, seen] = [through(), new AsyncLocalStorage(), []];
  await arriving(3, (i) => storage.run(i, run, () => seen.push(storage.getStore())));
  t.deepEqual(seen, [0, 1, 2]);
});

test.serial('a lazy session that is not loaded waits for no cohort', async (t) => {
  const run = through({ lazy: true });
  let log = '';
  await arriving(2, () => ((log += 'a'), run(() => {}).then(() => (log += '.'))));
  t.is(log, 'a.a.');
});

test.serial('a request goes on under fake timers that never advance', async (t) => {
  const run = through();
  let loaded = false;
  mock.timers.enable();
  try {
    await run((ctx) => (loaded = ctx.session.isNew));
  } finally {
    mock.timers.reset();
  }
  t.true(loaded);
});
