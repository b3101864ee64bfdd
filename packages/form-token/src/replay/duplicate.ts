// What `formToken()` and `idempotency()` both do with a duplicate.
import type { DuplicateEvent } from '@coatcheck/core';
import { originalPath, type RefusalCode, sessionOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { REPLAYED_HEADER, replayAnswer } from './answer.js';
import type { Outcome } from './outcome.js';

/** Tells the manager's listeners what was done about a duplicate: it got the refusal `code`, or else the answer. */
export function reportDuplicate(ctx: Context, by: DuplicateEvent['by'], code?: RefusalCode): void {
  const request = { method: ctx.method, path: originalPath(ctx), by };
  sessionOf(ctx)?.config.emit(
    'duplicate',
    code ? { ...request, action: 'refused', code } : { ...request, action: 'replayed' },
  );
}

/** Gives a duplicate the first request's answer. `false` if that answer was not kept. */
export function replay(ctx: Context, by: DuplicateEvent['by'], { answer, thrown }: Outcome): boolean {
  if (answer === undefined && thrown === undefined) return false;
  reportDuplicate(ctx, by);
  if (answer) replayAnswer(ctx, answer);
  else {
    ctx.set(REPLAYED_HEADER, 'true');
    throw thrown;
  }
  return true;
}
