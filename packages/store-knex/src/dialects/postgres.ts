import type { Knex } from 'knex';
import { directly, withoutSchema, type Dialect } from '../dialect.js';
import { mergingWrites } from './merging.js';

const CURRENT = `(case when jsonb_typeof(fields) = 'object' then fields else '{}' end)`;

export function postgres(knex: Knex, table: string): Dialect {
  const name = withoutSchema(table);

  return {
    ...mergingWrites(
      knex,
      table,
      { current: CURRENT, merged: `jsonb_strip_nulls(${CURRENT} || ?::jsonb)` },
      directly,
    ),

    // As text, so that the app's own type parsers have no say.
    fieldsColumn: knex.raw('fields::text as fields'),

    async createTable() {
      const quoted = knex.raw('??', [table]).toQuery();
      const [{ found }] = await knex.select(knex.raw('to_regclass(?)::text as found', [quoted]));
      if (found !== null) return;

      await knex.transaction(async (trx) => {
        // "if not exists" alone fails on a unique index of the catalogue when two connections race.
        await trx.raw('select pg_advisory_xact_lock(hashtext(?))', [`coatcheck ${name}`]);
        await trx.raw(
          `create table if not exists ?? (
            id varchar(128) collate "C" primary key,
            owner varchar(128) collate "C",
            deadline bigint not null,
            fields jsonb not null
          )`,
          [table],
        );
        await trx.raw('create index if not exists ?? on ?? (deadline)', [`${name}_deadline`, table]);
        await trx.raw('create index if not exists ?? on ?? (owner) where owner is not null', [
          `${name}_owner`,
          table,
        ]);
      });
    },
  };
}
