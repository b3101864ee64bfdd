import { withTimeLimit } from './time-limit.js';

const DEFAULT_INTERVAL = 600_000;
const FIRST_SWEEP_DELAY = 10_000;

export interface SweepSettings {
  readonly interval: number | undefined;
  /**
   * A process may exit before its first interval is over, and would then never sweep. If this is set, it sweeps soon
   * after it starts, or in `stop()` if that comes first.
   */
  readonly sweepEarly: boolean;
  /** Milliseconds that `stop()` waits for a sweep. A sweep on a silent connection would never end. */
  readonly timeout: number;
}

/** Frees expired records in the background. */
export class Sweeper {
  readonly #purge: () => Promise<unknown>;
  readonly #timeout: number;
  readonly #intervalTimer: NodeJS.Timeout;
  #firstSweepTimer: NodeJS.Timeout | undefined;
  #running: Promise<unknown> | undefined;

  constructor(
    purge: () => Promise<unknown>,
    { interval = DEFAULT_INTERVAL, sweepEarly, timeout }: SweepSettings,
  ) {
    this.#purge = purge;
    this.#timeout = timeout;
    this.#intervalTimer = setInterval(() => void this.#sweep(), interval).unref();
    if (sweepEarly) this.#firstSweepTimer = setTimeout(() => void this.#sweep(), FIRST_SWEEP_DELAY).unref();
  }

  /** Waits for a sweep that is running, or makes the first sweep if that is still due. */
  async stop(): Promise<void> {
    clearInterval(this.#intervalTimer);
    const sweep = this.#firstSweepTimer ? this.#sweep() : this.#running;
    if (sweep) await withTimeLimit(sweep, this.#timeout, () => new Error()).catch(() => {});
  }

  #sweep(): Promise<unknown> {
    clearTimeout(this.#firstSweepTimer);
    this.#firstSweepTimer = undefined;
    // A failure has been emitted as `storeError`, and the next sweep tries again.
    return (this.#running ??= this.#purge()
      .catch(() => {})
      .finally(() => (this.#running = undefined)));
  }
}
