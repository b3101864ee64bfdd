// A response must not reach the client before the session is saved and the submission's outcome is recorded. But any
// middleware, Koa's error handler or a handler that writes to `ctx.res` may send one. So this file intercepts the
// methods of Node's `res`, which all of them have to call. No code outside this folder patches `res`.
//
// When a response starts, it is held back until the save and the recording are done. If there is nothing to do, it goes
// straight through.
import { scheduler } from 'node:timers/promises';
import type { Context } from 'koa';
import onHeaders from 'on-headers';
import { detectBrokenConnection, detectUpgrade } from './connection.js';
import { chunkIn, discard, hasInvalidChunk, HeldCalls, type Method, type Original } from './held-calls.js';
import { breakOff, failWaitingWriters, ignoreLateHeaders, lookSentWhileHeld } from './held-response.js';
import { answerError, bytesFor, errorText } from './koa-answer.js';
import { inherited, KoaSignals } from './koa-signals.js';
import { rawBodyOf, type SeenBody, type Snapshot, snapshotOf } from './snapshot.js';
import { withUsualArguments } from './write-head.js';

/**
 * Saves a session before a response starts, and again before a streamed one ends. If there is nothing to save, it
 * returns `undefined` instead of a promise.
 */
type Saver = (moment: 'start' | 'end') => Promise<void> | undefined;

/** Follows the response of a guarded submission. */
interface Watcher {
  /** Someone has begun to send the response. Nothing has left. */
  started(): void;
  /**
   * The response can no longer change, and is held back until the returned promise settles. This is called even if the
   * client has disconnected.
   */
  leaving(): Promise<unknown> | undefined;
}

/**
 * `head written`: the app has called `writeHead()`, which sends nothing, and may still make a token or change the
 * session. `saving`: the response can still be replaced. `final`: it cannot, though it may still be held.
 */
type Stage = 'open' | 'head written' | 'saving' | 'final';

/**
 * If the client disconnects before a handler has written to `ctx.res`, we wait this many milliseconds for it to do so.
 * A duplicate may still need that response.
 */
const WAIT_FOR_RAW_ANSWER = 10_000;

const HOOKS = Symbol('coatcheck.responseHooks');

type Slot = { [HOOKS]?: ResponseHooks };

export const responseOf = (ctx: Context): ResponseHooks => ((ctx as Slot)[HOOKS] ??= new ResponseHooks(ctx));

/**
 * Runs `write` once, just before the headers are sent, so that no error handler, `Response` body or `writeHead()` can
 * undo it. Koa's own way to keep headers after an error is `error.headers`. That is not used, because an app may throw
 * the same error object for every visitor, and one visitor's cookie would then reach the next.
 */
export const beforeHeaders = (ctx: Context, write: () => void): void => responseOf(ctx).beforeHeaders(write);

class ResponseHooks {
  /** While a transaction is open, `flushHeaders()` does nothing: the status is not known before the COMMIT. */
  ignoresFlush = false;
  readonly #ctx: Context;
  readonly #headerWriters: (() => void)[] = [];
  readonly #savers: Saver[] = [];
  readonly #originalEnd: Original;
  readonly #wroteToSocket: (() => boolean) | undefined;
  #watcher: Watcher | undefined;
  #signals: KoaSignals | undefined;
  #stage: Stage = 'open';
  /** Who began to send the response. With `nobody`, a handler had bypassed Koa and then wrote nothing. */
  #startedBy: 'koa' | 'app' | 'nobody' | undefined;
  #body: SeenBody | undefined;
  #held: HeldCalls | undefined;
  /** A saver or the watcher has asked for another answer. */
  #replacement: { readonly answer: () => unknown; readonly made: () => void } | undefined;
  /** The response has been replaced, so the app's own calls go nowhere. */
  #ignoresApp = false;
  /** What Koa's error handler is dealing with at this moment, or will once the response is no longer held. */
  #error: { readonly error: Error; report(): void } | undefined;
  #watchesErrors = false;

  constructor(ctx: Context) {
    const { res } = ctx;
    this.#ctx = ctx;
    this.#originalEnd = res.end as Original;
    this.#wroteToSocket = detectUpgrade(ctx);
    // These four are the ways in which a response can start, so each must be able to wait.
    res.write = this.#intercepting('write', res.write);
    res.end = this.#intercepting('end', res.end);
    res.flushHeaders = this.#intercepting('flushHeaders', res.flushHeaders);
    const writeHead = res.writeHead as Original;
    const writeFinalHead = (...args: unknown[]): unknown => (
      this.#finishHeaders(),
      writeHead.apply(res, args)
    );
    res.writeHead = this.#intercepting('writeHead', writeFinalHead as typeof res.writeHead);
    // Node applies the headers that are passed to `writeHead()` last, over ours. on-headers applies them first.
    onHeaders(res, () => this.#start({ headOnly: true }));
    res.writeHead = withUsualArguments(res.writeHead);
  }

  /** Someone has begun to send the response, which may still be held back. */
  get started(): boolean {
    return this.#stage !== 'open';
  }

  /** Whether it is really too late for a header. `res.headersSent` is also true while the response is held back. */
  get headersSent(): boolean {
    const { res } = this.#ctx;
    return ((this.#held ? inherited(res, 'headersSent') : res.headersSent) as boolean) || this.isUpgraded;
  }

  /** A WebSocket server has answered on the socket itself, so `res` will never be sent. */
  get isUpgraded(): boolean {
    return this.#wroteToSocket !== undefined && !this.started && this.#wroteToSocket();
  }

  /** The app has set `ctx.respond = false`. */
  get bypassesKoa(): boolean {
    return (this.#signals ?? this.#ctx).respond === false;
  }

  /**
   * The app writes to `ctx.res` itself, or has set `ctx.respond = false`. This is reliable only after `watch()`,
   * without which Koa's own writes look like the app's.
   */
  get isRaw(): boolean {
    return this.#startedBy === 'app' || this.bypassesKoa;
  }

  /** Middleware has swapped `ctx.body` for a compressed stream. */
  get wasCompressed(): boolean {
    return this.#signals?.uncompressed !== undefined;
  }

  beforeHeaders(write: () => void): void {
    this.#headerWriters.push(write);
  }

  /**
   * Call it before awaiting the store while `ctx.body` may be a stream. Newer versions of Koa listen for the stream's
   * errors only once they respond, so an error during the wait would be unhandled and end the process. Koa still sees
   * later that the stream has failed.
   */
  catchBodyErrors(): void {
    const body = this.#ctx.body as Partial<NodeJS.ReadableStream> | null | undefined;
    if (typeof body?.pipe === 'function') body.on?.('error', () => {});
  }

  saveFirst(saver: Saver): void {
    this.#savers.push(saver);
  }

  /** Calls `listener` when the last middleware has returned. It may be called earlier too. */
  beforeKoaResponds(listener: () => void): void {
    (this.#signals ??= new KoaSignals(this.#ctx)).onRespond = listener;
  }

  /** With `undefined`, stops watching. */
  watch(watcher: Watcher | undefined): void {
    this.#watcher = watcher;
    if (watcher === undefined) return;
    const ctx = this.#ctx;
    this.#watchErrors();
    // A body stream may never write anything, so the response counts as started when Koa pipes the stream. That does
    // not apply to a pipe that the app makes, because the app may still set headers afterwards.
    ctx.res.once('pipe', () => this.#signals!.responding && this.#start());
    // On a double click the browser closes the first connection, and Koa then writes nothing. The duplicate needs the
    // response that Koa would have written, so that response is recorded all the same.
    this.beforeKoaResponds(() => {
      if (this.bypassesKoa) this.#giveUpAfterClose();
      else if (!this.started && !ctx.writable) this.#signals!.ifKoaGivesUp(() => this.#start());
    });
  }

  /**
   * Drops what the app has written or will write. `answer` puts another response on the context, or throws the error to
   * answer with. The promise resolves once it has. `undefined` if it is too late for that.
   */
  replace(answer: () => unknown): Promise<void> | undefined {
    if (this.#stage === 'final' || this.#replacement || this.isUpgraded) return undefined;
    return new Promise((made) => {
      this.#replacement = { answer, made };
      this.#stopWaitingForApp();
    });
  }

  /** Closes the connection so that the client sees a failure, unless the whole response has been sent. */
  breakOff(): void {
    if (!inherited(this.#ctx.res, 'writableEnded')) breakOff(this.#ctx);
  }

  snapshot(): Snapshot | undefined {
    return snapshotOf(this.#ctx, {
      seen: this.#body,
      uncompressed: this.#signals?.uncompressed,
      isRaw: this.isRaw,
    });
  }

  #intercepting<Patched>(method: Method, patched: Patched): Patched {
    const original = patched as Original;
    const intercepted = (...args: unknown[]): unknown => {
      const { res } = this.#ctx;
      if (method === 'flushHeaders' && this.ignoresFlush) return undefined;
      // Node throws for this call, and the app must get that error now, before its response counts as started.
      if (hasInvalidChunk(method, args)) return original.apply(res, args);
      if (!this.started)
        this.#start({ bytes: method === 'end' && this.#watcher ? chunkIn(args) : undefined });
      else if (this.#stage === 'head written' && method !== 'writeHead') this.#proceed();
      else if (method === 'end' && !this.#held) this.#saveBeforeEnd();

      if (this.#held) return this.#held.add(method, original, args);
      if (this.#ignoresApp) return discard(res, method, args);
      return original.apply(res, args);
    };
    return intercepted as Patched;
  }

  /** `bytes` is the whole body, if the response starts with `end()`. */
  #start({ bytes, headOnly, by }: { bytes?: Buffer | undefined; headOnly?: true; by?: 'nobody' } = {}): void {
    if (this.started) return;
    const responding = this.#signals?.responding;
    this.#startedBy = by ?? (responding || this.#error ? 'koa' : 'app');
    // Express's compression() sets its header at this point, and sends the compressed bytes later.
    if (this.#watcher && this.#startedBy === 'koa') {
      if (bytes) this.#body = { bytes, encoding: this.#ctx.res.getHeader('content-encoding') };
      else if (this.#error) this.#body = { bytes: errorText(this.#error.error), encoding: undefined };
      else this.#body = responding;
    }
    if (!headOnly || this.#startedBy !== 'app') return this.#proceed();

    this.#stage = 'head written';
    this.#hold();
    this.#watcher?.started();
    if (this.#watcher) this.#giveUpAfterClose();
  }

  /** The first bytes are about to leave. The response goes on at once, unless there is something to save or record. */
  #proceed(): void {
    const [watcher, isFirstSign] = [this.#watcher, !this.started];
    this.#stage = 'saving';
    const saving = this.#save('start');
    if (isFirstSign) watcher?.started();
    if (saving || this.#replacement || (watcher && this.#startedBy === 'app'))
      return this.#releaseAfter(this.#prepare(this.#hold(), saving));

    this.#stage = 'final';
    const recording = watcher && this.#record(watcher);
    if (recording) this.#releaseAfter(recording);
    else if (this.#held) this.#release();
  }

  #save(moment: 'start' | 'end'): Promise<unknown> | undefined {
    let saving: Promise<unknown> | undefined;
    for (const saver of this.#savers) {
      const own = saver(moment);
      if (own) saving = saving ? Promise.all([saving, own]) : own;
    }
    return saving;
  }

  /** A handler may change the session while it streams. Its client takes the stream's end for the success. */
  #saveBeforeEnd(): void {
    const saving = this.#ctx.res.writableEnded ? undefined : this.#save('end');
    if (saving) this.#releaseAfter(saving);
  }

  async #prepare(held: HeldCalls, saving: Promise<unknown> | undefined): Promise<void> {
    const { res } = this.#ctx;
    await saving;
    if (this.#watcher && this.#startedBy === 'app') {
      // One turn of the event loop shows whether this is the whole answer, and lets its handler return.
      await scheduler.yield();
      this.#body = rawBodyOf(this.#ctx, held.onePiece, this.#clientHasGone);
    }
    held.restoreStatus();
    // The handler has gone on meanwhile, and may have changed the session again.
    await this.#save('end');
    this.#stage = 'final';
    if (this.#replacement)
      await this.#putReplacement(held, this.#replacement.answer).finally(this.#replacement.made);
    else if (this.#error) res.statusCode = 500;
    if (this.#watcher) await this.#record(this.#watcher);
  }

  #record(watcher: Watcher): Promise<unknown> | undefined {
    return this.#withoutHold(() => (this.#finishHeaders(), watcher.leaving()));
  }

  async #putReplacement(held: HeldCalls, answer: () => unknown): Promise<void> {
    const ctx = this.#ctx;
    let bytes: Buffer;
    held.discardAll();
    // The new answer is made with Koa's own methods, which do nothing once the headers count as sent.
    [this.#ignoresApp, this.#held] = [true, undefined];
    try {
      await answer();
      bytes = bytesFor(ctx, ctx.body) ?? Buffer.alloc(0);
    } catch (error) {
      ctx.app.emit('error', error, ctx);
      bytes = answerError(ctx, error);
    }
    for (const name of ['content-encoding', 'transfer-encoding']) ctx.res.removeHeader(name);
    ctx.res.setHeader('Content-Length', bytes.length);
    this.#body = { bytes, encoding: undefined };
    this.#hold().add('end', this.#originalEnd, [bytes]);
  }

  /** From now on, calls that would send the response are kept back. */
  #hold(): HeldCalls {
    if (this.#held) return this.#held;
    lookSentWhileHeld(this.#ctx, () => this.#held);
    this.#watchErrors();
    return (this.#held = new HeldCalls(this.#ctx.res));
  }

  #releaseAfter(work: Promise<unknown>): void {
    const report = (error: unknown): unknown => this.#ctx.app.emit('error', error, this.#ctx);
    this.#hold();
    work
      .catch(report)
      .then(() => this.#release())
      .catch((error: unknown) => (this.breakOff(), report(error)));
  }

  #release(): void {
    const [held, failure, wasReplaced] = [this.#held!, this.#error, this.#ignoresApp];
    const isUnfinished = failure !== undefined && !held.ended;
    // Node makes calls of its own while it sends, and those must pass.
    [this.#held, this.#ignoresApp] = [undefined, false];
    held.restoreStatus();
    if (!isUnfinished || held.hasBody) held.send();
    this.#ignoresApp = wasReplaced;
    if (wasReplaced) {
      ignoreLateHeaders(this.#ctx);
      failWaitingWriters(this.#ctx);
    }
    failure?.report();
    // Koa's error handler leaves a response open that has begun, and its client would wait for ever.
    if (isUnfinished && held.hasBody) this.breakOff();
  }

  /**
   * Wraps `ctx.onerror`. Koa's error handler writes nothing if the client has disconnected or the response is held
   * back, so our patches on `res` would never learn that the request has failed.
   */
  #watchErrors(): void {
    if (this.#watchesErrors) return;
    this.#watchesErrors = true;
    const ctx = this.#ctx;
    const { onerror } = ctx;
    const isBrokenConnection = detectBrokenConnection(ctx);
    const watchedOnerror = (error: Error): void => {
      const report = (): void => onerror.call(ctx, error);
      if (error == null || isBrokenConnection(error) || this.#error || this.#held?.ended) return report();
      this.#error = { error, report };
      // A body stream, or a handler that writes to `ctx.res`, has failed while its response is held back. `#release()`
      // passes the error on to Koa's handler.
      if (this.#held) return this.#stopWaitingForApp();
      if (!this.started && !ctx.writable) this.#start({ bytes: answerError(ctx, error) });
      report();
      this.#error = undefined;
    };
    ctx.onerror = watchedOnerror;
  }

  /**
   * Once the client has disconnected, a handler that writes to `ctx.res` may never write its response. This stops
   * waiting for it after a while, so that the submission does not count as running for ever.
   */
  #giveUpAfterClose(): void {
    const giveUp = (): void => this.#stopWaitingForApp();
    const isWritten = (): boolean => this.#stage === 'saving' || this.#stage === 'final';
    const wait = (): unknown => isWritten() || setTimeout(giveUp, WAIT_FOR_RAW_ANSWER).unref();
    if (this.#clientHasGone) wait();
    else if (!isWritten()) this.#ctx.res.once('close', wait);
  }

  #stopWaitingForApp(): void {
    if (this.#stage === 'open') this.#start({ by: 'nobody' });
    else if (this.#stage === 'head written') this.#proceed();
  }

  get #clientHasGone(): boolean {
    return this.#withoutHold(() => !this.#ctx.writable);
  }

  /** Runs `edit` with the real values of `headersSent` and `writableEnded`, which the hold otherwise overrides. */
  #withoutHold<T>(edit: () => T): T {
    const held = this.#held;
    this.#held = undefined;
    try {
      return edit();
    } finally {
      this.#held = held;
    }
  }

  #finishHeaders(): void {
    while (this.#headerWriters.length > 0) this.#headerWriters.shift()!();
  }
}
