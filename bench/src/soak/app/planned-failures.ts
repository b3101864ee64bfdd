// The app's timeout and error middleware, and the failures that a request can ask for.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context, Middleware } from 'koa';
import { type PlannedFailure, FAILURE_STATUS } from '../history.js';
import { SHORT_DEADLINE } from '../timing.js';

type Code = keyof typeof FAILURE_STATUS;

/** Like an error from a provider's SDK, it has a status and no `expose`. */
class PlannedError extends Error {
  readonly code: Code;
  readonly status: number;

  constructor(code: Code) {
    super(code);
    this.code = code;
    this.status = FAILURE_STATUS[code];
  }
}

const wants = (ctx: Context, failure: PlannedFailure): boolean => ctx.get('X-Planned-Failure') === failure;

/** The answer names the run that failed, so the checker can see whether a duplicate was told that this run succeeded. */
export const answerErrors: Middleware = async (ctx, next) => {
  try {
    await next();
  } catch (error) {
    const { status = 500, code } = error as { status?: number; code?: string };
    if (status === 500 && !(error instanceof PlannedError)) console.error(error);
    ctx.status = status;
    ctx.body = { code, runId: ctx.state.runId };
  }
};

/** Answers 408, and leaves the handler running. */
export const timeout =
  (failure: PlannedFailure): Middleware =>
  async (ctx, next) => {
    if (!wants(ctx, failure)) return next();
    if (await Promise.race([next().then(() => false), sleep(SHORT_DEADLINE, true)]))
      throw new PlannedError('TIMEOUT');
  };

/** Stands for a transaction of the app's own, which fails at COMMIT when the guard has returned. */
export const failAfterTheGuard: Middleware = async (ctx, next) => {
  await next();
  if (wants(ctx, 'after the guard') && ctx.state.runId) throw new PlannedError('PLANNED_FAILURE');
};

/** For a handler to call once it has done its work. */
export function failIfWanted(ctx: Context): void {
  if (wants(ctx, 'provider')) throw new PlannedError('PROVIDER_BUSY');
  if (wants(ctx, 'bug')) throw new PlannedError('PLANNED_FAILURE');
}

export function databaseFailed(): never {
  throw new PlannedError('DATABASE_FAILED');
}
