import { cachedStore, cookieStore, createSessions, memoryStore } from '@coatcheck/core';
import { exactlyOnce, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { knexStore } from '@coatcheck/store-knex';
import { bodyParser } from '@koa/bodyparser';
import Router from '@koa/router';
import { gate, manualClock } from '../../../../test/support/control.js';
import { newApp, serve, Visitor } from '../../../../test/support/http.js';
import { openKnex, testEachStore } from '../../../../test/support/stores.js';

export const DATABASES = ['sqlite', 'postgres', 'mysql'];
export const SERVERS = ['postgres', 'mysql'];

/** Registers `body(t, db)` for each kind. `db.rows()` gives the committed orders' items. */
export function testWithOrders(test, title, body, kinds = ['sqlite']) {
  async function withOrders(t, descriptor) {
    async function open(config) {
      const knex = await openKnex(descriptor, config);
      t.teardown(() => knex.destroy());
      return knex;
    }
    const orders = `${descriptor.table}_orders`;
    const other = await open();
    await other.schema.createTable(orders, (table) => void table.string('item'));
    t.teardown(() => other.schema.dropTable(orders));
    const rows = () => other(orders).orderBy('item').pluck('item');
    await body(t, { descriptor, open, orders, other, rows });
  }
  testEachStore(test.serial, title, withOrders, { kinds });
}

/** Lets a test stop or fail a transaction's steps: `hooks.commit = async (commit) => …`. */
export function withHooks(store, hooks) {
  const hooked = (name, step) => (hooks[name] ? hooks[name](step) : step());
  return {
    ...store,
    read: (key, now) => store.read(key, now).finally(() => hooks.read?.(key)),
    async begin() {
      const transaction = await hooked('begin', store.begin);
      return Object.create(transaction, { commit: { value: () => hooked('commit', transaction.commit) } });
    },
  };
}

/**
 * An app whose `POST /orders` inserts a row under `exactlyOnce()`, and then calls `handler`. `outer`, `middle` and
 * `inner` are middleware before `session()`, before the guard and after it. `routes(router, order)` adds others.
 */
export async function orderShop(t, db, options = {}) {
  const { outer = [], middle = [], inner = [], guard = formToken(options.form), lazy } = options;
  const { clock = manualClock(), knex = await db.open() } = options;
  const it = { clock, knex, hooks: {}, runs: 0, keys: [], events: [], app: newApp() };
  it.store = withHooks(knexStore({ knex, table: db.descriptor.table }), it.hooks);
  let { store } = it;
  if (options.inCookie) store = cookieStore({ ledger: store });
  if (options.cached) store = cachedStore({ cache: memoryStore(), store });
  it.sessions = createSessions({ clock, store, ...options.sessions });
  t.teardown(() => it.sessions.close());
  for (const name of ['created', 'destroyed']) it.sessions.on(name, () => it.events.push(name));

  it.handler = (ctx, run) => (ctx.body = { run });
  async function order(ctx) {
    const run = ++it.runs;
    it.keys.push(ctx.submission.key);
    await ctx.submission.trx(db.orders).insert({ item: `run ${run}` });
    await it.handler(ctx, run);
  }
  const router = new Router();
  router.get('/', async (ctx) => {
    await ctx.loadSession();
    const { userId: user, data } = ctx.sessionControl;
    ctx.body = { token: ctx.formToken?.(), user, data, flash: ctx.sessionControl.takeFlash() };
  });
  router.get('/sign-in', async (ctx) => {
    await ctx.loadSession();
    await ctx.sessionControl.login('ada');
    ctx.session.count = 1;
    ctx.status = 204;
  });
  router.post('/orders', exactlyOnce(), order);
  const stack = [
    ...outer,
    session({ sessions: it.sessions, lazy }),
    bodyParser(),
    ...middle,
    guard,
    ...inner,
  ];
  for (const middleware of [...stack, router.routes(), ...(options.routes?.(router, order) ?? [])])
    it.app.use(middleware);

  it.url = await serve(t, it.app);
  it.visitor = new Visitor(it.url);
  it.state = async (who = it.visitor) => {
    const { user, data, flash } = (await who.get('/')).body;
    return { user, data, flash };
  };
  /** Loads a form, and returns the function that sends it. */
  it.form = async (path = '/orders', who = it.visitor) => {
    const _token = (await who.get('/')).body.token;
    return (request, from = who) => from.post(path, { _token }, request);
  };
  /** Runs `first` in place of the handler, the next time only. */
  it.next = (first) => {
    const { handler } = it;
    it.handler = (ctx, run) => ((it.handler = handler), first(ctx, run, handler));
  };
  /** The next run waits at the returned gate, and goes on with `then` or else as usual. */
  it.hold = (then) => {
    const held = gate();
    t.teardown(held.open);
    it.next((ctx, run, usual) => held.pass().then(() => (then ?? usual)(ctx, run)));
    return held;
  };
  /** Resolves once `count` more reads of the ledger have been answered. */
  it.duplicatesArrived = (count = 1) => {
    const seen = gate();
    it.hooks.read = (key) => void (key.startsWith('l:') && seen.pass());
    return seen.reached(count).then(() => new Promise(setImmediate));
  };
  return it;
}

/** Middleware that answers, or throws, when `fire()` is called, and leaves the rest of the stack running. */
export function timeout(answer) {
  let fire;
  const fired = new Promise((resolve) => (fire = resolve));
  let rest;
  const middleware = (ctx, next) =>
    ctx.method === 'GET' || rest ? next() : Promise.race([(rest = next()), fired.then(() => answer(ctx))]);
  return Object.assign(middleware, { fire, restEnded: () => rest.catch(() => {}) });
}

export const fail = () => {
  throw new Error('It broke.');
};
export const summary = ({ status, body }) => [status, body];
