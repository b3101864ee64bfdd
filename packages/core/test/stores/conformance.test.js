import fs from 'node:fs/promises';
import path from 'node:path';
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

async function connectTwice(kind) {
  const descriptor = await provision(kind);
  const [first, second] = [await connect(descriptor), await connect(descriptor)];
  const close = () => Promise.all([first.close(), second.close()]).then(descriptor.drop);
  return { store: first.store, second: second.store, close, descriptor };
}

const recordsOf = ({ directory }) => path.join(directory, 'coatcheck-v1', 'records');

storeConformance({
  test,
  name: 'file',
  create: () => connectTwice('file'),
  async damage({ descriptor }) {
    const file = path.join(recordsOf(descriptor), ...(await fs.readdir(recordsOf(descriptor))));
    await fs.truncate(file, (await fs.stat(file)).size - 3);
  },
  async disconnect({ descriptor }) {
    await fs.rm(recordsOf(descriptor), { recursive: true });
    await fs.writeFile(recordsOf(descriptor), '');
  },
});

storeConformance({
  test: testOn(test, 'redis-before-postgres'),
  name: 'Redis before PostgreSQL',
  create: () => connectTwice('redis-before-postgres'),
});
