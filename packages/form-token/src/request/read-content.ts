import { CoatcheckError } from '@coatcheck/core';
import type { RefusalCode } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { TooDeep } from '../content/canonical.js';
import type { Ignored } from '../content/ignored.js';
import { contentOf, mayHaveBody, parsed } from '../content/request.js';
import { uploadsOf } from '../content/uploads.js';

export const isSafe = ({ req: { method } }: Context): boolean =>
  method === 'GET' || method === 'HEAD' || method === 'OPTIONS';

/** Whether a body may have come that no parser has read, so that the request's content is unknown. */
function mayBeUnparsed(ctx: Context): boolean {
  if (!mayHaveBody(ctx)) return false;
  const { req } = ctx;
  const { body } = parsed(ctx);
  if (body === undefined) return uploadsOf(ctx).length === 0;
  // A parser that skips a type leaves an empty object. A platform that parses for the app leaves a full one.
  const empty = typeof body === 'object' && body !== null && Object.keys(body).length === 0;
  return empty && !req.readableDidRead && !req.readableEnded;
}

/** Waits for the first byte or the end of a body that gave no length. It leaves that byte to be read. */
async function turnsOutEmpty({ req }: Context): Promise<boolean> {
  if (req.headers['content-length'] !== undefined) return false;
  if (req.readable && !req.readableDidRead) {
    const events = ['readable', 'end', 'close'];
    await new Promise<void>((resolve) => {
      const settle = (): void => {
        for (const event of events) req.off(event, settle);
        resolve();
      };
      for (const event of events) req.on(event, settle);
    });
  }
  return !req.readableDidRead && req.readableLength === 0 && !req.aborted;
}

/** If no body parser ran at all, the app is set up wrongly, so its `error` event is told as well. */
function notParsed(ctx: Context): { refusal: RefusalCode } {
  if (parsed(ctx).body === undefined && ctx.method === 'POST' && ctx.is('urlencoded', 'json')) {
    const message =
      'Nothing parsed the request body. Put app.use(bodyParser()) before formToken() or idempotency().';
    ctx.app.emit('error', new CoatcheckError('BODY_NOT_PARSED', message), ctx);
  }
  return { refusal: 'BODY_NOT_PARSED' };
}

/** Whether a token that is missing may be in a body that nothing has parsed. */
export function unparsedBody(ctx: Context): { refusal: RefusalCode } | undefined {
  const declared = ctx.get('Content-Length') !== '' || ctx.get('Content-Type') !== '';
  return declared && mayBeUnparsed(ctx) ? notParsed(ctx) : undefined;
}

/** The request's content, or why it cannot be told from another's. */
export async function readContent(
  ctx: Context,
  ignored: Ignored,
): Promise<string | { refusal: RefusalCode }> {
  if (mayBeUnparsed(ctx) && !(await turnsOutEmpty(ctx))) return notParsed(ctx);
  try {
    return await contentOf(ctx, ignored);
  } catch (error) {
    if (error instanceof TooDeep) return { refusal: 'BODY_TOO_DEEP' };
    throw error;
  }
}
