import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { formScript } from '@coatcheck/form-token';
import test from 'ava';
import ts from 'typescript';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';

const visit = async (t, options) => new Visitor(await serve(t, newApp().use(formScript(options))));

test('the script is under 2 kB gzipped', async (t) => {
  const { status, headers, bytes } = await (await visit(t)).get('/form-token.js');
  t.is(status, 200);
  t.is(headers.get('content-type'), 'text/javascript; charset=utf-8');
  t.true(gzipSync(bytes).length < 2000);
});

test('what is served is the same program as the file', async (t) => {
  const program = (text) => ts.transpile(text, { target: ts.ScriptTarget.ESNext, removeComments: true });
  const { text } = await (await visit(t)).get('/form-token.js');
  t.is(
    program(text),
    program(fs.readFileSync(new URL('../../browser/form-token.js', import.meta.url), 'utf8')),
  );
});

test('a browser that has the script gets a 304', async (t) => {
  const visitor = await visit(t);
  const { headers } = await visitor.get('/form-token.js');
  // Without a Cache-Control of its own, fetch would ask to bypass every cache.
  const ask = (etag) =>
    visitor.get('/form-token.js', { headers: { 'If-None-Match': etag, 'Cache-Control': 'max-age=0' } });
  t.is(headers.get('cache-control'), 'no-cache');
  t.like(await ask(headers.get('etag')), { status: 304, text: '' });
  t.like(await ask('"an older one"'), { status: 200 });
});

test('only GET and HEAD of the chosen path are answered', async (t) => {
  const visitor = await visit(t, { path: '/assets/forms.js' });
  t.like(await visitor.get('/assets/forms.js?v=2'), { status: 200 });
  t.like(await visitor.request('/assets/forms.js', { method: 'HEAD' }), { status: 200 });
  t.like(await visitor.post('/assets/forms.js', {}), { status: 404 });
  t.like(await visitor.get('/form-token.js'), { status: 404 });
});

test('a wrong option names the fix', (t) => {
  t.throws(() => formScript({ path: 'forms.js' }), {
    code: 'INVALID_OPTION',
    message: /"path" must be a path/,
  });
  t.throws(() => formScript({ url: '/forms.js' }), {
    code: 'INVALID_OPTION',
    message: /The options are path/,
  });
  t.throws(() => formScript({ throw() {} }), { message: /app\.use\(formScript\(\)\)/ });
});
