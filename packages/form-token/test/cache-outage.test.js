// Payments on a healthy database, behind two Memcached servers that fail.
import { cachedStore, memoryStore } from '@coatcheck/core';
import { memcachedStore } from '@coatcheck/store-memcached';
import ava from 'ava';
import { times, Visitor } from '../../../test/support/http.js';
import { installed, startMemcached } from '../../../test/support/servers.js';
import { testIf } from '../../../test/support/stores.js';
import { isReplay, shop } from './_shop.js';

const test = testIf(ava, installed.memcached, 'memcached installed');
const VISITORS = 32;

async function cachedShop(t) {
  const nodes = await times(2, () => startMemcached());
  for (const node of nodes) t.teardown(node.destroy);
  const cache = memcachedStore({ servers: nodes.map(({ url }) => url) });
  t.teardown(cache.close);
  const it = await shop(t, {}, { sessions: { store: cachedStore({ cache, store: memoryStore() }) } });
  return Object.assign(it, { nodes });
}

const HANDLERS = {
  'a payment': (ctx) => (ctx.session.paid = true),
  'a login': (ctx) => ctx.sessionControl.login('ann'),
};

for (const [work, handle] of Object.entries(HANDLERS)) {
  for (const hasSession of [true, false]) {
    test(`with one cache server down, ${work} by a ${hasSession ? 'session' : 'guest'} succeeds or does not run`, async (t) => {
      const it = await cachedShop(t);
      it.handler = async (ctx) => {
        await handle(ctx);
        ctx.body = {};
      };
      const forms = await times(VISITORS, async () => {
        const visitor = new Visitor(it.url);
        if (hasSession) await it.startSession(visitor);
        const _token = await it.token(visitor);
        return async () => (await visitor.post('/pay', { _token })).status;
      });

      await it.nodes[0].stop();
      const statuses = await Promise.all(forms.map((send) => send()));
      const refused = forms.filter((_, index) => statuses[index] !== 200);
      t.deepEqual([...new Set(statuses)].sort(), hasSession ? [200, 503] : [503]);
      t.is(it.runs, VISITORS - refused.length);

      await it.nodes[0].restart();
      t.deepEqual(new Set(await Promise.all(refused.map((send) => send()))), new Set([200]));
      t.is(it.runs, VISITORS);
    });
  }
}

test('an outcome is recorded and replayed although the whole cache fails while the handler runs', async (t) => {
  const it = await (await cachedShop(t)).startSession();
  const send = await it.form();
  it.handler = async (ctx) => {
    await Promise.all(it.nodes.map((node) => node.stop()));
    ctx.body = { paid: true };
  };
  t.is((await send()).status, 200);
  const again = await send();
  t.deepEqual([again.body, isReplay(again), it.runs], [{ paid: true }, true, 1]);
});
