import type { OutgoingHttpHeaders } from 'node:http';
import { CoatcheckError } from '@coatcheck/core';
import { hasCode, inBackground } from '@coatcheck/core/internal';
import { type RequestSession, responseOf, sessionOf } from '@coatcheck/koa/internal';
import type { Context, Next } from 'koa';
import { ANSWERED_EARLY, type Attempt, type Earlier, rolledBack } from '../claims/attempt.js';
import { captureAnswer } from '../replay/answer.js';
import type { CookieHandover } from '../replay/handover.js';
import { encodeOutcome, type Outcome } from '../replay/outcome.js';
import { decide, type Decision } from './decide.js';
import { inTransactionOf } from './enclosing.js';
import { type ReportEnd, reportStart } from './events.js';
import { SubmissionHandle } from './handle.js';
import { type EndedHandler, hasNoAnswer, returned, threw } from './handler-end.js';
import { staysInTransaction } from './look-ahead.js';
import { RouteTransaction } from './route-transaction.js';

type SessionPlugin = Parameters<RequestSession['use']>[0];

export interface RunOptions {
  readonly autoRelease: boolean;
  readonly maxReplayBytes: number;
  /** Milliseconds to wait for the attempt that has taken this one's place, if one does. */
  readonly wait: number;
  readonly cookies: CookieHandover;
  /** For a script that sent a one-use token, and needs the next one in a header of the response. */
  readonly nextToken?: { readonly header: string; make(): string | undefined } | undefined;
}

const WROTE_RESPONSE = 'the response was started before the COMMIT. Set ctx.body, and leave ctx.res alone';
const GAVE_NO_ANSWER =
  'the handler behind exactlyOnce() set neither ctx.status nor ctx.body, which Koa takes for a 404. Set ' +
  'ctx.status in the handler, even if other middleware builds the body';

const RUNNING = Symbol('coatcheck.runningSubmission');

const REPEATABLE = Symbol('coatcheck.repeatable');

type Slot = { [RUNNING]?: RunningSubmission; [REPEATABLE]?: false | 'per-click' };

export const runningSubmissionOf = (ctx: Context): RunningSubmission | undefined => (ctx as Slot)[RUNNING];

/** Notes that the request's form may run again, which `exactlyOnce()` then has to refuse. */
export function noteRepeatable(ctx: Context, once: false | 'per-click'): void {
  (ctx as Slot)[REPEATABLE] = once;
}

export const repeatableAs = (ctx: Context): false | 'per-click' | undefined => (ctx as Slot)[REPEATABLE];

/**
 * Runs the handler of a request that holds its claims, and collects the `Facts` about how it went. It calls `decide()`
 * at three moments: when a transaction could commit, when the session could be saved, and when the response is about to
 * leave.
 */
export class RunningSubmission implements SessionPlugin {
  readonly attempt: Attempt;
  readonly #ctx: Context;
  readonly #session: RequestSession | undefined;
  readonly #options: RunOptions;
  readonly #handle: SubmissionHandle;
  readonly #headersBefore: OutgoingHttpHeaders;
  #route: RouteTransaction | undefined;
  #handler: EndedHandler | undefined;
  /**
   * `foreign`: the handler had returned, and outer middleware then wrote the response to `ctx.res` itself. That
   * middleware would transform a replay a second time, so such a response is not stored.
   */
  #response: 'not started' | 'started' | 'foreign' = 'not started';
  /** Why the route's work was rolled back, if the route did not fail. */
  #undoneFor: 'coming too late' | 'giving no answer' | undefined;

  constructor(ctx: Context, attempt: Attempt, options: RunOptions) {
    this.attempt = attempt;
    this.#ctx = ctx;
    this.#session = sessionOf(ctx);
    this.#options = options;
    this.#handle = new SubmissionHandle(attempt);
    this.#headersBefore = ctx.res.getHeaders();
  }

  get hasTransaction(): boolean {
    return this.#route !== undefined;
  }

  /**
   * Runs the handler, and has the outcome recorded when the response leaves. If another attempt has taken this one's
   * place meanwhile, it resolves to that attempt, and the caller answers the request as a duplicate.
   */
  async run(next: Next): Promise<Earlier | undefined> {
    const ctx = this.#ctx;
    // A timeout middleware has already answered this request. The client would never learn of work that is done now, so
    // the handler does not run, and the claims are released.
    if (ctx.res.headersSent) return void (await this.attempt.record('released'));

    (ctx as Slot)[RUNNING] = this;
    ctx.submission = this.#handle;
    this.#session?.use(this);
    const response = responseOf(ctx);
    const reportEnd = reportStart(ctx, this.attempt);
    // Makes `sessions.close()` wait for the handler, even if a timeout middleware has answered first. A handler that
    // writes to `ctx.res` may never return, so for such a handler the wait ends when its response leaves.
    const handlerIsOver = this.attempt.store.beginWork();
    const leaving = (): Promise<unknown> | undefined => {
      if (response.isRaw) handlerIsOver();
      return this.#record(reportEnd);
    };
    response.watch({ started: () => this.#responseStarted(), leaving });
    try {
      await next();
      const { end, status } = returned(ctx);
      this.#handler = { end, status, answersLater: response.bypassesKoa && !response.started };
    } catch (error) {
      this.#handler = threw(error);
    }
    handlerIsOver();

    if (this.#route) {
      // If a timeout middleware stands between the guard and the route, `next()` can return while the route is still
      // running. The route's transaction is then rolled back.
      await this.#route.abandon();
      const lost = await this.attempt.lostClaim(this.#handler.error);
      if (lost && this.#response === 'not started') {
        response.watch(undefined);
        reportEnd('released');
        for (const name of ctx.res.getHeaderNames()) ctx.res.removeHeader(name);
        ctx.set(this.#headersBefore as Record<string, string>);
        return this.attempt.yieldTo(lost, this.#options.wait);
      }
    }
    if ('error' in this.#handler) throw this.#handler.error;
    return undefined;
  }

  /**
   * For `exactlyOnce()`: runs the rest of the route in a transaction. That commits as soon as the route returns, so
   * that middleware further out finds the connection free again.
   */
  async runInTransaction(next: Next): Promise<void> {
    const route = (this.#route = new RouteTransaction(this.#ctx, this.attempt));
    const response = responseOf(this.#ctx);
    response.ignoresFlush = true;
    try {
      if (this.#response !== 'not started') {
        // A timeout middleware answered before the request reached this route, and the outcome may have been recorded
        // as unknown. The handler has not run, so the claims can be released after all.
        await route.abandon().then(() => this.attempt.record('released'));
        throw rolledBack(ANSWERED_EARLY);
      }
      await route.begin();
      await inTransactionOf(this.attempt, this.attempt.store, next);
      response.catchBodyErrors();
      if (this.#mayCommit(route)) await route.session?.saveAll();
      // Asked again, since a timeout may have put its own answer on the context during the save.
      if (this.#mayCommit(route)) await route.commit(this.#provisionalOutcome());
    } catch (error) {
      route.takeBackCookies();
      throw error;
    } finally {
      await route.rollBack();
      response.ignoresFlush = false;
    }
  }

  beforeSave(): void {
    if (!SubmissionHandle.wasReleased(this.#handle)) this.#options.cookies.noteReceipt();
  }

  keepsChanges(status: number): boolean {
    return this.#decide(status).savesSession;
  }

  #decide(status: number, handler = this.#handler, transaction = this.#route?.state): Decision {
    const ctx = this.#ctx;
    const failure = this.#session?.failure;
    return decide({
      status,
      handler: handler?.answersLater ? returned(ctx) : handler,
      answered: this.#response !== 'not started',
      raw: responseOf(ctx).isRaw,
      released: SubmissionHandle.wasReleased(this.#handle),
      autoRelease: this.#options.autoRelease,
      failedFurtherOut: failure !== undefined && failure.error !== handler?.error,
      sessionInterrupted: this.#session?.shared.wasInterrupted ?? false,
      transaction: transaction ?? (staysInTransaction(ctx) ? 'expected' : 'none'),
      sessionInTransaction: this.#route?.sessionJoined ?? false,
      undoneWithoutError: this.#undoneFor !== undefined,
    });
  }

  /**
   * Whether the transaction may commit, now that the route has returned. Throws if the route set a success but its work
   * cannot be committed: a timeout has rolled it back, or the route wrote to `ctx.res` itself.
   */
  #mayCommit(route: RouteTransaction): boolean {
    const ctx = this.#ctx;
    const { status } = ctx;
    const { isRaw } = responseOf(ctx);
    const handler = returned(ctx);
    const succeeded = this.#decide(status, handler, 'none').record === 'done';
    if (route.state !== 'open') {
      if (!succeeded || status >= 400) return false;
      this.#undoneFor = 'coming too late';
      throw rolledBack(isRaw ? WROTE_RESPONSE : ANSWERED_EARLY);
    }
    if (isRaw) {
      ctx.respond = true;
      throw rolledBack(WROTE_RESPONSE);
    }
    if (succeeded && hasNoAnswer(ctx)) this.#undoneFor = 'giving no answer';
    // Make the 404 explicit. Koa's default 404 would turn into a 200 if outer middleware set a body, and the visitor
    // would see a success for work that was rolled back.
    if (status === 404) ctx.status = 404;
    return this.#decide(status, handler).commits;
  }

  /** The response as it now stands, without what belongs to this request alone. */
  #capture(): Outcome {
    const { maxReplayBytes, nextToken, cookies } = this.#options;
    let answer = this.#response === 'foreign' ? undefined : captureAnswer(this.#ctx, this.#headersBefore);
    if (answer && answer.body.length > maxReplayBytes) answer = undefined;
    for (const name of [nextToken?.header, this.#session?.settings.header]) {
      if (name !== undefined) delete answer?.headers[name.toLowerCase()];
    }
    return { answer, at: this.attempt.store.now(), handover: cookies.prepare() };
  }

  /**
   * The outcome that is committed together with the work. Outer middleware has not seen the response yet, so
   * `#record()` later replaces this outcome with the final one.
   */
  #provisionalOutcome(): Buffer {
    const { answer, ...rest } = this.#capture();
    return encodeOutcome({ ...rest, answer: answer && { ...answer, unfinished: true } });
  }

  /**
   * Called when anyone begins to send the response. If the route's transaction is still open, it is rolled back. If the
   * response would then report a success for that work, the connection is closed or an error is sent instead.
   */
  #responseStarted(): void {
    const ctx = this.#ctx;
    const response = responseOf(ctx);
    const isForeign = response.isRaw && this.#handler !== undefined && !this.#handler.answersLater;
    this.#response = isForeign ? 'foreign' : 'started';
    if (this.#route === undefined) return;
    void this.#route.abandon();
    const { mayLeave } = this.#decide(ctx.res.statusCode);
    if (this.#undoneFor !== 'giving no answer') return mayLeave ? undefined : response.breakOff();

    const error = rolledBack(GAVE_NO_ANSWER);
    if (!mayLeave) void response.replace(() => Promise.reject(error));
    // A 404 for a path that has no handler at all is nothing to report.
    else if (SubmissionHandle.usedTransaction(this.#handle)) ctx.app.emit('error', error, ctx);
  }

  /** The response is about to leave, and waits for the returned promise. */
  #record(reportEnd: ReportEnd): Promise<unknown> | undefined {
    const { res } = this.#ctx;
    let decision = this.#decide(res.statusCode);
    let outcome: Buffer | undefined;
    try {
      if (decision.replaysResponse) outcome = encodeOutcome(this.#capture());
    } catch {
      // The body is JSON that cannot be sent, so a client that was still there would have got a 500.
      decision = this.#decide(500);
      if (decision.replaysResponse) outcome = encodeOutcome({});
    }

    const { nextToken } = this.#options;
    const token = decision.renewsToken && !res.headersSent ? nextToken?.make() : undefined;
    if (token !== undefined) res.setHeader(nextToken!.header, token);

    const recording = this.attempt.record(decision.record, outcome).then(reportEnd);
    // Waiting for a store that has just timed out would double the wait for the 503.
    const errors = [this.#handler?.error, this.#session?.failure?.error];
    return errors.some((error) => hasCode(error, 'STORE_UNAVAILABLE'))
      ? void inBackground(() => recording)
      : recording;
  }
}

/**
 * The error for a request that reaches a second `formToken()` or `idempotency()` after the first has checked it. The
 * handler has not run, so the first guard's claims are released.
 */
export function guardedTwice(ctx: Context, where: string): CoatcheckError {
  ctx.submission.release();
  return new CoatcheckError(
    'GUARDED_TWICE',
    `${where} cannot apply its options, because an earlier formToken() or idempotency() has already guarded this ` +
      'request. List the path in the app-wide formToken({ skip }), and keep one guard on the route.',
  );
}
