import type { OutgoingHttpHeaders } from 'node:http';
import { CoatcheckError } from '@coatcheck/core';
import { hasCode, inBackground } from '@coatcheck/core/internal';
import { type RequestSession, sessionOf, type SessionPlugin, statusOf } from '@coatcheck/koa/internal';
import type { Context, Next } from 'koa';
import type { Claim } from '../claims/claim.js';
import type { Ending } from '../claims/entry.js';
import { noTrx, type Trx } from '../claims/transaction.js';
import { type Answer, captureAnswer, watchCompression } from './answer.js';
import { beforeResponseLeaves, type Departure, isRaw } from './final-response.js';
import type { CookieHandover } from './handover.js';
import { encodeOutcome, type Outcome } from './outcome.js';
import { endByError, endByStatus, type HandlerEnd, judge } from './rule.js';
import { staysInTransaction } from './transactional-routes.js';

export interface Submission {
  /** Says that nothing was done, so that the same token or key may run again. */
  release(): void;
  /** The same for every run of this submission, and no secret. Pass it to a provider as its idempotency key. */
  readonly key: string;
  /** The transaction in which the work commits together with its answer. It needs `exactlyOnce()`. */
  readonly trx: Trx;
}

export const DEFAULT_MAX_REPLAY_BYTES = 256 * 1024;

export const nothingClaimed = (what: string): CoatcheckError =>
  new CoatcheckError(
    'NOTHING_CLAIMED',
    `${what} needs a request that formToken() or idempotency() has claimed. This one came before the guard, was ` +
      'skipped, is a GET, or had no one-use token or Idempotency-Key. idempotency({ required: true }) refuses ' +
      'a request without a key.',
  );

class Unclaimed implements Submission {
  release(): void {}

  get key(): string {
    throw nothingClaimed('ctx.submission.key');
  }

  get trx(): Trx {
    throw noTrx();
  }
}

export const UNCLAIMED: Submission = Object.freeze(new Unclaimed());

/** Takes over from the usual recording of the outcome. */
export interface TransactionStep {
  readonly trx: Trx;
  /** The session's changes rest on work that has not committed. */
  readonly excludesLastSave: boolean;
  /** Rolls back unless the commit has begun. Resolves to the claim that another attempt has taken over, if any. */
  close(error: unknown): Promise<Claim | undefined>;
  /** The response is leaving. `outcome` is given if it is a success that no error has shaped. */
  finish(outcome: Outcome | undefined): Promise<void>;
}

export interface SubmissionSettings {
  readonly autoRelease: boolean;
  readonly maxReplayBytes: number;
  /** A response header that holds a secret of its own request. */
  readonly header?: string;
}

/** A request that holds its claims, from the start of its handler until its outcome is recorded. */
export class RunningSubmission implements Submission, SessionPlugin {
  readonly claims: readonly Claim[];
  readonly #ctx: Context;
  readonly #current: RequestSession | undefined;
  readonly #settings: SubmissionSettings;
  readonly #cookies: CookieHandover;
  readonly #keyClaim: Claim;
  readonly #headersBefore: OutgoingHttpHeaders;
  #released = false;
  #answered = false;
  #handler: { readonly end: HandlerEnd; readonly status: number; readonly error?: unknown } | undefined;
  #transaction: TransactionStep | undefined;

  constructor(
    ctx: Context,
    claims: readonly Claim[],
    keyClaim: Claim,
    cookies: CookieHandover,
    settings: SubmissionSettings,
  ) {
    this.claims = claims;
    this.#ctx = ctx;
    this.#current = sessionOf(ctx);
    this.#settings = settings;
    this.#cookies = cookies;
    this.#keyClaim = keyClaim;
    this.#headersBefore = ctx.res.getHeaders();
  }

  readonly release = (): void => {
    this.#released = true;
  };

  get key(): string {
    return this.#keyClaim.id;
  }

  get trx(): Trx {
    if (this.#transaction === undefined) throw noTrx();
    return this.#transaction.trx;
  }

  get isReleased(): boolean {
    return this.#released;
  }

  get isAnswered(): boolean {
    return this.#answered;
  }

  get isTransactional(): boolean {
    return this.#transaction !== undefined;
  }

  useTransaction(transaction: TransactionStep): void {
    this.#transaction = transaction;
  }

  /**
   * Runs the handler, and has the outcome recorded when the response leaves. `whenKnown` runs just before that,
   * unless it is unknown. If another attempt has overtaken this one, it resolves to the claim that was lost.
   */
  async run(next: Next, whenKnown?: () => void): Promise<Claim | undefined> {
    const ctx = this.#ctx;
    ctx.submission = this;
    this.#current?.use(this);
    watchCompression(ctx);
    const stopWatching = beforeResponseLeaves(ctx, (departure) => this.#record(departure, whenKnown));
    try {
      await next();
      this.#handler = { end: endByStatus(ctx), status: ctx.status };
    } catch (error) {
      this.#handler = { end: endByError(error), status: statusOf(error), error };
    }
    const lost = this.#transaction && (await this.#transaction.close(this.#handler.error));
    if (lost && !this.#answered) {
      stopWatching();
      await Promise.all(this.claims.map((claim) => claim.withdraw()));
      for (const name of ctx.res.getHeaderNames()) ctx.res.removeHeader(name);
      ctx.set(this.#headersBefore as Record<string, string>);
      return lost;
    }
    if ('error' in this.#handler) throw this.#handler.error;
    return undefined;
  }

  beforeSave(): void {
    if (!this.#released) this.#cookies.noteReceipt();
  }

  /** What the handler wrote rests on its work, and middleware further out may have undone that or given up on it. */
  keepsChanges(status: number): boolean {
    const handler = this.#handler;
    const timedOut = handler === undefined || status === 408 || (this.#answered && !isRaw(this.#ctx));
    if (timedOut || this.#transaction?.excludesLastSave) return false;
    const failure = this.#current?.failure;
    if (failure && failure.error !== handler.error && handler.end === 'succeeded') return false;
    return handler.end !== 'succeeded' || status < 400 || status === handler.status;
  }

  /** The response as it now stands, without what belongs to this request alone. */
  capture(departure: Departure): Outcome {
    let answer: Answer | undefined = captureAnswer(this.#ctx, this.#headersBefore, departure);
    if (answer && answer.body.length > this.#settings.maxReplayBytes) answer = undefined;
    for (const name of [this.#settings.header, this.#current?.settings.header]) {
      if (name !== undefined) delete answer?.headers[name.toLowerCase()];
    }
    return { answer, at: this.#keyClaim.store.now(), handover: this.#cookies.prepare() };
  }

  #judge(status: number): Ending | 'unknown' {
    const current = this.#current;
    // A handler that writes to the raw response is still running when that starts.
    const raw = isRaw(this.#ctx) && status < 400 ? 'succeeded' : undefined;
    // The session's own 409 comes after the work, whatever an error handler on the way has made of it.
    const end = current?.shared.wasInterrupted && this.#handler ? 'failed' : (this.#handler?.end ?? raw);
    const failedFurtherOut = current?.failure !== undefined && current.failure.error !== this.#handler?.error;
    const { autoRelease } = this.#settings;
    const handlerStatus = this.#handler?.status ?? status;
    return judge(status, { end, handlerStatus, released: this.#released, failedFurtherOut, autoRelease });
  }

  #record(departure: Departure, whenKnown: (() => void) | undefined): Promise<unknown> | undefined {
    this.#answered = true;
    const status = this.#ctx.res.statusCode;
    let ending = this.#judge(status);
    let outcome: Outcome = {};
    try {
      if (ending !== 'unknown') outcome = this.capture(departure);
    } catch {
      // The body is JSON that cannot be sent, so a client that was still there would have got a 500.
      if (ending !== 'released') ending = 'unknown';
    }
    if (ending !== 'unknown' && status < 500) whenKnown?.();

    const settle = (): Promise<unknown> => {
      if (this.#transaction) {
        const failed = (this.#handler?.error ?? this.#current?.failure) !== undefined;
        return this.#transaction.finish(ending === 'done' && !failed ? outcome : undefined);
      }
      if (ending === 'unknown') {
        // If the handler is in a transaction and that has not begun, then neither has the handler.
        const nothingRan = staysInTransaction(this.#ctx);
        return Promise.all(this.claims.map((claim) => (nothingRan ? claim.withdraw() : claim.abandon())));
      }
      const encoded = encodeOutcome(outcome);
      return Promise.all(this.claims.map((claim) => claim.finish(ending as Ending, encoded)));
    };
    // A store that has just timed out would double the wait for the 503.
    const outage = [this.#handler?.error, this.#current?.failure?.error].some((error) =>
      hasCode(error, 'STORE_UNAVAILABLE'),
    );
    return outage ? void inBackground(settle) : settle();
  }
}

export const isClaimed = (ctx: Context): boolean => ctx.submission instanceof RunningSubmission;

/** For a second guard whose options came too late. The first one's claim is given back, as nothing has run. */
export function guardedTwice(ctx: Context, where: string): CoatcheckError {
  ctx.submission.release();
  return new CoatcheckError(
    'GUARDED_TWICE',
    `${where} cannot apply its options, because an earlier formToken() or idempotency() has already guarded this ` +
      'request. List the path in the app-wide formToken({ skip }), and keep one guard on the route.',
  );
}
