// A copy of a response, for the guard to keep for duplicates. Nothing here patches anything.
import type { OutgoingHttpHeaders } from 'node:http';
import type { Context } from 'koa';
import { bytesFor } from './koa-answer.js';

export interface Snapshot {
  readonly headers: OutgoingHttpHeaders;
  readonly body: Buffer;
}

/** What was seen of the body as the response started. `encoding` is the `Content-Encoding` of those very bytes. */
export interface SeenBody {
  readonly bytes?: Buffer | undefined;
  readonly encoding: unknown;
}

interface Sources {
  readonly seen: SeenBody | undefined;
  /** What `ctx.body` was before middleware swapped it for a compressed stream. */
  readonly uncompressed: { readonly body: unknown } | undefined;
  /** The app writes to `ctx.res`, so `ctx.body` says nothing about the response. */
  readonly isRaw: boolean;
}

/** The response as it now stands, before any compression. `undefined` unless its whole body is known. */
export function snapshotOf(ctx: Context, { seen, uncompressed, isRaw }: Sources): Snapshot | undefined {
  const headers = ctx.res.getHeaders();
  if (seen) headers['content-encoding'] = seen.encoding as string | undefined;
  if (seen?.bytes) return { headers, body: seen.bytes };
  const body = isRaw ? undefined : bytesFor(ctx, (uncompressed ?? ctx).body);
  if (uncompressed) delete headers['content-encoding'];
  if (ctx.body === undefined) headers['content-type'] = 'text/plain; charset=utf-8';
  return body && { headers, body };
}

/**
 * The body of a response that the app has written to `ctx.res`. `bytes` is the whole of it, if it came in one piece.
 * If the client has disconnected, the app may end the response without writing its body. That empty body must not be
 * stored for duplicates.
 */
export function rawBodyOf({ res }: Context, bytes: Buffer | undefined, clientHasGone: boolean): SeenBody {
  const expectsBody = res.statusCode < 300 && res.hasHeader('content-type');
  const isCutShort = bytes?.length === 0 && expectsBody && clientHasGone;
  return { bytes: isCutShort ? undefined : bytes, encoding: res.getHeader('content-encoding') };
}
