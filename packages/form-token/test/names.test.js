import test from 'ava';
import { formToken } from '@coatcheck/form-token';
import { codeOf, HTML, isReplay, shop } from './_shop.js';

const NAMES = { field: '_csrf', header: 'X-CSRF-Token' };

test('a renamed field and header take the place of the defaults', async (t) => {
  const s = await shop(t, NAMES);
  const post = (form, headers) => s.visitor.post('/pay', form, { headers });
  const _csrf = await s.token();
  const first = await post({ _csrf });
  t.is(first.status, 200);
  t.true(isReplay(await post({}, { 'x-csrf-token': _csrf })));
  t.is(first.headers.get('x-form-token'), null);
  t.deepEqual((await post({}, { 'x-csrf-token': first.headers.get('x-csrf-token') })).body, { run: 2 });

  const missing = await post({ _token: await s.token() }, { 'x-form-token': await s.token() });
  t.is(codeOf(missing), '403 TOKEN_MISSING');
  t.regex(missing.body.detail, /"_csrf" field and no X-CSRF-Token header/);
});

test('formField() and the send-again page use the name, and _token is then a field like any other', async (t) => {
  const s = await shop(t, NAMES);
  s.handler = (ctx) => (ctx.body = ctx.state.formField());
  const _csrf = await s.token();
  t.regex((await s.visitor.post('/pay', { _csrf, _token: 'a' })).text, /^<input type="hidden" name="_csrf"/);
  const { text } = await s.visitor.post('/pay', { _csrf, _token: 'b' }, HTML);
  const fields = [...text.matchAll(/type="hidden" name="([^"]+)" value="([^"]*)"/g)].map((match) =>
    match.slice(1),
  );
  t.like(fields, [['_csrf'], ['_token', 'b']]);
  await s.visitor.post('/pay', fields);
  t.is(s.runs, 2);
});

test('a name that could not work is refused at start-up', (t) => {
  for (const field of ['', 'a.b', 'a[b]', '0', 'a"b', 'constructor'])
    t.throws(() => formToken({ field }), { message: /"field" must be/ });
  for (const header of ['', 'X Token', 'Cookie', 'Sec-Token', 'Idempotency-Key'])
    t.throws(() => formToken({ header }), { message: /"header" must be/ });
});
