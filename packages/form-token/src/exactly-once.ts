import { invalidOption } from '@coatcheck/core/internal';
import type { Context, Middleware, Next } from 'koa';
import { noTransactions } from './claims/transaction.js';
import { RouteTransaction } from './submission/route-transaction.js';
import { nothingClaimed, RunningSubmission } from './submission/submission.js';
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
