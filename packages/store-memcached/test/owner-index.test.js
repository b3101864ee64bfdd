import { HOUR, inParallel, NOW, record } from '../../../test/support/records.js';
import { askMemcached, memcachedKeys } from '../../../test/support/servers.js';
import { getRaw, ownMemcached, putRaw, testHere } from './helpers/memcached.js';

const INDEX = 'coatcheck:owner.owner';
const owned = (expiresAt = NOW + HOUR) => record({}, { owner: 'owner', expiresAt });
const entriesOn = async (url) => JSON.parse(String(await getRaw(url, INDEX)).split('\n')[1]).length;

testHere('a record stays listed however far patches extend it', async (t) => {
  const { store, servers } = await ownMemcached(t);
  await store.create('key', owned(), NOW);
  let now = NOW;
  for (let life = HOUR; life < 5000 * HOUR; life *= 3) {
    t.is(await store.patch('key', { expiresAt: now + life }, now), 'applied');
    const expiries = await memcachedKeys(servers[0]);
    t.true(expiries.get(INDEX) > expiries.get('coatcheck:key'));
    now += life - 1;
    // Another record of the owner prunes the index.
    await store.create('other', owned(now + 1), now);
    t.deepEqual([...(await store.list('owner', now)).keys()].sort(), ['key', 'other']);
  }
});

testHere('the index keeps no entry for what is deleted, refused or long expired', async (t) => {
  const { open, servers } = await ownMemcached(t);
  const stores = [open(), open()];
  await inParallel(30, (index) => stores[index % 2].create(`key-${index % 15}`, owned(), NOW));
  await inParallel(5, (index) => stores[0].delete(`key-${index}`, NOW));
  await stores[1].patch('key-5', { expiresAt: NOW }, NOW);
  await Promise.all(stores.map((store) => store.close()));
  t.is(await entriesOn(servers[0]), 9);

  await open().create('later', owned(NOW + 4 * HOUR), NOW + 3 * HOUR);
  t.is(await entriesOn(servers[0]), 1);
});

testHere(
  'a thousand parallel logins of one owner are all listed, and share their index writes',
  async (t) => {
    const { open, servers } = await ownMemcached(t);
    const stores = [open(), open(), open()];
    await inParallel(1000, (index) => stores[index % 3].create(`key-${index}`, owned(), NOW));
    t.is((await stores[0].list('owner', NOW)).size, 1000);
    t.true(Number(/cmd_set (\d+)/.exec(await askMemcached(servers[0], 'stats'))[1]) < 2000);
  },
);

testHere('a record whose index entry cannot be written is not created', async (t) => {
  const { store, servers } = await ownMemcached(t);
  await putRaw(servers[0], INDEX, Buffer.from('v2 anything'));
  await t.throwsAsync(store.create('key', owned(), NOW), { code: 'STORE_UNAVAILABLE' });
  t.is(await store.read('key', NOW), undefined);
});
