import { once } from '@coatcheck/form-token';
import test from 'ava';
import { watchedStore } from '../../../test/support/control.js';

test("the sweep that once() starts goes by the store's clock if that is behind", async (t) => {
  const storeTime = Date.now() - 1000;
  const store = Object.assign(watchedStore(), { time: async () => storeTime });
  const swept = new Promise(
    (resolve) => (store.before = (method, now) => void (method === 'purge' && resolve(now))),
  );
  await once({ store, name: 'job', key: 1 }, () => 'done');
  t.is(await swept, storeTime);
});
