import assert from 'node:assert/strict';
import { assertList, assertRead, type Cases, given, HOUR, map, record } from './support.js';

/** Strings that encodings, collations, JSON columns, scripts and plain objects tend to change or confuse. */
export const AWKWARD = [
  ...['', ' ', 'a', 'A', 'a ', '\0', 'a\0b', '\n', '\r\n', '\t\x1f\x7f', '\u2028', '\ufeffa', '\uffff'],
  ...[
    '\ud800',
    '\udc00',
    '\udc00\ud800',
    '\ufffd',
    '😀',
    '😁',
    '\u00e9',
    'e\u0301',
    'ß',
    'ss',
    '\xff',
    '日本語',
  ],
  ...[
    '"',
    "'",
    '\\',
    '\\u0000',
    '/',
    '?',
    ':a',
    '$1',
    '%',
    '%00',
    '$.a',
    'a.b',
    '{}',
    '[]',
    ',',
    '=',
    "'); --",
  ],
  ...['null', 'true', '0', '-0', '1', '01', '1e3', '9007199254740993'],
  ...['__proto__', 'constructor', 'toString', 'key', 'owner', 'expiresAt', 'fields'],
];

const LONG = 'k'.repeat(127);
const KEYS = ['a', 'A', 'ab', 'aB', 'a_', 'a-', 'a:', 'a:b', ':', '-', '_', '0', '00', '1e3', '1000'].concat(
  ['NUL', 'null', '__proto__', 'constructor'],
  [`${LONG}a`, `${LONG}A`, `${LONG}b`],
);
const YEAR = 365 * 24 * HOUR;

export const valueCases: Cases = {
  async 'any string comes back exactly, as a name and as a value'({ store, second, now }) {
    const fields = new Map(AWKWARD.map((text) => [text, text]));
    const value = await given(store, 'created', { fields, expiresAt: now + HOUR, owner: 'u:1' }, now);
    await given(store, 'patched', record({}, now + HOUR, 'u:1'), now);
    assert.equal(await store.patch('patched', { set: fields }, now), 'applied');
    assert.equal(await store.patch('created', { expiresAt: now + HOUR }, now), 'applied');
    await assertRead(second, 'created', now, value);
    await assertRead(second, 'patched', now, value);
    await assertList(second, 'u:1', now, { created: value, patched: value });
  },

  async 'any string can be expected and removed'({ store, now }) {
    const fields = new Map(AWKWARD.map((text) => [text, text]));
    await given(store, 'k', { fields, expiresAt: now + HOUR }, now);
    const alike = {
      '\ud800': '\ufffd',
      '\udc00': '\ud800',
      '😀': '😁',
      '\u00e9': 'e\u0301',
      ß: 'ss',
      '\0': '',
    };
    for (const pair of Object.entries(alike)) {
      assert.equal(await store.patch('k', { expect: new Map([pair]) }, now), 'conflict');
    }
    const set = new Map(AWKWARD.map((text) => [text, null]));
    assert.equal(await store.patch('k', { set, expect: fields }, now), 'applied');
    await assertRead(store, 'k', now, record({}, now + HOUR));
    assert.equal(await store.delete('k', now, set), 'applied');
  },

  async 'keys and owners of every allowed form stay apart, and letter case matters'({ store, now }) {
    const recordOf = (key: string): ReturnType<typeof record> => record({ key }, now + HOUR, key);
    for (const key of KEYS) await given(store, key, recordOf(key), now);
    for (const key of KEYS) {
      await assertRead(store, key, now, recordOf(key));
      await assertList(store, key, now, { [key]: recordOf(key) });
    }
  },

  async 'a record may hold megabytes'({ store, now }) {
    const [big, name] = ['0123456789é😀"\\'.repeat(80_000), 'n'.repeat(70_000)];
    await given(store, 'k', record({ big }, now + HOUR), now);
    assert.equal(await store.patch('k', { expect: map({ big: `${big}.` }) }, now), 'conflict');
    assert.equal(await store.patch('k', { set: map({ [name]: '1' }), expect: map({ big }) }, now), 'applied');
    const { fields } = (await store.read('k', now))!;
    assert.ok(
      fields.get('big') === big && fields.get(name) === '1',
      'a long value or name came back changed',
    );
  },

  async 'a record may hold ten thousand fields'({ store, now }) {
    const all = (value: string): Map<string, string> =>
      new Map(Array.from({ length: 10_000 }, (_, index) => [`f${index}`, value]));
    await given(store, 'k', { fields: all('1'), expiresAt: now + HOUR }, now);
    assert.equal(await store.patch('k', { set: all('2'), expect: all('1') }, now), 'applied');
    await assertRead(store, 'k', now, { fields: all('2'), expiresAt: now + HOUR });
  },

  async 'a deadline years away is kept to the millisecond'({ store, now }) {
    for (const years of [1, 30, 100]) {
      const [key, end] = [`k${years}`, now + years * YEAR + 1];
      await assertRead(store, key, now, await given(store, key, record({}, end, key), now));
      assert.equal(await store.patch(key, { expiresAt: end + 1 }, now), 'applied');
      await assertList(store, key, now, { [key]: record({}, end + 1, key) });
      await assertRead(store, key, end, record({}, end + 1, key));
      await assertRead(store, key, end + 1, undefined);
    }
  },
};
