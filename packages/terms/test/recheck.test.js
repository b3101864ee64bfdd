import ava from 'ava';
import { memoryAcceptances } from '@coatcheck/terms';
import { gate, watchedStore } from '../../../test/support/control.js';
import { answer, fromHeader, location, openPage, ProxiedVisitor, startSite } from './helpers/site.js';

// These tests count reads, and what is remembered about a user belongs to the whole process.
const test = ava.serial;

const ACCEPTANCE = { user: 'shopper', document: 'tos', version: '1' };

/** A store that the test edits behind this process's back, as another process would. */
function sharedStore() {
  const shared = { rows: [ACCEPTANCE], accept() {}, current: async () => shared.rows };
  return shared;
}

test('once accepted, a request costs no store call beyond the session read, and sets no cookie', async (t) => {
  const store = watchedStore();
  const site = await startSite(t, { sessionOptions: { store } });
  const visitor = await site.signIn();
  await answer(visitor, 'accept');
  store.calls.length = site.acceptances.calls.length = 0;
  for (const path of ['/a', '/members', '/pay'])
    t.like(await visitor.get(path), { status: 200, setCookie: [] });
  t.deepEqual(site.acceptances.calls, []);
  t.deepEqual(store.calls, ['read', 'read', 'read']);
});

test('a lazy session stays unread for an exempt path, and for an accepted user from a header', async (t) => {
  const store = watchedStore();
  const site = await startSite(t, {
    user: fromHeader,
    exempt: ['/health'],
    sessionOptions: { store, lazy: true },
  });
  const visitor = new ProxiedVisitor(site.url, 'shopper');
  await answer(visitor, 'accept');
  store.calls.length = 0;
  t.is((await visitor.get('/members')).status, 200);
  t.is((await visitor.get('/health')).status, 200);
  t.deepEqual(store.calls, []);
});

test('a lazy session is loaded when the user is in it', async (t) => {
  const site = await startSite(t, { sessionOptions: { lazy: true } });
  t.is((await (await site.signIn()).get('/pay')).status, 303);
});

test('"not accepted" is never remembered', async (t) => {
  const site = await startSite(t);
  const visitor = await site.signIn();
  t.is((await visitor.get('/a')).status, 303);
  await site.acceptances.accept(ACCEPTANCE);
  t.is((await visitor.get('/a')).text, 'accepted');
});

for (const [options, bound] of [
  [{}, 60_000],
  [{ recheckAfter: 5000 }, 5000],
]) {
  test(`a withdrawal in another process takes effect after ${bound} ms, however busy the user`, async (t) => {
    const site = await startSite(t, { acceptances: sharedStore(), ...options });
    const visitor = await site.signIn();
    await visitor.get('/a');
    site.acceptances.rows = [];
    site.clock.advance(bound - 1);
    t.is((await visitor.get('/a')).status, 200);
    site.clock.advance(1);
    t.is((await visitor.get('/a')).status, 303);
  });
}

test('with recheckAfter: 0, or a clock that went back, every request reads', async (t) => {
  for (const [options, step] of [
    [{ recheckAfter: 0 }, 0],
    [{}, -1],
  ]) {
    const site = await startSite(t, { acceptances: sharedStore(), ...options });
    const visitor = await site.signIn();
    await visitor.get('/a');
    site.acceptances.rows = [];
    site.clock.advance(step);
    t.is((await visitor.get('/a')).status, 303);
  }
});

test('a process that still remembers an acceptance shows the page to a user whom another sent', async (t) => {
  const site = await startSite(t, { acceptances: sharedStore() });
  const visitor = await site.signIn();
  await visitor.get('/a');
  site.acceptances.rows = [];
  t.is((await openPage(visitor)).status, 200);
  t.is((await visitor.get('/a')).status, 303);
});

for (const method of ['withdraw', 'erase']) {
  test(`${method}() takes effect at once in its own process, even against a read under way`, async (t) => {
    const site = await startSite(t);
    const user = `racing ${method}`;
    const visitor = await site.signIn(user);
    await site.acceptances.accept({ ...ACCEPTANCE, user });
    const reading = gate();
    site.acceptances.after = reading.pass;
    const slow = visitor.get('/a');
    await reading.reached();
    await site.acceptances[method](user);
    reading.open();
    await slow;
    t.is(location(await visitor.get('/a')), '/terms?next=%2Fa');
  });
}

test('two apps in one process do not share what they remember', async (t) => {
  const [one, two] = [await startSite(t), await startSite(t, { acceptances: memoryAcceptances() })];
  await answer(await one.signIn(), 'accept');
  t.is((await (await two.signIn()).get('/a')).status, 303);
});
