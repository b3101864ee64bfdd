import { createRequire } from 'node:module';
import test from 'ava';
import fc from 'fast-check';
import { newApp, Visitor } from '../../../test/support/http.js';
import { logout, site } from './_site.js';

const Keygrip = createRequire(import.meta.resolve('@coatcheck/core'))('keygrip');
const attributesOf = (line) =>
  line
    .split('; ')
    .slice(1)
    .filter((part) => !/^(Expires|Max-Age)/.test(part));
const withHeader = (cookie) => ({ headers: { cookie } });
const readA = (ctx) => ctx.session.a;

test('the default is one HttpOnly, Lax cookie that holds a 256-bit id and its signature', async (t) => {
  const { set, run, store } = await site(t);
  const seen = [];
  store.before = (_, key, record) => seen.push(key, ...(record?.fields?.values() ?? []));
  const { setCookie } = await set({ a: 1 });
  t.regex(
    setCookie.join(),
    /^sessionid=v1\.[\w-]{43}\.[\w-]{43}; Path=\/; Max-Age=\d+; Expires=[^;]+; HttpOnly; SameSite=Lax$/,
  );
  const { result: id } = await run((ctx) => ctx.sessionControl.id);
  t.true(setCookie[0].includes(id));
  t.false(seen.join().includes(id));
});

test('the cookie is Secure over HTTPS, and with secure: true behind a proxy that Koa does not know', async (t) => {
  const write = (ctx) => (ctx.session.a = 1);
  const proxied = await site(t, { app: newApp({ proxy: true }) });
  t.regex(
    (await proxied.run(write, undefined, { headers: { 'x-forwarded-proto': 'https' } })).setCookie[0],
    /; Secure/,
  );
  for (const cookie of [
    { secure: true },
    { name: '__Host-id' },
    { sameSite: 'none' },
    { partitioned: true },
  ]) {
    t.regex((await (await site(t, { cookie })).run(write)).setCookie[0], /; Secure/);
  }
});

test('a logout repeats every attribute, so that the browser finds the cookie to remove', async (t) => {
  const cookie = { path: '/app', domain: (ctx) => ctx.get('x-site'), sameSite: 'strict', partitioned: true };
  const { run } = await site(t, { cookie });
  const request = { headers: { 'x-site': 'example.com' } };
  const expected = [
    'Path=/app',
    'Domain=example.com',
    'HttpOnly',
    'SameSite=Strict',
    'Secure',
    'Partitioned',
  ];
  t.deepEqual(
    attributesOf((await run((ctx) => (ctx.session.a = 1), undefined, request)).setCookie[0]),
    expected,
  );
  t.deepEqual(attributesOf((await run(logout, undefined, request)).setCookie[0]), expected);
});

test('a domain function cannot add attributes, and its mistake costs no session', async (t) => {
  const { run, set, data } = await site(t, { cookie: { domain: (ctx) => ctx.get('x-site') } });
  await set({ a: 1 });
  const request = { headers: { 'x-site': 'example.com; SameSite=None' } };
  t.like(await run((ctx) => ctx.sessionControl.cycleKey(), undefined, request), {
    status: 500,
    setCookie: [],
  });
  t.deepEqual(await data(), { a: 1 });
});

test('after a key rotation the visitor stays, gets the cookie anew, and the old key can go', async (t) => {
  const { app, run, set, data, visitor, clock } = await site(t, {
    cookie: { domain: 'example.com', secure: true },
  });
  const first = await set({ a: 1 });
  const absent = visitor.copy();
  await data();
  app.keys.unshift('the new key');
  clock.advance(1000);
  const reissued = await run(readA);
  t.is(reissued.result, 1);
  t.deepEqual(attributesOf(reissued.setCookie[0]), attributesOf(first.setCookie[0]));
  t.regex(reissued.setCookie[0], /Max-Age=1209599;/);
  t.deepEqual((await run(readA)).setCookie, []);
  t.deepEqual(await data(absent.copy()), { a: 1 });
  app.keys.pop();
  t.deepEqual([await data(), await data(absent)], [{ a: 1 }, {}]);
});

test("an app's own Keygrip is followed as it changes", async (t) => {
  const list = ['first'];
  const { set, data } = await site(t, { app: newApp({ keys: new Keygrip(list, 'sha512') }) });
  await set({ a: 1 });
  t.deepEqual(await data(), { a: 1 });
  list[0] = 'second';
  t.deepEqual(await data(), {});
});

for (const [kind, keysOf] of [
  ['a list of keys', (list) => list],
  ["an app's own Keygrip", (list) => new Keygrip(list, 'sha256')],
]) {
  test(`with ${kind}, each new session has an id of its own, signed with the key in force`, async (t) => {
    const list = ['first'];
    const { run, url } = await site(t, { app: newApp({ keys: keysOf(list) }) });
    const cookies = new Set();
    for (let a = 0; a < 70; a++) {
      if (a === 1) list[0] = 'second';
      const visitor = new Visitor(url);
      await run((ctx) => void (ctx.session.a = a), visitor);
      t.is((await run(readA, visitor)).result, a);
      cookies.add(visitor.cookie);
    }
    t.is(cookies.size, 70);
  });
}

test("other software's cookies cause no error and no logout", async (t) => {
  const { run, set, visitor, url } = await site(t);
  await set({ a: 0 });
  const dead = visitor.cookie;
  await run(logout);
  await set({ a: 1 });
  const ours = visitor.cookie;
  for (const header of [
    `a=%E0%A4%A; ${ours}`,
    `json={"a":"b;c","d":[1, 2]}; ${ours}; z`,
    `nameless;;  ${ours} ;=x`,
    `quote="open; ${ours}`,
    `xsessionid=1;sessionid2=1;${ours};__proto__=1`,
    `sessionid=djangos0wn; ${dead}; sessionid=; ${ours}`,
    `name=Zo\xeb; ${ours.replace(/=(.*)/, '="$1"')}`,
    `${'filler=1; '.repeat(1000)}${ours}`,
  ]) {
    t.like(await run(readA, new Visitor(url), withHeader(header)), { status: 200, result: 1, setCookie: [] });
  }
});

test('a cookie with any one edit is an anonymous visitor', async (t) => {
  const { sessions, set, visitor } = await site(t);
  await set({ a: 1 });
  const value = visitor.cookies.get('sessionid');
  t.truthy(await sessions.fromCookie(visitor.cookie));
  const edit = [fc.nat(value.length), fc.nat(2), fc.string({ unit: 'binary', maxLength: 2 })];
  await fc.assert(
    fc.asyncProperty(...edit, async (at, cut, text) => {
      const edited = value.slice(0, at) + text + value.slice(at + cut);
      fc.pre(!edited.split(';')[0].trim().endsWith(value));
      return (await sessions.fromCookie(`sessionid=${edited}`)) === undefined;
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('no Cookie header hides ours or causes an error', async (t) => {
  const { run, set, visitor, url } = await site(t);
  await set({ a: 1 });
  const piece = fc.constantFrom(
    'sessionid',
    '=',
    ';',
    ' ',
    '"',
    '%',
    'v1.',
    '\t',
    ',',
    '\xff',
    '__proto__',
    'x',
  );
  const noise = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join(''));
  await fc.assert(
    fc.asyncProperty(noise, noise, async (before, after) => {
      const response = await run(
        readA,
        new Visitor(url),
        withHeader(`${before}; ${visitor.cookie}; ${after}`),
      );
      t.like(response, { status: 200, result: 1 });
    }),
    { seed: 2, numRuns: 150 },
  );
});

test("two apps with the same keys and store accept none of each other's cookies or handles", async (t) => {
  for (const options of [
    { cookie: { name: 'admin' } },
    { cookie: { path: '/admin' } },
    { namespace: 'admin' },
  ]) {
    const shop = await site(t);
    const admin = await site(t, { ...options, store: shop.store });
    await shop.login('same');
    await admin.login('same');
    const name = options.cookie?.name ?? 'sessionid';
    t.is(
      await admin.user(new Visitor(admin.url, [[name, shop.visitor.cookies.get('sessionid')]])),
      undefined,
    );
    const both = withHeader(`${admin.visitor.cookie}; ${shop.visitor.cookie}`);
    t.is((await shop.run((ctx) => ctx.sessionControl.userId, undefined, both)).result, 'same');
    t.false(await admin.sessions.revoke((await shop.sessions.listForUser('same'))[0].handle));
    t.is(await admin.sessions.revokeUser('same'), 1);
    t.is(await shop.user(), 'same');
  }
});
