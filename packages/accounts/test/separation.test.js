import test from 'ava';
import { cookieStore, memoryStore } from '@coatcheck/core';
import { Tabs, site } from './helpers/site.js';

const SETUPS = {
  'a server store': () => ({}),
  lazy: () => ({ lazy: true }),
  cookieStore: () => ({ store: cookieStore({ ledger: memoryStore() }) }),
  'a __Host- cookie': () => ({ cookie: { name: '__Host-id', secure: true } }),
};

for (const [name, setup] of Object.entries(SETUPS)) {
  test(`two accounts keep their own user, data and forms, with ${name}`, async (t) => {
    const tabs = await (await site(t, { sessions: setup() })).login('admin');
    await tabs.submit('/u/0', '/note', { note: 'first' });
    const { text: _token } = await tabs.get('/u/0/token');
    await tabs.submit('/u/1', '/login', { user: 'editor' });
    t.deepEqual((await tabs.get('/u/1/me')).body, { index: 1, user: 'editor' });
    t.deepEqual((await tabs.get('/me')).body, { index: 0, user: 'admin', note: 'first' });

    t.is((await tabs.post('/u/1/note', { _token, note: 'second' })).body.code, 'TOKEN_INVALID');
    t.is((await tabs.post('/u/0/note', { _token, note: 'second' })).status, 302);

    await tabs.submit('/u/1', '/logout');
    t.is(await tabs.userAt('/u/1'), undefined);
    t.deepEqual((await tabs.get('/u/0/me')).body, { index: 0, user: 'admin', note: 'second' });
    t.is(tabs.cookies.size, 1);
  });

  test(`logging out of all accounts removes every cookie, with ${name}`, async (t) => {
    const tabs = await (await site(t, { sessions: setup() })).login('admin', 'editor', 'reader');
    await tabs.submit('/u/4', '/note', { note: 'anonymous' });
    const { headers } = await tabs.submit('/u/1', '/logout-all');
    t.is(tabs.cookies.size, 0);
    t.false([...headers.keys()].some((header) => header.includes('coatcheck')));
  });

  test(`a double click on "log out all" whose first answer is lost logs all out, with ${name}`, async (t) => {
    const tabs = await (await site(t, { sessions: setup() })).login('admin', 'editor', 'reader');
    const { text: _token } = await tabs.get('/u/1/token');
    await tabs.copy().post('/u/1/logout-all', { _token });
    const second = await tabs.post('/u/1/logout-all', { _token });
    t.is(second.headers.get('idempotent-replayed'), 'true');
    t.deepEqual((await tabs.get('/list')).body.list, []);
  });
}

test('ten logins add no cookies', async (t) => {
  const tabs = await site(t);
  for (let i = 0; i < 10; i++) await tabs.login(`admin ${i}`, `editor ${i}`);
  t.deepEqual([...tabs.cookies.keys()], ['sessionid', 'sessionid.u1']);
  t.is(await tabs.userAt('/u/1'), 'editor 9');
});

test('a form left open is refused after someone else has logged in at its index', async (t) => {
  for (const logsOutFirst of [true, false]) {
    const tabs = await (await site(t)).login('admin', 'editor');
    const { text: _token } = await tabs.get('/u/1/token');
    if (logsOutFirst) await tabs.submit('/u/1', '/logout');
    await tabs.submit('/u/1', '/login', { user: 'reader' });
    t.is((await tabs.post('/u/1/note', { _token, note: "the editor's" })).status, 403);
    t.deepEqual((await tabs.get('/u/1/me')).body, { index: 1, user: 'reader' });
  }
});

test("an account's __Host- cookie meets the rules of that prefix", async (t) => {
  const tabs = await site(t, { sessions: SETUPS['a __Host- cookie']() });
  const [line] = (await tabs.submit('/u/2', '/login', { user: 'editor' })).setCookie;
  t.regex(line, /^__Host-id\.u2=/);
  t.true(line.split('; ').includes('Path=/') && line.split('; ').includes('Secure'));
});

test('each account has its own XSRF cookie, under its own path', async (t) => {
  const { url } = await site(t, { guard: { xsrfCookie: true } });
  const tabs = new Tabs(url);
  const xsrfAt = async (path) => {
    const line = (await tabs.get(path)).setCookie.find((each) => each.startsWith('XSRF-TOKEN='));
    return { value: /=([^;]+)/.exec(line)[1], path: /Path=([^;]+)/.exec(line)[1] };
  };
  const [first, second] = [await xsrfAt('/u/0/me'), await xsrfAt('/u/1/me')];
  t.deepEqual([first.path, second.path], ['/', '/u/1']);
  const send = ({ value }) => tabs.post('/u/1/note', { note: 'x' }, { headers: { 'x-xsrf-token': value } });
  t.is((await send(first)).status, 403);
  t.is((await send(second)).status, 302);
});
