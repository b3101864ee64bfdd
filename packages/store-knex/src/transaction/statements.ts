import type { Transactions } from '../dialect.js';

const CONTROLS_TRANSACTION =
  /^(begin(?!\s+not\s+atomic)|start\s+transaction|commit|end(\s+(work|transaction|and\b.*))?\s*$|abort|rollback(?!(\s+\w+)?\s+to)|prepare\s+transaction)\b/is;
/** A statement that, if it succeeds, cannot have ended the transaction. A procedure's call, for one, can. */
const HARMLESS = /^($|\(|(select|insert|update|delete|replace|with|savepoint|release|rollback)\b)/i;

/** What the statements in `text` would do to the transaction that they run in. */
export function effectOf(
  text: string,
  { quoted, commitsImplicitly }: Transactions,
): 'none' | 'ends it' | 'unknown' {
  const statements = text
    .replace(quoted, ' ')
    .split(';')
    .map((statement) => statement.trim());
  if (statements.some((each) => CONTROLS_TRANSACTION.test(each) || commitsImplicitly?.test(each)))
    return 'ends it';
  return statements.every((each) => HARMLESS.test(each)) ? 'none' : 'unknown';
}
