// What a request may ask of the ledger without making a claim.
import type { Ledger } from '@coatcheck/core/internal';
import { isObsolete } from './entry.js';
import { readEntry } from './waiting.js';
import { type ClaimTerms, Work } from './work.js';

/** Whether any request has used this name, with whatever content. */
export async function wasClaimed(ledger: Ledger, name: string): Promise<boolean> {
  return (await readEntry(ledger.store, ledger.keyOf(name))) !== undefined;
}

/** Whether this work has an entry that still counts: one that is not released, too old, or another login's. */
export async function stopsAnotherRun(terms: ClaimTerms): Promise<boolean> {
  const { store } = terms.ledger;
  const work = new Work(terms);
  const entry = await readEntry(store, work.storeKey);
  return entry !== undefined && !isObsolete(entry, work, store.now());
}

/** Whether work under this name has run to a known end. */
export async function hasFinished(ledger: Ledger, name: string): Promise<boolean> {
  return (await readEntry(ledger.store, ledger.keyOf(name)))?.state === 'done';
}

/** If there is an entry under this name, keeps it for so many milliseconds from now. */
export async function keepEntryFor(ledger: Ledger, name: string, milliseconds: number): Promise<void> {
  await ledger.store.patch(ledger.keyOf(name), { expiresAt: ledger.store.now() + milliseconds });
}
