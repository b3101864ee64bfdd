import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { bodyParser } from '@koa/bodyparser';
import multer from '@koa/multer';
import test from 'ava';
import fc from 'fast-check';
import { koaBody } from 'koa-body';
import { Visitor } from '../../../test/support/http.js';
import { isSeen } from '../dist/content/request.js';
import { codeOf, isReplay, shop } from './_shop.js';

const FORM = 'application/x-www-form-urlencoded';
const JSON_TYPE = 'application/json';

/** Sends two requests with one token, and says whether the second counted as the same. */
async function same(s, ...requests) {
  const token = await s.token();
  let response;
  for (const { path = '/pay', method = 'POST', type = FORM, body = '' } of requests) {
    response = await s.visitor.request(path, {
      method,
      body,
      headers: { 'content-type': type, 'x-form-token': token },
    });
  }
  return isReplay(response) || codeOf(response);
}
const form = (body) => ({ body });
const json = (body) => ({ body, type: JSON_TYPE });

test('what a client may vary makes no difference', async (t) => {
  const s = await shop(t, { ignoreFields: ['captcha', 'meta.time'] });
  for (const pair of [
    [form('a=1&b=x+y'), form('b=x%20y&a=%31')],
    [json('{"a":1,"b":{"c":2,"d":3}}'), json('{ "b": {"d":3, "c":2}, "a":1.0 }')],
    [{ path: '/pay?a=1&b=2' }, { path: '/pay?b=2&a=1' }],
    [form('a=1&captcha=7&meta[time]=1'), form('a=1&captcha=8&meta[time]=2')],
  ]) {
    t.is(await same(s, ...pair), true);
  }
});

test('everything else is a conflict, and does not run', async (t) => {
  const s = await shop(t, { ignoreFields: ['meta.time'] });
  const pairs = [
    [form('a=1'), form('a=2')],
    [form('a=1'), form('a=1&b=')],
    [form('a=1'), form('a=1+')],
    [form('a=1&a=2'), form('a=2&a=1')],
    [form('a=1%26b%3D2'), form('a=1&b=2')],
    [form('a=%C3%A9'), form('a=e%CC%81')],
    [form('meta.time=1&meta.id=1'), form('meta.time=1&meta.id=2')],
    [json('{"a":1}'), json('{"a":"1"}')],
    [json('{"a":[]}'), json('{"a":{}}')],
    [json('{"a":null}'), json('{}')],
    [json('{"a":{"_token":1}}'), json('{"a":{"_token":2}}')],
    [json('{"id":9007199254740993}'), json('{"id":9007199254740992}')],
    [{ path: '/pay' }, { path: '/refund' }],
    [{ path: '/pay?a=1&a=2' }, { path: '/pay?a=2&a=1' }],
    [{ method: 'POST' }, { method: 'PUT' }],
  ];
  for (const pair of pairs) t.is(await same(s, ...pair), '409 SUBMISSION_CONFLICT', JSON.stringify(pair));
  t.is(s.runs, pairs.length);
});

test('two JSON bodies are the same exactly when their values are', async (t) => {
  const s = await shop(t);
  const key = fc.constantFrom('a', 'b', 'a,b', '"', 'toJSON', 'constructor');
  const value = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom(1, '1', null, 'null', ''),
      fc.array(tie('value'), { maxLength: 2 }),
      tie('object'),
    ),
    object: fc.dictionary(key, tie('value'), { maxKeys: 2 }),
  })).object;
  const reversed = (_, item) =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? 1 : -1)))
      : item;
  await fc.assert(
    fc.asyncProperty(value, fc.option(value, { freq: 2 }), async (a, b) => {
      const [first, second] = [JSON.stringify(a), JSON.stringify(b ?? a, reversed)];
      const equal = JSON.stringify(a, reversed) === second;
      t.is(await same(s, json(first), json(second)), equal || '409 SUBMISSION_CONFLICT');
    }),
    { seed: 7, numRuns: 100 },
  );
});

test('a body that is nested without end is a 400', async (t) => {
  const s = await shop(t);
  t.is(await same(s, json('['.repeat(50_000) + ']'.repeat(50_000))), '400 BODY_TOO_DEEP');
});

const PARSERS = {
  'koa-body': (uploadDir) => koaBody({ multipart: true, formidable: { uploadDir } }),
  'multer in memory': () => multer().single('scan'),
  'multer on disk': (dest) => multer({ dest }).any(),
  'multer with named fields': (dest) => multer({ dest }).fields([{ name: 'scan' }]),
};

for (const [name, parser] of Object.entries(PARSERS)) {
  test(`with ${name}, an upload counts by its bytes and arrives intact`, async (t) => {
    const directory = await mkdtemp(join(tmpdir(), 'uploads-'));
    t.teardown(() => rm(directory, { recursive: true }));
    const s = await shop(t, {}, { before: [parser(directory)] });
    s.handler = async ({ request, response }) => {
      const [file] = [request.file ?? request.files.scan ?? request.files].flat();
      response.body = file.buffer ?? (await readFile(file.filepath ?? file.path));
    };
    const token = await s.token();
    const bytes = Buffer.alloc(200_000, 'scan');
    const upload = (content, filename = 'scan.pdf') => {
      // Each FormData is sent with another boundary.
      const body = new FormData();
      body.append('scan', new Blob([content]), filename);
      body.append('_token', token);
      return s.visitor.request('/pay', { method: 'POST', body });
    };
    t.true((await upload(bytes)).bytes.equals(bytes));
    t.true(isReplay(await upload(bytes)));
    t.is(codeOf(await upload(Buffer.from(bytes).fill(0, bytes.length - 1))), '409 SUBMISSION_CONFLICT');
    t.is(codeOf(await upload(bytes, 'other.pdf')), '409 SUBMISSION_CONFLICT');
    t.is(s.runs, 1);
  });
}

test('a body that nothing parsed is refused with what to add or reorder', async (t) => {
  const late = await shop(t, {}, { before: [], after: [bodyParser()] });
  const response = await (await late.form())();
  t.is(codeOf(response), '415 BODY_NOT_PARSED');
  t.regex(response.body.detail, /before formToken\(\)/);
  t.regex(late.app.errors[0].message, /bodyParser\(\)\) before formToken/);

  const s = await shop(t);
  for (const request of [
    { type: 'multipart/form-data; boundary=x', body: '--x--' },
    { type: 'text/csv', body: 'a,b' },
    { method: 'DELETE', body: 'id=1' },
  ]) {
    t.is(await same(s, request), '415 BODY_NOT_PARSED');
  }
  t.is(s.runs + late.runs, 0);
});

test('an upload that is kept nowhere fails closed', async (t) => {
  const elsewhere = (ctx, next) => ((ctx.request.file = { fieldname: 'scan', originalname: 'a' }), next());
  const s = await shop(t, {}, { before: [bodyParser(), elsewhere] });
  t.is((await (await s.form())()).status, 500);
  t.deepEqual([s.app.errors[0].code, s.runs], ['UPLOAD_NOT_READABLE', 0]);
});

test('an ignored field is ignored whatever it holds, and however it is written', async (t) => {
  const ignoreFields = ['at', 'meta.time', 'items.at', 'rows[1][at]', 'sent at'];
  const s = await shop(t, { ignoreFields });
  const query = (text) => ({ path: `/pay?${text}` });
  const twice = (make, text) => [1, 2].map((digit) => make(text.replaceAll('#', digit)));
  for (const pair of [
    twice(json, '{"id":9007199254740993,"at":179770606900000#}'),
    twice(json, '{"\\u0061t":[-0.179770606900000#e3],"meta":{"time":179770606900000#}}'),
    twice(json, '{"items":[{"at":179770606900000#},{"at":#}],"rows":[{},{"at":179770606900000#}]}'),
    twice(form, 'rows[0][at]=0&rows[1][at]=#&at[]=#&items[0][at]=#'),
    twice(query, '%61t=#&meta%5Btime%5D=#&sent+at=#&at[]=#&items[3][at]=#'),
  ]) {
    t.is(await same(s, ...pair), true, JSON.stringify(pair));
  }
  for (const pair of [
    twice(json, '{"at":1797706069000001,"id":9007199254740992000#}'),
    twice(json, '{"other":{"at":9007199254740992000#}}'),
    twice(json, '{"at.home":#}'),
    twice(form, 'rows[0][at]=#&rows[1][at]=0'),
    twice(query, 'meta%5Bid%5D=#'),
    twice(query, '0[at]=#&%=0'),
  ]) {
    t.is(await same(s, ...pair), '409 SUBMISSION_CONFLICT', JSON.stringify(pair));
  }
});

test('an ignored field is ignored in a Map and in an instance, which the handler gets whole', async (t) => {
  class Order {
    constructor(fields) {
      this.toJSON = () => fields;
    }
  }
  for (const wrap of [(body) => new Map(Object.entries(body)), (body) => new Order(body)]) {
    const convert = (ctx, next) => ((ctx.request.body = wrap(ctx.request.body ?? {})), next());
    const s = await shop(t, { ignoreFields: ['at', 'meta.time'] }, { before: [bodyParser(), convert] });
    s.handler = ({ request: { body }, response }) => {
      t.is((body.toJSON?.() ?? Object.fromEntries(body)).at, '1');
      response.body = 'done';
    };
    t.is(await same(s, form('a=1&at=1&meta.time=1'), form('a=1&at=2&meta.time=2')), true);
    t.is(await same(s, form('a=1&at=1'), form('a=2&at=1')), '409 SUBMISSION_CONFLICT');
  }
});

test('an ignored name covers the fields and files that a multipart parser leaves flat', async (t) => {
  const uploadDir = await mkdtemp(join(tmpdir(), 'uploads-'));
  t.teardown(() => rm(uploadDir, { recursive: true }));
  const s = await shop(
    t,
    { ignoreFields: ['meta.time', 'shots'] },
    { before: [PARSERS['koa-body'](uploadDir)] },
  );
  const headers = { 'x-form-token': await s.token() };
  function send(text) {
    const body = new FormData();
    body.append('meta[time]', text);
    body.append('shots[]', new Blob([text]), 'shot.png');
    return s.visitor.request('/pay', { method: 'POST', body, headers });
  }
  await send('1');
  t.true(isReplay(await send('2')));
});

test('a body counts as seen only where the content holds it', async (t) => {
  const takeForItself = async (ctx, next) => {
    if (ctx.is('text/csv')) await text(ctx.req);
    if (ctx.query.files) ctx.req.files = [{}];
    await next();
  };
  const s = await shop(t, {}, { before: [bodyParser(), takeForItself] });
  const seen = [];
  s.handler = (ctx) => void seen.push(isSeen(ctx));
  const held = [{}, form('a='), json('{ }'), json('[]')];
  const taken = [
    { type: 'text/csv', body: '{}' },
    { path: '/pay?files=1', body: 'a=1' },
  ];
  for (const request of [...held, ...taken]) await same(s, request);
  t.deepEqual(seen, [...held.map(() => true), ...taken.map(() => false)]);
});

/** A shop whose parser adds a field at `depth`, and counts in `reads` how often that field is looked at. */
async function countingReads(t, depth) {
  const addField = (ctx, next) => {
    let value = Object.defineProperty({}, 'note', { enumerable: true, get: () => (s.reads++, 'text') });
    for (let level = 1; level < depth; level++) value = level % 2 ? [value] : { value };
    ctx.request.body = { ...ctx.request.body, value };
    return next();
  };
  const s = await shop(t, {}, { before: [bodyParser(), addField] });
  return Object.assign(s, { reads: 0 });
}

test('a request that can be refused without its content is refused before that is read', async (t) => {
  const s = await countingReads(t, 2);
  const send = await s.form();
  const stranger = new Visitor(s.url);
  const other = new Visitor(s.url);
  await s.token(other);
  const refusals = {
    '403 COOKIES_REQUIRED': () => send({}, {}, stranger),
    '403 TOKEN_INVALID': () => send({}, {}, other),
    '403 TOKEN_MISSING': () => s.visitor.post('/pay', { a: 1 }),
    '403 CROSS_SITE_REQUEST': () => send({}, { headers: { 'sec-fetch-site': 'cross-site' } }),
    '400 IDEMPOTENCY_KEY_INVALID': () => send({}, { headers: { 'idempotency-key': 'k'.repeat(1000) } }),
  };
  for (const [code, refused] of Object.entries(refusals)) {
    t.deepEqual([codeOf(await refused()), s.reads], [code, 0]);
  }
  t.is((await send()).status, 200);
  t.true(s.reads > 0);
});

test('a field is read no more often for lying deep', async (t) => {
  const reads = [];
  for (const depth of [2, 190]) {
    const s = await countingReads(t, depth);
    t.is((await (await s.form())()).status, 200);
    reads.push(s.reads);
  }
  t.true(reads[0] > 0);
  t.is(reads[1], reads[0]);
});
