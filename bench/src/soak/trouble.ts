// The app's timeout and error middleware, and the failures that a request can ask for.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Context, Middleware } from 'koa';
import { type Trouble, TROUBLE_STATUS } from './history.js';
import { SHORT_DEADLINE } from './timing.js';

type Code = keyof typeof TROUBLE_STATUS;

/** It has a status and no `expose`, as an SDK's error has. */
class Planned extends Error {
  readonly code: Code;
  readonly status: number;

  constructor(code: Code) {
    super(code);
    this.code = code;
    this.status = TROUBLE_STATUS[code];
  }
}

const wants = (ctx: Context, trouble: Trouble): boolean => ctx.get('X-Trouble') === trouble;

/** Its answer names the run that failed, so that the checker can see whether anyone was told that it succeeded. */
export const answerErrors: Middleware = async (ctx, next) => {
  try {
    await next();
  } catch (error) {
    const { status = 500, code } = error as { status?: number; code?: string };
    if (status === 500 && !(error instanceof Planned)) console.error(error);
    ctx.status = status;
    ctx.body = { code, receipt: ctx.state.receipt };
  }
};

/** Answers 408, and leaves the handler running. */
export const timeout =
  (trouble: Trouble): Middleware =>
  async (ctx, next) => {
    if (!wants(ctx, trouble)) return next();
    if (await Promise.race([next().then(() => false), sleep(SHORT_DEADLINE, true)]))
      throw new Planned('TIMEOUT');
  };

/** Stands for a transaction of the app's own, which fails at COMMIT when the guard has returned. */
export const failAfterTheGuard: Middleware = async (ctx, next) => {
  await next();
  if (wants(ctx, 'after the guard') && ctx.state.receipt) throw new Planned('PLANNED_FAILURE');
};

/** For a handler to call once it has done its work. */
export function failIfWanted(ctx: Context): void {
  if (wants(ctx, 'provider')) throw new Planned('PROVIDER_BUSY');
  if (wants(ctx, 'bug')) throw new Planned('PLANNED_FAILURE');
}

export function databaseFailed(): never {
  throw new Planned('DATABASE_FAILED');
}
