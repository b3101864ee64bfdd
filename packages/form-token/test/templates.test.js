import fs from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import ejs from 'ejs';
import Handlebars from 'handlebars';
import Mustache from 'mustache';
import nunjucks from 'nunjucks';
import pug from 'pug';
import ts from 'typescript';
import { newApp, serve, tokenIn, Visitor } from '../../../test/support/http.js';

const manual = fs.readFileSync(new URL('../../../docs/templates.md', import.meta.url), 'utf8');

// Eta is a dependency of the shop alone.
const shop = createRequire(new URL('../../../examples/shop/', import.meta.url));
const locate = (name) =>
  name === 'eta' ? pathToFileURL(shop.resolve(name)).href : import.meta.resolve(name);

/** Runs the code blocks under a heading: the template, if there is one, and the module that renders it. */
async function rendererOf(engine) {
  const section = manual.split(/^## /m).find((text) => text.startsWith(`${engine}\n`));
  const [code, template] = [...section.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, block]) => block).reverse();
  const options = { target: 'esnext', module: 'esnext', jsx: 'react-jsx', jsxImportSource: 'preact' };
  const source = ts
    .transpile(`const note = ${JSON.stringify(template)};\n${code}`, options, 'note.jsx')
    .replace(/from ['"](.+)['"]/g, (_, name) => `from '${locate(name)}'`);
  return (await import(`data:text/javascript,${encodeURIComponent(source)}`)).renderNote;
}

const attribute = (tag, name) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];

for (const engine of ['EJS', 'Eta', 'Nunjucks', 'Pug', 'Handlebars', 'JSX']) {
  test(`the manual's ${engine} form runs once for each time that it is rendered`, async (t) => {
    const renderNote = await rendererOf(engine);
    const notes = [];
    const app = newApp().use(session()).use(bodyParser()).use(formToken());
    app.use((ctx) => {
      if (ctx.method === 'GET') ctx.body = renderNote(ctx);
      else if (ctx.path === '/notes') ctx.body = `Note ${notes.push(ctx.request.body.text)}`;
    });
    const visitor = new Visitor(await serve(t, app));

    for (const number of [1, 2]) {
      const [form] = /<form.*<\/form>/s.exec((await visitor.get('/')).text);
      const fields = form
        .match(/<input[^>]*>/g)
        .map((tag) => [attribute(tag, 'name'), attribute(tag, 'value') ?? 'milk']);
      const submit = () =>
        visitor.request(attribute(form, 'action'), { method: attribute(form, 'method'), form: fields });
      t.like([await submit(), await submit()], [{ text: `Note ${number}` }, { text: `Note ${number}` }]);
    }
    t.deepEqual(notes, ['milk', 'milk']);
  });
}

/** Renders a form, and sends it three times: twice alike, and then changed. Gives the `once` that it behaved like. */
async function onceOf(t, render) {
  let runs = 0;
  const app = newApp().use(session()).use(bodyParser()).use(formToken());
  app.use((ctx) => (ctx.body = ctx.method === 'GET' ? render(ctx.state, ctx) : `run ${++runs}`));
  const visitor = new Visitor(await serve(t, app));
  const _token = tokenIn((await visitor.get('/')).text);
  if (app.errors.length > 0) throw app.errors[0];
  for (const text of ['a', 'a', 'b']) await visitor.post('/', { _token, text });
  return [undefined, true, 'per-click', false][runs];
}

const ENGINES = {
  EJS: (source, state) => ejs.render(source, state),
  Pug: (source, state) => pug.render(source, state),
  Nunjucks: (source, state) => nunjucks.renderString(source, state),
  Handlebars: (source, state) =>
    Handlebars.compile(source)({ ...state, rows: [{ once: false }], edit: { once: 'per-click' } }),
  Mustache: (source, state) =>
    Mustache.render(source, {
      ...state,
      rows: [{ once: false }],
      editField: () => state.formField({ once: 'per-click' }),
    }),
};

for (const [engine, source, once] of [
  ['EJS', "<%- formField({ once: 'per-click' }) %>", 'per-click'],
  ['Pug', '!= formField({ once: false })', false],
  ['Nunjucks', "{{ formField(once='per-click') | safe }}", 'per-click'],
  ['Nunjucks', '{{ formField({ once: false }) | safe }}', false],
  ['Nunjucks', '<input name="_token" value="{{ formToken(once=false) }}">', false],
  ['Handlebars', '{{{formField}}}', true],
  ['Handlebars', '{{{formField class="wide"}}}', true],
  ['Handlebars', '{{{formField once=missing}}}', true],
  ['Handlebars', '{{{formField edit}}}', 'per-click'],
  ['Handlebars', '{{{@root.formField once="per-click"}}}', 'per-click'],
  ['Handlebars', '<input name="_token" value="{{@root.formToken once=false}}">', false],
  ['Handlebars', '{{#each rows}}{{{@root.formField}}}{{/each}}', true],
  ['Mustache', '{{#rows}}{{{formField}}}{{/rows}}', true],
  ['Mustache', '{{{editField}}}', 'per-click'],
]) {
  test(`in ${engine}, ${source} has once: ${once}`, async (t) => {
    t.is(await onceOf(t, (state) => ENGINES[engine](source, state)), once);
  });
}

test('arguments that name no once are ignored, as a lambda or map() passes them', async (t) => {
  t.true(await onceOf(t, ({ formField }) => formField('the text of a section', (text) => text)));
  t.true(await onceOf(t, ({ formField }) => [{ id: 1, hash: 'a' }].map(formField).join()));
  t.true(await onceOf(t, ({ formField }) => formField(null)));
  t.true(await onceOf(t, ({ formField }, ctx) => formField(ctx.req)));
});

test('a wrong once is an error that shows the right spelling', async (t) => {
  for (const argument of [
    { once: 'false' },
    { once: 'perclick' },
    { once: 0 },
    { hash: { once: 'no' } },
    'per-click',
  ]) {
    const rendering = onceOf(t, ({ formField }) => formField(argument));
    await t.throwsAsync(rendering, {
      code: 'INVALID_OPTION',
      message: /formField\(\{ once: 'per-click' \}\)/,
    });
  }
});
