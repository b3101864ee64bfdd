import fs from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { formScript } from '@coatcheck/form-token';
import test from 'ava';
import { build } from 'esbuild';
import ts from 'typescript';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';
import { generatedFiles } from '../../scripts/minify.js';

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

test('the minified files are those of the source', (t) => {
  for (const [file, text] of generatedFiles()) {
    t.true(fs.readFileSync(file, 'utf8') === text, 'Run node packages/form-token/scripts/minify.js');
  }
});

test('a server that is bundled and minified serves the same script', async (t) => {
  const { outputFiles } = await build({
    stdin: {
      contents: "export { formScript } from '@coatcheck/form-token';",
      resolveDir: import.meta.dirname,
    },
    conditions: ['coatcheck-source'],
    platform: 'node',
    bundle: true,
    minify: true,
    keepNames: true,
    write: false,
  });
  const bundle = {};
  new Function('module', 'require', outputFiles[0].text)(bundle, createRequire(import.meta.url));
  const bundled = new Visitor(await serve(t, newApp().use(bundle.exports.formScript())));
  t.is((await bundled.get('/form-token.js')).text, (await (await visit(t)).get('/form-token.js')).text);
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
