import test from 'ava';
import { subProfiles } from '@coatcheck/accounts';
import { browse, query, site } from './helpers/site.js';

const PROFILES = { admin: [{ id: 1 }, { id: 2 }, { id: 'a&b=c é' }], editor: [{ id: 3 }] };

const picker = (options) =>
  subProfiles({
    load: async (ctx) => PROFILES[ctx.sessionControl.userId],
    fallback: (ctx, profiles) => profiles[0],
    ...options,
  });

const routes = (router) =>
  router.get('/wall', (ctx) => {
    ctx.body = { id: ctx.state.subProfile?.id, all: ctx.state.subProfiles.map(({ id }) => id) };
  });

const open = async (t, options) =>
  (await site(t, { afterGuard: [picker(options)], routes })).login('editor', 'admin');

test('the query picks a profile, and none given means the fallback', async (t) => {
  const tabs = await open(t);
  t.deepEqual((await tabs.get('/wall')).body, { id: 3, all: [3] });
  t.deepEqual((await tabs.get('/u/2/wall')).body, { all: [] });
  for (const [search, id] of [
    ['?subprofile=2', 2],
    ['?subprofile=2&subprofile=2', 2],
    ['?subprofile=', 1],
    [query({ subprofile: 'a&b=c é' }), 'a&b=c é'],
  ]) {
    t.is((await tabs.get(`/u/1/wall${search}`)).body.id, id);
  }
  t.is((await (await open(t, { fallback: undefined })).get('/wall')).body.id, undefined);
});

test("someone else's profile gets the same 403 as one that does not exist", async (t) => {
  const tabs = await open(t);
  const theirs = await tabs.get('/u/1/wall?subprofile=3');
  t.like(theirs, { status: 403, body: { code: 'SUBPROFILE_FORBIDDEN' } });
  for (const id of ['99', '02', '__proto__', 'length', '%', '2&subprofile=3', '&subprofile=3']) {
    t.deepEqual((await tabs.get(`/u/1/wall?subprofile=${id}`)).body, theirs.body);
  }
  t.is((await tabs.get('/u/2/wall?subprofile=3')).status, 403);
  t.is((await tabs.submit('/u/1', '/note?subprofile=3', { note: 'no' })).status, 403);
  t.is((await tabs.get('/u/1/me')).body.note, undefined);
});

test('links and redirects carry the choice, but not to another account, site or profile', async (t) => {
  const tabs = await open(t);
  for (const [path, expected] of Object.entries({
    '/a': '/u/1/a?subprofile=2',
    '/a?b=%2F#c': '/u/1/a?b=%2F&subprofile=2#c',
    '/u/1/a': '/u/1/a?subprofile=2',
    '/u/0/a': '/u/0/a',
    '/a?subprofile=1': '/u/1/a?subprofile=1',
    '/a?subprofile=': '/u/1/a?subprofile=',
  })) {
    t.is((await tabs.get(`/u/1/url${query({ path, subprofile: 2 })}`)).text, expected);
    t.is(await tabs.locationOf(`/u/1/go${query({ to: path, subprofile: 2 })}`), expected);
  }
  t.is(await tabs.locationOf('/u/1/go?to=https://sso.example/&subprofile=2'), 'https://sso.example/');
  t.is(await tabs.locationOf('/u/1/go?to=/a'), '/u/1/a');
  t.is(await tabs.locationOf('/go?to=/a&subprofile=3'), '/a?subprofile=3');
  const odd = query({ subprofile: 'a&b=c é' });
  t.is(await tabs.locationOf(`/u/1/go${odd}&to=/a`), `/u/1/a${odd}`);
});

test("the choice is dropped after a logout or another user's login", async (t) => {
  for (const [path, form] of [['/logout'], ['/logout-all'], ['/login', { user: 'reader' }]]) {
    const { headers } = await (await open(t)).submit('/u/1', `${path}?subprofile=2`, form);
    t.is(headers.get('location'), '/u/1/me');
  }
});

for (const place of ['beforeGuard', 'afterGuard']) {
  test(`a duplicate's redirect carries the choice once, with subProfiles() ${place}`, async (t) => {
    const tabs = await (await site(t, { [place]: [picker()] })).login('editor', 'admin');
    const { text: _token } = await tabs.get('/u/1/token');
    for (const replayed of [null, 'true']) {
      const { headers } = await tabs.post('/u/1/note?subprofile=2', { _token, note: 'a' });
      t.deepEqual(
        [headers.get('location'), headers.get('idempotent-replayed')],
        ['/u/1/me?subprofile=2', replayed],
      );
    }
  });
}

test("it works alone, and a template's edits change neither the choice nor the app's list", async (t) => {
  const profiles = [{ id: 1 }, { id: 2 }];
  const tabs = await browse(t, [
    subProfiles({ load: () => profiles }),
    (ctx) => {
      ctx.state.subProfile = ctx.state.subProfiles.shift();
      ctx.set('X-Link', ctx.state.url('/a'));
      ctx.redirect(ctx.query.to);
    },
  ]);
  const { headers } = await tabs.get('/?subprofile=2&to=/b');
  t.deepEqual([headers.get('x-link'), headers.get('location')], ['/a?subprofile=2', '/b?subprofile=2']);
  t.is(profiles.length, 2);
  t.is(new URL(await tabs.locationOf('/?subprofile=2&to=/.//evil.example'), tabs.url).origin, tabs.url);
});

test('a load that fails, or returns no list of profiles, lets nothing through', async (t) => {
  for (const [load, message] of [
    [() => Promise.reject(new Error('database down')), /database down/],
    [() => ({ id: 3 }), /"load" must return an array/],
    [() => [{ name: 'no id' }], /"load" must return an array/],
  ]) {
    const tabs = await browse(t, [subProfiles({ load }), (ctx) => (ctx.body = 'reached')]);
    t.is((await tabs.get('/?subprofile=undefined')).status, 500);
    t.regex(tabs.errors[0].message, message);
  }
});
