// In format 2, a guest's first write left a salt in the store, and the guest kept its cookie beside the session's.
import test from 'ava';
import { shopOnFixture } from './_fixture.js';
import { isReplay } from './_shop.js';

const open = (t) => shopOnFixture(t, 'format-2-first-write.json');

test("a guest's parallel form still joins the session", async (t) => {
  const s = await open(t);
  const browser = s.browser('beforeStart');
  t.deepEqual(
    [(await browser.send('open')).status, (await browser.get('/')).body.data],
    [200, { cart: 'tea' }],
  );
});

test("a guest's forms still work in the session, and end with it", async (t) => {
  const s = await open(t);
  s.clock.advance(3_600_000);
  const browser = s.browser('started');
  t.deepEqual([isReplay(await browser.send('cart')), (await browser.send('open')).body], [true, { run: 1 }]);
  await s.sessions.revoke((await s.sessions.fromCookie(browser.cookie)).handle);
  t.is((await browser.send('cart')).status, 403);
});
