import { fields, HOUR, NOW, record } from '../../../test/support/records.js';
import { memcachedKeys } from '../../../test/support/servers.js';
import { getRaw, ownMemcached, putRaw, testHere } from './helpers/memcached.js';

// Layout 1. Never edit these: every later release must open them.
const PAIRS = '[["$meta","{\\"a\\":1}"],["café\\t","\\u0000\\n\\ud800 😀"]]';
const ITEMS = {
  plain: Buffer.from(`v1 1900000000000 owner CreateId 2000000000000 json\n${PAIRS}`),
  packed: Buffer.concat([
    Buffer.from('v1 1900000000000  CreateId 0 deflate\n'),
    Buffer.from('8b8e564a54d25132548a8d0500', 'hex'),
  ]),
  'owner.owner': Buffer.from('v1 2000000000000  - 0 json\n[["plain CreateId","2000000000000"]]'),
};
const RECORD = {
  fields: fields({ $meta: '{"a":1}', 'café\t': '\0\n\ud800 😀' }),
  expiresAt: 1_900_000_000_000,
  owner: 'owner',
};
const DAY = 24 * HOUR;

testHere('items of layout 1 are read and written', async (t) => {
  const { store, open, servers } = await ownMemcached(t);
  for (const [key, bytes] of Object.entries(ITEMS)) await putRaw(servers[0], `coatcheck:${key}`, bytes);
  t.deepEqual(await store.list('owner', NOW), new Map([['plain', RECORD]]));
  t.deepEqual((await store.read('packed', NOW)).fields, fields({ a: '1' }));

  await open({ prefix: 'app:' }).create('plain', RECORD, NOW);
  const written = async (key) => String(await getRaw(servers[0], `app:${key}`));
  const id = (await written('plain')).split(' ')[3];
  for (const key of ['plain', 'owner.owner']) {
    t.is(await written(key), String(ITEMS[key]).replace('CreateId', id));
  }
});

testHere('a damaged or foreign item is a live record without fields', async (t) => {
  const { store, servers } = await ownMemcached(t);
  const items = [['junk'], [''], ['v1 19'], ['text', 0], [ITEMS.packed.subarray(0, -3)]];
  for (const [bytes, flags] of items) {
    await putRaw(servers[0], 'coatcheck:key', Buffer.from(bytes), flags);
    t.deepEqual((await store.read('key', NOW)).fields, new Map());
    t.false(await store.create('key', record(), NOW));
    t.is(await store.delete('key', NOW), 'applied');
  }
});

testHere('a later layout is an error, and is left as it is', async (t) => {
  const { store, servers } = await ownMemcached(t);
  await putRaw(servers[0], 'coatcheck:key', Buffer.from('v2 anything'));
  const expected = { code: 'STORE_UNAVAILABLE', message: /newer release/ };
  await t.throwsAsync(store.read('key', NOW), expected);
  await t.throwsAsync(store.create('key', record(), NOW), expected);
  await t.throwsAsync(store.delete('key', NOW), expected);
  t.is(String(await getRaw(servers[0], 'coatcheck:key')), 'v2 anything');
});

testHere(
  "an item expires soon after its record, past 30 days too, whatever the app's clock says",
  async (t) => {
    const { store, servers } = await ownMemcached(t);
    const realNow = Date.now;
    t.teardown(() => (Date.now = realNow));
    Date.now = () => 1_000_000;
    const lifetimes = [1, 29, 30, 31, 365];
    for (const days of lifetimes) {
      await store.create(`${days}`, record({}, { expiresAt: NOW + days * DAY }), NOW);
      t.truthy(await store.read(`${days}`, NOW));
    }
    Date.now = realNow;
    const expiries = await memcachedKeys(servers[0]);
    for (const days of lifetimes) {
      const spare = expiries.get(`coatcheck:${days}`) * 1000 - Date.now() - days * DAY;
      t.true(spare > 0 && spare < DAY + HOUR, `${days} days`);
    }
  },
);

testHere('a key cannot carry a command', async (t) => {
  const { store } = await ownMemcached(t);
  await store.create('key', record(), NOW);
  await t.throwsAsync(store.read('x\r\nflush_all', NOW), { message: /does not allow/ });
  t.truthy(await store.read('key', NOW));
});
