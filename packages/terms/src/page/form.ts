import type { Context } from 'koa';

const MOST_BYTES = 64 * 1024;

/** Reads the page's own form, for an app that has no body parser before the gate. */
export async function parseFormIfNeeded(ctx: Context): Promise<void> {
  const request = ctx.request as { body?: unknown };
  const { req } = ctx;
  // Not `ctx.is()`, which finds no body in an HTTP/2 request that gives no length.
  const isForm = ctx.request.type.trim().toLowerCase() === 'application/x-www-form-urlencoded';
  if (!isForm || req.readableDidRead || req.readableEnded) return;
  // A platform that parses for the app leaves the fields, and a stream with nothing in it.
  if (Object.keys(request.body ?? {}).length > 0) return;

  const chunks: Buffer[] = [];
  let bytes = 0;
  try {
    for await (const chunk of req.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((bytes += chunk.length) > MOST_BYTES) break;
      chunks.push(chunk);
    }
  } catch {
    ctx.throw(400, 'The request ended before its body did.');
  }
  if (bytes > MOST_BYTES) {
    req.resume();
    ctx.throw(413, `The terms form may hold ${MOST_BYTES} bytes.`);
  }
  request.body = Object.fromEntries(new URLSearchParams(Buffer.concat(chunks).toString()));
}

export const fieldsOf = (ctx: Context): Record<string, unknown> =>
  Object((ctx.request as { body?: unknown }).body) as Record<string, unknown>;
