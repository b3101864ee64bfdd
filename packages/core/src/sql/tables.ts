import type { KnexLike } from './kinds.js';
import { plainKnex } from './plain.js';
import { retrying } from './retrying.js';

export const withoutSchema = (table: string): string => table.slice(table.indexOf('.') + 1);

export function isMissingTable(error: unknown): boolean {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  return code === '42P01' || code === 'ER_NO_SUCH_TABLE' || /no such table: [\w.-]+$/.test(String(message));
}

/** Needs no right to create tables, which "create table if not exists" does even when the table is there. */
export async function hasTable(knex: KnexLike, table: string): Promise<boolean> {
  const { client } = plainKnex(knex);
  if (client.dialect === 'postgresql') {
    // A query that failed would abort the transaction that it is in.
    const { rows } = await client.raw('select to_regclass(?) as found', [
      client.raw('??', [table]).toQuery(),
    ]);
    return rows[0].found !== null;
  }
  try {
    await client.raw('select 1 from ?? limit 0', [table]);
    return true;
  } catch (error) {
    if (isMissingTable(error)) return false;
    throw error;
  }
}

/** The name as the app's `wrapIdentifier` has the database see it. */
function mappedName({ client }: KnexLike, table: string): string {
  try {
    const written: string = client.raw('??', [table]).toQuery();
    const folds = client.dialect === 'postgresql' && !written.includes('"');
    return folds ? written.toLowerCase() : written.replace(/["`]/g, '');
  } catch {
    // The mapping needs a query context.
    return table;
  }
}

/**
 * The name to give `plainKnex` for `table`. That is `table` itself, unless a table exists under the name that the
 * app's identifier mapping makes of it: Coatcheck 0.1 created it there, and its rows must not be left behind.
 * `app` is the instance that has the mapping, if `knex` is a view without it.
 */
export async function locateTable(knex: KnexLike, table: string, app = knex): Promise<string> {
  const mapped = mappedName(app, table);
  return mapped !== table && (await hasTable(knex, mapped)) ? mapped : table;
}

export async function dropTable(knex: KnexLike, table: string): Promise<void> {
  const { client } = plainKnex(knex);
  await retrying(knex, async () => client.raw('drop table if exists ??', [await locateTable(knex, table)]));
}
