import { fork } from 'node:child_process';
import { once } from 'node:events';
import { knexStore } from '@coatcheck/store-knex';
import test from 'ava';
import { fields, HOUR, inParallel, NOW, record } from '../../../test/support/records.js';
import { testEachDatabase } from './helpers/databases.js';

testEachDatabase(
  test,
  'three processes create the table, claim one key and patch it at once',
  async (t, db) => {
    const workers = [1, 2, 3].map(() =>
      fork(new URL('helpers/worker.js', import.meta.url), [JSON.stringify(db.descriptor)]),
    );
    t.teardown(() => workers.forEach((worker) => worker.kill()));
    const answerOf = (worker) =>
      new Promise((resolve, reject) => {
        worker.once('message', resolve);
        once(worker, 'disconnect').then(() => reject(new Error('A worker failed.')));
      });
    await Promise.all(workers.map(answerOf));
    workers.forEach((worker) => worker.send('go'));
    const answers = await Promise.all(workers.map(answerOf));

    t.is(answers.filter(({ created }) => created).length, 1);
    t.deepEqual(new Set(answers.flatMap(({ results }) => results)), new Set(['applied']));
    t.is((await db.store.read('shared', NOW)).fields.size, 120);
  },
);

testEachDatabase(test, 'claims, patches, deletes and purges of the same rows never fail', async (t, db) => {
  const stores = [db.store, knexStore({ knex: await db.open(), table: db.table })];
  for (let round = 0; round < 12; round++) {
    // Each round finds the last one's row expired, or deleted.
    const now = NOW + round * HOUR;
    const claim = record({}, { expiresAt: now + HOUR, owner: `owner-${round}` });
    const [claims] = await Promise.all([
      inParallel(8, (index) => stores[index % 2].create('key', claim, now)),
      ...stores.map((store) => store.purge(now)),
    ]);
    t.is(claims.filter(Boolean).length, 1);
    await Promise.all([
      inParallel(8, (index) => stores[index % 2].patch('key', { expiresAt: now + 1 + index }, now)),
      round % 2 && db.store.delete('key', now),
    ]);
  }
});

testEachDatabase(
  test,
  'parallel patches all hold where the default isolation level is serializable',
  async (t, { open, table, descriptor }) => {
    const connection = {
      connectionString: descriptor.sqlUrl,
      options: '-c default_transaction_isolation=serializable',
    };
    const store = knexStore({ knex: await open({ connection }), table });
    await store.create('key', record(), NOW);
    await inParallel(40, (index) => store.patch('key', { set: fields({ [index]: 'x' }) }, NOW));
    t.is((await store.read('key', NOW)).fields.size, 40);
  },
  ['postgres'],
);
