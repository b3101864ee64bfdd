import test from 'ava';
import createKnex from 'knex';
import { down, knexAcceptances, up } from '@coatcheck/terms/knex';
import { KNEX_SETTINGS, snakeCase } from '../../../test/support/knex-settings.js';
import { onEachDatabase } from './helpers/kinds.js';

const tos = (user) => ({ user, document: 'tos', version: '1' });

for (const kind of Object.keys(KNEX_SETTINGS)) {
  async function check(t, { knex: plain, table, connect, descriptor }) {
    for (const [name, settings] of Object.entries(KNEX_SETTINGS[kind])) {
      t.log(name);
      const knex = await connect(settings(descriptor));
      await knex.transaction((trx) => up(trx, { table }));
      const acceptances = knexAcceptances({ knex, table });
      const accepted = { ...tos('José'), at: new Date(5), address: '192.0.2.9', userAgent: undefined };
      await acceptances.accept(accepted);
      await knex.transaction((trx) => knexAcceptances({ knex: trx, table }).withdraw('José'));
      t.deepEqual(await acceptances.list({ limit: 1 }), [{ ...accepted, id: 1, action: 'accepted' }]);
      t.is((await plain(table)).length, 2);
      t.is(await acceptances.erase('José'), 2);
      await down(knex, { table });
      t.false(await plain.schema.hasTable(table));
    }
  }
  onEachDatabase(test, "the app's settings for names and results have no say", check, [kind]);
}

onEachDatabase(test, 'a table under the name that the mapping makes stays in use', async (t, db) => {
  await db.acceptances.accept(tos('shopper'));
  const mapped = knexAcceptances({
    knex: await db.connect(snakeCase),
    table: db.table.replace('_test', 'Test'),
  });
  t.is((await mapped.current('shopper')).length, 1);
});

onEachDatabase(
  test,
  'a write waits for a locked file without blocking the process, in a transaction too',
  async (t, { knex, table, connect, acceptances }) => {
    await knex.raw('pragma busy_timeout = 6000');
    const locker = await connect();
    for (const write of [
      () => acceptances.accept(tos('creates the table')),
      () => acceptances.accept(tos('finds it')),
      () => knex.transaction((trx) => knexAcceptances({ knex: trx, table }).accept(tos('in a transaction'))),
    ]) {
      await locker.raw('begin immediate');
      // A write that blocked would use up its time for retries before this could run.
      knex.once('query-error', () => setImmediate(() => locker.raw('commit').then()));
      await write();
    }
    t.is((await acceptances.list()).length, 3);
    t.deepEqual(await knex.raw('pragma busy_timeout'), [{ timeout: 6000 }]);
  },
  ['sqlite'],
);

onEachDatabase(
  test,
  'an erasure that the table ignores is an error',
  async (t, { knex, table, acceptances }) => {
    await acceptances.accept(tos('shopper'));
    await knex.raw('create rule kept as on delete to ?? do instead nothing', [table]);
    await t.throwsAsync(acceptances.erase('shopper'), {
      code: 'ACCEPTANCES_UNAVAILABLE',
      message: /not erase/,
    });
  },
  ['postgres'],
);

test('CockroachDB is refused by name', async (t) => {
  const knex = createKnex({ client: 'cockroachdb' });
  const refused = { code: 'INVALID_OPTION', message: /not CockroachDB/ };
  t.throws(() => knexAcceptances({ knex }), refused);
  await t.throwsAsync(up(knex), refused);
});
