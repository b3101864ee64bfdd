import knex from 'knex';
import { KEYS, serve, tokenIn, Visitor } from '../../../../test/support/http.js';
import { createPortal } from '../../src/app.ts';

/** A portal on an empty database. `before` is a middleware to run ahead of the portal's own. */
export async function openPortal(t, before) {
  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true });
  t.teardown(() => db.destroy());
  const app = await createPortal(db, KEYS);
  if (before) app.middleware.unshift(before);
  return { url: await serve(t, app), db };
}

/** Posts with a token from `page`. */
export async function send(visitor, page, action, form) {
  return visitor.post(action, { ...form, _token: tokenIn((await visitor.get(page)).text) });
}

/** Signs a user in, and accepts the terms if they are asked for. */
export async function signedIn(url, user, { visitor = new Visitor(url), base = '' } = {}) {
  await send(visitor, `${base}/sign-in`, `${base}/sign-in`, { user });
  const terms = (await visitor.get(`${base}/wall`, { headers: { accept: 'text/html' } })).headers.get(
    'location',
  );
  if (terms) {
    const { text } = await visitor.get(terms, { headers: { accept: 'text/html' } });
    const hidden = [...text.matchAll(/type="hidden" name="([^"]+)" value="([^"]*)"/g)].map((input) =>
      input.slice(1),
    );
    await visitor.post(terms, [...hidden, ['decision', 'accept']]);
  }
  return visitor;
}
