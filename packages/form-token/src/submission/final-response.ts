// Koa has no hook for "the response is decided", and middleware anywhere in the stack, or Koa's own error handler,
// may decide it. This file watches the places through which every response leaves.
import { STATUS_CODES } from 'node:http';
import { finishHeaders, statusOf } from '@coatcheck/koa/internal';
import type { Context } from 'koa';

/** The response is on `ctx`. `body` is all of it, if it leaves in one piece. */
export interface Departure {
  readonly body?: unknown;
}

const ON_RESPOND = Symbol('coatcheck.onRespond');
const RESPOND = Symbol('coatcheck.respond');
const HELD = Symbol('coatcheck.held');

interface Watched {
  [ON_RESPOND]?: (() => void) | undefined;
  [RESPOND]?: boolean | undefined;
  [HELD]?: boolean;
}

const inherited = (object: object, name: string): unknown =>
  Reflect.get(Object.getPrototypeOf(object) as object, name, object);

const WATCHED_RESPOND: PropertyDescriptor & ThisType<Watched> = {
  configurable: true,
  get(): unknown {
    this[ON_RESPOND]?.();
    return this[RESPOND];
  },
  set(value: boolean): void {
    this[RESPOND] = value;
  },
};

/** While a response is held back it counts as sent, so that a handler that outlived a timeout cannot change it. */
const HELD_HEADERS: PropertyDescriptor & ThisType<Watched> = {
  configurable: true,
  get(): unknown {
    return this[HELD] || inherited(this, 'headersSent');
  },
};

/** Whether the app writes the response itself. Unlike reading `ctx.respond`, this tells no listener. */
export const isRaw = (ctx: Context): boolean =>
  (ON_RESPOND in ctx ? (ctx as Watched)[RESPOND] : ctx.respond) === false;

/** Koa reads `ctx.respond` as its first step after the last middleware, whether or not the client is still there. */
export function beforeKoaResponds(ctx: Context, listener: () => void): void {
  const watched = ctx as Watched;
  if (!(ON_RESPOND in ctx)) {
    watched[RESPOND] = ctx.respond;
    Object.defineProperty(ctx, 'respond', WATCHED_RESPOND);
  }
  watched[ON_RESPOND] = listener;
}

/** Koa's error handler gives up on a client that has gone. This does to the response what it would have done. */
function answerAsKoaWould(ctx: Context, error: unknown): Departure {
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

/**
 * Calls `record` once, when the response is about to leave or would have, and holds its bytes back until that has
 * finished. It returns the function that stops watching.
 */
export function beforeResponseLeaves(
  ctx: Context,
  record: (departure: Departure) => Promise<unknown> | undefined,
): () => void {
  const { res, req } = ctx;
  const [write, end] = [res.write, res.end] as ((...args: unknown[]) => unknown)[];
  let decided = false;
  let held: (() => unknown)[] | undefined;
  let ended = false;

  const release = (): void => {
    const calls = held!;
    (res as Watched)[HELD] = false;
    held = undefined;
    for (const call of calls) call();
    if (!ended) res.emit('drain');
  };
  const decide = (departure: Departure): void => {
    if (decided) return;
    decided = true;
    finishHeaders(ctx);
    const recording = record(departure);
    if (recording === undefined) return;
    held = [];
    (res as Watched)[HELD] = true;
    Object.defineProperty(res, 'headersSent', HELD_HEADERS);
    recording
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
  beforeKoaResponds(ctx, () => {
    if (decided) return;
    if (isRaw(ctx) && ctx.writable) res.once('close', () => decide({}));
    else if (!ctx.writable) decideIfKoaAsks();
  });
  /** Middleware may read `ctx.respond` too. Koa, and hardly anyone else, goes straight on to `ctx.writable`. */
  const decideIfKoaAsks = (): void => {
    if (isRaw(ctx)) return decide({});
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
