import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import test from 'ava';
import { browserTests } from '../../../test/support/browser.js';
import { site } from './helpers/site.js';

const inBrowser = browserTests(test);
const AXIOS = path.dirname(createRequire(import.meta.url).resolve('axios/package.json'));
const script = readFileSync(path.join(AXIOS, 'dist/axios.min.js'), 'utf8');

inBrowser(
  'in each tab, axios finds its own XSRF cookie and logs its own user in, with __Host- cookies',
  async (t, page) => {
    const { url } = await site(t, {
      sessions: { cookie: { name: '__Host-id', secure: true } },
      guard: { xsrfCookie: true },
      routes: (router) => router.get('/app', (ctx) => (ctx.body = '<!doctype html><title>App</title>')),
    });
    const tabs = [page, await page.context().newPage(), await page.context().newPage()];
    for (const [index, tab] of tabs.entries()) {
      await tab.goto(`${url}/u/${index}/app`);
      await tab.evaluate(script);
    }
    const postInEach = (action, field) =>
      Promise.all(
        tabs.map((tab, index) =>
          tab.evaluate(
            async ([action, body]) => (await window.axios.post(action, body)).data,
            [action, { [field]: `${field} ${index}` }],
          ),
        ),
      );
    await postInEach('login', 'user');
    t.deepEqual(
      await postInEach('note', 'note'),
      [0, 1, 2].map((index) => ({ index, user: `user ${index}`, note: `note ${index}` })),
    );
  },
);
