// What Koa would send, for the times when Koa does not get to send it. Nothing here patches anything.
import { STATUS_CODES } from 'node:http';
import type { Context } from 'koa';
import { statusOf } from '../status.js';

export const isStream = (body: unknown): boolean =>
  typeof (body as { pipe?: unknown } | null | undefined)?.pipe === 'function' ||
  body instanceof ReadableStream ||
  body instanceof Blob ||
  body instanceof Response;

/** The bytes for this value of `ctx.body`, or `undefined` for a stream. Throws for JSON that cannot be sent. */
export function bytesFor(ctx: Context, body: unknown): Buffer | undefined {
  if (isStream(body)) return undefined;
  if (Buffer.isBuffer(body)) return body;
  if (body === null) return Buffer.alloc(0);
  if (body === undefined) return Buffer.from(ctx.message || String(ctx.status));
  return Buffer.from(typeof body === 'string' ? body : JSON.stringify(body));
}

/** The body with which Koa's error handler answers. */
export function errorText(error: unknown): Buffer {
  const { expose, message } = Object(error) as { expose?: boolean; message?: unknown };
  return Buffer.from(expose ? String(message) : (STATUS_CODES[statusOf(error)] ?? ''));
}

/** Gives the response the status and headers that Koa's error handler would, and returns its body. */
export function answerError(ctx: Context, error: unknown): Buffer {
  for (const name of ctx.res.getHeaderNames()) ctx.res.removeHeader(name);
  ctx.set((Object(error) as { headers?: Record<string, string> }).headers ?? {});
  ctx.type = 'text';
  ctx.status = statusOf(error);
  return errorText(error);
}
