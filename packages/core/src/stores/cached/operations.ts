import type { Awaitable, Store } from '../contract.js';

/** Makes one of an operation's calls to the inner store. */
export type CallInner = <T>(call: () => Awaitable<T>) => Promise<T>;

/**
 * Passes timeouts on to an inner store. One operation of cachedStore() makes several calls to it, one after another.
 * The caller knows only the operation's promise, and the inner store knows only the promises of its own calls.
 */
export class Operations {
  readonly #inner: Store;
  readonly #onTimeout = new WeakMap<Promise<unknown>, () => void>();

  constructor(inner: Store) {
    this.#inner = inner;
  }

  run<T>(operation: (callInner: CallInner) => Promise<T>): Promise<T> {
    let pending: unknown;
    let hasTimedOut = false;
    const result = operation(async (call) => {
      // Nobody would time this call out, so on a silent connection it would wait for ever.
      if (hasTimedOut) throw new Error('The caller has stopped waiting.');
      try {
        return await (pending = call());
      } finally {
        pending = undefined;
      }
    });
    this.#onTimeout.set(result, () => {
      hasTimedOut = true;
      if (pending) this.#inner.timedOut?.(pending as Promise<unknown>);
    });
    return result;
  }

  /** A promise that did not come from `run` is the inner store's own, which was handed out unchanged. */
  timedOut(call: Promise<unknown>): void {
    const onTimeout = this.#onTimeout.get(call);
    if (onTimeout) onTimeout();
    else this.#inner.timedOut?.(call);
  }
}
