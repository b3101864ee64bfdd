import { type CoatcheckError, unavailable } from '../errors.js';
import { persistently } from './background.js';
import type {
  Awaitable,
  Expectation,
  NewRecord,
  Patch,
  Store,
  StoredRecord,
  WriteResult,
} from './contract.js';

export interface GuardSettings {
  readonly clock: () => number;
  readonly timeout: number;
  readonly onError: (error: CoatcheckError) => void;
}

export const isPending = <T>(value: Awaitable<T>): value is Promise<T> =>
  typeof (value as Promise<T> | undefined)?.then === 'function';

/** Continues at once with a plain value, which spares an in-memory store the cost of promises. */
export const after = <T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> =>
  isPending(value) ? value.then(next) : next(value);

/** A store with a clock and a time limit. Every failure leaves it as `STORE_UNAVAILABLE`. */
export class GuardedStore {
  readonly #store: Store;
  readonly #settings: GuardSettings;

  constructor(store: Store, settings: GuardSettings) {
    this.#store = store;
    this.#settings = settings;
  }

  now(): number {
    return this.#settings.clock();
  }

  read(key: string): Awaitable<StoredRecord | undefined> {
    return this.#call(() => this.#store.read(key, this.now()));
  }

  /** `record` must hold a unique value: a create that was reported as failed, but lands, is found by it. */
  create(key: string, record: NewRecord): Awaitable<boolean> {
    return this.#call(
      () => this.#store.create(key, record, this.now()),
      () => this.delete(key, record.fields),
    );
  }

  /** If the patch fails, `undo` runs in the background once the store has finished with it. */
  patch(key: string, patch: Patch, undo?: () => Awaitable<unknown>): Awaitable<WriteResult> {
    return this.#call(() => this.#store.patch(key, patch, this.now()), undo);
  }

  delete(key: string, expect?: Expectation): Awaitable<WriteResult> {
    return this.#call(() => this.#store.delete(key, this.now(), expect));
  }

  list(owner: string): Awaitable<ReadonlyMap<string, StoredRecord>> {
    return this.#call(() => this.#store.list(owner, this.now()));
  }

  /** Has no time limit, since no request waits for it. */
  async purge(): Promise<number> {
    try {
      return await this.#store.purge(this.now());
    } catch (cause) {
      throw this.#failure('could not clear expired records', cause);
    }
  }

  #call<T>(run: () => Awaitable<T>, undo?: () => Awaitable<unknown>): Awaitable<T> {
    let result: Awaitable<T>;
    try {
      result = run();
    } catch (cause) {
      if (undo) persistently(undo);
      throw this.#failure('failed', cause);
    }
    if (!isPending(result)) return result;

    const pending = result;
    const { timeout } = this.#settings;
    return new Promise<T>((resolve, reject) => {
      let late = false;
      const timer = setTimeout(() => {
        late = true;
        reject(this.#failure(`did not answer within ${timeout} ms`));
      }, timeout);
      pending.then(
        (value) => {
          clearTimeout(timer);
          resolve(value);
          if (late && undo) persistently(undo);
        },
        (cause: unknown) => {
          clearTimeout(timer);
          if (!late) reject(this.#failure('failed', cause));
          if (undo) persistently(undo);
        },
      );
    });
  }

  #failure(reason: string, cause?: unknown): CoatcheckError {
    const error = unavailable(reason, cause);
    this.#settings.onError(error);
    return error;
  }
}
