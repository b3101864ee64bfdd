import { createSessions, memoryStore } from '@coatcheck/core';
import { once } from '@coatcheck/form-token';
import test from 'ava';
import { gate, manualClock, watchedStore } from '../../../test/support/control.js';
import { times } from '../../../test/support/http.js';

function counter(base) {
  let runs = 0;
  const store = memoryStore();
  return (options, work = () => ++runs) => once({ store, name: 'charge', key: 1, ...base, ...options }, work);
}

test('50 parallel calls run once, and all get the result with its types', async (t) => {
  const call = counter();
  const results = await times(50, (i) => call({}, async () => ({ by: i, at: new Date(0), cents: 5n })));
  t.deepEqual(
    results.map(({ replayed }) => replayed),
    [false, ...Array(49).fill(true)],
  );
  t.deepEqual(results[49].value, { by: 0, at: new Date(0), cents: 5n });
  await call({ key: 2 }, () => {});
  t.deepEqual(await call({ key: 2 }), { value: undefined, replayed: true });
});

test('name and key tell work apart, whatever the order of fields, until the ttl is over', async (t) => {
  const clock = manualClock();
  const call = counter({ clock, ttl: 1000 });
  const value = async (options) => (await call(options)).value;
  t.is(await value({ key: { a: 1, b: new Date(0) } }), 1);
  t.is(await value({ key: { a: 1, b: new Date(1) } }), 2);
  t.is(await value({ key: { a: 1, b: new Date(0) }, name: 'refund' }), 3);
  clock.advance(999);
  t.is(await value({ key: { b: new Date(0), a: 1 } }), 1);
  clock.advance(1);
  t.is(await value({ key: { b: new Date(0), a: 1 } }), 4);
});

test('work that throws is not run again, unless it released itself', async (t) => {
  const call = counter();
  await t.throwsAsync(
    call({}, () => Promise.reject(new Error('timeout'))),
    { message: 'timeout' },
  );
  await t.throwsAsync(call({}), { code: 'SUBMISSION_OUTCOME_UNKNOWN' });
  await t.throwsAsync(call({ key: 2 }, ({ release }) => (release(), Promise.reject(new Error('declined')))));
  t.deepEqual(await call({ key: 2 }), { value: 1, replayed: false });
});

test('a duplicate is told if the work is still running, or if its result could not be kept', async (t) => {
  const call = counter();
  const held = gate();
  const first = call({}, () => held.pass().then(() => Math.max));
  await held.reached();
  await t.throwsAsync(call({ wait: 0 }), { code: 'SUBMISSION_IN_PROGRESS' });
  held.open();
  t.is((await first).value, Math.max);
  await t.throwsAsync(call({}), { code: 'SUBMISSION_ALREADY_PROCESSED' });
});

test('with a session, the key counts in that session only, across a login', async (t) => {
  const sessions = createSessions({ keys: ['key'], sweepInterval: false });
  const call = counter({ store: undefined });
  const [one, two] = [sessions.create(), sessions.create()];
  await call({ session: one });
  await one.login('shopper');
  await one.commit();
  const again = await sessions.open(one.id);
  for (const options of [{ session: again }, { session: again.data }, { store: again }])
    t.true((await call(options)).replayed);
  t.deepEqual(await call({ session: two }), { value: 2, replayed: false });
});

test('a missing key, field or store is an error, and so is an outage', async (t) => {
  const call = counter();
  const never = () => t.fail('the work ran');
  for (const key of [undefined, null, '', NaN, {}, { orderId: undefined }, Promise.resolve(1)]) {
    await t.throwsAsync(call({ key }, never), { code: 'INVALID_OPTION', message: /"key"/ });
  }
  await t.throwsAsync(call({ store: undefined }, never), { message: /"store" or "session"/ });
  const store = Object.assign(watchedStore(), { before: () => Promise.reject(new Error('down')) });
  await t.throwsAsync(call({ store }, never), { code: 'STORE_UNAVAILABLE' });
});

test('a store that no manager sweeps is swept by its use', async (t) => {
  const [store, clock] = [watchedStore(), manualClock()];
  const call = counter({ store, clock });
  await call({ key: 1 });
  clock.advance(600_000);
  await call({ key: 2 });
  await call({ key: 3 });
  t.is(store.calls.filter((method) => method === 'purge').length, 1);
});

test('a transaction that cannot begin because its store has stalled is a 503, and the next call runs', async (t) => {
  const store = watchedStore();
  const stalled = gate();
  store.begin = () => {
    store.before = (method) => method === 'read' && stalled.pass();
    return new Promise(() => {});
  };
  const options = { store, name: 'job', key: 1, storeTimeout: 50 };
  const error = await t.throwsAsync(once({ ...options, transaction: true }, t.fail), {
    code: 'STORE_UNAVAILABLE',
  });
  t.regex(error.cause.message, /answered no read/);
  stalled.open();
  t.false((await once(options, () => 'ran')).replayed);
});
