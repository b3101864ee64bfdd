import { idempotency } from '@coatcheck/form-token';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import fc from 'fast-check';
import { gate, manualClock, watchedStore } from '../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../test/support/http.js';
import { codeOf, isReplay, shop } from './_shop.js';

const scope = (ctx) => ctx.get('x-caller');
const caller =
  (visitor) =>
  (key, json = {}, name = 'one') =>
    visitor.request('/pay', {
      method: 'POST',
      json,
      headers: { 'x-caller': name, ...(key !== undefined && { 'idempotency-key': key }) },
    });

async function api(t, options) {
  const it = { runs: 0, clock: manualClock(), store: watchedStore(), work: () => {} };
  const app = newApp()
    .use(bodyParser())
    .use(idempotency({ scope, store: it.store, clock: it.clock, ...options }))
    .use(async (ctx) => {
      ctx.body = { run: ++it.runs };
      await it.work(ctx);
    });
  return Object.assign(it, { call: caller(new Visitor(await serve(t, app))) });
}

test('a key, quoted or bare, runs once for each caller for 24 hours, with no cookie', async (t) => {
  const { call, clock } = await api(t);
  t.like(await call('"a\\\\b"'), { body: { run: 1 }, setCookie: [] });
  clock.advance(86_400_000 - 1);
  t.true(isReplay(await call('a\\b')));
  t.deepEqual((await call('a\\b', {}, 'two')).body, { run: 2 });
  clock.advance(1);
  t.deepEqual((await call('a\\b')).body, { run: 3 });
});

test('other content is a 422, and a retry while the first runs is a 409', async (t) => {
  const s = await api(t);
  const held = gate();
  s.work = held.pass;
  const first = s.call('k', { amount: 5 });
  await held.reached();
  t.is(codeOf(await s.call('k', { amount: 5 })), '409 SUBMISSION_IN_PROGRESS');
  held.open();
  await first;
  t.deepEqual([codeOf(await s.call('k', { amount: 7 })), s.runs], ['422 IDEMPOTENCY_KEY_REUSED', 1]);
});

test('a key is optional unless required, and a bad key, a nameless caller or an outage runs nothing', async (t) => {
  t.is((await (await api(t, { store: undefined })).call()).status, 200);
  const s = await api(t, { required: true });
  t.is(codeOf(await s.call()), '400 IDEMPOTENCY_KEY_MISSING');
  for (const key of ['', '""', '"open', 'a, b', '"a", "b"', 'é', 'x'.repeat(256)]) {
    t.is(codeOf(await s.call(key)), '400 IDEMPOTENCY_KEY_INVALID', key);
  }
  t.is(codeOf(await s.call('k', {}, '')), '403 CALLER_UNKNOWN');
  s.store.before = () => Promise.reject(new Error('down'));
  t.deepEqual([codeOf(await s.call('k')), s.runs], ['503 STORE_UNAVAILABLE', 0]);
  t.throws(() => idempotency(), { message: /"scope" is required/ });
});

test('any key is either refused twice, or run and then replayed', async (t) => {
  const { call } = await api(t);
  const key = fc.string({
    unit: fc.constantFrom('"', '\\', 'a', ' ', ',', ';', '\t', '\xe9', '__proto__'),
    maxLength: 6,
  });
  await fc.assert(
    fc.asyncProperty(key, async (text) => {
      const [first, second] = [await call(text), await call(text)];
      t.deepEqual([second.status, isReplay(second)], first.status === 200 ? [200, true] : [400, false]);
    }),
    { seed: 8, numRuns: 150 },
  );
});

test('under formToken(), a key is claimed beside the token and never stands in for it', async (t) => {
  const s = await shop(t, { requireIdempotencyKey: true });
  const key = (value) => ({ headers: { 'idempotency-key': value } });
  const [first, second, third] = [await s.form(), await s.form(), await s.form()];
  t.is(codeOf(await first()), '400 IDEMPOTENCY_KEY_MISSING');
  t.is(codeOf(await first({ _token: '' }, key('a'))), '403 TOKEN_MISSING');
  await first({}, key('a'));
  t.true(isReplay(await second({}, key('a'))));
  t.true(isReplay(await first({}, key('b'))));
  t.is(codeOf(await third({ amount: '7' }, key('a'))), '422 IDEMPOTENCY_KEY_REUSED');
  t.deepEqual((await third({ amount: '7' }, key('c'))).body, { run: 2 });
});

test("on a skipped path idempotency() uses the session's store, and on a guarded one it is an error", async (t) => {
  const s = await shop(t, { skip: ['/pay'] }, { after: [idempotency({ scope })] });
  const call = caller(s.visitor);
  await call('k');
  t.deepEqual(s.store.calls, ['create', 'patch']);
  t.true(isReplay(await call('k')));
  await (
    await s.form({}, '/other')
  )({}, { headers: { 'idempotency-key': 'k' } });
  t.deepEqual([s.app.errors[0].code, s.runs], ['GUARDED_TWICE', 1]);
});
