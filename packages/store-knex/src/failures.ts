import { setTimeout as sleep } from 'node:timers/promises';
import { CoatcheckError } from '@coatcheck/core';
import { withoutSchema } from './dialect.js';

interface DriverError {
  code?: unknown;
  message?: unknown;
  sqlMessage?: unknown;
  severity?: unknown;
}

/** Each means that the database undid the work because of another connection, so it is safe to repeat. */
const CONTENTION = /^(SQLITE_BUSY.*|ER_LOCK_DEADLOCK|ER_CHECKREAD|40001|40P01)$/;
const RETRY_FOR = 5000;
const LONGEST_PAUSE = 50;

const asDriverError = (error: unknown): DriverError => Object(error) as DriverError;

export function isMissingTable(error: unknown): boolean {
  const { code, message } = asDriverError(error);
  return code === '42P01' || code === 'ER_NO_SUCH_TABLE' || /no such table: [\w.-]+$/.test(String(message));
}

export async function retrying<T>(work: () => PromiseLike<T>): Promise<T> {
  const giveUpAt = performance.now() + RETRY_FOR;
  for (let pause = 2; ; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
    try {
      return await work();
    } catch (error) {
      if (!CONTENTION.test(String(asDriverError(error).code)) || performance.now() > giveUpAt) throw error;
    }
    await sleep(Math.random() * pause);
  }
}

/** Knex writes "<SQL> - <reason>", and a value on either side may hold that separator too. */
function withoutSql({ message, sqlMessage, severity }: DriverError): string {
  if (typeof sqlMessage === 'string') return sqlMessage;
  const parts = String(message ?? '').split(' - ');
  // PostgreSQL's errors have values only in the reason, and the rest only in the SQL.
  return severity !== undefined && parts.length > 1 ? parts.slice(1).join(' - ') : parts.at(-1)!;
}

/** A database quotes the values that it objects to. Of what is quoted, only our own names are kept. */
function withoutValues(reason: string, table: string): string {
  const harmless = new RegExp(`^(["'\`])(([\\w-]+\\.)?${withoutSchema(table)}|id|owner|deadline|fields)\\1$`);
  return reason.replace(/["'`].*["'`]/s, (quoted) => {
    // One more mark may follow a name, as in "Table 'name' doesn't exist".
    const name = /^(["'`]).*?\1/s.exec(quoted)?.[0] ?? '';
    return harmless.test(name) && !/["'`].*["'`]/s.test(quoted.slice(name.length)) ? quoted : '"…"';
  });
}

/** The driver's own error holds the query in several properties, so only its code and reason go on. */
export function withoutSecrets(error: unknown, table: string, key?: string): CoatcheckError {
  const driverError = asDriverError(error);
  const { code } = driverError;
  let reason = withoutValues(withoutSql(driverError), table);
  // Real keys are long hashes. A short one would match ordinary words.
  if (key !== undefined && key.length >= 8) reason = reason.replaceAll(key, '…');
  const advice = isMissingTable(error) ? ' Run the up() migration, or leave createTable on.' : '';
  return new CoatcheckError(
    'STORE_UNAVAILABLE',
    `knexStore() failed${code === undefined ? '' : ` with ${String(code)}`}: ${reason}.${advice}`,
    { status: 503, cause: Object.assign(new Error(reason), { code }) },
  );
}
