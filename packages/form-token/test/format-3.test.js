// What format 3 added: guest cookies with an age, spent guests, per-click sends, and the key in a ledger entry. Every
// release must open it.
import test from 'ava';
import { shopOnFixture } from './_fixture.js';
import { codeOf, isReplay } from './_shop.js';

const open = (t) => shopOnFixture(t, 'format-3.json');

test("a session still takes its guest's forms, and names a duplicate's first run", async (t) => {
  const s = await open(t);
  const keys = [];
  s.sessions.on('duplicate', ({ key }) => keys.push(key));
  const browser = s.browser('started');
  t.deepEqual([(await browser.send('cart')).body, keys], [{ saved: 'cart' }, [s.fixture.submissionKey]]);
  t.deepEqual((await browser.send('open')).body, { run: 1 });
});

test("a spent guest's form still joins its session, for 10 s", async (t) => {
  const s = await open(t);
  const browser = s.browser('beforeStart');
  await browser.send('open');
  t.is(browser.cookie, s.fixture.cookies.started);
  s.clock.advance(10_000);
  t.is(codeOf(await s.browser('beforeStart').send('other', 'open')), '403 TOKEN_INVALID');
});

test("a guest's login still voids its tokens", async (t) => {
  const s = await open(t);
  t.is(codeOf(await s.browser('beforeLogin').send('voided')), '403 TOKEN_INVALID');
});

test('a merged cookie still holds its forms', async (t) => {
  const s = await open(t);
  t.deepEqual((await s.browser('merged').send('merged')).body, { run: 1 });
});

test("a guest's latest per-click send is still known", async (t) => {
  const browser = (await open(t)).browser('guest');
  t.true(isReplay(await browser.send('edit')));
  t.deepEqual((await browser.send('corrected', 'edit')).body, { run: 1 });
});
