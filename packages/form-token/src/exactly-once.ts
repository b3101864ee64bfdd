import { CoatcheckError } from '@coatcheck/core';
import { type GuardedTransaction, invalidOption } from '@coatcheck/core/internal';
import { type RequestSession, sessionOf } from '@coatcheck/koa/internal';
import type { Context, Middleware, Next } from 'koa';
import type { Ending } from './claims/claim.js';
import { beginUnder, commitUnder, noTransactions, noTrx, type Trx } from './claims/transaction.js';
import { isRaw } from './submission/final-response.js';
import { encodeOutcome, type Outcome } from './submission/outcome.js';
import { nothingClaimed, RunningSubmission, type TransactionStep } from './submission/submission.js';
import { knownAsTransactional } from './submission/transactional-routes.js';

const WHERE = 'exactlyOnce()';

/**
 * Runs the rest of the route in `ctx.submission.trx`, which commits together with the session and the answer.
 * It goes on a route under `formToken()` or `idempotency()`.
 */
export function exactlyOnce(): Middleware;
export function exactlyOnce(...extra: unknown[]): Middleware {
  if (extra.length > 0)
    throw invalidOption(WHERE, 'call it with no arguments: router.post(path, exactlyOnce(), handler).');

  const middleware = async function exactlyOnce(ctx: Context, next: Next): Promise<unknown> {
    const { submission } = ctx as Partial<Context>;
    if (!(submission instanceof RunningSubmission)) throw nothingClaimed(WHERE);
    if (submission.isTransactional) return next();
    if (!submission.claims[0]!.store.hasTransactions) {
      submission.release();
      throw noTransactions(WHERE);
    }
    return new RouteTransaction(ctx, submission).run(next);
  };
  knownAsTransactional(middleware);
  return middleware;
}

const rolledBack = (why: string, status: number): CoatcheckError =>
  new CoatcheckError('TRANSACTION_ENDED', `${WHERE} rolled the work back, because ${why}.`, { status });

const sameAnswer = ({ answer: a }: Outcome, { answer: b }: Outcome): boolean =>
  a?.status === b?.status &&
  JSON.stringify(a?.headers) === JSON.stringify(b?.headers) &&
  (!a || a.body.equals(b!.body));

/** One request's transaction. */
class RouteTransaction implements TransactionStep {
  wasOvertaken = false;
  readonly #ctx: Context;
  readonly #submission: RunningSubmission;
  /** The session, if its store is the one that has the claims. */
  readonly #session: RequestSession | undefined;
  #transaction: GuardedTransaction | undefined;
  #leaveSession: ((committed: boolean) => void) | undefined;
  /** Set once the commit or the rollback has begun. Only one of them does. */
  #closing: Promise<boolean> | undefined;
  #recorded: Outcome | undefined;

  constructor(ctx: Context, submission: RunningSubmission) {
    const current = sessionOf(ctx);
    this.#ctx = ctx;
    this.#submission = submission;
    this.#session = current?.config.store.sharesStoreWith(submission.claims[0]!.store) ? current : undefined;
    submission.useTransaction(this);
  }

  get trx(): Trx {
    if (this.#transaction === undefined) throw noTrx();
    return this.#transaction.trx as Trx;
  }

  get excludesLastSave(): boolean {
    return this.#recorded === undefined;
  }

  async run(next: Next): Promise<void> {
    const ctx = this.#ctx;
    try {
      await this.#begin();
      await next();
      const { status } = ctx;
      if (status >= 400 || status === 307 || status === 308 || this.#submission.isReleased) return;
      if (this.#closing) throw rolledBack('the response had started before it could commit', 500);
      const committing = this.#commit();
      this.#closing = committing.catch(() => false).then((committed) => this.#end(committed));
      this.wasOvertaken = !(await committing);
      if (this.wasOvertaken) throw rolledBack('a duplicate took over while this process was silent', 409);
    } finally {
      await this.close();
    }
  }

  close(): Promise<boolean> {
    return (this.#closing ??= this.#end(false));
  }

  async finish(ending: Ending | 'unknown', outcome: Outcome): Promise<void> {
    const { claims } = this.#submission;
    // A handler that writes a success to the raw response would have it leave before the COMMIT.
    if (!this.#closing && isRaw(this.#ctx) && this.#ctx.status < 400) this.#ctx.res.destroy();
    if (!(await this.close())) return void (await Promise.all(claims.map((claim) => claim.withdraw())));
    // Middleware further out has changed the answer or the cookies. If it failed, the committed answer stands.
    const recorded = this.#recorded!;
    if (ending !== 'done' || (sameAnswer(recorded, outcome) && outcome.handover === undefined)) return;
    const final = encodeOutcome(outcome);
    await Promise.all(claims.map((claim) => claim.finish('done', final)));
  }

  async #begin(): Promise<void> {
    await this.#session?.load();
    const late = (): boolean => this.#submission.isAnswered || this.#closing !== undefined;
    const transaction = late() ? undefined : await beginUnder(this.#submission.claims);
    if (late()) {
      await transaction?.rollback();
      throw rolledBack('the request had been answered before it could begin', 500);
    }
    this.wasOvertaken = transaction === undefined;
    if (transaction === undefined)
      throw rolledBack('a duplicate took over while this process was silent', 409);
    this.#transaction = transaction;
    this.#leaveSession = this.#session?.joinTransaction(transaction.store);
  }

  async #commit(): Promise<boolean> {
    await this.#session?.saveAll();
    const { answer, ...rest } = this.#submission.capture({});
    const outcome = { ...rest, answer: answer && { ...answer, unfinished: true } };
    const committed = await commitUnder(this.#submission.claims, this.#transaction!, encodeOutcome(outcome));
    if (committed) this.#recorded = outcome;
    return committed;
  }

  async #end(committed: boolean): Promise<boolean> {
    // The cookie goes back first: the response may be leaving at this moment.
    this.#leaveSession?.(committed);
    await this.#transaction?.rollback();
    return committed;
  }
}
