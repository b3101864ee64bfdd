import { CoatcheckError } from '@coatcheck/core';
import type { SqlTable } from '@coatcheck/core/internal-stores';
import type { Knex } from 'knex';
import { ended } from './transaction/ended.js';

interface DriverError {
  code?: unknown;
  message?: unknown;
  sqlMessage?: unknown;
  severity?: unknown;
}

const asDriverError = (error: unknown): DriverError => Object(error) as DriverError;

/** Knex writes "<SQL> - <reason>", and a value on either side may hold that separator too. */
function withoutSql({ message, sqlMessage, severity }: DriverError): string {
  if (typeof sqlMessage === 'string') return sqlMessage;
  const parts = String(message ?? '').split(' - ');
  // PostgreSQL's errors have values only in the reason, and the rest only in the SQL.
  return severity !== undefined && parts.length > 1 ? parts.slice(1).join(' - ') : parts.at(-1)!;
}

/** A database quotes the values that it objects to. Of what is quoted, only our own names are kept. */
function withoutValues(reason: string, table: string): string {
  const harmless = new RegExp(`^(["'\`])(([\\w-]+\\.)?${table}|id|owner|deadline|fields)\\1$`);
  return reason.replace(/["'`].*["'`]/s, (quoted) => {
    // The match runs from the first quote to the last, which may be an apostrophe, as in "Table 'name' doesn't exist".
    const name = /^(["'`]).*?\1/s.exec(quoted)?.[0] ?? '';
    return harmless.test(name) && !/["'`].*["'`]/s.test(quoted.slice(name.length)) ? quoted : '"…"';
  });
}

/** The driver's own error holds the query in several properties, so only its code and reason go on. */
export function withoutSecrets(error: unknown, table: SqlTable<Knex>, key?: string): CoatcheckError {
  if (error instanceof CoatcheckError) return error;
  const driverError = asDriverError(error);
  const { code } = driverError;
  if (code === '25P02') return ended('aborted');
  let reason = withoutValues(withoutSql(driverError), table.names.withoutSchema);
  // Real keys are long hashes. A short one would match ordinary words.
  if (key !== undefined && key.length >= 8) reason = reason.replaceAll(key, '…');
  const advice = table.isMissing(error) ? ' Run the up() migration, or leave createTable on.' : '';
  return new CoatcheckError(
    'STORE_UNAVAILABLE',
    `knexStore() failed${code === undefined ? '' : ` with ${String(code)}`}: ${reason}.${advice}`,
    { status: 503, cause: Object.assign(new Error(reason), { code }) },
  );
}
