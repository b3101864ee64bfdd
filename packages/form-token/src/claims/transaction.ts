import { CoatcheckError } from '@coatcheck/core';
import { type GuardedStore, type GuardedTransaction, hasCode } from '@coatcheck/core/internal';
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- no error is expected where knex is installed
/** @ts-ignore knex is an optional peer, and an app without it must still compile. */
import type { Knex } from 'knex';
import type { Claim } from './claim.js';

export type Trx = Knex.Transaction;

export const noTransactions = (where: string): CoatcheckError =>
  new CoatcheckError(
    'NOT_SUPPORTED',
    `${where} needs a store that has transactions: knexStore() on the database that the work writes to, ` +
      'alone or behind cachedStore().',
  );

export const rolledBack = (why: string): CoatcheckError =>
  new CoatcheckError('TRANSACTION_ENDED', `The work was rolled back, because ${why}.`);

export const noTrx = (): CoatcheckError =>
  new CoatcheckError(
    'INVALID_ARGUMENT',
    'There is no "trx" here. Put exactlyOnce() on the route, or give once() the option "transaction: true".',
  );

/**
 * The transaction in which work commits together with its outcome. Its claims were committed first, so duplicates
 * wait for them without holding a connection.
 */
export class ClaimedTransaction {
  readonly #claims: readonly Claim[];
  #transaction: GuardedTransaction | undefined;
  #lost: Claim | undefined;

  constructor(claims: readonly Claim[]) {
    this.#claims = claims;
  }

  get trx(): Trx {
    if (this.#transaction === undefined) throw noTrx();
    return this.#transaction.trx as Trx;
  }

  /** Gives the store as the transaction sees it. */
  async begin(): Promise<GuardedStore> {
    const marked = await Promise.all(this.#claims.map((claim) => claim.becomeTransactional()));
    if (marked.includes(false)) throw this.#overtaken(this.#claims[marked.indexOf(false)]!);
    this.#transaction = await this.#claims[0]!.store.begin();
    return this.#transaction.store;
  }

  /**
   * Commits on condition that every claim is still this attempt's. If it throws, the work has not committed, or the
   * store is down and a retry will find out. A `provisional` outcome is to be finished once more.
   */
  async commit(outcome: Buffer | string | undefined, provisional = false): Promise<void> {
    const transaction = this.#transaction!;
    const afterCommit: (() => void)[] = [];
    for (const claim of this.#claims) {
      const settled = await claim.finishIn(transaction.store, outcome, provisional);
      if (settled === undefined) throw this.#overtaken(claim);
      afterCommit.push(settled);
    }
    try {
      await transaction.commit();
    } catch (error) {
      await transaction.rollback();
      if (!hasCode(error, 'STORE_UNAVAILABLE') || !(await this.#claims[0]!.didCommit())) throw error;
    }
    for (const settled of afterCommit) settled();
  }

  async rollback(): Promise<void> {
    await this.#transaction?.rollback();
  }

  /**
   * After a rollback, the claim that another attempt has taken over. A worker that wakes too late may fail in any
   * way: its connection is gone, or the winner's row is in its way.
   */
  async lostClaim(error: unknown): Promise<Claim | undefined> {
    // Asking a store that has just timed out would double the wait for the 503.
    const timedOut = hasCode(error, 'STORE_UNAVAILABLE') && (error as Error).cause === undefined;
    for (const claim of this.#claims) {
      if (claim === this.#lost || (await claim.wasTakenOver(timedOut).catch(() => false))) return claim;
    }
    return undefined;
  }

  #overtaken(claim: Claim): CoatcheckError {
    this.#lost = claim;
    return rolledBack('a duplicate took over while this process was silent');
  }
}
