import test from 'ava';
import { tokenIn, Visitor } from '../../../test/support/http.js';
import { directory } from '../src/people.ts';
import { openPortal, send, signedIn } from './helpers/portal.js';

test('signing in leads on to a page of this site and no other', async (t) => {
  const { url } = await openPortal(t);
  for (const [next, location] of [
    ['/records?a=1', '/u/1/records?a=1'],
    ['//evil.example', '/u/1/'],
    ['https://evil.example', '/u/1/'],
  ]) {
    const { headers } = await send(new Visitor(url), '/u/1/sign-in', '/u/1/sign-in', {
      user: 'east-member',
      next,
    });
    t.is(headers.get('location'), location);
  }
  t.is((await send(new Visitor(url), '/sign-in', '/sign-in', { user: 'nobody' })).status, 422);
});

test('a user who is signed in already is sent to that account', async (t) => {
  const visitor = await signedIn((await openPortal(t)).url, 'east-member');
  const { headers } = await send(visitor, '/u/1/sign-in', '/u/1/sign-in', {
    user: 'east-member',
    next: '/wall',
  });
  t.is(headers.get('location'), '/u/0/wall');
  t.is((await visitor.get('/u/1/wall')).status, 303);
});

test('a sixth account is declined in words, and replaces nobody', async (t) => {
  const { url } = await openPortal(t);
  const visitor = new Visitor(url);
  for (const [i, { id }] of directory.slice(0, 5).entries())
    await signedIn(url, id, { visitor, base: `/u/${i}` });
  t.is((await visitor.get('/u/2/sign-in')).headers.get('location'), '/u/2/wall');
  t.is((await visitor.get('/u/2/add-account')).headers.get('location'), '/u/2/wall');
  t.regex((await visitor.get('/u/2/wall')).text, /holds all the accounts it can/);
});

test("nobody can post under someone else's profile", async (t) => {
  const { url, db } = await openPortal(t);
  await signedIn(url, 'system-admin');
  const member = await signedIn(url, 'east-member');
  const { id } = await db('profiles').where('owner', 'system-admin').first();
  const { status, body } = await send(member, '/wall', `/wall?subprofile=${id}`, { text: 'Forged' });
  t.deepEqual([status, body.code], [403, 'SUBPROFILE_FORBIDDEN']);
  t.deepEqual(await db('posts'), []);
});

test('a post that is too long comes back to be corrected, and a repeated one is posted once', async (t) => {
  const { url, db } = await openPortal(t);
  const member = await signedIn(url, 'east-member');
  const _token = tokenIn((await member.get('/wall')).text);
  const long = await member.post('/wall', { _token, text: 'a'.repeat(501) });
  t.true(long.status === 422 && long.text.includes('a'.repeat(501)));
  for (let i = 0; i < 2; i++) t.is((await member.post('/wall', { _token, text: 'Short' })).status, 303);
  t.deepEqual(await db('posts').pluck('text'), ['Short']);
});

test('only a system administrator can publish new terms', async (t) => {
  const { url, db } = await openPortal(t);
  const admin = await signedIn(url, 'coast-admin');
  t.is((await send(admin, '/wall', '/legal/versions', { changes: 'Mine' })).status, 403);
  t.is((await db('terms_versions')).length, 1);
});

test('a double click on a user signs them in once, whichever cookie the second click has', async (t) => {
  const { url, db } = await openPortal(t);
  const visitor = new Visitor(url);
  const form = {
    _token: tokenIn((await visitor.get('/u/1/sign-in')).text),
    user: 'east-member',
    next: '/records',
  };
  for (const click of [visitor.copy(), visitor, visitor]) {
    t.is((await click.post('/u/1/sign-in', form)).headers.get('location'), '/u/1/records');
  }
  t.regex((await visitor.get('/u/1/records')).headers.get('location'), /^\/u\/1\/terms\?/);
  t.is((await db('profiles')).length, 1);
});
