import { once } from 'node:events';
import { Server } from 'node:http';
import { Visitor } from '../support/http.js';
import { freePort } from '../support/servers.js';

let started = 0;

/** Runs a new copy of a recipe until the test ends. It sets environment variables, so the test must be serial. */
export async function start(t, name, variables = {}) {
  const settings = { PORT: await freePort(), ...variables };
  const before = Object.entries(settings).map(([key]) => [key, process.env[key]]);
  Object.assign(process.env, settings);
  const recipe = await import(`../../examples/recipes/${name}.js?copy=${++started}`).finally(() => {
    for (const [key, value] of before) {
      if (value === undefined) delete process.env[key];
      else process.env[key] = value;
    }
  });
  for (const server of Object.values(recipe).filter((value) => value instanceof Server)) {
    t.teardown(() => {
      server.closeAllConnections();
      server.close();
    });
    if (!server.listening) await once(server, 'listening');
  }
  const url = `http://localhost:${settings.PORT}`;
  return { ...recipe, url, visitor: new Visitor(url) };
}

/** Loads a page, and gives a function that sends the form which contains `text`, with its hidden fields. */
export async function openForm(visitor, path, text = '') {
  const page = await visitor.get(path);
  const form = page.text.match(/<form.*?<\/form>/gs).find((each) => each.includes(text));
  const action = /^<form[^>]* action="([^"]+)"/.exec(form)?.[1] ?? path;
  const hidden = [...form.matchAll(/<input type="hidden" name="(\w+)" value="([^"]*)"/g)];
  const fields = Object.fromEntries(hidden.map(([, name, value]) => [name, value]));
  return (typed) => visitor.post(action, { ...fields, ...typed });
}

export const submit = async (visitor, path, text, typed) => (await openForm(visitor, path, text))(typed);

export const textOf = async (visitor, path = '/') => (await visitor.get(path)).text;
