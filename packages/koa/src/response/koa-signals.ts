// The patches to Koa's context. They find out what Koa has no hook for: that it is about to answer, and with what.
// Only guarded submissions and their replays need them.
import type { Context } from 'koa';
import { isStream } from './koa-answer.js';

const SIGNALS = Symbol('coatcheck.koaSignals');

type Slot = { [SIGNALS]?: KoaSignals };

const signalsOf = (ctx: object): KoaSignals => (ctx as Slot)[SIGNALS]!;

export const inherited = (object: object, name: string): unknown =>
  Reflect.get(Object.getPrototypeOf(object) as object, name, object);

export class KoaSignals {
  /** The value of `ctx.respond`. Reading this property, unlike `ctx.respond`, does not call `onRespond`. */
  respond: boolean | undefined;
  /** Called when Koa may be about to answer, whether or not the client is still there. */
  onRespond: (() => void) | undefined;
  readonly #ctx: Context;
  #responding: { readonly encoding: unknown } | undefined;
  #compressed: { readonly body: unknown; readonly stream: unknown } | undefined;

  /**
   * Koa reads `ctx.respond` as its first step after the last middleware, and then writes the response without awaiting
   * anything. That tells its writes from those of a handler that uses `ctx.res` itself.
   */
  static readonly #RESPOND: PropertyDescriptor & ThisType<Context> = {
    configurable: true,
    get(): unknown {
      const signals = signalsOf(this);
      signals.#responding = { encoding: this.res.getHeader('content-encoding') };
      queueMicrotask(() => (signals.#responding = undefined));
      signals.onRespond?.();
      return signals.respond;
    },
    set(value: boolean): void {
      signalsOf(this).respond = value;
    },
  };

  /** koa-compress swaps `ctx.body` for a stream, which cannot be replayed. This notes what went into that stream. */
  static readonly #BODY: PropertyDescriptor & ThisType<Context['response']> = {
    configurable: true,
    get(): unknown {
      return inherited(this, 'body');
    },
    set(value: unknown): void {
      const { body } = this;
      if (body != null && isStream(value) && this.get('Content-Encoding'))
        signalsOf(this.ctx).#compressed = { body, stream: value };
      Reflect.set(Object.getPrototypeOf(this) as object, 'body', value, this);
    },
  };

  constructor(ctx: Context) {
    this.#ctx = ctx;
    this.respond = ctx.respond;
    (ctx as Slot)[SIGNALS] = this;
    Object.defineProperty(ctx, 'respond', KoaSignals.#RESPOND);
    Object.defineProperty(ctx.response, 'body', KoaSignals.#BODY);
  }

  /** Set while Koa is writing `ctx.body`. `encoding` is the `Content-Encoding` that the body had before that. */
  get responding(): { readonly encoding: unknown } | undefined {
    return this.respond === false ? undefined : this.#responding;
  }

  /** What `ctx.body` was before it was swapped for a compressed stream, if it was. */
  get uncompressed(): { readonly body: unknown } | undefined {
    return this.#compressed?.stream === this.#ctx.body ? this.#compressed : undefined;
  }

  /**
   * Call it from `onRespond` when the client has disconnected. It calls `listener` if the code that has just read
   * `ctx.respond` is Koa itself, about to skip the response. Middleware may read `ctx.respond` too, long before the
   * response is final. But Koa, and hardly any other code, reads `ctx.writable` straight afterwards.
   */
  ifKoaGivesUp(listener: () => void): void {
    const get = (): boolean => (listener(), false);
    Object.defineProperty(this.#ctx, 'writable', { configurable: true, get });
    queueMicrotask(() => Reflect.deleteProperty(this.#ctx, 'writable'));
  }
}
