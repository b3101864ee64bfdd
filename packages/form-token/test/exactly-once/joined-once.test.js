// once() in the places of a route where ordinary code would call it.
import { once } from '@coatcheck/form-token';
import test from 'ava';
import { gate } from '../../../../test/support/control.js';
import { libraries } from '../../../store-knex/test/helpers/libraries.js';
import { DATABASES, fail, orderShop, SERVERS, testWithOrders } from './_orders.js';

const onceIn = (s, options, work) =>
  once({ store: s.store, clock: s.clock, name: 'order', key: 7, ...options }, work);

testWithOrders(
  test,
  "a call inside the handler's own savepoint shares that savepoint's fate",
  async (t, db) => {
    const s = await orderShop(t, db);
    const order = (item) =>
      onceIn(s, { transaction: true }, async ({ trx }) => void (await trx(db.orders).insert({ item })));
    s.handler = async (ctx) => {
      await ctx.submission.trx.transaction(() => order('undone').then(fail)).catch(() => {});
      ctx.body = await ctx.submission.trx.transaction(() => order('kept'));
    };
    t.deepEqual([(await (await s.form())()).body, await db.rows()], [{ replayed: false }, ['kept', 'run 1']]);
  },
  DATABASES,
);

testWithOrders(
  test,
  "a call inside Drizzle's transaction is forgotten when that rolls back",
  async (t, db) => {
    const s = await orderShop(t, db);
    s.handler = async (ctx) => {
      const app = await libraries.Drizzle(db.descriptor.kind, ctx.submission.client, db.orders, 'item');
      const order = (insert, item) => onceIn(s, { transaction: true }, () => insert(item).then(() => item));
      await app.transaction((insert) => order(insert, 'undone').then(fail)).catch(() => {});
      ctx.body = await app.transaction((insert) => order(insert, 'kept'));
    };
    t.deepEqual([(await (await s.form())()).body.value, await db.rows()], ['kept', ['kept', 'run 1']]);
  },
  SERVERS,
);

testWithOrders(
  test,
  "a call waits for another tab's uncommitted call for longer than storeTimeout",
  async (t, db) => {
    const s = await orderShop(t, db, { sessions: { storeTimeout: 1000 } });
    const [ordered, kind] = [gate(), db.descriptor.kind];
    t.teardown(ordered.open);
    s.handler = async (ctx, run) => {
      ctx.body = await onceIn(s, {}, () => run);
      await ordered.pass();
    };
    const [one, two] = [await s.form(), await s.form()];
    const first = one();
    await ordered.reached();
    const second = two();
    // The time limit is a real timer, so real time has to pass.
    await db.other.raw(kind === 'mysql' ? 'select sleep(1.5)' : 'select pg_sleep(1.5)');
    ordered.open();
    t.deepEqual([(await first).body.value, (await second).body], [1, { value: 1, replayed: true }]);
  },
  SERVERS,
);
