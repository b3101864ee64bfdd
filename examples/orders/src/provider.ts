// Stands in for a payment provider. It is outside the database, so no rollback reaches it. Like a real one, it
// charges once for each idempotency key, however often it is called.
import { appendFile, readFile } from 'node:fs/promises';

/** The key of each call so far. */
export async function calls(log: string): Promise<string[]> {
  return (await readFile(log, { encoding: 'utf8', flag: 'a+' })).split('\n').filter(Boolean);
}

export async function charge(log: string, idempotencyKey: string): Promise<{ id: string; isNew: boolean }> {
  const isNew = !(await calls(log)).includes(idempotencyKey);
  await appendFile(log, `${idempotencyKey}\n`);
  return { id: `pay_${idempotencyKey.slice(0, 8)}`, isNew };
}
