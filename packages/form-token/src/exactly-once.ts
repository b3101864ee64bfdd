import { invalidOption } from '@coatcheck/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { nothingClaimed, noTransactions } from './run/handle.js';
import { runningSubmissionOf } from './run/submission.js';
import { knownAsTransactional } from './run/look-ahead.js';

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
    const submission = runningSubmissionOf(ctx);
    if (submission === undefined) throw nothingClaimed(WHERE);
    if (submission.hasTransaction) return next();
    if (!submission.attempt.store.hasTransactions) {
      ctx.submission.release();
      throw noTransactions(WHERE);
    }
    return submission.runInTransaction(next);
  };
  knownAsTransactional(middleware);
  return middleware;
}
