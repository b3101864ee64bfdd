// What a submission came to, by the response that its client was sent. docs/forms.md has this as a table.
import { CoatcheckError } from '@coatcheck/core';
import { statusOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { Ending } from '../claims/entry.js';

/** How everything inside the guard ended. */
export type HandlerEnd =
  /** Below 400, or with Koa's default 404, which says only that no body was set. */
  | 'succeeded'
  /** With a 4xx that the app chose: it set the status, or threw with `expose`, as `ctx.throw` does. */
  | 'refused'
  /** With any other error. Its status, if it has one, may be another server's, after any amount of work. */
  | 'threw'
  /** With a timeout, a 5xx, or an error of our own, which may come after the work. */
  | 'failed';

const isRefusal = (status: number): boolean => status >= 400 && status < 500 && status !== 408;

export function endByStatus(ctx: Context): HandlerEnd {
  const { status } = ctx;
  if (status < 400 || !(ctx.response as { _explicitStatus?: boolean })._explicitStatus) return 'succeeded';
  return isRefusal(status) ? 'refused' : 'failed';
}

export function endByError(error: unknown): HandlerEnd {
  const status = statusOf(error);
  if (error instanceof CoatcheckError || status === 408) return 'failed';
  // An HTTP client's error has a `response`, and some of them set `expose` too.
  const own =
    isRefusal(status) && (error as { expose?: unknown }).expose === true && !('response' in (error as Error));
  return own ? 'refused' : 'threw';
}

export interface Course {
  /** `undefined` while the handler is still running. */
  readonly end: HandlerEnd | undefined;
  /** The status that the handler left. */
  readonly handlerStatus: number;
  readonly released: boolean;
  /** An error came out of the middleware between the guard and `session()`, or out of the session's save. */
  readonly failedFurtherOut: boolean;
  readonly autoRelease: boolean;
}

export function judge(
  status: number,
  { end, handlerStatus, released, failedFurtherOut, autoRelease }: Course,
): Ending | 'unknown' {
  if (end === undefined) return 'unknown';
  // A browser follows these two by sending the same form to the new address.
  if (released || status === 307 || status === 308) return 'released';
  if (status < 400) return 'done';
  if (!isRefusal(status) || end === 'failed') return 'unknown';
  if (end === 'succeeded') return status === handlerStatus && !failedFurtherOut ? 'done' : 'unknown';
  return end === 'refused' && autoRelease ? 'released' : 'rejected';
}
