// What format 1 wrote: cookies, records, tokens and ledger entries. Every release must open the fixture as it is.
import { readFileSync } from 'node:fs';
import { cookieStore, createSessions, memoryStore } from '@coatcheck/core';
import { once } from '@coatcheck/form-token';
import test from 'ava';
import { newApp, Visitor } from '../../../test/support/http.js';
import { codeOf, isReplay, shop } from './_shop.js';

const { now, keys, cookies, tokens, records } = JSON.parse(
  readFileSync(new URL('fixtures/format-1.json', import.meta.url)),
);
const clock = () => now;

function filledStore() {
  const store = memoryStore();
  for (const [key, record] of Object.entries(records)) {
    store.create(key, { ...record, fields: new Map(Object.entries(record.fields)) }, now);
  }
  // As a durable store does, this one knows no groups.
  return { ...store, create: (key, record, at) => store.create(key, { ...record, group: undefined }, at) };
}

for (const [kind, store, cookie] of [
  ['a record', filledStore, cookies.current],
  ["a cookie store's cookie", cookieStore, cookies.cookieStore],
]) {
  test(`${kind} opens whole`, async (t) => {
    const session = await createSessions({ keys, clock, store: store() }).fromCookie(cookie);
    t.deepEqual(
      { ...session.data },
      {
        cart: [{ id: 'tea', quantity: 2 }],
        $price: 5n,
        seen: new Map([['at', new Date(0)]]),
        tags: new Set(['a']),
        bytes: Buffer.from([0, 255]),
        text: 'é\ud800',
      },
    );
    t.false(session.modified);
    t.deepEqual(
      [
        session.userId,
        session.profile,
        session.getExpiryAge(),
        session.testCookieWorked(),
        session.takeFlash(),
      ],
      [7, { role: 'admin' }, 3_600_000, true, [{ kind: 'info', message: 'Saved.' }]],
    );
  });
}

test("a record is still its user's", async (t) => {
  t.is(await createSessions({ keys, clock, store: filledStore() }).revokeUser(7), 1);
});

test('tokens, claims and a handover still hold', async (t) => {
  const options = { xsrfCookie: true, sameContentWithin: 60_000 };
  const s = await shop(t, options, { app: newApp({ keys }), sessions: { clock, store: filledStore() } });
  const browser = (cookie) =>
    new Visitor(
      s.url,
      cookie.split('; ').map((pair) => pair.split('=')),
    );
  const current = browser(cookies.current);
  const xsrf = { 'x-xsrf-token': current.cookies.get('XSRF-TOKEN') };
  const replayed = { status: 201, body: { order: 1 } };

  t.like(await current.post('/pay', { amount: '5', _token: tokens.done }), replayed);
  t.like(await current.post('/pay', { amount: '5' }, { headers: xsrf }), replayed);
  const otherContent = await current.post(
    '/pay',
    { amount: '9' },
    { headers: { ...xsrf, 'idempotency-key': 'k' } },
  );
  t.is(codeOf(otherContent), '422 IDEMPOTENCY_KEY_REUSED');
  t.is(
    codeOf(await current.post('/pay', { amount: '6', _token: tokens.unknown })),
    '409 SUBMISSION_OUTCOME_UNKNOWN',
  );

  const old = browser(cookies.beforeLogin);
  t.true(isReplay(await old.post('/pay', { user: 'admin', _token: tokens.login })));
  t.is(old.cookies.get('sessionid'), current.cookies.get('sessionid'));
  t.deepEqual((await current.post('/pay', { _token: tokens.unused })).body, { run: 1 });
});

test("once()'s result is still replayed", async (t) => {
  const result = await once(
    { store: filledStore(), clock, name: 'charge', key: { order: 1 } },
    () => 'again',
  );
  t.deepEqual(result, { value: { at: new Date(0) }, replayed: true });
});
