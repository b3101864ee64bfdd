import test from 'ava';
import { knexAcceptances } from '@coatcheck/terms/knex';
import { onEachDatabase } from './helpers/kinds.js';

const tos = (user) => ({ user, document: 'tos', version: '1' });

/** The manual's recipe: each run starts where the run before the last one ended. */
async function exportRun(acceptances, archive, { from, next }) {
  let after = from;
  for (;;) {
    const page = await acceptances.list({ after, limit: 2 });
    if (page.length === 0) return { from: next, next: after };
    for (const record of page) archive.set(record.id, record.user);
    after = page.at(-1).id;
  }
}

onEachDatabase(
  test,
  'an export that overlaps the one before has the acceptance that committed late',
  async (t, { knex, table, acceptances }) => {
    const archive = new Map();
    await acceptances.accept(['a', 'b', 'c'].map(tos));
    let cursor = await exportRun(acceptances, archive, { from: 0, next: 0 });

    const signUp = await knex.transaction();
    await knexAcceptances({ knex: signUp, table }).accept(tos('late'));
    await acceptances.accept(tos('d'));
    cursor = await exportRun(acceptances, archive, cursor);
    await signUp.commit();
    t.deepEqual(await acceptances.list({ after: cursor.next }), []);

    cursor = await exportRun(acceptances, archive, cursor);
    t.deepEqual([...archive.values()], ['a', 'b', 'c', 'd', 'late']);
    t.is(cursor.from, cursor.next);
  },
  ['postgres', 'mysql'],
);
