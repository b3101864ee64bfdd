import { withTimeLimit } from './time-limit.js';

const DEFAULT_INTERVAL = 600_000;
const FIRST_SWEEP = 10_000;

export interface SweepSettings {
  readonly interval: number | undefined;
  /** Whether to make sure of one sweep in a process that does not live for a whole interval. */
  readonly early: boolean;
  /** Milliseconds for which a sweep may hold up `stop()`, if it is made only for that. */
  readonly timeout: number;
}

/** Frees expired records in the background. The first sweep comes soon after the start, or else at the stop. */
export class Sweeper {
  readonly #purge: () => Promise<unknown>;
  readonly #timeout: number;
  readonly #interval: NodeJS.Timeout;
  #first: NodeJS.Timeout | undefined;
  #underWay: Promise<unknown> | undefined;

  constructor(purge: () => Promise<unknown>, { interval = DEFAULT_INTERVAL, early, timeout }: SweepSettings) {
    this.#purge = purge;
    this.#timeout = timeout;
    this.#interval = setInterval(() => void this.#sweep(), interval).unref();
    if (early) this.#first = setTimeout(() => void this.#sweep(), FIRST_SWEEP).unref();
  }

  async stop(): Promise<void> {
    clearInterval(this.#interval);
    if (this.#first) await withTimeLimit(this.#sweep(), this.#timeout, () => new Error()).catch(() => {});
    else await this.#underWay;
  }

  #sweep(): Promise<unknown> {
    clearTimeout(this.#first);
    this.#first = undefined;
    // A failure has been emitted as `storeError`, and the next sweep tries again.
    return (this.#underWay ??= this.#purge()
      .catch(() => {})
      .finally(() => (this.#underWay = undefined)));
  }
}
