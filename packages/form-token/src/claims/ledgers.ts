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
  // A short-lived process may exit within ten minutes, so the first use sweeps at once. The exception is a test that
  // sets `clock`: its first sweep waits until that clock has moved on by the interval.
  if (clock && !sweptAt.has(store)) sweptAt.set(store, now);
  if (now - (sweptAt.get(store) ?? -Infinity) >= SWEEP_INTERVAL) {
    sweptAt.set(store, now);
    inBackground(() => guarded.purge());
  }
  return new Ledger(guarded, scope);
}
