import knex from 'knex';
import { gate } from '../../../test/support/control.js';
import { KEYS, serve, Visitor } from '../../../test/support/http.js';
import { createShop } from '../src/app.js';

/**
 * The shop with a payment that waits for `payment.open()`, unless `held` is false. `charges` lists the amounts.
 * `outside` is middleware to put in front of it, and `listen` serves it.
 */
export async function startShop(t, { held = false, outcome = () => true, ...rest } = {}) {
  const { outside = [], listen = serve, ...options } = rest;
  const db = knex({ client: 'better-sqlite3', connection: { filename: ':memory:' }, useNullAsDefault: true });
  t.teardown(() => db.destroy());
  const [payment, checkouts, charges] = [gate(), gate(), []];
  if (!held) payment.open();
  const charge = async (cents) => {
    charges.push(cents);
    await payment.pass();
    return outcome();
  };
  const app = await createShop({ db, keys: KEYS, charge, ...options });
  app.middleware.unshift(...outside);
  app.silent = true;
  const handle = app.callback();
  const url = await listen(t, (request, response) => {
    if (request.url === '/checkout') checkouts.pass();
    handle(request, response);
  });
  return { url, payment, checkouts, charges, orders: () => db('orders'), visitor: new Visitor(url) };
}

/** Loads a page, and gives a function that sends its first form with this action. */
export async function formOn(visitor, path, action) {
  const [form] = new RegExp(`action="${action}">.*?</form>`, 's').exec((await visitor.get(path)).text);
  const hidden = [...form.matchAll(/type="hidden" name="(\w+)" value="([^"]*)"/g)].map((match) =>
    match.slice(1),
  );
  return (fields) => visitor.post(action, { ...Object.fromEntries(hidden), ...fields });
}

export const add = async (visitor, product) => (await formOn(visitor, '/', '/cart/add'))({ product });
export const itemsIn = async (visitor) => Number(/"count">(\d+)/.exec((await visitor.get('/')).text)[1]);
