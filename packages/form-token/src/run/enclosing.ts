// A call of `once()` inside a transaction on the same store joins that transaction. Otherwise it would remember work
// that the transaction goes on to roll back, and would wait for a second connection while the first is held.
// `once()` is given no request, so the transaction reaches it through the async context.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { GuardedStore } from '@coatcheck/core/internal';
import { ANSWERED_EARLY, type Attempt, type GuardedTransaction, rolledBack } from '../claims/attempt.js';
import type { Submission } from './handle.js';

/** What the async context holds while code runs in an attempt's transaction. It has no relation to a ledger's scope. */
interface TransactionContext {
  readonly attempt: Attempt;
  /** The store that the outermost transaction began on. */
  readonly store: GuardedStore;
  /** The scope around this one, which may be on another store. */
  readonly parent: TransactionContext | undefined;
  /** Savepoints nest, and cannot overlap. So the calls that join a scope run one after the other. */
  lastCall: Promise<unknown>;
  ended: boolean;
}

const scopes = new AsyncLocalStorage<TransactionContext>();
let openScopes = 0;

/** Runs `work` so that any `once()` inside it finds the attempt's transaction. */
export async function inTransactionOf<T>(
  attempt: Attempt,
  store: GuardedStore,
  work: () => T | Promise<T>,
): Promise<T> {
  const scope: TransactionContext = {
    attempt,
    store,
    parent: scopes.getStore(),
    lastCall: Promise.resolve(),
    ended: false,
  };
  openScopes++;
  try {
    const result = await scopes.run(scope, work);
    // A call that the work did not await is part of the transaction all the same.
    for (let last; last !== scope.lastCall;) await (last = scope.lastCall);
    return result;
  } finally {
    scope.ended = true;
    // Before Node 24, an async context slows down every promise in the process for as long as it is enabled.
    if (--openScopes === 0) scopes.disable();
  }
}

/** Gives `call` the open transaction on this store that the caller is running in, or `undefined` if there is none. */
export function joinEnclosing<T>(
  store: GuardedStore,
  call: (transaction: GuardedTransaction | undefined) => Promise<T>,
): Promise<T> {
  let scope = scopes.getStore();
  while (scope && (scope.ended || !scope.store.sharesRecordsWith(store))) scope = scope.parent;
  if (scope === undefined) return call(undefined);

  const { attempt } = scope;
  const result = scope.lastCall.then(() => {
    if (attempt.phase === 'rolled back') throw rolledBack(ANSWERED_EARLY);
    if (attempt.phase !== 'in transaction') return call(undefined);
    return inTransactionOf(attempt, store, () => call(attempt.transaction));
  });
  scope.lastCall = result.catch(() => {});
  return result;
}

/** A part of the transaction that can be rolled back alone. */
export async function savepointIn(outer: GuardedTransaction): Promise<GuardedTransaction> {
  const { client, userParams } = outer.trx as Submission['trx'];
  // `trx.transaction()` would first wait for the handler's own open savepoint, which may be waiting for this call.
  const savepoint = await new Promise<Submission['trx']>((resolve, reject) => {
    client.transaction(resolve, { userParams, doNotRejectOnRollback: true }).catch(reject);
  });
  return {
    store: outer.store,
    trx: savepoint,
    get client() {
      return outer.client;
    },
    commit: async () => void (await savepoint.commit()),
    rollback: async () => void (savepoint.isCompleted() || (await savepoint.rollback())),
  };
}
