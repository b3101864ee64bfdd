import { memoryAcceptances } from '@coatcheck/terms';
import { knexAcceptances } from '@coatcheck/terms/knex';
import { openKnex, testEachStore } from '../../../../test/support/stores.js';

/** Registers `body(t, { knex, table, descriptor, acceptances, connect })` for each database. `connect` gives another knex. */
export function onEachDatabase(test, title, body, kinds = ['sqlite', 'postgres', 'mysql']) {
  const run = async (t, descriptor) => {
    const opened = [];
    t.teardown(() => Promise.all(opened.map((each) => each.destroy())));
    const connect = async (config) => opened[opened.push(await openKnex(descriptor, config)) - 1];
    const where = { knex: await connect(), table: descriptor.table };
    await body(t, { ...where, descriptor, connect, acceptances: knexAcceptances(where) });
  };
  testEachStore(test.serial, title, run, { kinds });
}

/** Registers `body(t, acceptances)` for memory and for each database. */
export function onEachKind(test, title, body) {
  test(`memory: ${title}`, (t) => body(t, memoryAcceptances()));
  onEachDatabase(test, title, (t, { acceptances }) => body(t, acceptances));
}
