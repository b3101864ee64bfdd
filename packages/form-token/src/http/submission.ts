import { CoatcheckError } from '@coatcheck/core';
import { hasCode, inBackground } from '@coatcheck/core/internal';
import { sessionOf, statusOf } from '@coatcheck/koa/internal';
import type { Context, Next } from 'koa';
import type { Claim } from '../claims/claim.js';
import { type Answer, beforeHandler, captureAnswer, captureThrown } from './answer.js';

export interface Submission {
  /** Says that nothing was done, so that the same token or key may run again. A 4xx answer implies it. */
  release(): void;
}

/** What a finished claim holds. Format 1. */
export interface Outcome {
  /** Absent if the answer could not be kept. */
  readonly answer?: Answer | undefined;
  readonly handover?: Handover | undefined;
}

/** Lets the duplicate of a form that changed the cookie catch up with it. */
export interface Handover {
  readonly until: number;
  /** The new cookies, sealed for a request that has the old cookie, the token and the content. */
  readonly cookies: string;
  /** Recognises a request that has the token and the content, and the new cookie already. */
  readonly successor: string;
}

export const DEFAULT_MAX_REPLAY_BYTES = 256 * 1024;

export const parseOutcome = (bytes: Buffer | undefined): Outcome =>
  (bytes ? JSON.parse(bytes.toString()) : {}) as Outcome;

export const UNCLAIMED: Submission = Object.freeze({ release(): void {} });

class Claimed implements Submission {
  released = false;
  readonly release = (): void => {
    this.released = true;
  };
}

export const isClaimed = (ctx: Context): boolean => ctx.submission instanceof Claimed;

/** For a second guard whose options came too late. The first one's claim is given back, as nothing has run. */
export function guardedTwice(ctx: Context, where: string): CoatcheckError {
  ctx.submission.release();
  return new CoatcheckError(
    'GUARDED_TWICE',
    `${where} cannot apply its options, because an earlier formToken() or idempotency() has already guarded this ` +
      'request. List the path in the app-wide formToken({ skip }), and keep one guard on the route.',
  );
}

/** Our own errors may come after the work. An HTTP client's error carries another server's status, not a verdict. */
function isRejection(error: unknown): error is Error {
  const status = statusOf(error);
  return (
    status >= 400 && status < 500 && !(error instanceof CoatcheckError) && !('response' in (error as Error))
  );
}

/** Koa's default 404 says only that no body was set, which a handler that did its work may have forgotten. */
function answeredRejection(ctx: Context): boolean {
  const explicit = (ctx.response as { _explicitStatus?: boolean })._explicitStatus === true;
  return ctx.status >= 400 && ctx.status < 500 && explicit;
}

export interface RunOptions {
  readonly maxReplayBytes: number;
  /** Runs after the handler, before the answer is captured and the session saved. */
  readonly beforeSave?: () => void;
  /** Runs once the session is saved. */
  readonly afterSave?: () => Handover | undefined;
}

/**
 * Runs the handler under claims that this request holds, saves the session and records the outcome, in that
 * order. Says whether the outcome is known; if the handler threw, so does this.
 */
export async function runSubmission(
  ctx: Context,
  next: Next,
  claims: readonly Claim[],
  { maxReplayBytes, beforeSave, afterSave }: RunOptions,
): Promise<boolean> {
  const submission = new Claimed();
  ctx.submission = submission;
  const headers = beforeHandler(ctx);
  let thrown: { readonly error: unknown } | undefined;
  try {
    await next();
  } catch (error) {
    thrown = { error };
  }

  const status = thrown ? statusOf(thrown.error) : ctx.status;
  const current = sessionOf(ctx);
  // The session's own 409 comes after the work, whatever an error handler on the way has made of it.
  const rejected =
    !current?.state.wasInterrupted && (thrown ? isRejection(thrown.error) : answeredRejection(ctx));
  const released = submission.released || rejected;
  const known = released || (!thrown && status < 500);
  let outcome: string | undefined;
  try {
    if (known) {
      beforeSave?.();
      const answer = thrown
        ? captureThrown(Object(thrown.error), maxReplayBytes)
        : captureAnswer(ctx, headers, maxReplayBytes);
      const saving =
        status < 500 &&
        current?.isLoaded &&
        !(thrown?.error instanceof CoatcheckError) &&
        current.save('changes');
      if (saving) await saving;
      // That was the request's last save, so its cookie needs no second look.
      const action = current?.state.cookie;
      if (action?.kind === 'repeat') current!.state.sendCookie({ ...action, kind: 'set' });
      outcome = JSON.stringify({
        answer,
        handover: status < 500 ? afterSave?.() : undefined,
      } satisfies Outcome);
    }
  } catch (error) {
    thrown = { error };
  }

  const record = (claim: Claim): Promise<void> =>
    outcome === undefined ? claim.abandon() : claim.finish(outcome, released);
  const settle = (): Promise<unknown> =>
    claims.length === 1 ? record(claims[0]!) : Promise.all(claims.map(record));
  // A store that has just timed out would double the wait for the 503.
  if (hasCode(thrown?.error, 'STORE_UNAVAILABLE')) inBackground(settle);
  else await settle();
  if (thrown) throw thrown.error;
  return known;
}
