import fs from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { bodyParser } from '@koa/bodyparser';
import test from 'ava';
import ts from 'typescript';
import { newApp, serve, Visitor } from '../../../test/support/http.js';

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
