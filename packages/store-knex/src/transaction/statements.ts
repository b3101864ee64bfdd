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

/** Where the block comment that opens at `start` ends, for a database in which such comments nest. */
function endOfNestedComment(text: string, start: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = start;
  for (let depth = 0, mark; (mark = marks.exec(text));) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return text.length;
}

/** Puts spaces in place of strings, quoted names and comments, so that every other character stays where it was. */
function withoutQuoted(text: string, { quoted, commentsNest }: Transactions): string {
  let bare = '';
  quoted.lastIndex = 0;
  for (let match; (match = quoted.exec(text));) {
    if (commentsNest && match[0].startsWith('/*')) quoted.lastIndex = endOfNestedComment(text, match.index);
    bare += text.slice(bare.length, match.index) + ' '.repeat(quoted.lastIndex - match.index);
  }
  return bare + text.slice(bare.length);
}

/** The statements in `text`, without the empty ones. */
export function statementsIn(text: string, rules: Transactions): Statement[] {
  let start = 0;
  return withoutQuoted(text, rules)
    .split(';')
    .map((bare) => ({ text: text.slice(start, (start += bare.length + 1) - 1), bare: bare.trim() }))
    .filter(({ bare }) => bare !== '');
}

/** What the statements would do to the transaction. */
export function effectOf(
  statements: readonly Statement[],
  rules: Transactions,
): 'none' | 'ends it' | 'unknown' {
  if (statements.some(({ bare }) => CONTROLS_TRANSACTION.test(bare) || rules.commitsImplicitly?.test(bare)))
    return 'ends it';
  return statements.every(({ bare }) => HARMLESS.test(bare)) ? 'none' : 'unknown';
}
