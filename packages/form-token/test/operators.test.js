// What lets an operator answer "was I charged?", and get blocked work going again.
import { memoryStore } from '@coatcheck/core';
import { idempotency, once } from '@coatcheck/form-token';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import { gate, manualClock } from '../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../test/support/http.js';
import { codeOf, shop } from './_shop.js';

const fail = () => {
  throw new Error('The provider timed out.');
};

/** A shop whose visitor is logged in. `keys` are those that the handler saw, and `events` what the manager sent. */
async function watched(t, options) {
  const s = await shop(t, options);
  s.handler = (ctx) => ctx.sessionControl.login('ada').then(() => (ctx.status = 204));
  await (
    await s.form()
  )();
  Object.assign(s, { keys: [], events: [] });
  for (const name of ['started', 'settled', 'duplicate', 'refused'])
    s.sessions.on(name, (event) => s.events.push({ name, ...event }));
  s.ends = (end) => (s.handler = (ctx) => (s.keys.push(ctx.submission.key), end(ctx)));
  return s;
}

test('started and settled name the submission, its user and its outcome', async (t) => {
  const s = await watched(t);
  const endings = {
    done: (ctx) => (ctx.body = 'paid'),
    released: (ctx) => ctx.throw(422),
    rejected: () => Promise.reject(Object.assign(new Error('Declined.'), { status: 402 })),
    unknown: fail,
  };
  for (const [outcome, end] of Object.entries(endings)) {
    s.ends(end);
    await (
      await s.form({}, '/pay?card=secret')
    )();
    const [started, { duration, ...settled }, ...more] = s.events.splice(0);
    const about = { key: s.keys.at(-1), method: 'POST', path: '/pay', userId: 'ada' };
    t.deepEqual(
      [started, settled, more],
      [{ name: 'started', ...about }, { name: 'settled', ...about, outcome }, []],
    );
    t.true(duration >= 0);
  }
});

test('a running handler shows as a start without an end', async (t) => {
  const s = await watched(t);
  const held = s.hold((ctx) => (ctx.body = 'paid'));
  const paying = (await s.form())();
  await held.reached();
  t.deepEqual(
    s.events.map(({ name }) => name),
    ['started'],
  );
  held.open();
  await paying;
});

test("a duplicate's events name the run that the provider saw, whatever the duplicate has changed", async (t) => {
  const s = await watched(t, { sameContentWithin: 60_000 });
  s.ends(fail);
  const send = await s.form({ amount: 5 });
  await send();
  for (const duplicate of [send, () => send({ amount: 6 }), await s.form({ amount: 5 })]) {
    s.events.length = 0;
    t.is(codeOf(await duplicate()), '409 SUBMISSION_OUTCOME_UNKNOWN');
    t.deepEqual(
      s.events.map(({ name, key, userId }) => [name, key, userId]),
      ['duplicate', 'refused'].map((name) => [name, s.keys[0], 'ada']),
    );
  }
});

test("a new token that met an earlier answer goes on naming that answer's run", async (t) => {
  const s = await watched(t, { sameContentWithin: 60_000 });
  s.ends((ctx) => (ctx.body = 'paid'));
  await (
    await s.form()
  )();
  const second = await s.form();
  await second();
  await second();
  t.deepEqual(
    s.events.slice(2).map(({ by, key }) => [by, key]),
    [
      ['content', s.keys[0]],
      ['token', s.keys[0]],
    ],
  );
});

test('once({ retryUnknown }) runs again after a throw and after a death, under the same key', async (t) => {
  const [store, clock, keys, held] = [memoryStore(), manualClock(), [], gate()];
  const charge = (work, retryUnknown) =>
    once(
      { store, clock, name: 'charge', key: 1, wait: 0, retryUnknown },
      ({ key }) => (keys.push(key), work()),
    );
  await t.throwsAsync(charge(fail), { message: /timed out/ });
  await t.throwsAsync(charge(t.fail), { code: 'SUBMISSION_OUTCOME_UNKNOWN', message: /retryUnknown/ });

  const silent = charge(() => held.pass().then(() => 'late'), true);
  await held.reached();
  await t.throwsAsync(charge(t.fail, true), { code: 'SUBMISSION_IN_PROGRESS' });
  clock.advance(20_000);
  t.deepEqual(await charge(() => 'paid', true), { value: 'paid', replayed: false });
  held.open();
  await silent;
  t.deepEqual(await charge(t.fail, true), { value: 'paid', replayed: true });
  t.deepEqual([keys.length, new Set(keys).size], [3, 1]);
});

test('idempotency({ retryUnknown }) runs the same request again after a 500, and no other', async (t) => {
  const keys = [];
  const app = newApp()
    .use(bodyParser())
    .use(idempotency({ scope: () => 'ada', retryUnknown: true }))
    .use((ctx) => (keys.push(ctx.submission.key) === 1 ? fail() : (ctx.body = 'paid')));
  const client = new Visitor(await serve(t, app));
  const pay = async (amount) =>
    (await client.post('/', { amount }, { headers: { 'idempotency-key': 'k' } })).status;
  t.deepEqual([await pay(5), await pay(6), await pay(5), await pay(5)], [500, 409, 200, 200]);
  t.deepEqual(keys, [keys[0], keys[0]]);
});

test('sessions.close() waits for a payment whose client has gone, until its outcome is stored', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  const [held, recording, leave] = [s.hold(), gate(), new AbortController()];
  const first = send({}, { signal: leave.signal }).catch(() => {});
  await held.reached();
  leave.abort();
  await first;
  let closed = false;
  const closing = s.sessions.close().then(() => (closed = true));
  s.store.before = (method) => (method === 'patch' ? recording.pass() : undefined);
  held.open();
  await recording.reached();
  await new Promise(setImmediate);
  t.false(closed);
  recording.open();
  await closing;
  t.deepEqual((await send()).body, { run: 1 });
});
