import test from 'ava';
import { fields, HOUR, NOW, record } from '../../../test/support/records.js';
import { testEachRedis } from './helpers/redis.js';

// Layout 1, as released. Never edit these: every later release must open them.
const LINES = '$meta\t{"a":1}\ncafé\x1b0009\t\0\x1b000a\x1b001b\x1bd800 😀\n\t\n';
const TEXT = `v1 1900000000000 owner CreateId 2000000000000 PatchId2PatchId1\n${LINES}`;
const ENTRY = { score: 2_000_000_000_000, value: 'old CreateId' };
const RECORD = {
  fields: fields({ $meta: '{"a":1}', 'café\t': '\0\n\x1b\ud800 😀', '': '' }),
  expiresAt: 1_900_000_000_000,
  owner: 'owner',
};

testEachRedis(
  test,
  'keys of layout 1 are read and written',
  async (t, { store, raw, descriptor: { prefix } }) => {
    await raw.set(`${prefix}old`, TEXT);
    await raw.zAdd(`${prefix}owner.owner`, ENTRY);
    t.deepEqual(await store.list('owner', NOW), new Map([['old', RECORD]]));
    t.is(await store.delete('old', NOW, RECORD.fields), 'applied');

    await store.create('new', RECORD, NOW);
    const [{ value, score }, ...others] = await raw.zRangeWithScores(`${prefix}owner.owner`, 0, -1);
    t.deepEqual([score, others], [ENTRY.score, []]);
    t.is(await raw.get(`${prefix}new`), `v1 1900000000000 owner ${value.slice(4)} 2000000000000 \n${LINES}`);
  },
);

testEachRedis(
  test,
  'a damaged key is a live record without fields',
  async (t, { store, raw, descriptor }) => {
    for (const text of ['', 'junk', 'v1 19', TEXT.slice(0, -1), `${TEXT}no tab\na\t1\n`]) {
      await raw.set(`${descriptor.prefix}key`, text, { PX: HOUR });
      t.deepEqual((await store.read('key', NOW)).fields, new Map());
      t.false(await store.create('key', record(), NOW));
      t.is(await store.patch('key', { expect: fields({ $meta: '{"a":1}' }) }, NOW), 'conflict');
      t.is(await store.patch('key', { set: fields({ b: '2' }) }, NOW), 'applied');
      t.deepEqual((await store.read('key', NOW)).fields, fields({ b: '2' }));
    }
  },
);

testEachRedis(
  test,
  'a later layout is an error, and is left as it is',
  async (t, { store, raw, descriptor }) => {
    const key = `${descriptor.prefix}key`;
    await raw.set(key, 'v2 anything');
    const expected = { code: 'STORE_UNAVAILABLE', message: /newer release/ };
    await t.throwsAsync(store.read('key', NOW), expected);
    await t.throwsAsync(store.create('key', record(), NOW), expected);
    await t.throwsAsync(store.delete('key', NOW), expected);
    t.is(await raw.get(key), 'v2 anything');
  },
);

testEachRedis(test, 'the signs that "replicas" adds to layout 1 are read and patched', async (t, redis) => {
  const { store, raw, descriptor } = redis;
  const key = `${descriptor.prefix}key`;
  for (const sign of ['?', '.']) {
    await raw.set(key, `v1 1900000000000 owner CreateId 2000000000000 ${sign}PatchId1\n${LINES}`);
    t.deepEqual(await store.read('key', NOW), RECORD);
    t.is(await store.patch('key', {}, NOW), 'applied');
    t.regex(await raw.get(key), /2000000000000 [\w-]{8}PatchId1\n/);
  }
  await raw.set(key, 'v1 0  - 0 ?PatchId1\n');
  t.is(await store.read('key', NOW), undefined);
  t.true(await store.create('key', record(), NOW));
});
