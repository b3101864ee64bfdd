import type { Store } from '@coatcheck/core';
import { DEFAULT_STORE_TIMEOUT, GuardedStore, inBackground, Ledger } from '@coatcheck/core/internal';

const SWEEP_INTERVAL = 600_000;
const sweptAt = new WeakMap<Store, number>();

export interface OwnLedgerOptions {
  readonly storeTimeout?: number | undefined;
  readonly clock?: (() => number) | undefined;
}

/** A ledger that belongs to no session. No manager may be sweeping its store, so its use does. */
export function ownLedger(
  store: Store,
  scope: string,
  { storeTimeout, clock = Date.now }: OwnLedgerOptions,
): Ledger {
  const guarded = new GuardedStore(store, {
    clock: () => Math.floor(clock()),
    timeout: storeTimeout ?? DEFAULT_STORE_TIMEOUT,
    onError: () => {},
  });
  const now = guarded.now();
  const last = sweptAt.get(store);
  if (last === undefined || now - last >= SWEEP_INTERVAL) sweptAt.set(store, now);
  if (last !== undefined && now - last >= SWEEP_INTERVAL) inBackground(() => guarded.purge());
  return new Ledger(guarded, scope, false);
}
