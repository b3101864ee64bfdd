import { knexStore } from '@coatcheck/store-knex';
import test from 'ava';
import pg from 'pg';
import { inParallel, NOW } from '../../../test/support/records.js';
import { testEachDatabase } from './helpers/databases.js';
import { libraries } from './helpers/libraries.js';
import { testWithOrders } from './helpers/orders.js';
import { openOnAppPool } from './helpers/pools.js';

const ENDED = { code: 'TRANSACTION_ENDED' };
const SERVERS = ['postgres', 'mysql'];
const ignore = () => {};

/** As `testWithOrders`. `db.insert(id)` is the text of a statement, and `db.kind` the database. */
const testClient = (title, body, kinds = SERVERS) =>
  testWithOrders(
    test,
    title,
    (t, db) =>
      body(t, { ...db, kind: db.descriptor.kind, insert: (id) => `insert into ${db.orders} values (${id})` }),
    kinds,
  );

testClient("the client's writes commit with the transaction, and none runs after its end", async (t, db) => {
  for (const [end, kept] of [
    ['rollback', []],
    ['commit', [1, 2, 'outcome']],
  ]) {
    const transaction = await db.begin();
    const { client } = transaction;
    const checkedOut = await (client.connect ?? client.getConnection).call(client);
    await client.query(db.insert(2));
    for (const each of [client, checkedOut])
      await Promise.all([each.release(), each.end(), each.destroy?.()]);
    await client.query('select 1');
    t.deepEqual(await db.kept(), []);
    await transaction[end]();
    for (const each of [client, checkedOut]) {
      for (const text of [db.insert(3), 'begin', 'commit']) await t.throwsAsync(each.query(text), ENDED);
      t.like(await new Promise((resolve) => each.query(db.insert(3), resolve)), ENDED);
    }
    t.deepEqual(await db.kept(), kept);
  }
});

testClient(
  "it takes pg's arguments, gives pg's results, and leaves a question mark alone",
  async (t, db) => {
    const { client, rollback } = await db.begin();
    const text = `select $1::int as n, '{"a":1}'::jsonb ? 'a' as has`;
    const withGetter = Object.create({ text, values: [7] });
    for (const result of [
      await client.query(text, [7]),
      await client.query({ text, values: [7], name: 'mine' }),
      await client.query(withGetter),
      await new Promise((resolve) => client.query(text, [7], (error, answer) => resolve(answer))),
    ])
      t.like(result, { command: 'SELECT', rowCount: 1, rows: [{ n: 7, has: true }] });
    t.deepEqual((await client.query({ text, rowMode: 'array' }, [7])).rows, [[7, true]]);
    await t.throwsAsync(client.query({ name: 'mine' }), { code: 'INVALID_ARGUMENT' });
    await t.throwsAsync(client.query(db.insert(1)), { code: '23505', message: /^duplicate key/ });
    await rollback();
  },
  ['postgres'],
);

testClient(
  "it takes mysql2's arguments, and gives mysql2's results",
  async (t, db) => {
    const { client, commit } = await db.begin();
    t.deepEqual((await client.query('select ? as n', [7]))[0], [{ n: 7 }]);
    t.deepEqual((await client.execute({ sql: 'select ? as n', rowsAsArray: true }, ['7']))[0], [['7']]);
    const prepared = await client.prepare(db.insert('?'));
    t.like((await prepared.execute([2]))[0], { affectedRows: 1 });
    await client.beginTransaction();
    await client.execute(db.insert(3));
    await client.rollback();
    await t.throwsAsync(client.query(db.insert(1)), { code: 'ER_DUP_ENTRY' });
    await commit();
    await t.throwsAsync(prepared.execute([4]), ENDED);
    t.deepEqual(await db.kept(), [1, 2, 'outcome']);
  },
  ['mysql'],
);

testClient(
  'a library that takes the client for the settings of a pool of its own is stopped',
  async (t, db) => {
    const { client, rollback } = await db.begin();
    t.throws(() => new pg.Pool(client), { code: 'NOT_SUPPORTED', message: /outside the transaction/ });
    await rollback();
  },
  ['postgres'],
);

const SPELLINGS = {
  postgres: {
    begin: ['BEGIN', 'begin work;', '/* a; b */ Begin Transaction', 'start transaction', 'begin read write'],
    commit: ['COMMIT', 'commit work;', 'end', 'END TRANSACTION -- done', 'commit and no chain'],
    rollback: ['ROLLBACK', 'rollback work;', 'abort', 'abort transaction', 'rollback and no chain'],
  },
  mysql: {
    begin: ['BEGIN', 'begin work;', '# a\nstart transaction', 'start transaction with consistent snapshot'],
    commit: ['COMMIT', 'commit work;', 'commit and no chain no release', 'commit release'],
    rollback: ['ROLLBACK', 'rollback work;', 'rollback and no chain', 'rollback release'],
  },
};

testClient('BEGIN, COMMIT and ROLLBACK become savepoints, however they are spelled', async (t, db) => {
  const { begin, commit, rollback } = SPELLINGS[db.kind];
  const transaction = await db.begin();
  for (const [i, opening] of begin.entries()) {
    // Not awaited one by one: the drivers keep the order of queued statements.
    const texts = [opening, db.insert(10 + i), opening, db.insert(20 + i), rollback[i], commit[i]];
    await Promise.all(texts.map((text) => transaction.client.query(text)));
  }
  for (const text of [
    'begin',
    db.insert(2),
    'commit and chain',
    db.insert(3),
    'rollback and chain',
    db.insert(4),
    'rollback',
  ])
    await transaction.client.query(text);
  t.deepEqual(await db.kept(), []);
  await transaction.commit();
  t.deepEqual(await db.kept(), [1, 2, ...begin.map((_, i) => 10 + i), 'outcome']);
});

testClient(
  'a COMMIT without a BEGIN does nothing, and a ROLLBACK without one undoes everything',
  async (t, db) => {
    const { client, commit } = await db.begin();
    await client.query('commit');
    t.deepEqual(await db.kept(), []);
    await client.query('rollback');
    await t.throwsAsync(commit(), { ...ENDED, message: /ROLLBACK on the client without a BEGIN/ });
    t.deepEqual(await db.kept(), []);
  },
);

testClient('any other statement that would end the transaction is refused', async (t, db) => {
  const texts =
    db.kind === 'mysql' ? [`truncate ${db.orders}`, 'select 1; commit'] : [`prepare transaction 'a'`];
  for (const text of texts) {
    const { client, commit } = await db.begin();
    await t.throwsAsync(client.query(text), ENDED);
    await t.throwsAsync(commit(), { ...ENDED, message: /would have ended it/ });
  }
  t.deepEqual(await db.kept(), []);
});

const DISGUISED_COMMITS = {
  postgres: [
    '/* a /* b */ c */ commit',
    '-- a\rcommit',
    String.raw`select e'it''s \' a'; commit; select 'b'`,
    `select e'a'\n'\\''; commit; select 'b'`,
    `select $é$ ' $é$; commit; select 'b'`,
    `select $A$ $a$ ' $A$; commit; select 'b'`,
    'select 1 as a$b$; commit; select 1 as c$b$',
  ],
  mysql: ['--\ncommit', '--\n-- a\n--\ncommit', '/*! commit */', '/*!50000 commit*/'],
};

testClient('no comment or string hides a COMMIT', async (t, db) => {
  const { client, rollback } = await db.begin();
  for (const text of DISGUISED_COMMITS[db.kind]) {
    await client.query(text);
    t.deepEqual(await db.kept(), [], text);
  }
  await rollback();
});

testClient(
  'the less obvious statements that commit on MySQL are refused too',
  async (t, db) => {
    for (const text of [
      'SET autocommit = 0',
      'set @a = 1,\n@@session.autocommit=1',
      `/*!40000 alter table ${db.orders} disable keys */`,
      `analyze local table ${db.orders}`,
    ]) {
      const { client, commit } = await db.begin();
      await t.throwsAsync(client.query(text), { ...ENDED, message: /would have ended it/ }, text);
      await t.throwsAsync(commit(), ENDED);
    }
    t.deepEqual(await db.kept(), []);
  },
  ['mysql'],
);

testClient(
  'no other query comes between the statements of one text, and its first error ends it',
  async (t, db) => {
    const { client, commit } = await db.begin();
    await t.throwsAsync(client.query(`begin; ${db.insert(1)}; commit; ${db.insert(9)}`), { code: '23505' });
    await client.query('rollback');
    await Promise.all([
      client.query(`begin; ${db.insert(2)}; commit`),
      client.query(`begin; ${db.insert(3)}; rollback`),
      client.query(db.insert(4)),
      client.query(`begin; ${db.insert(5)}; ${db.insert(6)}; commit`),
      commit(),
    ]);
    t.deepEqual(await db.kept(), [1, 2, 4, 5, 6, 'outcome']);
  },
  ['postgres'],
);

testClient("a library's rollback never silently undoes a write that was made beside it", async (t, db) => {
  const writes = [({ client }) => client.query(db.insert(2)), ({ trx }) => trx(db.orders).insert({ id: 2 })];
  for (const write of writes) {
    for (const undo of ['rollback', 'rollback to savepoint sp1']) {
      const transaction = await db.begin();
      const { client } = transaction;
      const checkedOut = await (client.connect ?? client.getConnection).call(client);
      for (const text of ['begin', 'savepoint sp1']) await checkedOut.query(text);
      await write(transaction);
      await checkedOut.query(undo).catch(ignore);
      await t.throwsAsync(transaction.commit(), { ...ENDED, message: /one after the other/ }, undo);
    }
  }
  t.deepEqual(await db.kept(), []);
});

testClient('a nested transaction may roll back if the write beside it came before it', async (t, db) => {
  const { client, commit } = await db.begin();
  const checkedOut = await (client.connect ?? client.getConnection).call(client);
  const name = db.kind === 'mysql' ? '`a b`' : '"a b"';
  await checkedOut.query('begin');
  await client.query(db.insert(2));
  for (const text of [`SAVEPOINT ${name}`, db.insert(3), `rollback to ${name};`, 'commit'])
    await checkedOut.query(text);
  await commit();
  t.deepEqual(await db.kept(), [1, 2, 'outcome']);
});

testClient(
  'a whole transaction in one text becomes a savepoint too',
  async (t, db) => {
    const { client, commit } = await db.begin();
    const results = await client.query(`BEGIN; ${db.insert(2)}; select 'a; commit' as text; COMMIT;`);
    t.like(results, [
      { command: 'BEGIN' },
      { rowCount: 1 },
      { rows: [{ text: 'a; commit' }] },
      { command: 'COMMIT' },
    ]);
    await client.query(`begin; ${db.insert(3)}; rollback`);
    t.deepEqual(await db.kept(), []);
    await commit();
    t.deepEqual(await db.kept(), [1, 2, 'outcome']);
  },
  ['postgres'],
);

testClient(
  "the handler's COMMIT after a failed query rolls its savepoint back, as PostgreSQL would",
  async (t, db) => {
    const { client, commit } = await db.begin();
    for (const text of ['begin', db.insert(2), db.insert(1)]) await client.query(text).catch(ignore);
    t.like(await client.query('commit'), { command: 'ROLLBACK' });
    await commit();
    t.deepEqual(await db.kept(), [1, 'outcome']);
  },
  ['postgres'],
);

testClient(
  'an isolation level is applied or refused, and never ignored',
  async (t, db) => {
    const fresh = await db.store.begin();
    t.teardown(fresh.rollback);
    await fresh.client.query('begin isolation level serializable, read only');
    const { rows } = await fresh.client.query(
      `select current_setting('transaction_isolation') as level, current_setting('transaction_read_only') as reading`,
    );
    t.deepEqual(rows, [{ level: 'serializable', reading: 'on' }]);
    await fresh.client.query('commit');
    await fresh.client.query(db.insert(2));
    await fresh.commit();

    const { client, rollback } = await db.begin();
    await client.query('start transaction isolation level read committed');
    await client.query('commit');
    await t.throwsAsync(client.query('begin isolation level serializable'), { message: /before any query/ });
    await rollback();
  },
  ['postgres'],
);

testClient(
  'a cursor reads in the transaction, and is refused after its end',
  async (t, db) => {
    const { default: Cursor } = await import('pg-cursor');
    const { client, commit } = await db.begin();
    const cursor = client.query(new Cursor(`select id from ${db.orders}`));
    t.deepEqual(await cursor.read(10), [{ id: 1 }]);
    await cursor.close();
    await commit();
    await t.throwsAsync(client.query(new Cursor(db.insert(2))).read(1), ENDED);
    t.deepEqual(await db.kept(), [1, 'outcome']);
  },
  ['postgres'],
);

for (const [name, library] of Object.entries(libraries)) {
  const on = (db, client) => library(db.kind, client, db.orders, 'id');

  testClient(`${name}'s own transactions commit and roll back inside the store's`, async (t, db) => {
    const { client, commit } = await db.begin();
    const app = await on(db, client);
    await app.transaction((insert) => insert(2));
    await t.throwsAsync(app.transaction((insert) => insert(3).then(() => insert(1))));
    await app.insert(4);
    await app.end();
    t.deepEqual(await db.kept(), []);
    await commit();
    t.deepEqual(await db.kept(), [1, 2, 4, 'outcome']);
  });

  testClient(
    `${name}'s parallel transactions all commit, or else the whole is rolled back`,
    async (t, db) => {
      const failing = await db.begin();
      const app = await on(db, failing.client);
      const written = app.transaction((insert) => insert(2));
      await t.throwsAsync(app.transaction((insert) => written.then(() => insert(1))));
      await t.throwsAsync(failing.commit(), { ...ENDED, message: /one after the other/ });

      const { client, commit } = await db.begin();
      const { transaction } = await on(db, client);
      await inParallel(3, (i) => transaction((insert) => insert(2 + i)));
      await commit();
      t.deepEqual(await db.kept(), [1, 2, 3, 4, 'outcome']);
    },
  );
}

testClient("on the app's own pool, transactions leave one connection for sessions", async (t, db) => {
  const knex = await openOnAppPool(t, db.descriptor.sqlUrl, 2);
  const store = knexStore({ knex, table: db.table });
  await inParallel(10, async (id) => {
    const { client, commit } = await store.begin();
    await client.query(db.insert(id));
    await store.read('key', NOW);
    await commit();
  });
  t.is((await db.kept()).length, 10);
});

testClient(
  "on the app's own pool, a connection that is killed in a transaction is an error, not a crash",
  async (t, db) => {
    const knex = await openOnAppPool(t, db.descriptor.sqlUrl);
    const { client, commit } = await db.begin(knexStore({ knex, table: db.table }));
    const [{ pid }] = (await client.query('select pg_backend_pid() as pid')).rows;
    await db.other.raw('select pg_terminate_backend(?, 10000)', [pid]);
    await t.throwsAsync(commit(), { code: 'STORE_UNAVAILABLE' });
    t.is(knex.appPool.totalCount, knex.appPool.idleCount);
  },
  ['postgres'],
);

testEachDatabase(
  test,
  'another driver has no client, and says what to use',
  async (t, { store }) => {
    const transaction = await store.begin();
    t.teardown(transaction.rollback);
    t.throws(() => transaction.client, {
      code: 'NOT_SUPPORTED',
      message: /pg or mysql2.*better-sqlite3.*"trx"/,
    });
  },
  ['sqlite'],
);
