import test from 'ava';
import { gate } from '../../../test/support/control.js';
import { codeOf, freshToken, isReplay, shop } from './_shop.js';

const failure = (properties) => () => Promise.reject(Object.assign(new Error('failed'), properties));

const RELEASING = {
  'sets a 4xx': (ctx) => ((ctx.status = 422), (ctx.body = 'too much')),
  'sets a 404': (ctx) => (ctx.status = 404),
  'throws a 4xx': (ctx) => ctx.throw(402, 'declined', { headers: { 'X-Reason': 'funds' } }),
  'calls release()': (ctx) => (ctx.submission.release(), (ctx.body = 'check the form')),
  'calls release() and answers 5xx': (ctx) => (ctx.submission.release(), (ctx.status = 502)),
  'calls release() and throws': (ctx) => (ctx.submission.release(), failure()()),
};

for (const [name, handler] of Object.entries(RELEASING)) {
  test(`a handler that ${name} answers those who wait, and lets the token run again`, async (t) => {
    const s = await shop(t);
    const send = await s.form({ amount: '500' });
    const succeed = s.handler;
    const held = s.hold(handler);
    const arrived = s.duplicatesArrived();
    const both = Promise.all([send(), send()]);
    await arrived;
    held.open();
    const [a, b] = (await both).map((response) => [
      response.status,
      response.text,
      response.headers.get('x-reason'),
    ]);
    t.deepEqual([a, s.runs, (await both).filter(isReplay).length], [b, 1, 1]);

    s.handler = succeed;
    t.deepEqual((await send({ amount: '5' })).body, { run: 2 });
    t.true(isReplay(await send({ amount: '5' })));
  });
}

const UNKNOWN = {
  throws: failure(),
  'throws what is no error': () => Promise.reject({ status: 400 }),
  'answers 5xx': (ctx) => (ctx.status = 500),
  'answers 408': (ctx) => (ctx.status = 408),
  'writes what cannot be saved': (ctx) => ((ctx.body = 'paid'), (ctx.session.receipt = Symbol())),
  'sets a body that cannot be sent': (ctx) => (ctx.body = { total: 1n }),
};

for (const [name, handler] of Object.entries(UNKNOWN)) {
  test(`after a handler that ${name}, only the visitor's choice runs it again, once`, async (t) => {
    const s = await shop(t);
    const send = await s.form();
    const succeed = s.handler;
    s.handler = handler;
    t.is(freshToken(await send()), null);
    s.handler = succeed;
    const [one, two] = [await send(), await send()];
    t.deepEqual([codeOf(one), freshToken(one), s.runs], ['409 SUBMISSION_OUTCOME_UNKNOWN', null, 1]);
    t.deepEqual((await send({ _token: one.body.sendAgainToken })).body, { run: 2 });
    t.true(isReplay(await send({ _token: two.body.sendAgainToken })));
  });
}

test("Koa's default 404 releases nothing", async (t) => {
  const s = await shop(t);
  s.handler = () => {};
  const send = await s.form();
  await send();
  const again = await send();
  t.deepEqual([again.status, isReplay(again), s.runs], [404, true, 1]);
});

test('a session that could not be saved is a 503, and then an unknown outcome', async (t) => {
  const s = await shop(t);
  await s.startSession();
  const send = await s.form();
  s.handler = (ctx) => (ctx.body = ctx.session.paid = 'paid');
  s.store.before = (method, key) => method === 'patch' && key.startsWith('s:') && failure()();
  t.is(codeOf(await send()), '503 STORE_UNAVAILABLE');
  t.deepEqual([codeOf(await send()), s.runs], ['409 SUBMISSION_OUTCOME_UNKNOWN', 1]);
});

test('a claim that fails is a 503, and the token stays good even if the claim had landed', async (t) => {
  const s = await shop(t, { onRefusal: (ctx, { code }) => (ctx.body = { code, own: true }) });
  const send = await s.form();
  const undone = gate();
  s.store.after = (method) => (method === 'create' ? failure()() : method === 'delete' && undone.open());
  t.like(await send(), { status: 503, body: { code: 'STORE_UNAVAILABLE', own: true } });
  await undone.pass();
  s.store.after = undefined;
  t.deepEqual((await send()).body, { run: 1 });
});

test('an answer that the store missed is recorded once it returns', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  s.store.before = (method) => method === 'patch' && failure()();
  t.is((await send()).status, 200);
  s.store.before = undefined;
  t.deepEqual([isReplay(await send()), s.runs], [true, 1]);
});

test('a worker that lost its lease replaces its own "unknown" when it finishes', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  const held = s.hold();
  const first = send();
  await held.reached();
  s.clock.advance(15_000);
  t.is(codeOf(await send()), '409 SUBMISSION_OUTCOME_UNKNOWN');
  held.open();
  await first;
  t.deepEqual([(await send()).body, s.runs], [{ run: 1 }, 1]);
});

test('a duplicate that is waiting learns of a lease that runs out', async (t) => {
  const s = await shop(t, { lease: 600_000 });
  const send = await s.form();
  const held = s.hold();
  const arrived = s.duplicatesArrived();
  const both = [send(), send()];
  await arrived;
  s.clock.advance(600_000);
  t.is(codeOf(await Promise.race(both)), '409 SUBMISSION_OUTCOME_UNKNOWN');
  held.open();
  await Promise.all(both);
});

test('the lease is renewed while the handler runs', async (t) => {
  const s = await shop(t, { lease: 30, wait: 0 });
  const send = await s.form();
  const held = s.hold();
  const first = send();
  await held.reached();
  s.clock.advance(60_000);
  await new Promise((resolve) => (s.store.after = (method) => method === 'patch' && resolve()));
  t.is(codeOf(await send()), '409 SUBMISSION_IN_PROGRESS');
  held.open();
  await first;
});

test('of two retries after a release, one runs', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  const succeed = s.handler;
  s.handler = (ctx) => (ctx.status = 422);
  await send();
  s.handler = succeed;
  const takingOver = gate();
  s.store.before = (method) => method === 'patch' && takingOver.pass();
  const both = Promise.all([send(), send()]);
  await takingOver.reached(2);
  takingOver.open();
  t.deepEqual([(await both).map(({ body }) => body.run), s.runs], [[2, 2], 2]);
});

test('a damaged claim is an unknown outcome, never a second run', async (t) => {
  for (const damage of [
    { c: null },
    { c: '2.later' },
    { a: null },
    { s: '?' },
    { s: 'r', t: 'soon' },
    { o: 'x' },
    { t: null },
    { t: '' },
  ]) {
    const s = await shop(t);
    const send = await s.form();
    let key;
    s.store.before = (_, first) => (key = first);
    await send();
    await s.store.patch(key, { set: new Map(Object.entries(damage)) }, s.clock());
    await send();
    t.true((await send()).status < 500);
    t.is(s.runs, 1, JSON.stringify(damage));
  }
});

test("an error handler that turns the session's own 409 into an answer releases nothing", async (t) => {
  const answering = (ctx, next) => next().catch((error) => (ctx.status = error.status));
  const s = await shop(t, {}, { after: [answering] });
  await s.startSession();
  const send = await s.form();
  const held = s.hold((ctx) => ctx.sessionControl.update('paid', () => true));
  const first = send({}, {}, s.visitor.copy());
  await held.reached();
  s.handler = (ctx) => ctx.sessionControl.cycleKey();
  await (
    await s.form()
  )();
  held.open();
  t.is((await first).status, 409);
  t.deepEqual([(await send()).status, s.runs], [409, 2]);
});
