// What a request may ask of the ledger without making a claim.
import type { Ledger } from '@coatcheck/core/internal';
import { readEntry } from './waiting.js';

/** Whether any request has used this name, with whatever content. */
export async function wasClaimed(ledger: Ledger, name: string): Promise<boolean> {
  return (await readEntry(ledger.store, ledger.keyOf(name))) !== undefined;
}

/** Whether work under this name has run to a known end. */
export async function hasFinished(ledger: Ledger, name: string): Promise<boolean> {
  return (await readEntry(ledger.store, ledger.keyOf(name)))?.state === 'done';
}

/** If there is an entry under this name, keeps it for so many milliseconds from now. */
export async function keepEntryFor(ledger: Ledger, name: string, milliseconds: number): Promise<void> {
  await ledger.store.patch(ledger.keyOf(name), { expiresAt: ledger.store.now() + milliseconds });
}
