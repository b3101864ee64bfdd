import type { Knex } from 'knex';

const RECORDS = [
  ['north.example', 'north-member', 'Laptop on loan', 'Due back at the end of the quarter.'],
  ['north.example', 'north-member', 'Travel claim', 'Two nights and a return ticket. Approved.'],
  ['north.example', 'former-member', 'Door badge', 'Handed in and switched off.'],
  ['south.example', 'south-member', 'Mailbox quota', 'Raised from 5 to 20 GB.'],
  ['east.example', 'east-member', 'Parking permit', 'Bay 14, on weekdays.'],
  ['east.example', 'east-member', 'First-aid course', 'Booked for the spring.'],
].map(([domain, owner, title, note]) => ({ domain, owner, title, note }));

/** There is no users table: `owner` holds the identity provider's id. Coatcheck makes its own tables. */
export function createTables(knex: Knex): Promise<void> {
  return knex.transaction(async (db) => {
    if (await db.schema.hasTable('records')) return;
    await db.schema.createTable('records', (table) => {
      table.increments('id');
      for (const column of ['domain', 'owner', 'title', 'note']) table.string(column).notNullable();
    });
    await db.schema.createTable('profiles', (table) => {
      table.increments('id');
      table.string('owner').notNullable();
      table.string('name').notNullable();
      table.unique(['owner', 'name']);
    });
    await db.schema.createTable('posts', (table) => {
      table.increments('id');
      table.integer('profile').notNullable().references('profiles.id');
      table.text('text').notNullable();
      table.string('posted').notNullable();
    });
    await db.schema.createTable('terms_versions', (table) => {
      table.increments('version');
      table.string('changes');
    });
    await db('records').insert(RECORDS);
    await db('terms_versions').insert({ changes: null });
  });
}
