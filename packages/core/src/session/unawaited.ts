import { hasCode, warn } from '../errors.js';

/** A promise that knows whether anyone has awaited it. */
class Watched<T> extends Promise<T> {
  awaited = false;

  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.awaited = true;
    return super.then(onValue, onError);
  }
}

/**
 * Code that was written for koa-session often does not await `save()`, and a rejection that nobody handles ends
 * the process. So such a failure waits here, for the request's last save to throw it.
 */
export class UnawaitedFailures {
  readonly #failures: { readonly promise: Watched<unknown>; readonly error: unknown }[] = [];

  watch<T>(work: Promise<T>): Promise<T> {
    const promise = new Watched<T>((resolve, reject) => {
      work.then(resolve, (error: unknown) => {
        this.#failures.push({ promise, error });
        reject(error);
        // The request's last save may be over already, or there may be no request, so a warning is given too. An
        // outage and an interruption need none, since the manager emits an event for each.
        if (hasCode(error, 'STORE_UNAVAILABLE') || hasCode(error, 'SESSION_INTERRUPTED')) return;
        setImmediate(
          () =>
            promise.awaited ||
            warn('COATCHECK_SAVE_FAILED', `A save that nobody awaited failed: ${String(error)}`),
        );
      });
    });
    void Promise.prototype.then.call(promise, undefined, () => {});
    return promise;
  }

  throwFirst(): void {
    const failure = this.#failures.find(({ promise }) => !promise.awaited);
    if (failure) throw failure.error;
  }
}
