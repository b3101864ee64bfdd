import type { Fields } from '@coatcheck/core';

// A claim's fields in the ledger, format 1.

/** `1.` and the content's hash, keyed by the ledger's scope and the claim's name. */
export const CONTENT = 'c';
/** Unique to one run of the work. Every later write expects it, which shuts out a worker that was replaced. */
export const ATTEMPT = 'a';
export const STATE = 's';
/** While running, when the lease ends. Afterwards, until when the claim stops a new run. */
export const UNTIL = 't';
/** What the work returned, encrypted. */
export const OUTCOME = 'o';

export const VERSION = '1.';

export const State = { running: 'r', done: 'd', unknown: 'u' } as const;

/** `NaN` if damaged, which neither holds a lease nor frees a claim. */
export const untilOf = (fields: Fields): number => parseInt(fields.get(UNTIL) ?? '', 10);
