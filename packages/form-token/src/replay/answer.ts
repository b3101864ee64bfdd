import type { OutgoingHttpHeaders } from 'node:http';
import { responseOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

export type Headers = Record<string, string | string[]>;

/** A response, as far as it can be sent again. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly body: Buffer;
  /** It was taken inside the stack, so middleware further out has yet to do its part. */
  readonly unfinished?: boolean | undefined;
}

export const REPLAYED_HEADER = 'Idempotent-Replayed';

/** These belong to one request or one transfer, and not to the answer. */
const NOT_REPLAYED = /^(set-cookie|content-length|transfer-encoding|connection|keep-alive|date)$/;
/** These belong with the body, wherever in the stack they were set. A nonce in a policy is one reason. */
const PART_OF_BODY = /^(content-|location$|etag$|last-modified$|link$|refresh$|digest$|repr-digest$)/;

const toBytes = (body: unknown): Buffer => (Buffer.isBuffer(body) ? body : Buffer.from(body as string));

/** What Koa would send for `ctx.body`, before compression. Throws if that is JSON which cannot be sent. */
function bytesOnContext(ctx: Context): Buffer | undefined {
  const plain = responseOf(ctx).plainBody;
  if (plain === undefined) return undefined;
  const { body } = plain;
  if (body === null) return Buffer.alloc(0);
  if (body === undefined) return Buffer.from(ctx.message || String(ctx.status));
  return toBytes(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body));
}

function replayable(all: OutgoingHttpHeaders, before: OutgoingHttpHeaders): Headers {
  const headers: Headers = {};
  for (const name in all) {
    const value = all[name];
    if (value === undefined || NOT_REPLAYED.test(name)) continue;
    // What was set before the guard, such as CORS, a request id or a rate limit, each request gets for itself.
    if (value !== before[name] || PART_OF_BODY.test(name))
      headers[name] = Array.isArray(value) ? value : String(value);
  }
  return headers;
}

/** `before` are the headers that were there when the guard began. `undefined` for a stream or a raw response. */
export function captureAnswer(
  ctx: Context,
  before: OutgoingHttpHeaders,
  sentBody: unknown,
): Answer | undefined {
  const response = responseOf(ctx);
  const sent = sentBody === undefined || response.isRaw ? undefined : toBytes(sentBody);
  const body = sent ?? bytesOnContext(ctx);
  if (body === undefined) return undefined;
  const headers = replayable(ctx.res.getHeaders(), before);
  if (sent === undefined && response.plainBody?.compressed) delete headers['content-encoding'];
  if (sent === undefined && ctx.body === undefined) headers['content-type'] = 'text/plain; charset=utf-8';
  return { status: ctx.res.statusCode, headers, body };
}

/** Middleware further out may wrap or edit an object, and must find one again. */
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

function put(ctx: Context, { status, headers }: Answer, body: unknown): void {
  ctx.body = body;
  ctx.status = status;
  // Koa has guessed a type, where the first answer may have had none.
  ctx.remove('Content-Type');
  for (const name in headers) if (PART_OF_BODY.test(name)) ctx.set(name, headers[name]!);
  ctx.set(REPLAYED_HEADER, 'true');
}

/**
 * The answer goes back through the middleware further out, which logs it and sets its own headers afresh. But the
 * answer has been through there once, so whatever that does to its status or body again is undone at the end.
 */
export function replayAnswer(ctx: Context, answer: Answer): void {
  const { headers, body, status } = answer;
  for (const name in headers) {
    if (!name.startsWith('access-control-') || !ctx.res.hasHeader(name)) ctx.set(name, headers[name]!);
  }
  put(ctx, answer, asTheAppSetIt(answer));
  if (answer.unfinished) return;
  const response = responseOf(ctx);
  response.watchCompression();
  response.beforeKoaResponds(() => {
    if (ctx.res.headersSent || response.isRaw) return;
    const compressedAsIs =
      response.plainBody?.compressed && ctx.status === status && bytesOnContext(ctx)?.equals(body);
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
