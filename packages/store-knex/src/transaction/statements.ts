// Reads just enough of a handler's SQL to know what it would do to the transaction that it runs in.
import type { Transactions } from '../dialect.js';

const CONTROLS_TRANSACTION =
  /^(begin(?!\s+not\s+atomic)|start\s+transaction|commit|end(\s+(work|transaction|and\b.*))?\s*$|abort|rollback(?!(\s+\w+)?\s+to)|prepare\s+transaction)\b/is;
/** A statement that, if it succeeds, cannot have ended the transaction. A procedure's call, for one, can. */
const HARMLESS = /^(\(|(select|insert|update|delete|replace|with|savepoint|release|rollback)\b)/i;

export interface Statement {
  /** As it was written. */
  readonly text: string;
  /** Without its strings, quoted names and comments, so that every word in it is SQL. */
  readonly bare: string;
}

/** The statements in `text`, without the empty ones. */
export function statementsIn(text: string, { quoted }: Transactions): Statement[] {
  let start = 0;
  return text
    .replace(quoted, (match) => ' '.repeat(match.length))
    .split(';')
    .map((bare) => ({ text: text.slice(start, (start += bare.length + 1) - 1), bare: bare.trim() }))
    .filter(({ bare }) => bare !== '');
}

/** What the statements in `text` would do to the transaction. */
export function effectOf(text: string, rules: Transactions): 'none' | 'ends it' | 'unknown' {
  const statements = statementsIn(text, rules);
  if (statements.some(({ bare }) => CONTROLS_TRANSACTION.test(bare) || rules.commitsImplicitly?.test(bare)))
    return 'ends it';
  return statements.every(({ bare }) => HARMLESS.test(bare)) ? 'none' : 'unknown';
}
