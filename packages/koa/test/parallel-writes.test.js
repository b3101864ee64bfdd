import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { times } from '../../../test/support/http.js';
import { cycle, holdNext, site } from './_site.js';

const increment = (ctx) => ctx.sessionControl.update('count', (count = 0) => count + 1);

test('a slow write keeps what a fast one set and deleted', async (t) => {
  const { run, set, slow, data } = await site(t);
  await set({ old: 1, kept: [1] });
  const finish = await slow((ctx) => (ctx.session.a = 1));
  await run((ctx) => ((ctx.session.b = 2), ctx.session.kept.push(2), delete ctx.session.old));
  await finish();
  t.deepEqual(await data(), { kept: [1, 2], a: 1, b: 2 });
});

test('parallel flash messages are all kept', async (t) => {
  const { run, set, slow } = await site(t);
  await set({ a: 1 });
  const finish = await slow((ctx) => ctx.sessionControl.flash('info', 'slow'));
  await run((ctx) => ctx.sessionControl.flash('info', 'fast'));
  await finish();
  t.is((await run((ctx) => ctx.sessionControl.takeFlash())).result.length, 2);
});

test('50 parallel updates of one key count to 50, and each sees its own number', async (t) => {
  const { run, set, data } = await site(t);
  await set({ a: 1 });
  const all = gate();
  const running = times(50, () => run((ctx) => all.pass().then(() => increment(ctx))));
  await all.reached(50);
  all.open();
  t.is(new Set((await running).map(({ result }) => result)).size, 50);
  t.deepEqual(await data(), { a: 1, count: 50 });
});

test('update works on a new session, starts from an unsaved assignment, and removes on undefined', async (t) => {
  const { run, data } = await site(t);
  t.is((await run(increment)).result, 1);
  t.is((await run((ctx) => ((ctx.session.count = 10), increment(ctx)))).result, 11);
  t.deepEqual((await run((ctx) => times(3, () => increment(ctx)))).result, [12, 13, 14]);
  await run((ctx) => ctx.sessionControl.update('count', () => undefined));
  t.deepEqual(await data(), {});
});

test('an update that throws after a conflict does not write back its stale value', async (t) => {
  const { run, set, slow, data } = await site(t);
  await set({ count: 1 });
  const atMostTwo = (count) => (count < 2 ? count + 1 : Promise.reject(new Error('full')));
  const finish = await slow((ctx) => ctx.sessionControl.update('count', atMostTwo).catch(() => 'full'));
  await run(increment);
  t.is((await finish()).result, 'full');
  t.deepEqual(await data(), { count: 2 });
});

test('a change of id carries a write that lands while the successor is being made', async (t) => {
  const { run, set, data, store, visitor } = await site(t);
  await set({ a: 1 });
  const other = visitor.copy();
  const creating = holdNext(store, (method) => method === 'create');
  const cycling = run(cycle);
  await creating.reached();
  t.is((await set({ b: 2 }, other)).status, 200);
  creating.open();
  await cycling;
  t.deepEqual(await data(), { a: 1, b: 2 });
});

test("a save after a change of id leaves other requests' keys alone", async (t) => {
  const { set, slow, data, visitor } = await site(t);
  await set({ a: 1 });
  const finish = await slow(async (ctx) => {
    await cycle(ctx);
    await ctx.session.save();
    ctx.session.c = 3;
  }, visitor);
  await set({ a: 5, b: 2 });
  await finish();
  t.deepEqual(await data(), { a: 5, b: 2, c: 3 });
});

test('an update beside a login counts on from the latest value', async (t) => {
  const { run, set, slow, data, visitor } = await site(t);
  await set({ count: 1 });
  const finish = await slow((ctx) => ctx.sessionControl.login('shopper').then(() => increment(ctx)), visitor);
  await run(increment);
  await finish();
  t.deepEqual(await data(), { count: 3 });
});

test('a slow write does not undo a parallel change of expiry', async (t) => {
  const { run, set, slow, data, clock } = await site(t);
  await set({ a: 1 });
  const finish = await slow((ctx) => (ctx.session.b = 2));
  await run((ctx) => ctx.sessionControl.setExpiry(5000));
  t.regex((await finish()).setCookie[0], /Max-Age=5;/);
  t.deepEqual(await data(), { a: 1, b: 2 });
  clock.advance(5000);
  t.deepEqual(await data(), {});
});

test('parallel updates of one key take turns, so their store calls grow with their number', async (t) => {
  const { set, sessions, store, visitor, data } = await site(t);
  await set({ a: 1 });
  const copies = await times(100, () => sessions.fromCookie(visitor.cookie));
  store.calls.length = 0;
  await times(100, (i) => copies[i].update('count', (count = 0) => count + 1));
  t.is(store.calls.length, 1 + 99 * 3);
  t.is((await data()).count, 100);
});

test('an update whose function never returns holds up the others for one time limit only', async (t) => {
  const { set, sessions, visitor } = await site(t, { storeTimeout: 50 });
  await set({ count: 0 });
  const [stuck, other] = await times(2, () => sessions.fromCookie(visitor.cookie));
  await set({ count: 1 });
  const never = gate();
  void stuck.update('count', (count) => (count === 0 ? 1 : never.pass()));
  await never.reached();
  t.is(await other.update('count', (count) => count + 1), 2);
});

test('an update that waits for a change of id is void with it after an error', async (t) => {
  const { run, set, data } = await site(t);
  await set({ count: 1 });
  await run((ctx) =>
    increment(ctx)
      .then(() => cycle(ctx))
      .then(() => increment(ctx))
      .then(() => ctx.throw(500)),
  );
  t.deepEqual(await data(), { count: 2 });
});
