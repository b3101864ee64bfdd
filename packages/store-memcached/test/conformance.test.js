import { cachedStore, memoryStore } from '@coatcheck/core';
import { storeConformance } from '@coatcheck/core/testing';
import { memcachedStore } from '@coatcheck/store-memcached';
import test from 'ava';
import { startMemcached } from '../../../test/support/servers.js';
import { getRaw, putRaw, testHere } from './helpers/memcached.js';

// The tests share the servers, and each has a prefix of its own. Items have their default size.
const nodes = [];
let stores = 0;
test.after.always(() => Promise.all(nodes.map((node) => node.destroy())));

async function connectTwice(count) {
  while (nodes.length < count) nodes.push(await startMemcached({ args: ['-M'] }));
  const servers = nodes.slice(0, count).map(({ url }) => url);
  const prefix = `${stores++}:`;
  const [store, second] = [servers, servers.toReversed()].map((servers) =>
    memcachedStore({ servers, prefix }),
  );
  return { store, second, servers, prefix, close: () => Promise.all([store.close(), second.close()]) };
}

for (const [name, count] of Object.entries({ 'one server': 1, 'three servers': 3 })) {
  storeConformance({
    test: testHere,
    name,
    create: () => connectTwice(count),
    disconnect: ({ store }) => store.close(),
    async damage({ servers, prefix }, key) {
      for (const url of servers) {
        const bytes = await getRaw(url, prefix + key);
        if (bytes) await putRaw(url, prefix + key, bytes.subarray(0, -3));
      }
    },
  });

  storeConformance({
    test: testHere,
    name: `${name} as a cache`,
    async create() {
      const caches = await connectTwice(count);
      const backing = memoryStore();
      const [store, second] = [caches.store, caches.second].map((cache) =>
        cachedStore({ cache, store: backing }),
      );
      return { store, second, close: caches.close };
    },
  });
}
