import { setTimeout as sleep } from 'node:timers/promises';
import { knexStore } from '@coatcheck/store-knex';
import { openKnex, testEachStore } from '../../../../test/support/stores.js';

export const DATABASES = ['sqlite', 'postgres', 'mysql'];

/** How many connections are in use, once the store's checks in the background have had time to give theirs back. */
export async function connectionsInUse({ client: { pool } }) {
  for (let looks = 0; looks < 500 && pool.numUsed() > 0; looks++) await sleep(20);
  return pool.numUsed();
}

/** Registers `body(t, { descriptor, knex, table, store, open })` for each database. `open` gives another knex. */
export function testEachDatabase(test, title, body, kinds = DATABASES) {
  async function withStore(t, descriptor) {
    async function open(config) {
      const knex = await openKnex(descriptor, config);
      t.teardown(() => knex.destroy());
      return knex;
    }
    const { table } = descriptor;
    const knex = await open();
    await body(t, { descriptor, knex, table, open, store: knexStore({ knex, table }) });
  }
  testEachStore(test.serial, title, withStore, { kinds });
}
