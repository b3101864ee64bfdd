// PostgreSQL takes longer to plan one of the store's statements than to run it. A statement that has a name is planned
// once for each connection.
import { hash } from 'node:crypto';

const names = new Map<string, string>();

/** The same text has the same name in every process, and in every copy of this package. */
export function nameOf(text: string): string {
  let name = names.get(text);
  if (name === undefined) names.set(text, (name = `coatcheck_${hash('sha256', text, 'hex').slice(0, 32)}`));
  return name;
}

/**
 * Whether the server and pg disagree about what has been prepared: the app has sent DISCARD ALL, a pooler has changed
 * the connection, or a migration has changed a column's type. The statement has not run.
 */
export const isStalePreparation = (error: unknown): boolean =>
  /^(26000|42P05)$/.test(String(Object(error).code)) || Object(error).routine === 'RevalidateCachedQuery';
