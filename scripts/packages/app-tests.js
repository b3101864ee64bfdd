// An app's own tests, for Jest and Vitest. Jest runs them in a realm whose Object and Error are not Node's.
/* global expect, test */
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createSessions, fileStore, memoryStore } from '@coatcheck/core';
import { storeConformance } from '@coatcheck/core/testing';
import { formScript, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import Koa from 'koa';

test('a form that is sent twice runs once', async () => {
  const sessions = createSessions({
    keys: ['key'],
    store: fileStore({ directory: mkdtempSync('sessions-') }),
  });
  const app = new Koa().use(formScript()).use(session({ sessions })).use(bodyParser()).use(formToken());
  app.use((ctx) => {
    ctx.session.seen = true;
    if (ctx.method === 'POST') (ctx.session.orders ??= []).push(structuredClone(ctx.request.body.order));
    ctx.body = { token: ctx.formToken(), orders: ctx.session.orders };
  });
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;

  try {
    const page = await fetch(url);
    const headers = {
      cookie: page.headers
        .getSetCookie()
        .map((line) => line.split(';')[0])
        .join('; '),
      'content-type': 'application/json',
    };
    const body = JSON.stringify({ _token: (await page.json()).token, order: { item: 'umbrella' } });
    const post = async () => (await fetch(url, { method: 'POST', headers, body })).status;
    expect([await post(), await post()]).toEqual([200, 200]);
    expect((await (await fetch(url, { headers })).json()).orders).toEqual([{ item: 'umbrella' }]);
    expect((await fetch(`${url}/form-token.js`)).headers.get('content-type')).toMatch('javascript');
  } finally {
    server.close();
  }
}, 120_000);

storeConformance({
  test: (title, body) => test(title, body, 120_000),
  name: 'memory',
  create: memoryStore,
});
