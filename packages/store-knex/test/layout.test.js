import test from 'ava';
import { fields, NOW } from '../../../test/support/records.js';
import { testEachDatabase } from './helpers/databases.js';

// Layout 1, as released. Never edit these: every later release must open them.
const ASCII = String.raw`{"$meta":"{\"a\":1}","caf%00e9":"100%0025 %0000%000a%d800 %d83d%de00 \\","":""}`;
const UTF8 = String.raw`{"$meta":"{\"a\":1}","café":"100% \u0000\n\ud800 😀 \\","":""}`;
const TABLES = {
  sqlite: 'id text not null primary key, owner text, deadline integer not null, fields text not null',
  postgres: `id varchar(128) collate "C" primary key, owner varchar(128) collate "C", deadline bigint not null,
    fields jsonb not null`,
  mysql: `id varchar(128) character set ascii collate ascii_bin not null primary key,
    owner varchar(128) character set ascii collate ascii_bin, deadline bigint not null, fields longblob not null`,
};
const RECORD = {
  fields: fields({ $meta: '{"a":1}', café: '100% \0\n\ud800 😀 \\', '': '' }),
  expiresAt: 1_900_000_000_000,
  owner: 'owner',
};

testEachDatabase(
  test,
  'a table of layout 1 is read and written',
  async (t, { descriptor, knex, table, store }) => {
    const text = descriptor.kind === 'mysql' ? UTF8 : ASCII;
    await knex.raw(`create table ?? (${TABLES[descriptor.kind]})`, [table]);
    await knex(table).insert({ id: 'old', owner: 'owner', deadline: 1_900_000_000_000, fields: text });
    const plain = (record) => ({ ...record, fields: Object.fromEntries(record.fields) });
    t.deepEqual(plain((await store.list('owner', NOW)).get('old')), plain(RECORD));

    await store.create('new', RECORD, NOW);
    const [fresh, old] = await knex(table).orderBy('id').select('owner', 'deadline', 'fields');
    t.deepEqual(fresh, old);
    t.is(await store.delete('old', NOW, RECORD.fields), 'applied');
  },
);

testEachDatabase(test, 'a damaged row is a live record without fields', async (t, db) => {
  const { store } = db;
  const damage = ['[1]', '"text"', 'null', ...(db.descriptor.kind === 'postgres' ? [] : ['{"a":"', ''])];
  await store.create('key', RECORD, NOW);
  for (const text of damage) {
    await db.knex(db.table).update({ fields: text });
    t.deepEqual(await store.read('key', NOW), { ...RECORD, fields: new Map() });
    t.false(await store.create('key', RECORD, NOW));
    t.is(await store.patch('key', { expect: fields({ a: '1' }) }, NOW), 'conflict');
    t.is(await store.patch('key', { expect: fields({ a: null }), set: fields({ b: '2' }) }, NOW), 'applied');
    t.deepEqual((await store.read('key', NOW)).fields, fields({ b: '2' }));
  }
});
