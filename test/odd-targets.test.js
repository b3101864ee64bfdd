import { once } from 'node:events';
import http from 'node:http';
import { accounts } from '@coatcheck/accounts';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import test from 'ava';
import { newApp, serve } from './support/http.js';

test('a request target with no path is refused, and is no 500', async (t) => {
  const statuses = [];
  for (const app of [newApp(), newApp().use(accounts())]) {
    app.use(session()).use(formToken({ skip: ['/hook'] }));
    const request = http.request(await serve(t, app), { path: '//x@#a', method: 'POST' }).end();
    statuses.push((await once(request, 'response'))[0].resume().statusCode);
  }
  t.deepEqual(statuses, [403, 400]);
});
