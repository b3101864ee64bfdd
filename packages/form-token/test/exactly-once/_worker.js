// A server process. It serves an app for each `mount`, whose requests stop for the test process at `stopAt`.
import { once } from 'node:events';
import { cachedStore } from '@coatcheck/core';
import { exactlyOnce, formToken } from '@coatcheck/form-token';
import { session } from '@coatcheck/koa';
import { knexStore } from '@coatcheck/store-knex';
import { bodyParser } from '@koa/bodyparser';
import { channel } from '../../../../test/processes/support/channel.js';
import { newApp } from '../../../../test/support/http.js';
import { openKnex, openRedis } from '../../../../test/support/stores.js';
import { libraries } from '../../../store-knex/test/helpers/libraries.js';

process.on('disconnect', () => process.exit());
const closers = [];

function stopping(store, checkpoint) {
  async function begin() {
    await checkpoint('before BEGIN');
    const transaction = await store.begin();
    async function commit() {
      await checkpoint('before COMMIT');
      if (await checkpoint('during COMMIT')) {
        await Promise.race([transaction.commit(), new Promise(setImmediate)]);
        process.kill(process.pid, 'SIGKILL');
      }
      await transaction.commit();
      await checkpoint('after COMMIT');
    }
    return Object.create(transaction, { commit: { value: commit } });
  }
  return { ...store, begin };
}

const call = channel(process, {
  async mount(descriptor, { stopAt, gate, skew = 0, frozenTimeout, library }) {
    const checkpoint = async (point) => point === stopAt && (await call('pass', gate), true);
    const knex = await openKnex(descriptor);
    closers.push(() => knex.destroy());
    let store = stopping(knexStore({ knex, table: descriptor.table, frozenTimeout }), checkpoint);
    if (descriptor.prefix) {
      const [{ redisStore }, redis] = [await import('@coatcheck/store-redis'), await openRedis(descriptor)];
      closers.push(redis.close);
      store = cachedStore({ store, cache: redisStore({ client: redis.client, prefix: descriptor.prefix }) });
    }

    const transaction = exactlyOnce();
    const app = newApp()
      .use(session({ store, clock: () => Date.now() + skew, storeTimeout: 60_000 }))
      .use(bodyParser())
      .use(formToken())
      .use(async (ctx, next) => {
        if (ctx.method === 'POST') return transaction(ctx, next);
        ctx.session.orders ??= 0;
        ctx.body = { token: ctx.formToken(), orders: ctx.session.orders };
      })
      .use(async (ctx) => {
        const item = `order of ${process.pid}`;
        await call('ran', ctx.submission.key);
        const orders = `${descriptor.table}_orders`;
        if (library) {
          const app = await libraries[library](descriptor.kind, ctx.submission.client, orders, 'item');
          await app.transaction((insert) => insert(item));
        } else await ctx.submission.trx(orders).insert({ item });
        ctx.session.orders++;
        await checkpoint('in the handler');
        ctx.body = item;
      });
    const server = app.listen(0, '127.0.0.1');
    server.keepAliveTimeout = 0;
    await once(server, 'listening');
    closers.push(() => server.close().closeAllConnections());
    return `http://127.0.0.1:${server.address().port}`;
  },

  async unmountAll() {
    for (const close of closers.splice(0).reverse()) await close();
  },
});
