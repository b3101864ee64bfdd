import { invalidOption } from '@coatcheck/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { isSafe } from './request/read-content.js';
import { needsOneUseToken, nothingClaimed, noTransactions } from './run/handle.js';
import { knownAsTransactional, warnIfNotForeseen } from './run/look-ahead.js';
import { repeatableAs, runningSubmissionOf } from './run/submission.js';

const WHERE = 'exactlyOnce()';

/**
 * Runs the rest of the route in a transaction, which commits together with the session and the answer. The handler
 * writes through `ctx.submission.trx` or `ctx.submission.client`. It goes on a route under `formToken()` or
 * `idempotency()`, and lets GET, HEAD and OPTIONS pass.
 *
 * @example
 * router.post('/orders', exactlyOnce(), async (ctx) => {
 *   await ctx.submission.trx('orders').insert({ item: 'tea' });
 *   ctx.redirect('/orders');
 * });
 */
export function exactlyOnce(): Middleware;
export function exactlyOnce(...extra: unknown[]): Middleware {
  if (extra.length > 0)
    throw invalidOption(WHERE, 'call it with no arguments: router.post(path, exactlyOnce(), handler).');

  const middleware = async function exactlyOnce(ctx: Context, next: Next): Promise<unknown> {
    const submission = runningSubmissionOf(ctx);
    if (submission ? submission.hasTransaction : isSafe(ctx)) return next();
    const repeatable = repeatableAs(ctx);
    // With `once: false`, only `sameContentWithin` can have claimed the request, and that is enough.
    if (repeatable === 'per-click' || (repeatable === false && !submission)) {
      ctx.submission.release();
      throw needsOneUseToken(WHERE, repeatable);
    }
    if (submission === undefined) throw nothingClaimed(WHERE);
    if (!submission.attempt.store.hasTransactions) {
      ctx.submission.release();
      throw noTransactions(WHERE);
    }
    warnIfNotForeseen(ctx, middleware);
    return submission.runInTransaction(next);
  };
  knownAsTransactional(middleware);
  return middleware;
}
