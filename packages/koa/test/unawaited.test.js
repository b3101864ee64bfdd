// ava fails a file in which a rejection goes unhandled, so each of these tests also shows that the process lives.
import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { site } from './_site.js';

const CALLS = {
  'save()': (ctx) => ((ctx.session.n = 2), ctx.session.save()),
  'manuallyCommit()': (ctx) => ((ctx.session.n = 2), ctx.session.manuallyCommit()),
  'commit()': (ctx) => ((ctx.session.n = 2), ctx.sessionControl.commit()),
  'update()': (ctx) => ctx.sessionControl.update('n', (n) => n + 1),
  'logout()': (ctx) => ctx.sessionControl.logout(),
};

const tick = () => new Promise(setImmediate);

/** Every write fails. The returned gate counts the failures. */
function breakWrites(store) {
  const failed = gate();
  store.before = (method) => {
    if (method === 'read') return;
    void failed.pass();
    throw new Error('The store is down.');
  };
  return failed;
}

for (const [name, call] of Object.entries(CALLS)) {
  test(`${name} that nobody awaits is done before the response`, async (t) => {
    const it = await site(t);
    await it.set({ n: 1 });
    it.store.before = tick;
    t.is((await it.run((ctx) => void call(ctx))).status, 200);
    t.deepEqual(await it.data(), name === 'logout()' ? {} : { n: 2 });
  });

  test(`${name} that nobody awaits is a 503 in an outage, whether the handler outlasts it or not`, async (t) => {
    const it = await site(t);
    await it.set({ n: 1 });
    const failed = breakWrites(it.store);
    const outlasting = await it.run((ctx) => (void call(ctx), failed.reached().then(tick)));
    const returning = await it.run((ctx) => void call(ctx));
    t.deepEqual([outlasting.status, returning.status], [503, 503]);
    it.store.before = undefined;
    t.deepEqual(await it.data(), { n: 1 });
  });

  test(`${name} that nobody awaits, after the response, reports an outage as an event`, async (t) => {
    const it = await site(t);
    await it.set({ n: 1 });
    let finished;
    await it.run((ctx) => void (finished = ctx));
    const reported = new Promise((resolve) => it.sessions.once('storeError', resolve));
    breakWrites(it.store);
    void call(finished);
    t.is((await reported).code, 'STORE_UNAVAILABLE');
    await tick();
  });

  test(`${name} that nobody awaits leaves a handler's own error as it is`, async (t) => {
    const it = await site(t);
    await it.set({ n: 1 });
    breakWrites(it.store);
    const { status } = await it.run((ctx) => (void call(ctx), ctx.throw(502)));
    t.is(status, 502);
    await tick();
  });
}

test('a failed update() that the handler has dealt with does not fail the request', async (t) => {
  const it = await site(t);
  await it.set({ n: 1 });
  breakWrites(it.store);
  const { status, result } = await it.run((ctx) => CALLS['update()'](ctx).catch((error) => error.code));
  t.deepEqual([status, result], [200, 'STORE_UNAVAILABLE']);
});

test('a save() that nobody awaits, and that a logout has overtaken, is a 409', async (t) => {
  const it = await site(t);
  await it.set({ n: 1 });
  const finish = await it.slow((ctx) => void CALLS['save()'](ctx));
  await it.run(CALLS['logout()']);
  t.is((await finish()).body.code, 'SESSION_INTERRUPTED');
});
