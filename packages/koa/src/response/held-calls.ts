import type { ServerResponse } from 'node:http';

export type Method = 'writeHead' | 'flushHeaders' | 'write' | 'end';
export type Original = (this: ServerResponse, ...args: unknown[]) => unknown;

interface Call {
  readonly method: Method;
  readonly original: Original;
  readonly args: unknown[];
}

/** The data in the arguments of `write()` or `end()`. */
export function chunkIn([chunk, encoding]: unknown[]): Buffer {
  if (typeof chunk === 'string')
    return Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8');
  if (Buffer.isBuffer(chunk)) return chunk;
  return chunk instanceof Uint8Array ? Buffer.from(chunk) : Buffer.alloc(0);
}

/** Whether `write()` or `end()` was given something that is neither text nor bytes, such as an object. */
export function hasInvalidChunk(method: Method, [chunk]: unknown[]): boolean {
  if (typeof chunk === 'string' || ArrayBuffer.isView(chunk)) return false;
  return method === 'write' || (method === 'end' && Boolean(chunk) && typeof chunk !== 'function');
}

/** What `res` returns from a call that has not reached Node. `false` asks a writer to wait for `drain`. */
const resultOf = (res: ServerResponse, method: Method, hasRoom: boolean): unknown =>
  method === 'write' ? hasRoom : res;

/** For a call that will never reach Node. Its callback still comes, so that the writer does not wait for ever. */
export function discard(res: ServerResponse, method: Method, args: unknown[]): unknown {
  const callback = args.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  return resultOf(res, method, false);
}

/** The calls that would have sent a response, kept in order while that response is held back. */
export class HeldCalls {
  readonly #res: ServerResponse;
  readonly #status: number;
  #calls: Call[] = [];
  #writerIsWaiting = false;

  constructor(res: ServerResponse) {
    this.#res = res;
    this.#status = res.statusCode;
  }

  get isEmpty(): boolean {
    return this.#calls.length === 0;
  }

  get ended(): boolean {
    return this.#calls.at(-1)?.method === 'end';
  }

  /** Whether Node would have sent anything by now, had the calls not been held. `writeHead()` alone sends nothing. */
  get hasBody(): boolean {
    return this.#calls.some(({ method }) => method !== 'writeHead');
  }

  /** The whole body, if the response has ended and was written in one piece. */
  get onePiece(): Buffer | undefined {
    const writes = this.#calls.filter(({ method }) => method === 'write' || method === 'end');
    const pieces = writes.map(({ args }) => chunkIn(args)).filter(({ length }) => length > 0);
    return this.ended && pieces.length <= 1 ? (pieces[0] ?? Buffer.alloc(0)) : undefined;
  }

  add(method: Method, original: Original, args: unknown[]): unknown {
    if (this.ended || (method === 'writeHead' && this.#calls.length > 0))
      return discard(this.#res, method, args);
    // The first `write()` is held like any other, but returns `true`. A writer that has only one chunk then goes on to
    // `end()`, and does not wait for `drain`.
    const hasRoom = !this.#calls.some((call) => call.method === 'write');
    this.#writerIsWaiting ||= method === 'write' && !hasRoom;
    this.#calls.push({ method, original, args });
    return resultOf(this.#res, method, hasRoom);
  }

  /**
   * Undoes any change to the status since the hold began. Without the hold, the status would already have been sent.
   */
  restoreStatus(): void {
    this.#res.statusCode = this.#status;
  }

  discardAll(): void {
    for (const { method, args } of this.#calls.splice(0)) discard(this.#res, method, args);
  }

  send(): void {
    for (const { original, args } of this.#calls) original.apply(this.#res, args);
    if (this.#writerIsWaiting) this.#res.emit('drain');
  }
}
