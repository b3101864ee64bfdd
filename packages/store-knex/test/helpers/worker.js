// Connects, reports that it is ready, and on the word uses a store whose table may not exist yet.
import { once } from 'node:events';
import { knexStore } from '@coatcheck/store-knex';
import { fields, inParallel, NOW, record } from '../../../../test/support/records.js';
import { openKnex } from '../../../../test/support/stores.js';

const descriptor = JSON.parse(process.argv[2]);
const knex = await openKnex(descriptor);
await knex.raw('select 1');
process.send('ready');
await once(process, 'message');

const store = knexStore({ knex, table: descriptor.table });
const created = await store.create('shared', record(), NOW);
const results = await inParallel(40, (index) =>
  store.patch(
    'shared',
    { set: fields({ [`${process.pid}-${index}`]: 'x' }), expiresAt: NOW + 1 + index },
    NOW,
  ),
);
await knex.destroy();
process.send({ created, results }, () => process.disconnect());
