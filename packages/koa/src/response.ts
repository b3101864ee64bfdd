// The only module that patches Node's response or Koa's context. Koa has no hook for "the response is decided", and
// any middleware, or Koa's own error handler, may decide it. So this watches the places through which all responses leave.
import { STATUS_CODES } from 'node:http';
import type { Context } from 'koa';
import onHeaders from 'on-headers';
import { statusOf } from './status.js';

/** The response is on `ctx`. `body` is all of it, if it leaves in one piece. */
export interface LeavingResponse {
  readonly body?: unknown;
}

const HOOKS = Symbol('coatcheck.responseHooks');

type Slot = { [HOOKS]?: ResponseHooks };

export const responseOf = (ctx: Context): ResponseHooks => ((ctx as Slot)[HOOKS] ??= new ResponseHooks(ctx));

/**
 * Runs `write` once, just before the headers leave, so that no error handler or `Response` body can undo it. Koa's
 * own way, `error.headers`, would hand one visitor's cookie to the next if the app throws a shared error object.
 */
export const beforeHeaders = (ctx: Context, write: () => void): void => responseOf(ctx).beforeHeaders(write);

const inherited = (object: object, name: string): unknown =>
  Reflect.get(Object.getPrototypeOf(object) as object, name, object);

const isStream = (body: unknown): boolean =>
  typeof (body as { pipe?: unknown } | null | undefined)?.pipe === 'function' ||
  body instanceof ReadableStream ||
  body instanceof Blob ||
  body instanceof Response;

const keepHeaders = (): void => {};

class ResponseHooks {
  readonly #ctx: Context;
  #headerWriters: (() => void)[] | undefined;
  #onRespond: (() => void) | undefined;
  #respond: boolean | undefined;
  #compressed: { readonly body: unknown; readonly stream: unknown } | undefined;

  static readonly #RESPOND: PropertyDescriptor & ThisType<Context> = {
    configurable: true,
    get(): unknown {
      const hooks = responseOf(this);
      hooks.#onRespond?.();
      return hooks.#respond;
    },
    set(value: boolean): void {
      responseOf(this).#respond = value;
    },
  };

  static readonly #BODY: PropertyDescriptor & ThisType<Context['response']> = {
    configurable: true,
    get(): unknown {
      return inherited(this, 'body');
    },
    set(value: unknown): void {
      const { body } = this;
      if (body != null && isStream(value) && this.get('Content-Encoding'))
        responseOf(this.ctx as Context).#compressed = { body, stream: value };
      Reflect.set(Object.getPrototypeOf(this) as object, 'body', value, this);
    },
  };

  constructor(ctx: Context) {
    this.#ctx = ctx;
  }

  /** Whether the app writes the response itself. */
  get isRaw(): boolean {
    return (this.#onRespond ? this.#respond : this.#ctx.respond) === false;
  }

  beforeHeaders(write: () => void): void {
    if (this.#headerWriters === undefined) onHeaders(this.#ctx.res, () => this.#finishHeaders());
    (this.#headerWriters ??= []).push(write);
  }

  /** Compression swaps the body for a stream. From now on, `plainBody` remembers what went into that. */
  watchCompression(): void {
    Object.defineProperty(this.#ctx.response, 'body', ResponseHooks.#BODY);
  }

  /** `ctx.body` before compression. `undefined` for a stream or a raw response. */
  get plainBody(): { readonly body: unknown; readonly compressed: boolean } | undefined {
    const compressed = this.#compressed !== undefined && this.#compressed.stream === this.#ctx.body;
    const { body } = compressed ? this.#compressed! : this.#ctx;
    return isStream(body) || this.isRaw ? undefined : { body, compressed };
  }

  /** Makes `flushHeaders()` do nothing, until the returned function is called. */
  ignoreFlush(): () => void {
    const { res } = this.#ctx;
    const { flushHeaders } = res;
    res.flushHeaders = keepHeaders;
    return () => void (res.flushHeaders = flushHeaders);
  }

  /** Koa reads `ctx.respond` as its first step after the last middleware, whether or not the client is still there. */
  beforeKoaResponds(listener: () => void): void {
    if (this.#onRespond === undefined) {
      this.#respond = this.#ctx.respond;
      Object.defineProperty(this.#ctx, 'respond', ResponseHooks.#RESPOND);
    }
    this.#onRespond = listener;
  }

  /**
   * Calls `listener` once, when the response is about to leave or would have, and holds its bytes back until that has
   * finished. It returns the function that stops watching.
   */
  beforeLeaving(listener: (response: LeavingResponse) => Promise<unknown> | undefined): () => void {
    const ctx = this.#ctx;
    const { res, req } = ctx;
    const [write, end] = [res.write, res.end] as ((...args: unknown[]) => unknown)[];
    let decided = false;
    let held: (() => unknown)[] | undefined;
    let ended = false;

    const release = (): void => {
      const calls = held!;
      held = undefined;
      for (const call of calls) call();
      if (!ended) res.emit('drain');
    };
    const decide = (response: LeavingResponse): void => {
      if (decided) return;
      decided = true;
      this.#finishHeaders();
      const waiting = listener(response);
      if (waiting === undefined) return;
      held = [];
      // While a response is held back it counts as sent, so that a handler that outlived a timeout cannot change it.
      const get = (): unknown => held !== undefined || inherited(res, 'headersSent');
      Object.defineProperty(res, 'headersSent', { configurable: true, get });
      waiting
        .catch((error: unknown) => ctx.app.emit('error', error, ctx))
        .then(release)
        .catch((error: Error) => res.destroy(error));
    };

    const heldWrite = (...args: unknown[]): boolean => {
      decide({});
      if (held === undefined) return write!.apply(res, args) as boolean;
      if (!ended) held.push(() => write!.apply(res, args));
      return false;
    };
    const heldEnd = (...args: unknown[]): typeof res => {
      decide({ body: typeof args[0] === 'function' ? '' : (args[0] ?? '') });
      if (held === undefined) return end!.apply(res, args) as typeof res;
      if (!ended) held.push(() => end!.apply(res, args));
      ended = true;
      return res;
    };
    res.write = heldWrite;
    res.end = heldEnd;
    res.once('pipe', () => decide({}));

    // A double click closes the first connection, and Koa then writes nothing. What it would have written counts.
    this.beforeKoaResponds(() => {
      if (decided) return;
      if (this.isRaw && ctx.writable) res.once('close', () => decide({}));
      else if (!ctx.writable) decideIfKoaAsks();
    });
    /** Middleware may read `ctx.respond` too. Koa, and hardly anyone else, goes straight on to `ctx.writable`. */
    const decideIfKoaAsks = (): void => {
      if (this.isRaw) return decide({});
      const asked = (): boolean => (decide({}), false);
      Object.defineProperty(ctx, 'writable', { configurable: true, get: asked });
      queueMicrotask(() => Reflect.deleteProperty(ctx, 'writable'));
    };
    const { onerror } = ctx;
    const watchedOnerror = (error: Error): void => {
      // Koa also reports here that the connection broke, while the handler goes on.
      const broken =
        error === req.socket?.errored || error === (req as { stream?: { errored: unknown } }).stream?.errored;
      if (error != null && !broken && !decided && (!ctx.writable || res.headersSent))
        decide(answerAsKoaWould(ctx, error));
      onerror.call(ctx, error);
    };
    ctx.onerror = watchedOnerror;

    return () => void (decided = true);
  }

  #finishHeaders(): void {
    while (this.#headerWriters?.length) this.#headerWriters.shift()!();
  }
}

/** Koa's error handler gives up on a client that has gone. This does to the response what it would have done. */
function answerAsKoaWould(ctx: Context, error: unknown): LeavingResponse {
  const { res } = ctx;
  res.statusCode = res.headersSent ? 500 : statusOf(error);
  if (res.headersSent) return {};
  const {
    expose,
    message,
    headers = {},
  } = Object(error) as { expose?: boolean; message: string; headers?: Record<string, string> };
  for (const name of res.getHeaderNames()) res.removeHeader(name);
  ctx.set(headers);
  ctx.type = 'text';
  return { body: expose ? String(message) : STATUS_CODES[res.statusCode] };
}
