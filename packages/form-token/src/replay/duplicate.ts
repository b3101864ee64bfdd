// What `formToken()` and `idempotency()` both do with a duplicate.
import { type RefusalCode, sessionOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { Earlier } from '../claims/attempt.js';
import { REPLAYED_HEADER, replayAnswer } from './answer.js';
import type { Outcome } from './outcome.js';

/** Tells the manager's listeners what was done about a duplicate: it got the refusal `code`, or else the answer. */
export function reportDuplicate(ctx: Context, { by, reference }: Earlier, code?: RefusalCode): void {
  const current = sessionOf(ctx);
  if (current === undefined) return;
  const request = {
    method: ctx.method,
    path: current.path,
    by,
    key: reference,
    userId: current.shared.userId,
  };
  current.config.emit(
    'duplicate',
    code ? { ...request, action: 'refused', code } : { ...request, action: 'replayed' },
  );
}

/** Gives a duplicate the first request's answer. `false` if that answer was not kept. */
export function replay(ctx: Context, earlier: Earlier, { answer, thrown }: Outcome): boolean {
  if (answer === undefined && thrown === undefined) return false;
  reportDuplicate(ctx, earlier);
  if (answer) replayAnswer(ctx, answer);
  else {
    ctx.set(REPLAYED_HEADER, 'true');
    throw thrown;
  }
  return true;
}
