// What format 2 added: guests' cookies, tokens and marks, final answers, and rejections. Every release must open it.
import { readFileSync } from 'node:fs';
import { memoryStore } from '@coatcheck/core';
import test from 'ava';
import { newApp, Visitor } from '../../../test/support/http.js';
import { isReplay, shop } from './_shop.js';

const { now, keys, cookies, tokens, records } = JSON.parse(
  readFileSync(new URL('fixtures/format-2.json', import.meta.url)),
);

async function open(t, cookie) {
  const store = memoryStore();
  for (const [key, record] of Object.entries(records)) {
    store.create(key, { ...record, fields: new Map(Object.entries(record.fields)) }, now);
  }
  const s = await shop(t, {}, { app: newApp({ keys }), sessions: { clock: () => now, store } });
  const browser = new Visitor(s.url, [cookie.split('=')]);
  return { s, browser, post: (act, token = act) => browser.post('/pay', { act, _token: tokens[token] }) };
}

test("a guest's cookie, tokens, answers and rejection still hold", async (t) => {
  const { s, post } = await open(t, cookies.guest);
  t.deepEqual((await post('done')).body, { order: 1 });
  t.is((await post('page')).text, '<p>Größe</p>'.repeat(500));
  t.deepEqual([(await post('fail')).status, s.runs], [429, 0]);
  t.deepEqual(
    [(await post('corrected', 'fail')).body, (await post('unused')).body],
    [{ run: 1 }, { run: 2 }],
  );
});

test("a guest's login still voids its tokens, and hands its cookies over", async (t) => {
  const { s, browser, post } = await open(t, cookies.beforeLogin);
  t.is((await post('retired')).status, 403);
  t.true(isReplay(await post('login')));
  t.deepEqual(
    [browser.cookie.split('; ').sort(), await s.user(browser)],
    [cookies.afterLogin.split('; ').sort(), 'shopper'],
  );
});
