// `ctx.submission`, and the argument that `once()` gives to its work.
import { CoatcheckError } from '@coatcheck/core';
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- no error is expected where knex is installed
/** @ts-ignore An app without knex must still compile. */
import type { Knex } from 'knex';
import type { Attempt, GuardedTransaction } from '../claims/attempt.js';

/** The submission that is running: `ctx.submission` in a handler, and the argument of the function in `once()`. */
export interface Submission {
  /** Says that nothing was done, so that the same token or key may run again. */
  release(): void;
  /** The same for every run of this submission, and no secret. Pass it to a provider as its idempotency key. */
  readonly key: string;
  /**
   * The transaction in which the work commits together with its answer. It needs `exactlyOnce()` on the route, or
   * `transaction: true` in `once()`.
   */
  readonly trx: Knex.Transaction;
  /**
   * The same transaction as `trx`, in the shape of pg's client or of mysql2's promise connection. Give it to
   * `drizzle({ client })` or Kysely, or call `client.query()`. It needs `exactlyOnce()`.
   */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Drizzle asks for the driver's own class
  readonly client: any;
}

export const nothingClaimed = (what: string): CoatcheckError =>
  new CoatcheckError(
    'NOTHING_CLAIMED',
    `${what} needs a request that formToken() or idempotency() checks for duplicates. This one came before the guard, was ` +
      'skipped, is a GET, or had no one-use token or Idempotency-Key. idempotency({ required: true }) refuses ' +
      'a request without a key.',
  );

export const needsOneUseToken = (what: string, once: false | 'per-click'): CoatcheckError =>
  new CoatcheckError(
    'NOTHING_CLAIMED',
    `${what} needs a form that runs only once, but this one has once: ${once ? `'${once}'` : once}, from its ` +
      'template or its guard, and may run again. Use formField({ once: true }), or send an Idempotency-Key.',
  );

export const noTransactions = (where: string): CoatcheckError =>
  new CoatcheckError(
    'NOT_SUPPORTED',
    `${where} needs a store that has transactions: knexStore() on the database that the work writes to, ` +
      'alone or behind cachedStore().',
  );

const noTransactionHere = (member: string): CoatcheckError =>
  new CoatcheckError(
    'INVALID_ARGUMENT',
    `There is no "${member}" here. Put exactlyOnce() on the route, or give once() the option "transaction: true".`,
  );

/** What the app's code may see of an attempt. */
export class SubmissionHandle implements Submission {
  readonly #attempt: Attempt | undefined;
  #released = false;
  #usedTransaction = false;

  constructor(attempt: Attempt | undefined) {
    this.#attempt = attempt;
  }

  static wasReleased(handle: SubmissionHandle): boolean {
    return handle.#released;
  }

  static usedTransaction(handle: SubmissionHandle): boolean {
    return handle.#usedTransaction;
  }

  readonly release = (): void => {
    this.#released = true;
  };

  get key(): string {
    if (this.#attempt === undefined) throw nothingClaimed('ctx.submission.key');
    return this.#attempt.key;
  }

  get trx(): Knex.Transaction {
    return this.#transactionFor('trx').trx as Knex.Transaction;
  }

  get client(): unknown {
    return this.#transactionFor('client').client;
  }

  #transactionFor(member: string): GuardedTransaction {
    const transaction = this.#attempt?.transaction;
    if (transaction === undefined) throw noTransactionHere(member);
    this.#usedTransaction = true;
    return transaction;
  }
}

/** For a request that is not checked for duplicates. */
export const UNCLAIMED: Submission = Object.freeze(new SubmissionHandle(undefined));
