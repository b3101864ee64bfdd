// The `started` and `settled` events. A process that crashes in between leaves a start without an end in the log.
import type { SettledEvent } from '@coatcheck/core';
import { sessionOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { Attempt } from '../claims/attempt.js';

export type ReportEnd = (outcome: SettledEvent['outcome']) => void;

/** Tells the session manager's listeners that the handler is about to run, and gives the function for its end. */
export function reportStart(ctx: Context, attempt: Attempt): ReportEnd {
  const current = sessionOf(ctx);
  if (current === undefined) return () => {};
  const { config, shared } = current;
  const startedAt = performance.now();
  const { key } = attempt;
  const [{ method }, { path }, { userId }] = [ctx, current, shared];
  config.emit('started', { key, method, path, userId });
  return (outcome) =>
    config.emit('settled', {
      key,
      method,
      path,
      // A login has its user only at the end, and a logout only at the start.
      userId: userId ?? shared.userId,
      outcome: attempt.isCommitInDoubt ? 'unknown' : outcome,
      duration: performance.now() - startedAt,
    });
}
