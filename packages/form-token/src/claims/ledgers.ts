import type { Store } from '@coatcheck/core';
import { GuardedStore, inBackground, Ledger } from '@coatcheck/core/internal';

const SWEEP_INTERVAL = 600_000;
const sweptAt = new WeakMap<Store, number>();

export interface OwnLedgerOptions {
  readonly storeTimeout?: number | undefined;
  readonly clock?: (() => number) | undefined;
}

/**
 * A ledger that belongs to no session. Its store may have no session manager to sweep out expired entries, so using
 * the ledger starts a sweep every ten minutes.
 */
export function ownLedger(store: Store, scope: string, { storeTimeout, clock }: OwnLedgerOptions): Ledger {
  const guarded = new GuardedStore(store, {
    clock: () => Math.floor(clock?.() ?? Date.now()),
    usesSystemClock: clock === undefined,
    timeout: storeTimeout,
    onError: () => {},
  });
  const now = guarded.now();
  // A process may not live until its second sweep. An app that sets the clock decides for itself when time passes.
  if (clock && !sweptAt.has(store)) sweptAt.set(store, now);
  if (now - (sweptAt.get(store) ?? -Infinity) >= SWEEP_INTERVAL) {
    sweptAt.set(store, now);
    inBackground(() => guarded.purge());
  }
  return new Ledger(guarded, scope);
}
