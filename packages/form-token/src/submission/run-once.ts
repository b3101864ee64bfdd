// What `formToken()` and `idempotency()` share: take the claims, and then run the handler or answer a duplicate.
import type { DuplicateEvent } from '@coatcheck/core';
import { inBackground } from '@coatcheck/core/internal';
import { originalPath, sessionOf } from '@coatcheck/koa/internal';
import type { Context, Next } from 'koa';
import type { Claim } from '../claims/claim.js';
import type { Verdict } from '../claims/verdict.js';
import type { RefusalCode } from '../http/refusals.js';
import { REPLAYED_HEADER, replayAnswer } from './answer.js';
import type { CookieHandover } from './handover.js';
import type { Outcome } from './outcome.js';
import { RunningSubmission, type SubmissionSettings } from './submission.js';

/** One thing that a request may have in common with an earlier one. */
export interface Step {
  readonly by: DuplicateEvent['by'];
  readonly claim: Claim;
  /** Whether a duplicate waits for a first request that is still running. */
  readonly waits: boolean;
}

export interface Stopped {
  readonly by: Step['by'];
  readonly verdict: Verdict;
}

export interface Plan {
  readonly steps: readonly Step[];
  readonly cookies: CookieHandover;
  readonly settings: SubmissionSettings;
  /** Milliseconds that the request may wait in all. */
  readonly wait: number;
  /** A last check, once the claims are held. With `false` they are given back, and the handler does not run. */
  readonly confirm?: (() => Promise<boolean>) | undefined;
  readonly whenKnown?: () => void;
}

/** Takes the claims in turn. Any of them can stop the request. */
async function acquireAll({ steps, wait, confirm }: Plan): Promise<Stopped | 'unconfirmed' | undefined> {
  const held: Claim[] = [];
  const giveUpAt = performance.now() + wait;
  try {
    for (const { by, claim, waits } of steps) {
      const verdict = await claim.acquire(waits ? giveUpAt - performance.now() : 0);
      if (verdict === undefined) {
        held.push(claim);
        continue;
      }
      // A new token that met an earlier answer keeps it, so that its own retries are duplicates too.
      await Promise.all(
        held.map((each) =>
          verdict.kind === 'finished' ? each.finish(verdict.ending, verdict.outcome) : each.withdraw(),
        ),
      );
      return { by, verdict };
    }
    if (confirm === undefined || (await confirm())) return undefined;
    await Promise.all(held.map((claim) => claim.withdraw()));
    return 'unconfirmed';
  } catch (error) {
    for (const claim of held) inBackground(() => claim.withdraw());
    throw error;
  }
}

/** Resolves to why the handler did not run, if it did not. */
export async function runOnce(
  ctx: Context,
  next: Next,
  plan: Plan,
): Promise<Stopped | 'unconfirmed' | undefined> {
  const { steps, cookies, settings, wait, whenKnown } = plan;
  const stopped = await acquireAll(plan);
  if (stopped !== undefined) return stopped;

  const claims = steps.map(({ claim }) => claim);
  // A client that has a key may retry with a new token.
  const { claim } = steps.find((step) => step.by === 'key') ?? steps[0]!;
  // A timeout further out has answered already, and its client will not learn of anything that is done now.
  if (ctx.res.headersSent) return void (await Promise.all(claims.map((each) => each.withdraw())));
  const lost = await new RunningSubmission(ctx, claims, claim, cookies, settings).run(next, whenKnown);
  if (lost === undefined) return undefined;

  const verdict = (await lost.observe(wait)) ?? { kind: 'running' };
  if (verdict.kind === 'finished')
    await Promise.all(claims.map((each) => each.finish(verdict.ending, verdict.outcome)));
  return { by: steps[claims.indexOf(lost)]!.by, verdict };
}

/** Tells the manager's listeners what was done about a duplicate: it got the refusal `code`, or else the answer. */
export function reportDuplicate(ctx: Context, by: Step['by'], code?: RefusalCode): void {
  const request = { method: ctx.method, path: originalPath(ctx), by };
  sessionOf(ctx)?.config.emit(
    'duplicate',
    code ? { ...request, action: 'refused', code } : { ...request, action: 'replayed' },
  );
}

/** Says whether there was an answer to give. */
export function replay(ctx: Context, by: Step['by'], { answer, thrown }: Outcome): boolean {
  if (answer === undefined && thrown === undefined) return false;
  reportDuplicate(ctx, by);
  if (answer) replayAnswer(ctx, answer);
  else {
    ctx.set(REPLAYED_HEADER, 'true');
    throw thrown;
  }
  return true;
}
