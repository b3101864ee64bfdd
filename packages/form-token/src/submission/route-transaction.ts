import { inBackground, type TransactionEnd } from '@coatcheck/core/internal';
import { type RequestSession, sessionOf } from '@coatcheck/koa/internal';
import type { Context, Next } from 'koa';
import type { Claim } from '../claims/claim.js';
import { ClaimedTransaction, rolledBack, type Trx } from '../claims/transaction.js';
import { isRaw } from './final-response.js';
import { encodeOutcome, type Outcome } from './outcome.js';
import type { RunningSubmission, TransactionStep } from './submission.js';

const WROTE_RESPONSE = 'the response was started before the COMMIT. Set ctx.body, and leave ctx.res alone';
const ANSWERED = 'the request was answered, as by a timeout, before the handler had finished';

const keepHeaders = (): void => {};

/**
 * One request's transaction. It commits when the route returns, so that middleware further out finds the connection
 * free again. Whatever answers the request before that rolls it back.
 */
export class RouteTransaction implements TransactionStep {
  readonly #ctx: Context;
  readonly #submission: RunningSubmission;
  readonly #transaction: ClaimedTransaction;
  /** The session, if its store is the one that has the claims. */
  readonly #session: RequestSession | undefined;
  readonly #cookiesBefore: string | string[] | number | undefined;
  #leaveSession: ((end: TransactionEnd) => void) | undefined;
  #running = true;
  /** Set once the commit or the rollback has begun. Only one of them does. It resolves to what was committed. */
  #closing: Promise<Buffer | undefined> | undefined;
  #committed = false;
  /** The lowest status that may leave after a rollback that did not wait for the handler. */
  #lowestStatus = 0;

  constructor(ctx: Context, submission: RunningSubmission) {
    const current = sessionOf(ctx);
    this.#ctx = ctx;
    this.#submission = submission;
    this.#transaction = new ClaimedTransaction(submission.claims);
    this.#session = current?.config.store.sharesStoreWith(submission.claims[0]!.store) ? current : undefined;
    this.#cookiesBefore = structuredClone(ctx.res.getHeader('set-cookie'));
    submission.useTransaction(this);
  }

  get trx(): Trx {
    return this.#transaction.trx;
  }

  /** A session that took part has been put back as it was, and what is written to it afterwards counts. */
  get excludesLastSave(): boolean {
    return !this.#committed && (this.#running || this.#leaveSession === undefined);
  }

  async run(next: Next): Promise<void> {
    const { res } = this.#ctx;
    const { flushHeaders } = res;
    res.flushHeaders = keepHeaders;
    try {
      await this.#begin();
      await next();
      if (this.#succeeded()) await this.#session?.saveAll();
      // Asked again, since a timeout may have put its own answer on the context meanwhile.
      if (this.#succeeded()) await this.#commit();
    } catch (error) {
      this.#takeBackCookies();
      throw error;
    } finally {
      this.#running = false;
      await this.#close();
      res.flushHeaders = flushHeaders;
    }
  }

  async close(error: unknown): Promise<Claim | undefined> {
    return (await this.#close()) ? undefined : this.#transaction.lostClaim(error);
  }

  async finish(final: Outcome | undefined): Promise<void> {
    const { res, status } = this.#ctx;
    const { claims } = this.#submission;
    const closing = this.#close();
    if (status < this.#lowestStatus) res.destroy();
    const committed = await closing;
    if (!committed) return this.#withdraw();
    // Middleware further out may have changed the answer. If it failed, the committed one stands. Either is safe in
    // the store, so the response need not wait.
    const outcome = final ? encodeOutcome(final) : committed;
    for (const claim of claims) inBackground(() => claim.finish('done', outcome));
  }

  async #begin(): Promise<void> {
    const isLate = (): boolean => this.#submission.isAnswered || this.#closing !== undefined;
    await this.#session?.load();
    const store = isLate() ? undefined : await this.#transaction.begin();
    if (store === undefined || isLate()) {
      await this.#transaction.rollback();
      // A timeout that came before this route was reached has left an unknown outcome, which is known after all.
      if (this.#submission.isAnswered) await this.#withdraw();
      throw rolledBack(ANSWERED);
    }
    this.#leaveSession = this.#session?.joinTransaction(store);
  }

  #succeeded(): boolean {
    const ctx = this.#ctx;
    const { status } = ctx;
    const failed = status >= 400 || status === 307 || status === 308 || this.#submission.isReleased;
    if (this.#closing) {
      if (failed) return false;
      this.#lowestStatus = 400;
      throw rolledBack(ctx.res.destroyed ? WROTE_RESPONSE : ANSWERED);
    }
    if (isRaw(ctx) || ctx.res.headersSent) {
      if (ctx.res.headersSent) ctx.res.destroy();
      ctx.respond = true;
      throw rolledBack(WROTE_RESPONSE);
    }
    // Koa's default 404 would turn into a 200 if middleware further out set a body.
    if (status === 404) ctx.status = 404;
    return !failed;
  }

  #commit(): Promise<unknown> {
    const { answer, ...rest } = this.#submission.capture({});
    const outcome = encodeOutcome({ ...rest, answer: answer && { ...answer, unfinished: true } });
    const committing = this.#transaction.commit(outcome, true).then(() => {
      this.#committed = true;
      this.#leaveSession?.('committed');
      return outcome;
    });
    this.#closing = committing.catch(() => this.#rollBack('rolled back'));
    return committing;
  }

  #close(): Promise<Buffer | undefined> {
    return (this.#closing ??= this.#rollBack(this.#running ? 'abandoned' : 'rolled back'));
  }

  /** The cookies go back before anything is awaited: the response may be leaving at this moment. */
  async #rollBack(end: TransactionEnd): Promise<undefined> {
    if (end === 'abandoned') {
      // No success may leave for undone work. A redirect is taken for a timeout's, unless the handler may have set it.
      this.#lowestStatus = isRaw(this.#ctx) || this.#ctx.res.headersSent ? 400 : 300;
      this.#takeBackCookies();
    }
    this.#leaveSession?.(end);
    await this.#transaction.rollback();
  }

  async #withdraw(): Promise<void> {
    await Promise.all(this.#submission.claims.map((claim) => claim.withdraw()));
  }

  #takeBackCookies(): void {
    const { res } = this.#ctx;
    if (res.headersSent) return;
    if (this.#cookiesBefore === undefined) res.removeHeader('set-cookie');
    else res.setHeader('set-cookie', this.#cookiesBefore);
    this.#session?.writeHeaders();
  }
}
