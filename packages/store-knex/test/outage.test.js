import { setTimeout as sleep } from 'node:timers/promises';
import test from 'ava';
import { fields, NOW, record } from '../../../test/support/records.js';
import { installed, startMariadb, startPostgres } from '../../../test/support/servers.js';
import { connect, provision, testIf } from '../../../test/support/stores.js';

for (const [kind, server, start] of [
  ['postgres', 'postgres', startPostgres],
  ['mysql', 'mariadb', startMariadb],
]) {
  const testHere = testIf(test, installed[server], `${server} installed`);

  testHere(`${kind}: an outage is an error, and the record is there afterwards`, async (t) => {
    const database = await start();
    t.teardown(database.destroy);
    const { store, close } = await connect(await provision(kind, { sqlUrl: database.url }));
    t.teardown(close);
    await store.create('key', record({ a: '1' }), NOW);

    database.stall();
    const read = store.read('key', NOW);
    const early = await Promise.race([read, sleep(100, 'still waiting')]);
    database.resume();
    t.is(early, 'still waiting');
    t.truthy(await read);

    await database.stop({ crash: true });
    await t.throwsAsync(store.read('key', NOW), { code: 'STORE_UNAVAILABLE' });
    await t.throwsAsync(store.patch('key', { set: fields({ a: '2' }) }, NOW), { code: 'STORE_UNAVAILABLE' });
    await database.restart();
    t.deepEqual((await store.read('key', NOW)).fields, fields({ a: '1' }));
  });
}
