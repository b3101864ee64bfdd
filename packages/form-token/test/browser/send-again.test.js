import test from 'ava';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import multer from '@koa/multer';
import { koaBody } from 'koa-body';
import { browserTests, follow, press } from '../../../../test/support/browser.js';
import { newApp, serve } from '../../../../test/support/http.js';

const inBrowser = browserTests(test);
const MULTIPART = 'enctype="multipart/form-data"';
const file = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });

/** A form at /article whose first post fails, and whose second goes back. `got` is what the handler saw. */
async function failingOnce(
  t,
  { parser = bodyParser(), inputs = '', attributes = '', head = '', headers = {} },
) {
  const got = [];
  const app = newApp()
    .use((ctx, next) => (ctx.set(headers), next()))
    .use(session())
    .use(parser)
    .use(formToken())
    .use((ctx) => {
      if (ctx.path === '/') return (ctx.body = `${head}<a href="/article?page=2">Article</a>`);
      if (ctx.method === 'GET') {
        const form = `<form method="post" action="/comments" ${attributes}>${ctx.state.formField()}${inputs}`;
        return (ctx.body = `<!doctype html>${head}${form}<button>Go</button></form>`);
      }
      const { body, rawBody, files = {} } = ctx.request;
      const names = (each) => [each].flat().map((one) => one.originalname ?? one.originalFilename);
      got.push({
        body: JSON.stringify({ ...body, _token: undefined }),
        raw: rawBody?.replace(/^_token=[^&]*/, ''),
        files: Object.fromEntries(Object.entries(files).map(([field, each]) => [field, names(each)])),
      });
      if (got.length === 1) return Object.assign(ctx, { status: 502, body: '<p>Bad gateway</p>' });
      ctx.status = 303;
      ctx.back('/');
    });
  return { got, url: await serve(t, app) };
}

async function reachRefusal(page, url, fill) {
  await page.goto(url);
  await follow(page, 'Article');
  await fill?.();
  await press(page, 'Go');
  await page.reload();
}

const NAMES = [
  ...['qty[3]', 'qty[17]', 'one[]', 'two[]', 'two[]', 'same', 'same', 'rows[1][tags][]', 'rows[0][name]'],
  ...['a[b][c][d][e][f][g][h]', 'dotted.name', 'both', 'both[inner]', 'größe', '名前', 'submit', 'action'],
];

for (const [name, parser, attributes] of [
  ['@koa/bodyparser', bodyParser()],
  ['koa-body', koaBody()],
  ['koa-body and multipart', koaBody({ multipart: true }), MULTIPART],
  ['multer', multer().any(), MULTIPART],
]) {
  inBrowser(`with ${name}, indices, lists and deep names arrive as they did`, async (t, page) => {
    const inputs = NAMES.map((each, index) => `<input name="${each}" value="é ${index}&amp;+%41">`).join('');
    const { got, url } = await failingOnce(t, { parser, attributes, inputs });
    await reachRefusal(page, url);
    await press(page, 'anyway');
    t.regex(got[0].body, /é 16/);
    t.deepEqual(got[1], got[0]);
  });
}

for (const [charset, value, bytes] of [
  ['windows-1252', 'café €5 “ÿ” 語', 'caf%E9+%805+%93%FF%94+%26%2335486%3B'],
  ['shift_jis', '日本語、表', '%93%FA%96%7B%8C%EA%81A%95%5C'],
]) {
  inBrowser(`a form in ${charset} is sent again byte for byte`, async (t, page) => {
    const inputs = `<input name="${value}" value="${value}"><input type="hidden" name="_charset_">`;
    const { got, url } = await failingOnce(t, { inputs, attributes: `accept-charset="${charset}"` });
    await reachRefusal(page, url);
    await press(page, 'anyway');
    t.true(got[0].raw.includes(bytes), got[0].raw);
    t.deepEqual(got[1], got[0]);
  });
}

inBrowser('a file input that was left empty is sent again, in its place', async (t, page) => {
  const parser = koaBody({ multipart: true, formidable: { allowEmptyFiles: true, minFileSize: 0 } });
  const inputs = `<input type="file" name="avatar"><input type="file" name="scans">
    <input type="file" name="scans" id="chosen" multiple>`;
  const { got, url } = await failingOnce(t, { parser, inputs, attributes: MULTIPART });
  const files = [file('reçu.txt'), file('b.txt')];
  await reachRefusal(page, url, () => page.setInputFiles('#chosen', files));
  t.is(await page.locator('input:visible').count(), 1);
  await page.locator('input:visible').setInputFiles(files);
  await press(page, 'anyway');
  const sorted = ({ files: { avatar, scans } }) => [avatar, scans.sort()];
  t.deepEqual(got.map(sorted), Array(2).fill([[''], ['', 'b.txt', 'reçu.txt']]));
});

for (const [name, options, host = '127.0.0.1'] of [
  ['the default policy', {}],
  ['no-referrer', { headers: { 'Referrer-Policy': 'no-referrer' } }],
  ['no-referrer on plain HTTP', { headers: { 'Referrer-Policy': 'no-referrer' } }, 'intranet.test'],
  ['strict-origin', { headers: { 'Referrer-Policy': 'strict-origin' } }],
  ['no-referrer in a <meta>', { head: '<meta name="referrer" content="no-referrer">' }],
]) {
  inBrowser(`under ${name}, "Go back" and ctx.back() lead to the form's page`, async (t, page) => {
    const site = await failingOnce(t, options);
    const url = site.url.replace('127.0.0.1', host);
    await reachRefusal(page, url);
    t.is(await page.getAttribute('a', 'href'), '/article?page=2');
    await press(page, 'anyway');
    t.is(page.url(), `${url}/article?page=2`);
  });
}
