import type { Fields } from '@coatcheck/core';

// A claim's fields in the ledger. A process that knows only some of them still never runs a finished claim again.

/** `1.` and the content's hash, keyed by the ledger's scope and the claim's name. */
export const CONTENT = 'c';
/** Unique to one run of the work. Every later write expects it, which shuts out a worker that was replaced. */
export const ATTEMPT = 'a';
export const STATE = 's';
/** While running, when the lease ends. Afterwards, until when the claim stops a new run. */
export const UNTIL = 't';
/** An outcome that is text, encrypted. */
export const TEXT_OUTCOME = 'o';
/** An outcome that is bytes, encrypted. */
export const OUTCOME = 'b';
/** The work and its outcome commit in one transaction, so a run that died has done nothing. */
export const TRANSACTIONAL = 'x';
/** Until when a committed outcome may still be replaced by the response that leaves. Duplicates wait for that. */
export const PROVISIONAL = 'p';
/** The login under which the claim was made, if it counts for that login only. */
export const LOGIN = 'l';
/** With a content's hash after it: until when that content may not run again, though others may. */
export const REJECTED = 'r:';
/** With a content's hash after it: the outcome of that rejection. */
export const REJECTION = 'b:';

export const VERSION = '1.';

/** Milliseconds that middleware has between a commit and its response. A crash there delays retries by as much. */
export const LONGEST_PROVISIONAL = 1000;

/** What may run after a run. `done`: nothing. `rejected`: other content. `released`: any content. */
export type Ending = 'done' | 'rejected' | 'released';

export const State = { running: 'r', done: 'd', unknown: 'u' } as const;

/** `NaN` if damaged, which neither holds a lease nor frees a claim. */
export const untilOf = (fields: Fields, name = UNTIL): number => parseInt(fields.get(name) ?? '', 10);

/** Until when each rejected content is remembered. */
export const rejectionsOf = (fields: Fields): number[] =>
  [...fields.keys()].filter((name) => name.startsWith(REJECTED)).map((name) => untilOf(fields, name) || 0);

/** What a write expects so that it applies only to the entry as it was found. */
export const unchanged = (found: Fields): Map<string, string | null> =>
  new Map([ATTEMPT, STATE, UNTIL].map((name) => [name, found.get(name) ?? null]));
