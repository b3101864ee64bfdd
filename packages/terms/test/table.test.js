import fs from 'node:fs';
import { inspect } from 'node:util';
import test from 'ava';
import { down, knexAcceptances, up } from '@coatcheck/terms/knex';
import { times } from '../../../test/support/http.js';
import { onEachDatabase } from './helpers/kinds.js';

const ACCEPTANCE = { user: 'private@example.com', document: 'tos', version: '1', address: '192.0.2.9' };
const FIXTURE = JSON.parse(fs.readFileSync(new URL('fixtures/acceptances-v1.json', import.meta.url)));
const FIXTURE_ACCEPTANCES = FIXTURE.acceptances.map((each) => ({ ...each, at: new Date(each.at) }));

onEachDatabase(test, 'several connections may create the table at once', async (t, { table, connect }) => {
  const pools = await times(6, () => connect());
  await Promise.all(pools.map((knex) => knex.raw('select 1')));
  await Promise.all(
    pools.map((knex, user) => knexAcceptances({ knex, table }).accept({ ...ACCEPTANCE, user })),
  );
  t.is((await knexAcceptances({ knex: await connect(), table }).list()).length, 6);
});

onEachDatabase(test, 'with createTable off, up and down manage the table', async (t, { knex, table }) => {
  const acceptances = knexAcceptances({ knex, table, createTable: false });
  await t.throwsAsync(acceptances.list(), { code: 'ACCEPTANCES_UNAVAILABLE', message: /run up\(\)/ });
  await knex.transaction((trx) => up(trx, { table }));
  await acceptances.accept(ACCEPTANCE);
  await up(knex, { table });
  t.is((await acceptances.list()).length, 1);
  await down(knex, { table });
  t.false(await knex.schema.hasTable(table));
});

onEachDatabase(test, 'an error holds no user, address or query', async (t, { knex, table, acceptances }) => {
  await knex.schema.createTable(table, (columns) => columns.integer('subject'));
  const error = await t.throwsAsync(acceptances.accept(ACCEPTANCE), { code: 'ACCEPTANCES_UNAVAILABLE' });
  t.regex(error.message, /failed with (SQLITE_ERROR|42703|ER_BAD_FIELD_ERROR) on the table/);
  t.notRegex(inspect(error, { depth: null, showHidden: true }), /private@|192\.0\.2\.9|insert into/);
});

onEachDatabase(
  test,
  "an acceptance can be part of the app's transaction",
  async (t, { knex, table, acceptances }) => {
    await up(knex, { table });
    const signUp = knex.transaction(async (trx) => {
      await knexAcceptances({ knex: trx, table }).accept(ACCEPTANCE);
      throw new Error('The name is taken.');
    });
    await t.throwsAsync(signUp, { message: 'The name is taken.' });
    t.deepEqual(await acceptances.list(), []);
  },
);

onEachDatabase(test, 'rows of format 1 are read', async (t, { knex, table, acceptances }) => {
  await up(knex, { table });
  await knex(table).insert([...FIXTURE.rows, FIXTURE.withdrawal]);
  t.like(await acceptances.list(), FIXTURE_ACCEPTANCES);
  t.deepEqual(await acceptances.current(42), []);
  t.is((await acceptances.current('invité@example.com')).length, 1);
});

onEachDatabase(test, 'rows are written in format 1', async (t, { knex, table, acceptances }) => {
  await acceptances.accept(FIXTURE_ACCEPTANCES);
  const rows = await knex(table).orderBy('id');
  t.deepEqual(
    rows.map((row) => ({ ...row, id: Number(row.id), moment: Number(row.moment) })),
    FIXTURE.rows,
  );
});

onEachDatabase(
  test,
  'quotes stay text under NO_BACKSLASH_ESCAPES',
  async (t, { table, connect }) => {
    const afterCreate = (connection, done) => connection.query("set sql_mode = 'NO_BACKSLASH_ESCAPES'", done);
    const acceptances = knexAcceptances({ knex: await connect({ pool: { min: 0, afterCreate } }), table });
    const user = `owner's "a" \\`;
    await acceptances.accept({ ...ACCEPTANCE, user });
    t.like(await acceptances.current(user), [{ user }]);
  },
  ['mysql'],
);

onEachDatabase(
  test,
  'a failed first use is tried again',
  async (t, { table, connect }) => {
    let refusing = true;
    const afterCreate = (connection, done) => done(refusing ? new Error('refused') : undefined);
    const knex = await connect({ pool: { min: 0, afterCreate }, log: { warn() {} } });
    const acceptances = knexAcceptances({ knex, table });
    await t.throwsAsync(acceptances.list(), { code: 'ACCEPTANCES_UNAVAILABLE' });
    refusing = false;
    t.deepEqual(await acceptances.list(), []);
  },
  ['sqlite'],
);
