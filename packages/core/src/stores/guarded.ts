import { type CoatcheckError, hasCode, unavailable } from '../errors.js';
import { withTimeLimit } from '../time-limit.js';
import { inBackground, retryInBackground } from './background.js';
import { ClockCheck, type ClockReading, readClocks } from './clock-check.js';
import type {
  Awaitable,
  Expectation,
  NewRecord,
  Patch,
  Store,
  StoredRecord,
  StoreTransaction,
  WriteResult,
} from './contract.js';
import { RunningWork } from './running-work.js';

interface GuardSettings {
  readonly clock: () => number;
  /** False if the app has set `clock`. The app then decides what time it is, whatever the store's clock shows. */
  readonly usesSystemClock?: boolean;
  readonly timeout: number;
  readonly onError: (error: CoatcheckError) => void;
  readonly inTransaction?: boolean;
  /** Passed on to a transaction's store, whose work counts as that of the store that it began on. */
  readonly work?: RunningWork;
}

export interface GuardedTransaction extends Omit<StoreTransaction, 'store'> {
  readonly store: GuardedStore;
}

export const DEFAULT_STORE_TIMEOUT = 5000;
const BEGIN_TIMEOUT = 30_000;
const STILL_WAITING = new Error();
const LONGEST_TIMER = 2 ** 31 - 1;

export const isPending = <T>(value: Awaitable<T>): value is Promise<T> =>
  typeof (value as Promise<T> | undefined)?.then === 'function';

/**
 * Wraps a store, and gives each call the current time and a time limit. A call that fails or times out throws
 * `STORE_UNAVAILABLE`. Only `TRANSACTION_ENDED` is passed on as it is.
 */
export class GuardedStore {
  readonly #store: Store;
  readonly #settings: GuardSettings & { readonly work: RunningWork };
  readonly #clockCheck: ClockCheck | undefined;

  constructor(
    store: Store,
    { timeout = DEFAULT_STORE_TIMEOUT, ...settings }: Omit<GuardSettings, 'timeout'> & { timeout?: number },
  ) {
    this.#store = store;
    this.#settings = { timeout, ...settings, work: settings.work ?? RunningWork.on(store) };
    if (settings.usesSystemClock && store.time && !settings.inTransaction)
      this.#clockCheck = ClockCheck.on(store);
  }

  /**
   * Wraps an in-process store, such as the one for `cookieStore()`, with the same clock. It gets no time limit of its
   * own: it only waits for calls to this store, which have theirs.
   */
  inProcess(store: Store): GuardedStore {
    return new GuardedStore(store, { ...this.#settings, timeout: LONGEST_TIMER });
  }

  /** The same store, for a call that may have to wait for another request's transaction. */
  withTimeoutOfAtLeast(timeout: number): GuardedStore {
    return new GuardedStore(this.#store, {
      ...this.#settings,
      timeout: Math.max(this.#settings.timeout, timeout),
    });
  }

  sharesStoreWith(other: GuardedStore): boolean {
    return this.#store === other.#store;
  }

  /** Also true for a store and the cache in front of it, and for two stores on one table. */
  sharesRecordsWith(other: GuardedStore): boolean {
    return (this.#store.location ?? this.#store) === (other.#store.location ?? other.#store);
  }

  get hasTransactions(): boolean {
    return this.#store.begin !== undefined;
  }

  /** Only for a store that `hasTransactions`. */
  async begin(): Promise<GuardedTransaction> {
    const beginning = this.#store.begin!();
    // On a busy site it waits for other requests' whole transactions, so it gets a longer limit than other calls.
    const patient = this.withTimeoutOfAtLeast(BEGIN_TIMEOUT);
    let transaction: StoreTransaction;
    try {
      transaction = await patient.call(() => this.#whileAnswering(beginning));
    } catch (error) {
      this.#store.timedOut?.(beginning);
      // It may still begin, and would then keep its connection for ever.
      inBackground(async () => (await beginning).rollback());
      throw error;
    }
    return {
      trx: transaction.trx,
      get client() {
        return transaction.client;
      },
      store: new GuardedStore(transaction.store, { ...this.#settings, inTransaction: true }),
      commit: async () => this.call(() => transaction.commit()),
      rollback: () => transaction.rollback(),
    };
  }

  /**
   * Waits for a transaction to begin. That may take long on a busy pool, but an outage should fail sooner. So each time
   * that the usual time limit passes, a read checks that the store still answers.
   */
  async #whileAnswering<T>(work: Promise<T>): Promise<T> {
    for (const giveUpAt = performance.now() + BEGIN_TIMEOUT; performance.now() < giveUpAt;) {
      try {
        return await withTimeLimit(work, this.#settings.timeout, () => STILL_WAITING);
      } catch (error) {
        if (error !== STILL_WAITING) throw error;
      }
      const reading = Promise.resolve(this.#store.read('probe', this.now()));
      const tooLate = (): Error => {
        this.#store.timedOut?.(reading);
        return new Error('It answered no read while a transaction waited to begin.');
      };
      await withTimeLimit(Promise.race([work, reading]), this.#settings.timeout, tooLate);
    }
    return work;
  }

  /** Takes back a write in the background, once the store answers again. In a transaction, the rollback does. */
  undoLater(undo: () => Awaitable<unknown>): void {
    if (!this.#settings.inTransaction) retryInBackground(undo);
  }

  /** Makes `sessions.close()` wait until the returned function is called. Calling it again does nothing. */
  beginWork(): () => void {
    return this.#settings.work.begin();
  }

  /** Waits for all work that was begun on this store, for at most `limit` ms. Returns how much is still running. */
  waitForWork(limit: number): Promise<number> {
    return this.#settings.work.wait(limit);
  }

  now(): number {
    return this.#settings.clock();
  }

  read(key: string): Awaitable<StoredRecord | undefined> {
    return this.call(() => this.#store.read(key, this.now()));
  }

  /**
   * If the call fails or times out, the record may have been written all the same. It is then deleted in the
   * background, on condition that it has these very fields. So `record` must hold a value that is unique to this call.
   */
  create(key: string, record: NewRecord): Awaitable<boolean> {
    return this.call(
      () => this.#store.create(key, record, this.now()),
      () => this.delete(key, record.fields),
    );
  }

  /** Like `create`, but a call that fails is not undone. Use it for a record that other requests may act on at once. */
  createWithoutUndo(key: string, record: NewRecord): Awaitable<boolean> {
    return this.call(() => this.#store.create(key, record, this.now()));
  }

  /** If the patch fails, `undo` runs in the background once the store has finished with it. */
  patch(key: string, patch: Patch, undo?: () => Awaitable<unknown>): Awaitable<WriteResult> {
    return this.call(() => this.#store.patch(key, patch, this.now()), undo);
  }

  /** Creates the record, or else gives the one that is there these fields and this deadline. Not atomic. */
  async put(key: string, record: NewRecord): Promise<void> {
    if (await this.create(key, record)) return;
    await this.patch(key, { set: record.fields, expiresAt: record.expiresAt });
  }

  delete(key: string, expect?: Expectation): Awaitable<WriteResult> {
    return this.call(() => this.#store.delete(key, this.now(), expect));
  }

  list(owner: string): Awaitable<ReadonlyMap<string, StoredRecord>> {
    return this.call(() => this.#store.list(owner, this.now()));
  }

  /**
   * Call it before telling a client of a success that was only read from the store. `true` means that a failover
   * cannot lose what was read. `false` means that the record no longer holds the expected fields: read it again.
   */
  confirm(key: string, expect: Expectation): Awaitable<boolean> {
    return this.call(() => this.#store.confirm?.(key, expect, this.now()) ?? true);
  }

  /** Throws if the store can tell that a write to this key would fail. Pass `undefined` if the key is not known yet. */
  checkWritable(key: string | undefined): Awaitable<void> {
    return this.call(() => this.#store.checkWritable?.(key, this.now()));
  }

  /** Has no time limit, since no request waits for it. */
  async purge(): Promise<number> {
    // If this process's clock is ahead, records that look expired to it are still live for everyone else.
    const reading = this.#clockCheck && (await this.compareClocks());
    try {
      return await this.#store.purge(Math.min(this.now(), reading?.storeTime ?? Infinity));
    } catch (cause) {
      throw this.#report(unavailable('could not clear expired records', cause));
    }
  }

  /** Warns if the clocks are far apart. `undefined` if the store does not tell its time. */
  async compareClocks(): Promise<ClockReading | undefined> {
    const reading = await readClocks(this.#settings.clock, () => this.call(() => this.#store.time?.()));
    if (reading) this.#clockCheck?.warnIfApart(reading);
    return reading;
  }

  /** For a shutdown, after which the app closes the store's client. */
  cancelClockCheck(): void {
    this.#clockCheck?.cancel();
  }

  /** Runs any call under the time limit. One that answers at once needs no timer, and gets none. */
  call<T>(run: () => Awaitable<T>, undo?: () => Awaitable<unknown>): Awaitable<T> {
    const { timeout } = this.#settings;
    this.#clockCheck?.schedule(() => this.compareClocks());
    let result: Awaitable<T>;
    try {
      result = run();
    } catch (cause) {
      result = Promise.reject(cause);
    }
    if (!isPending(result)) return result;

    const pending = result;
    let late: CoatcheckError | undefined;
    const tooLate = (): Error => (late = unavailable(`did not answer within ${timeout} ms`));
    return withTimeLimit(pending, timeout, tooLate).catch((cause: unknown) => {
      if (late) this.#store.timedOut?.(pending);
      const undoWhenSettled = (): void => undo && this.undoLater(undo);
      pending.then(undoWhenSettled, undoWhenSettled);
      // This error is no outage. It says how the app's handler ended the transaction, so it is passed on unchanged.
      if (hasCode(cause, 'TRANSACTION_ENDED')) throw cause;
      throw this.#report(late ?? unavailable('failed', cause));
    });
  }

  #report(error: CoatcheckError): CoatcheckError {
    this.#settings.onError(error);
    return error;
  }
}
