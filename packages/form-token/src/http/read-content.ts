import { CoatcheckError } from '@coatcheck/core';
import type { Context } from 'koa';
import { type Ignored, TooDeep } from '../content/canonical.js';
import { contentOf, parsed } from '../content/request.js';
import { uploadsOf } from '../content/uploads.js';
import type { RefusalCode } from './refusals.js';

export const isSafe = ({ req: { method } }: Context): boolean =>
  method === 'GET' || method === 'HEAD' || method === 'OPTIONS';

/** Whether the request has a body that no parser has read, so that its content is unknown. */
function hasUnparsedBody(ctx: Context): boolean {
  const { req } = ctx;
  const length = req.headers['content-length'];
  // HTTP/2 needs neither header; there, a request without a body ends with its headers.
  const open = (req as { stream?: { endAfterHeaders: boolean } }).stream?.endAfterHeaders === false;
  if (length === undefined ? req.headers['transfer-encoding'] === undefined && !open : Number(length) === 0)
    return false;

  const { body } = parsed(ctx);
  if (body === undefined) return uploadsOf(ctx).length === 0;
  // A parser that skips a type leaves an empty object. A platform that parses for the app leaves a full one.
  const empty = typeof body === 'object' && body !== null && Object.keys(body).length === 0;
  return empty && !req.readableDidRead && !req.readableEnded;
}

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
