import { accounts } from '@coatcheck/accounts';
import test from 'ava';
import Keygrip from 'keygrip';
import { KEYS, Visitor } from '../../../../test/support/http.js';
import { DATA, HOUR, MODES, movedSite, namesIn, oldStore } from './support/sites.js';

const newCookie = ({ setCookie }) => setCookie.find((line) => line.startsWith('sessionid='));

for (const mode of MODES) {
  test.serial(`${mode}: the data is adopted, and the old cookie and record go`, async (t) => {
    const { visitor, old, sessions } = await movedSite(t, mode);
    const first = await visitor.get('/');
    t.deepEqual(first.body, DATA);
    t.is(first.headers.get('vary'), 'Cookie');
    t.deepEqual(namesIn(visitor), ['sessionid']);
    t.is(old?.records.size ?? 0, 0);
    t.deepEqual((await visitor.get('/')).body, DATA);
    t.is(await sessions.revokeUser('shopper'), 1);
    t.deepEqual((await visitor.get('/')).body, {});
  });

  test.serial(`${mode}: an adopted session soon costs one read, like any other`, async (t) => {
    const { visitor, store } = await movedSite(t, mode);
    await visitor.get('/');
    await visitor.get('/');
    store.calls.length = 0;
    t.deepEqual((await visitor.get('/')).setCookie, []);
    t.deepEqual(store.calls, ['read']);
  });

  test.serial(
    `${mode}: the old deadline stands until a change, which extends it by the old maxAge`,
    async (t) => {
      const { visitor, clock, sessions } = await movedSite(t, mode, { was: { maxAge: 10 * HOUR } });
      const hoursLeft = async () =>
        Math.round(((await sessions.listForUser('shopper'))[0].expiresAt - clock()) / HOUR);
      clock.advance(6 * HOUR);
      t.is(Math.round(/Max-Age=(\d+)/.exec(newCookie(await visitor.get('/')))[1] / 3600), 4);
      await visitor.get('/');
      t.is(await hoursLeft(), 4);
      await visitor.get('/?seen=1');
      t.is(await hoursLeft(), 10);
    },
  );

  test.serial(`${mode}: maxAge 'session' still ends with the browser`, async (t) => {
    const { visitor } = await movedSite(t, mode, { was: { maxAge: 'session' } });
    const response = await visitor.get('/');
    t.deepEqual(response.body, DATA);
    t.notRegex(newCookie(response), /Max-Age|Expires/);
  });

  test.serial(`${mode}: an expired session is ignored`, async (t) => {
    const { visitor, clock, store } = await movedSite(t, mode, { was: { maxAge: HOUR } });
    clock.advance(HOUR);
    t.deepEqual((await visitor.get('/')).body, {});
    t.false(store.calls.includes('create'));
  });

  test.serial(`${mode}: a forged cookie is ignored, and reaches no store`, async (t) => {
    const { visitor, issue, url, store, old } = await movedSite(t, mode);
    const other = await issue({ user: 'admin' });
    const value = other.get('koa.sess');
    if (old) old.before = () => t.fail('The old store was asked.');
    for (const signature of [
      undefined,
      'x',
      visitor.cookies.get('koa.sess.sig'),
      new Keygrip(['another key']).sign(`koa.sess=${value}`),
      new Keygrip(KEYS).sign(`another.name=${value}`),
    ]) {
      const cookies = { 'koa.sess': value, ...(signature && { 'koa.sess.sig': signature }) };
      const { status, body, setCookie } = await new Visitor(url, Object.entries(cookies)).get('/');
      t.deepEqual([status, body, setCookie], [200, {}, []]);
    }
    t.deepEqual(store.calls, []);
  });

  test.serial(`${mode}: with lazy, nothing happens until the session is loaded`, async (t) => {
    const { visitor, store } = await movedSite(t, mode, { lazy: true });
    t.deepEqual((await visitor.get('/untouched')).setCookie, []);
    t.deepEqual(store.calls, []);
    t.deepEqual((await visitor.get('/')).body, DATA);
  });
}

const reversed = (text) => [...text].reverse().join('');
const sha512 = new Keygrip(KEYS, 'sha512', 'hex');
const shared = oldStore();

for (const [title, mode, options] of [
  ['a prefix', 'store', { was: { prefix: 'shop:sess:' } }],
  ['another name', 'cookie', { was: { key: 'koa:sess' }, from: { cookie: 'koa:sess' } }],
  ['an unsigned key', 'store', { was: { signed: false }, from: { signed: false } }],
  ['a rotated key', 'cookie', { app: { keys: ['a newer key', undefined, ...KEYS] } }],
  ['keys of its own', 'cookie', { app: { keys: ['a newer key'] }, from: { keys: KEYS } }],
  ['a Keygrip', 'cookie', { oldApp: { keys: sha512 }, app: { keys: sha512 } }],
  ['a store made for each request', 'cookie', { was: { store: shared }, from: { store: () => shared } }],
  [
    'its own encoding',
    'cookie',
    {
      was: { encode: (data) => reversed(encodeURIComponent(JSON.stringify(data))) },
      from: { decode: (text) => JSON.parse(decodeURIComponent(reversed(text))) },
    },
  ],
]) {
  test.serial(`a session with ${title} is adopted`, async (t) => {
    const { visitor } = await movedSite(t, mode, options);
    t.deepEqual((await visitor.get('/')).body, DATA);
    t.deepEqual(namesIn(visitor), ['sessionid']);
  });
}

test.serial('the app may keep the old cookie name', async (t) => {
  const { visitor } = await movedSite(t, 'cookie', { ours: { cookie: { name: 'koa.sess' } } });
  await visitor.get('/');
  t.deepEqual(namesIn(visitor), ['koa.sess']);
  t.deepEqual((await visitor.get('/')).body, DATA);
});

test.serial('the old cookies are removed under their own path and domain', async (t) => {
  const where = { path: '/shop', domain: 'example.com' };
  const { visitor } = await movedSite(t, 'cookie', { was: where, from: where });
  const removals = (await visitor.get('/shop')).setCookie.filter((line) => line.startsWith('koa.sess'));
  t.is(removals.length, 2);
  for (const line of removals) t.regex(line, /=; Path=\/shop; Domain=example\.com; Max-Age=0/);
});

test.serial('a genuine cookie that holds no session is ignored', async (t) => {
  const { url } = await movedSite(t, 'cookie');
  for (const value of ['%%%', btoa('null'), btoa('[1]'), btoa('{"user":"admin","_expire":"never"}')]) {
    const cookie = `koa.sess=${value}; koa.sess.sig=${new Keygrip(KEYS).sign(`koa.sess=${value}`)}`;
    const { status, body } = await new Visitor(url).get('/', { headers: { cookie } });
    t.deepEqual([status, body], [200, {}]);
  }
});

test.serial(
  "reserved keys and __proto__ are left behind, and a key like one of ours stays the app's",
  async (t) => {
    const { visitor, old, sessions } = await movedSite(t, 'store');
    const text = '{"__proto__":{"admin":true},"save":1,"maxAge":5,"isNew":true,"$u":"\\"admin\\"","kept":1}';
    old.records.set(visitor.cookies.get('koa.sess'), text);
    t.deepEqual((await visitor.get('/')).body, { $u: '"admin"', kept: 1 });
    t.deepEqual(await sessions.listForUser('admin'), []);
  },
);

test.serial('a session that valid() refuses is ignored', async (t) => {
  const { visitor } = await movedSite(t, 'cookie', {
    from: { valid: async (ctx, { user }) => user !== 'shopper' },
  });
  t.deepEqual((await visitor.get('/')).body, {});
});

test.serial('a session over maxBytes is reported and kept, and the visitor is served', async (t) => {
  const options = { data: { note: 'x'.repeat(3000) }, ours: { maxBytes: 1000 } };
  const { visitor, app, old } = await movedSite(t, 'store', options);
  t.like(await visitor.get('/'), { status: 200, text: '{}' });
  t.like(app.errors, [{ code: 'SESSION_TOO_LARGE' }]);
  t.is(old.records.size, 1);
});

test.serial('only account 0 adopts', async (t) => {
  const { visitor } = await movedSite(t, 'cookie', { first: accounts() });
  t.deepEqual((await visitor.get('/u/1/')).body, {});
  t.deepEqual((await visitor.get('/u/0/')).body, DATA);
});
