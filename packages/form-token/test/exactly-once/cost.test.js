// What a submission costs on PostgreSQL, in round trips and in commits that wait for the disk.
import test from 'ava';
import { Visitor } from '../../../../test/support/http.js';
import { orderShop, testWithOrders } from './_orders.js';

/** Each statement as a word, with a "!" if it ends in a commit that waits for the disk. */
function summarize(statements) {
  let inTransaction = false;
  return statements.map((sql) => {
    const [verb] = /insert|update|delete|begin|commit|select/.exec(sql);
    const commits = /(^|; )commit$/.test(sql);
    const flushes =
      commits || (!inTransaction && /insert|update|delete/.test(verb) && !sql.includes('synchronous_commit'));
    inTransaction = verb === 'begin' || (inTransaction && !commits);
    return verb + (flushes ? '!' : '');
  });
}

/** `prepare(shop)` loads a form, and gives the function that sends it. */
async function costOf(t, db, prepare) {
  const routes = (router) => {
    router.post('/guarded', async (ctx) => {
      await shop.knex(db.orders).insert({ item: 'tea' });
      ctx.body = ctx.session.order = ctx.submission.key;
    });
    router.post('/login', async (ctx) => {
      await ctx.sessionControl.login('ada');
      ctx.body = 'Welcome';
    });
  };
  const knex = await db.open({ pool: { min: 1, max: 1 } });
  const shop = await orderShop(t, db, { knex, routes, sessions: { sweepInterval: false } });
  shop.handler = (ctx) => (ctx.body = ctx.session.order = ctx.submission.key);
  await shop.visitor.get('/sign-in');
  const send = await prepare(shop);
  const statements = [];
  knex.on('query', ({ sql }) => statements.push(sql));
  t.is((await send()).status, 200);
  // It waits for the writes that the response did not wait for.
  await shop.sessions.close();
  return summarize(statements);
}

const testCost = (title, prepare, expected) =>
  testWithOrders(test, title, async (t, db) => t.deepEqual(await costOf(t, db, prepare), expected), [
    'postgres',
  ]);

testCost('an order with exactlyOnce() is seven round trips, and one flush', (shop) => shop.form(), [
  'select',
  'insert',
  'begin',
  'insert',
  'update',
  'update!',
  'update',
]);
testCost('a guarded order is five round trips', (shop) => shop.form('/guarded'), [
  'select',
  'insert!',
  'insert!',
  'update!',
  'update!',
]);
testCost(
  "a guest's login is six round trips, and three flushes",
  (shop) => shop.form('/login', new Visitor(shop.url)),
  ['select', 'insert!', 'select', 'insert', 'insert!', 'update!'],
);
