// Handlers that write through `ctx.submission.client`, on the app's own pool. Crashes are in client-processes.test.js.
import { exactlyOnce, once } from '@coatcheck/form-token';
import test from 'ava';
import { gate } from '../../../../test/support/control.js';
import { libraries } from '../../../store-knex/test/helpers/libraries.js';
import { openOnAppPool } from '../../../store-knex/test/helpers/pools.js';
import { fail, orderShop, SERVERS, summary, testWithOrders, timeout } from './_orders.js';

for (const [name, library] of Object.entries(libraries)) {
  const on = (db, { client }) => library(db.descriptor.kind, client, db.orders, 'item');

  /** A shop whose `POST /library` calls `handler(app, run)`, and the function that sends its form. */
  async function shopWith(t, db, handler, options) {
    let runs = 0;
    const routes = (router) =>
      void router.post('/library', exactlyOnce(), async (ctx) => {
        const run = ++runs;
        await handler(await on(db, ctx.submission), run);
        ctx.body = { run };
      });
    const shop = await orderShop(t, db, {
      ...options,
      routes,
      knex: await openOnAppPool(t, db.descriptor.sqlUrl),
    });
    return { shop, send: await shop.form('/library') };
  }

  testWithOrders(
    test,
    `${name}: the handler's own COMMIT commits nothing until the route has succeeded`,
    async (t, db) => {
      const { send } = await shopWith(t, db, async (app, run) => {
        await app.transaction((insert) => insert(`run ${run}`));
        await app.end();
        if (run === 1) fail();
      });
      t.deepEqual([(await send()).status, await db.rows()], [500, []]);
      for (let i = 0; i < 2; i++) t.deepEqual(summary(await send()), [200, { run: 2 }]);
      t.deepEqual(await db.rows(), ['run 2']);
    },
    SERVERS,
  );

  testWithOrders(
    test,
    `${name}: a handler that outlives its timeout writes nothing`,
    async (t, db) => {
      const [limit, held, late] = [timeout((ctx) => (ctx.status = 504)), gate(), []];
      t.teardown(held.open);
      async function handler(app, run) {
        await app.insert(`run ${run}`);
        if (run > 1) return;
        await held.pass();
        late.push(
          ...(await Promise.allSettled([app.insert('late'), app.transaction((insert) => insert('late'))])),
        );
      }
      const { send } = await shopWith(t, db, handler, { outer: [limit] });
      const first = send();
      await held.reached().then(limit.fire);
      t.is((await first).status, 504);
      t.deepEqual(summary(await send()), [200, { run: 2 }]);
      held.open();
      await limit.restEnded();
      // Drizzle wraps the error.
      t.deepEqual(
        late.map(({ reason }) => reason.code ?? reason.cause.code),
        ['TRANSACTION_ENDED', 'TRANSACTION_ENDED'],
      );
      t.deepEqual(await db.rows(), ['run 2']);
    },
    SERVERS,
  );

  testWithOrders(
    test,
    `${name}: once({ transaction }) has the client too`,
    async (t, db) => {
      const { shop } = await shopWith(t, db, fail);
      const order = (item, then) =>
        once({ store: shop.store, name: 'order', key: 7, transaction: true }, async (submission) => {
          await (await on(db, submission)).transaction((insert) => insert(item));
          then?.();
        });
      await t.throwsAsync(order('first', fail));
      t.deepEqual([(await order('second')).replayed, (await order('third')).replayed], [false, true]);
      t.deepEqual(await db.rows(), ['second']);
    },
    SERVERS,
  );
}
