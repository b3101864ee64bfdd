// Reads from Koa's context, or from an error, how a handler ended.
import { CoatcheckError } from '@coatcheck/core';
import { statusOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { type HandlerEnd, isRefusal } from './decide.js';

export interface EndedHandler {
  readonly end: HandlerEnd;
  readonly status: number;
  /** Present if the handler threw. */
  readonly error?: unknown;
  /** It has set `ctx.respond = false`, and left the answer to a callback. */
  readonly answersLater?: boolean;
}

/** Nothing has set a status or a body, so the response is still Koa's default 404. */
export const hasNoAnswer = ({ status, response }: Context): boolean =>
  status === 404 && !(response as { _explicitStatus?: boolean })._explicitStatus;

export function returned(ctx: Context): EndedHandler {
  const { status } = ctx;
  if (status < 400 || hasNoAnswer(ctx)) return { end: 'succeeded', status };
  return { end: isRefusal(status) ? 'refused' : 'failed', status };
}

export function threw(error: unknown): EndedHandler {
  const status = statusOf(error);
  if (error instanceof CoatcheckError || status === 408) return { end: 'failed', status, error };
  // An HTTP client's error has a `response`, and some of them set `expose` too.
  const isAppsOwn =
    isRefusal(status) && (error as { expose?: unknown }).expose === true && !('response' in (error as Error));
  return { end: isAppsOwn ? 'refused' : 'threw', status, error };
}
