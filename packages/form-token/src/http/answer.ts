import type { OutgoingHttpHeaders } from 'node:http';
import { statusOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

type Headers = Record<string, string | string[]>;

/** A handler's response, as far as it can be sent again. */
export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  /** Absent where Koa supplies the body, or there is none. */
  readonly body?: { readonly text: string } | { readonly base64: string } | { readonly json: string } | null;
  /** The handler threw. A duplicate throws the like, so that the app's error handler shapes both. */
  readonly thrown?: { readonly message: string; readonly expose: boolean; readonly properties: object };
}

export const REPLAYED_HEADER = 'Idempotent-Replayed';

/** Cookies belong to one response. The rest describe the transfer, not the answer. */
const NOT_REPLAYED = new Set([
  'set-cookie',
  'content-length',
  'transfer-encoding',
  'connection',
  'keep-alive',
  'date',
  'x-form-token',
]);

const isStream = (body: unknown): boolean =>
  typeof (body as { pipe?: unknown } | null | undefined)?.pipe === 'function' ||
  body instanceof ReadableStream ||
  body instanceof Blob ||
  body instanceof Response;

const UNCOMPRESSED = Symbol('coatcheck.uncompressed');

interface WatchedResponse {
  body: unknown;
  get(name: string): unknown;
  [UNCOMPRESSED]?: { readonly body: unknown; readonly stream: unknown };
}

/** Compression further in swaps the body for a stream. This notes what went into it. */
const WATCHED_BODY: PropertyDescriptor & ThisType<WatchedResponse> = {
  configurable: true,
  get(): unknown {
    return Reflect.get(Object.getPrototypeOf(this) as object, 'body', this);
  },
  set(value: unknown): void {
    const { body } = this;
    if (body != null && this.get('Content-Encoding') && isStream(value))
      this[UNCOMPRESSED] = { body, stream: value };
    Reflect.set(Object.getPrototypeOf(this) as object, 'body', value, this);
  },
};

/** Call before the handler. Returns the headers that are not its doing. */
export function beforeHandler(ctx: Context): OutgoingHttpHeaders {
  Object.defineProperty(ctx.response, 'body', WATCHED_BODY);
  return ctx.res.getHeaders();
}

function headersSince(before: OutgoingHttpHeaders, now: OutgoingHttpHeaders): Headers {
  const headers: Headers = {};
  for (const name in now) {
    const value = now[name];
    if (value === undefined || value === before[name] || NOT_REPLAYED.has(name.toLowerCase())) continue;
    headers[name] = Array.isArray(value) ? value : String(value);
  }
  return headers;
}

/** `undefined` for a stream, a raw response or a body over `maxBytes`. Throws if a JSON body cannot be sent. */
export function captureAnswer(
  ctx: Context,
  before: OutgoingHttpHeaders,
  maxBytes: number,
): Answer | undefined {
  if (ctx.respond === false || ctx.res.headersSent) return undefined;
  const { status } = ctx;
  const headers = headersSince(before, ctx.res.getHeaders());
  let body: unknown = ctx.body;
  const uncompressed = (ctx.response as WatchedResponse)[UNCOMPRESSED];
  if (uncompressed && uncompressed.stream === body) {
    body = uncompressed.body;
    delete headers['content-encoding'];
  }

  if (body === undefined || body === null) return { status, headers, body };
  if (isStream(body)) return undefined;
  if (Buffer.isBuffer(body)) {
    return body.length > maxBytes
      ? undefined
      : { status, headers, body: { base64: body.toString('base64') } };
  }
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  if (Buffer.byteLength(text) > maxBytes) return undefined;
  return {
    status,
    headers,
    body: typeof body !== 'string' && /^[[{]/.test(text) ? { json: text } : { text },
  };
}

export function captureThrown(
  error: Error & { expose?: unknown; headers?: unknown },
  maxBytes: number,
): Answer {
  const { message, expose, headers, ...own } = { ...error, message: error.message, expose: error.expose };
  let properties: object = {};
  try {
    const text = JSON.stringify(own);
    if (text.length <= maxBytes) properties = JSON.parse(text) as object;
  } catch {
    // Status and message are the answer. What else the error holds is passed on only if it is plain data.
  }
  return {
    status: statusOf(error),
    headers: headersSince({}, { ...(headers as OutgoingHttpHeaders | undefined) }),
    thrown: { message: String(message).slice(0, maxBytes), expose: expose === true, properties },
  };
}

export function replayAnswer(ctx: Context, { status, headers, body, thrown }: Answer): void {
  const marked = { ...headers, [REPLAYED_HEADER]: 'true' };
  if (thrown) {
    ctx.set(REPLAYED_HEADER, 'true');
    const { message, expose, properties } = thrown;
    throw Object.assign(new Error(message), properties, { status, expose, headers: marked });
  }
  const typed = ctx.res.hasHeader('content-type');
  if (body === null) ctx.body = null;
  else if (body && 'base64' in body) ctx.body = Buffer.from(body.base64, 'base64');
  // Middleware further out may wrap or edit an object, and must find one again.
  else if (body) ctx.body = 'text' in body ? body.text : (JSON.parse(body.json) as unknown);
  ctx.status = status;
  // Koa has guessed a type, where the first answer may have had none.
  if (!typed) ctx.remove('Content-Type');
  ctx.set(marked);
}
