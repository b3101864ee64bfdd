import { CoatcheckError } from '@coatcheck/core';
import { type GuardedTransaction, hasCode } from '@coatcheck/core/internal';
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

export const noTrx = (): CoatcheckError =>
  new CoatcheckError(
    'INVALID_ARGUMENT',
    'There is no "trx" here. Put exactlyOnce() on the route, or give once() the option "transaction: true".',
  );

/**
 * The claims were committed first, so duplicates wait for them without holding a connection. `undefined` if
 * another attempt has taken one over.
 */
export async function beginUnder(claims: readonly Claim[]): Promise<GuardedTransaction | undefined> {
  const marked = await Promise.all(claims.map((claim) => claim.becomeTransactional()));
  return marked.every(Boolean) ? claims[0]!.store.begin() : undefined;
}

/**
 * Commits the work together with its outcome, on condition that every claim is still this attempt's. `false` if
 * one is not. If it throws, the work has not committed, or the store is down and a retry will find out.
 */
export async function commitUnder(
  claims: readonly Claim[],
  transaction: GuardedTransaction,
  outcome: Buffer | string | undefined,
): Promise<boolean> {
  const announcements: (() => void)[] = [];
  for (const claim of claims) {
    const announce = await claim.finishIn(transaction.store, outcome);
    if (announce === undefined) return false;
    announcements.push(announce);
  }
  try {
    await transaction.commit();
  } catch (error) {
    await transaction.rollback();
    if (!hasCode(error, 'STORE_UNAVAILABLE') || !(await claims[0]!.didCommit())) throw error;
  }
  for (const announce of announcements) announce();
  return true;
}
