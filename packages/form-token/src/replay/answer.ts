import type { OutgoingHttpHeaders } from 'node:http';
import { brotliDecompressSync, unzipSync } from 'node:zlib';
import { responseOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

export type Headers = Record<string, string | string[]>;

/** A response, as far as it can be sent again. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Buffer;
  /** It was recorded when the route returned, so middleware further out has not changed it yet. */
  readonly unfinished?: boolean | undefined;
}

export const REPLAYED_HEADER = 'Idempotent-Replayed';

/** These belong to one request or one transfer, and not to the answer. */
const NOT_REPLAYED = /^(set-cookie|content-length|transfer-encoding|connection|keep-alive|date)$/;
/**
 * These describe the body, so they are replayed even if they were set before the guard. A Content-Security-Policy, for
 * example, may hold a nonce that is also in the body.
 */
const PART_OF_BODY = /^(content-|location$|etag$|last-modified$|link$|refresh$|digest$|repr-digest$)/;

function replayable(all: OutgoingHttpHeaders, before: OutgoingHttpHeaders): Headers {
  const headers: Headers = {};
  for (const name in all) {
    const value = all[name];
    if (value === undefined || NOT_REPLAYED.test(name)) continue;
    // Headers that were set before the guard, as for CORS or a request id, are not stored. A duplicate gets its own.
    if (value !== before[name] || PART_OF_BODY.test(name))
      headers[name] = Array.isArray(value) ? value : String(value);
  }
  return headers;
}

/** `before` are the headers that were there when the guard began. `undefined` for a response that is streamed. */
export function captureAnswer(ctx: Context, before: OutgoingHttpHeaders): Answer | undefined {
  const sent = responseOf(ctx).snapshot();
  return sent && { status: ctx.res.statusCode, headers: replayable(sent.headers, before), body: sent.body };
}

/** Middleware further out may expect `ctx.body` to be the object or text that a handler sets, and not bytes. */
function asTheAppSetIt({ headers, body }: Answer): unknown {
  const type = String(headers['content-type']);
  if (headers['content-encoding'] !== undefined || !/^text\/|json|xml/.test(type)) return body;
  const text = body.toString();
  if (!body.equals(Buffer.from(text))) return body;
  try {
    const value: unknown = /json/.test(type) && /^[[{]/.test(text) ? JSON.parse(text) : text;
    return value === text || JSON.stringify(value) === text ? value : text;
  } catch {
    return text;
  }
}

/** A raw response may have been compressed before it was recorded, in an encoding that this client does not take. */
function readableFor(ctx: Context, answer: Answer): Answer {
  const { 'content-encoding': encoding, ...headers } = answer.headers;
  if (typeof encoding !== 'string' || !ctx.get('Accept-Encoding') || ctx.acceptsEncodings(encoding))
    return answer;
  try {
    return { ...answer, headers, body: (encoding === 'br' ? brotliDecompressSync : unzipSync)(answer.body) };
  } catch {
    // The app chose an encoding of its own, which the first request got as well.
    return answer;
  }
}

function put(ctx: Context, { status, headers }: Answer, body: unknown): void {
  ctx.body = body;
  ctx.status = status;
  // Koa has guessed a type, where the first answer may have had none.
  ctx.remove('Content-Type');
  for (const name in headers) if (PART_OF_BODY.test(name)) ctx.set(name, headers[name]!);
  ctx.set(REPLAYED_HEADER, 'true');
}

/**
 * Puts a stored response on the context. It passes through the outer middleware as usual, which may log it and set
 * headers. But the stored response has been through that middleware once already, and must not be wrapped or rewritten
 * twice. So the stored status and body are put back just before Koa responds, unless the response is `unfinished`.
 */
export function replayAnswer(ctx: Context, stored: Answer): void {
  const answer = readableFor(ctx, stored);
  const { headers, body, status } = answer;
  for (const name in headers) {
    if (!name.startsWith('access-control-') || !ctx.res.hasHeader(name)) ctx.set(name, headers[name]!);
  }
  put(ctx, answer, asTheAppSetIt(answer));
  if (answer.unfinished) return;
  const response = responseOf(ctx);
  response.beforeKoaResponds(() => {
    if (ctx.res.headersSent || response.isRaw) return;
    const compressedAsIs =
      ctx.status === status && response.wasCompressed && response.snapshot()?.body.equals(body);
    if (!compressedAsIs) ctx.remove('Content-Encoding');
    put(ctx, answer, compressedAsIs ? ctx.body : body);
  });
}

/** Whether a browser that navigated here stays on the form's page, whose button may then be pressed again. */
export function leavesPageInPlace({ status, headers }: Answer, navigating: boolean): boolean {
  if (status >= 300) return false;
  if (/^\s*attachment/i.test(String(headers['content-disposition']))) return true;
  const shown = /^(text\/(html|plain|xml)|image\/|application\/(xhtml|xml|pdf|[^;]*json))/i;
  return (
    navigating &&
    (status === 204 || status === 205 || !shown.test(String(headers['content-type'] ?? 'text/plain')))
  );
}
