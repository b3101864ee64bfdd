import { withTimeLimit } from '../time-limit.js';
import type { Store } from './contract.js';

const byStore = new WeakMap<Store, RunningWork>();

/** Counts the submissions that are running on one store in this process, so that a shutdown can wait for them. */
export class RunningWork {
  #count = 0;
  #waiters: (() => void)[] = [];

  /** A manager, `once()` and `idempotency()` share one count if they were given the same store. */
  static on(store: Store): RunningWork {
    let work = byStore.get(store);
    if (!work) byStore.set(store, (work = new RunningWork()));
    return work;
  }

  /** Returns the function to call when the work is finished. Calling it again does nothing. */
  begin(): () => void {
    let isFinished = false;
    this.#count++;
    return () => {
      if (isFinished) return;
      isFinished = true;
      if (--this.#count === 0) for (const resume of this.#waiters.splice(0)) resume();
    };
  }

  /** Waits until nothing is running, or for `limit` milliseconds. Returns how much is still running. */
  async wait(limit: number): Promise<number> {
    if (this.#count === 0 || limit === 0) return this.#count;
    const idle = new Promise<number>((resolve) => this.#waiters.push(() => resolve(0)));
    return withTimeLimit(idle, limit, () => new Error()).catch(() => this.#count);
  }
}
