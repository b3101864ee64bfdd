import test from 'ava';
import { cachedStore, memoryStore } from '@coatcheck/core';
import { storeConformance } from '@coatcheck/core/testing';
import { connect, provision, testOn } from '../../../../test/support/stores.js';

storeConformance({ test, name: 'memory', create: () => memoryStore() });

for (const [name, maxBytes] of Object.entries({ roomy: undefined, tiny: 12_000 })) {
  storeConformance({
    test,
    name: `${name} memory before memory`,
    create() {
      const parts = { cache: memoryStore({ maxBytes }), store: memoryStore() };
      return { store: cachedStore(parts), second: cachedStore(parts) };
    },
  });
}

for (const kind of ['file', 'redis-before-postgres']) {
  storeConformance({
    test: testOn(test, kind),
    name: kind,
    async create() {
      const descriptor = await provision(kind);
      const [first, second] = [await connect(descriptor), await connect(descriptor)];
      const close = () => Promise.all([first.close(), second.close()]).then(descriptor.drop);
      return { store: first.store, second: second.store, close };
    },
  });
}
