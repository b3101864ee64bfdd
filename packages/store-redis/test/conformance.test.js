import { storeConformance } from '@coatcheck/core/testing';
import { redisStore } from '@coatcheck/store-redis';
import test from 'ava';
import { inParallel, NOW, record } from '../../../test/support/records.js';
import { mapRedisKeys, provision, testOn } from '../../../test/support/stores.js';
import { CLIENTS, closeClient, KEY_PREFIX } from './helpers/clients.js';

for (const [kind, clients] of Object.entries(CLIENTS)) {
  const testHere = testOn(test.serial, kind);

  for (const [name, open] of Object.entries(clients)) {
    // Clients are slow to make, so the tests share a pair, and each has a prefix of its own.
    let descriptor;
    let pair;
    let stores = 0;

    async function create() {
      descriptor ??= await provision(kind);
      pair ??= [await open(descriptor.redisUrl), await open(descriptor.redisUrl)];
      const prefix = `${descriptor.prefix}${stores++}:`;
      const [store, second] = pair.map((client) => redisStore({ client, prefix }));
      return { store, second, prefix };
    }

    test.after.always(`${name}: close`, async () => {
      await Promise.all(pair?.map(closeClient) ?? []);
      await descriptor?.drop();
    });

    storeConformance({ test: testHere, name, create });

    testHere(`${name}: a character that lies across two network packets comes back whole`, async (t) => {
      const { store } = await create();
      const text = '日本語'.repeat(30_000);
      await store.create('key', record({ text }), NOW);
      const reads = await inParallel(5, () => store.read('key', NOW));
      t.true(reads.every(({ fields }) => fields.get('text') === text));
    });

    testHere(`${name}: each key has the client's prefix, then the store's`, async (t) => {
      const { store, prefix } = await create();
      await store.create('key', record({}, { owner: 'owner' }), NOW);
      const both = (name.includes('keyPrefix') ? KEY_PREFIX : '') + prefix;
      const keys = await mapRedisKeys({ ...descriptor, prefix }, (_, key) => key);
      t.deepEqual(keys.sort(), [`${both}key`, `${both}owner.owner`]);
    });
  }
}
