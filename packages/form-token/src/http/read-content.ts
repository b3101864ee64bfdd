import { CoatcheckError } from '@coatcheck/core';
import type { Context } from 'koa';
import { type Ignored, TooDeep } from '../content/canonical.js';
import { contentOf, hasUnparsedBody, parsed } from '../content/request.js';
import type { RefusalCode } from './refusals.js';

export const isSafe = ({ req: { method } }: Context): boolean =>
  method === 'GET' || method === 'HEAD' || method === 'OPTIONS';

/** Refuses a body that nothing has parsed. Where no parser ran at all, the developer's log hears of it too. */
export function unparsedBody(ctx: Context): { refusal: RefusalCode } | undefined {
  if (!hasUnparsedBody(ctx)) return undefined;
  if (parsed(ctx).body === undefined && ctx.method === 'POST' && ctx.is('urlencoded', 'json')) {
    const message =
      'Nothing parsed the request body. Put app.use(bodyParser()) before formToken() or idempotency().';
    ctx.app.emit('error', new CoatcheckError('BODY_NOT_PARSED', message), ctx);
  }
  return { refusal: 'BODY_NOT_PARSED' };
}

/** The request's content, or why it cannot be told from another's. */
export async function readContent(
  ctx: Context,
  ignored: Ignored,
): Promise<string | { refusal: RefusalCode }> {
  try {
    return unparsedBody(ctx) ?? (await contentOf(ctx, ignored));
  } catch (error) {
    if (error instanceof TooDeep) return { refusal: 'BODY_TOO_DEEP' };
    throw error;
  }
}
