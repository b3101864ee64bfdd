import { randomBytes } from 'node:crypto';
import { storeConformance } from '@coatcheck/core/testing';
import { knexStore } from '@coatcheck/store-knex';
import test from 'ava';
import { openKnex, provision, testOn } from '../../../test/support/stores.js';
import { DATABASES } from './helpers/databases.js';

function conformance(kind, name, { urls = {}, config } = {}) {
  async function create() {
    const descriptor = await provision(kind, urls);
    const instances = [await openKnex(descriptor, config), await openKnex(descriptor, config)];
    const [store, second] = instances.map((knex) => knexStore({ knex, table: descriptor.table }));
    const close = () => Promise.all(instances.map((knex) => knex.destroy())).then(descriptor.drop);
    return { store, second, close };
  }
  storeConformance({ test: testOn(test.serial, kind), name, create });
}

/** Gives URLs that, once the tests start, name a new database with these settings. */
function newDatabase(serverUrl, settings, search = '') {
  if (!serverUrl) return {};
  const name = `coatcheck_test_${randomBytes(8).toString('hex')}`;
  async function run(sql) {
    const knex = await openKnex({ sqlUrl: serverUrl });
    await knex.raw(sql, [name]).finally(() => knex.destroy());
  }
  test.before(`create ${name}`, () => run(`create database ?? ${settings}`));
  test.after.always(`drop ${name}`, () => run('drop database if exists ??'));
  return { sqlUrl: Object.assign(new URL(serverUrl), { pathname: name, search }).href };
}

for (const kind of DATABASES) conformance(kind, kind);

conformance('postgres', 'postgres in LATIN1', {
  urls: newDatabase(process.env.POSTGRES_URL, `encoding 'LATIN1' locale 'C' template template0`),
});

conformance('mysql', 'mysql in latin1, without backslash escapes', {
  urls: newDatabase(process.env.MYSQL_URL, 'collate latin1_swedish_ci', 'charset=latin1_swedish_ci'),
  config: {
    pool: {
      min: 0,
      max: 4,
      afterCreate: (connection, done) =>
        connection.query(`set sql_mode = 'NO_BACKSLASH_ESCAPES,ANSI_QUOTES'`, (error) =>
          done(error, connection),
        ),
    },
  },
});
