import { memcachedStore } from '@coatcheck/store-memcached';
import test from 'ava';
import { askMemcached, installed, startMemcached } from '../../../../test/support/servers.js';
import { testIf } from '../../../../test/support/stores.js';

export const testHere = testIf(test.serial, installed.memcached, 'memcached installed');

/** Starts a server for each list of arguments. `open()` gives another store on them, as in another process. */
export async function ownMemcached(t, ...argsOfEach) {
  const nodes = [];
  for (const args of argsOfEach.length > 0 ? argsOfEach : [['-M']]) {
    nodes.push(await startMemcached({ args }));
    t.teardown(nodes.at(-1).destroy);
  }
  const servers = nodes.map(({ url }) => url);
  function open(options) {
    const store = memcachedStore({ servers, ...options });
    t.teardown(store.close);
    return store;
  }
  return { nodes, servers, open, store: open() };
}

/** How the client library marks an item that it is to leave as it is. */
const BYTES = 8;

export const putRaw = (url, key, bytes, flags = BYTES) =>
  askMemcached(url, `set ${key} ${flags} 0 ${bytes.length}\r\n${bytes.toString('latin1')}`);

export async function getRaw(url, key) {
  const bytes = /\r\n(.*)\r\nEND/s.exec(await askMemcached(url, `get ${key}`))?.[1];
  return bytes === undefined ? undefined : Buffer.from(bytes, 'latin1');
}
