import test from 'ava';
import { VerifiedCookies } from '../dist/cookies/verified.js';

/** Those with one id share a bucket. */
const cookieOf = (id, signature) => `v1.${id.repeat(43)}.${signature.repeat(43)}`;

test('no edit of a verified cookie passes for it', (t) => {
  const verified = new VerifiedCookies();
  const cookie = cookieOf('a', 's');
  verified.add(cookie);
  for (let at = 0; at < cookie.length; at++) {
    const sameLowByte = String.fromCharCode(cookie.charCodeAt(at) + 0x100);
    for (const text of ['x', '', `${cookie[at]}x`, sameLowByte, '\ud800']) {
      t.true(verified.has(cookie));
      t.false(verified.has(cookie.slice(0, at) + text + cookie.slice(at + 1)), `${at}: ${text}`);
    }
  }
});

test("one signer's cookie is unknown to another, and an empty slot matches nothing", (t) => {
  const [one, other] = [new VerifiedCookies(), new VerifiedCookies()];
  const cookie = cookieOf('b', 's');
  one.add(cookie);
  t.deepEqual([one.has(cookie), other.has(cookie), other.has('\0'.repeat(90))], [true, false, false]);
});

test('a full bucket forgets its oldest cookie', (t) => {
  const verified = new VerifiedCookies();
  const cookies = ['1', '2', '3'].map((signature) => cookieOf('c', signature));
  for (const cookie of cookies) verified.add(cookie);
  t.deepEqual(
    cookies.map((cookie) => verified.has(cookie)),
    [false, true, true],
  );
});
