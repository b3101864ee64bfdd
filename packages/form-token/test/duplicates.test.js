import { memoryStore } from '@coatcheck/core';
import test from 'ava';
import { gate, watchedStore } from '../../../test/support/control.js';
import { times, Visitor } from '../../../test/support/http.js';
import { connect, provision } from '../../../test/support/stores.js';
import { codeOf, freshToken, isReplay, shop } from './_shop.js';

async function sqlite(t) {
  const descriptor = await provision('sqlite');
  const { store, close } = await connect(descriptor);
  t.teardown(() => close().then(() => descriptor.drop()));
  return store;
}

for (const [kind, open] of Object.entries({ memory: () => memoryStore(), SQLite: sqlite })) {
  const shopOn = async (t, options) => shop(t, options, { sessions: { store: watchedStore(await open(t)) } });

  test(`on ${kind}, 50 parallel posts run the handler once and all get its answer`, async (t) => {
    const s = await shopOn(t);
    const send = await s.form({ amount: '5' });
    const held = s.hold();
    const arrived = s.duplicatesArrived(49);
    const responses = times(50, () => send());
    await Promise.race([arrived, held.reached(2)]);
    held.open();
    t.deepEqual(
      (await responses).map(({ text }) => text),
      Array(50).fill('{"run":1}'),
    );
    t.deepEqual([s.runs, (await responses).filter(isReplay).length], [1, 49]);
  });

  test(`on ${kind}, with onDuplicate: 'reject', 49 of 50 get a 409`, async (t) => {
    const s = await shopOn(t, { onDuplicate: 'reject' });
    const send = await s.form();
    const refused = (await times(50, () => send())).filter(({ status }) => status !== 200);
    t.deepEqual([s.runs, refused.map(codeOf)], [1, Array(49).fill('409 SUBMISSION_DUPLICATE')]);
  });

  test(`on ${kind}, 50 parallel posts that each set their own key keep all 50`, async (t) => {
    const s = await shopOn(t);
    await s.token();
    const forms = await times(50, (key) => s.form({ key }));
    const held = s.hold((ctx) => (ctx.body = ctx.session[ctx.request.body.key] = 'set'));
    const responses = times(50, (i) => forms[i]());
    await held.reached(50);
    held.open();
    await responses;
    t.is(Object.keys((await s.visitor.get('/')).body.data).length, 50);
  });

  test(`on ${kind}, a slow post cannot undo a logout, and is not run again`, async (t) => {
    const s = await shopOn(t);
    s.handler = (ctx) => ctx.sessionControl.login('shopper');
    await (
      await s.form()
    )();
    const [slow, logOut, old] = [await s.form(), await s.form(), s.visitor.copy()];
    const held = s.hold((ctx) => (ctx.body = ctx.session.paid = 'paid'));
    const late = slow({}, {}, old);
    await held.reached();
    s.handler = (ctx) => ctx.sessionControl.logout();
    await logOut();
    held.open();
    t.is(codeOf(await late), '409 SESSION_INTERRUPTED');
    t.like(await slow({}, {}, old), { status: 403, body: { title: 'This form was already sent' } });
    t.deepEqual([await s.user(old), s.runs], [undefined, 3]);
  });
}

test('a duplicate that may wait no longer gets a 409 with Retry-After and no fresh token', async (t) => {
  const s = await shop(t, { wait: 20 });
  const send = await s.form();
  const held = s.hold();
  const first = send();
  await held.reached();
  const early = await send();
  t.deepEqual(
    [codeOf(early), early.headers.get('retry-after'), freshToken(early)],
    ['409 SUBMISSION_IN_PROGRESS', '2', null],
  );
  t.is(freshToken(await send({ edited: '1' })), null);
  held.open();
  await first;
  t.true(isReplay(await send()));
});

test('a duplicate in the same process is woken without asking the store', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  const held = s.hold();
  const arrived = s.duplicatesArrived();
  const both = times(2, () => send());
  await arrived;
  s.store.before = (method) => (method === 'read' ? gate().pass() : undefined);
  held.open();
  t.deepEqual(
    (await both).map(({ status }) => status),
    [200, 200],
  );
});

test('waiting duplicates are bounded', async (t) => {
  const s = await shop(t);
  const send = await s.form();
  const held = s.hold();
  const turnedAway = gate();
  const responses = times(260, () => send().then((response) => (void turnedAway.pass(), response.status)));
  await turnedAway.reached(3);
  held.open();
  t.is((await responses).filter((status) => status === 409).length, 3);
});

test('onDuplicate may be a function', async (t) => {
  const s = await shop(t, {
    onDuplicate: (ctx, { finished }) => ctx.redirect(`/orders?finished=${finished}`),
  });
  const send = await s.form();
  await send();
  t.is((await send()).headers.get('location'), '/orders?finished=true');
});

test('of 200 forms the last and the first both run, and rendering wrote nothing', async (t) => {
  const s = await shop(t);
  await s.startSession();
  await s.token();
  s.store.calls.length = 0;
  const forms = await times(200, () => s.form());
  t.deepEqual(new Set(s.store.calls), new Set(['read']));
  t.is(new Set(forms.map(({ token }) => token)).size, 200);
  t.deepEqual([(await forms[199]()).body, (await forms[0]()).body], [{ run: 1 }, { run: 2 }]);
});

test('a guarded post is three store calls, and four if it changes the session', async (t) => {
  const s = await shop(t);
  await s.startSession();
  const [plain, writing] = [await s.form(), await s.form()];
  s.store.calls.length = 0;
  await plain();
  t.deepEqual(s.store.calls.splice(0), ['read', 'create', 'patch']);
  s.handler = (ctx) => (ctx.body = ctx.session.paid = 'yes');
  await writing();
  t.deepEqual(s.store.calls, ['read', 'create', 'patch', 'patch']);
});

test('after 1,000 submissions the record is no larger than after the first', async (t) => {
  const inner = memoryStore();
  let size;
  const read = (key, now) => {
    const record = inner.read(key, now);
    size = JSON.stringify([...record.fields]).length;
    return record;
  };
  const s = await shop(t, {}, { sessions: { store: { ...inner, read } } });
  await s.startSession();
  s.handler = (ctx) => (ctx.body = ctx.session.last = String(s.runs % 10));
  let token = await s.token();
  const sizes = new Set();
  for (let i = 0; i <= 1000; i++) {
    token = freshToken(await s.visitor.post('/pay', { _token: token }));
    if (i > 0) sizes.add(size);
  }
  t.deepEqual([s.runs, sizes.size], [1001, 1]);
});

test('a submission is remembered for as long as its token is valid, across new ids and keys', async (t) => {
  const s = await shop(t);
  await s.startSession();
  const send = await s.form();
  await send();
  const job = await s.sessions.fromCookie(s.visitor.cookie);
  await job.cycleKey();
  s.app.keys = ['the new key'];
  s.visitor.cookies.set(...(await s.sessions.save(job)).split(';')[0].split('='));
  s.clock.advance(86_400_000 - 1);
  t.true(isReplay(await send()));
  s.clock.advance(1);
  t.true(isReplay(await send()));
  s.clock.advance(60_000);
  t.deepEqual([codeOf(await send()), s.runs], ['403 TOKEN_EXPIRED', 1]);
});

test('a full memory store never lets a duplicate run', async (t) => {
  const store = watchedStore(memoryStore({ maxBytes: 20_000 }));
  const s = await shop(t, {}, { sessions: { store } });
  await s.startSession();
  const crowd = () => times(40, () => s.startSession(new Visitor(s.url)));
  const send = await s.form();
  await send();

  // The session is evicted after the duplicate has loaded it, and before its claim.
  const claiming = gate();
  store.before = (_, key) => key.startsWith('l:') && claiming.pass();
  const duplicate = send();
  await claiming.reached();
  await crowd();
  claiming.open();
  t.deepEqual([(await duplicate).status, (await send()).status, s.runs], [503, 403, 1]);
});

test('the store holds no token, field or answer', async (t) => {
  const s = await shop(t, { sameContentWithin: 1000 });
  const seen = [];
  s.store.before = (_, key, { fields, set } = {}) => seen.push(key, ...(fields ?? set ?? []));
  s.handler = (ctx) => (ctx.body = 'your marzipan');
  const send = await s.form({ password: 'marzipan' });
  await send();
  const parts = seen.flat().map(String);
  const dump = parts.concat(parts.map((part) => Buffer.from(part, 'base64url').toString('latin1'))).join();
  t.true(parts.length > 20);
  for (const secret of ['marzipan', send.token.slice(11, 35)]) t.false(dump.includes(secret));
});
