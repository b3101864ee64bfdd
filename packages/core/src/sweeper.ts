const DEFAULT_INTERVAL = 600_000;
const FIRST_SWEEP = 1000;

/**
 * Frees expired records in the background. A process may not live for a whole interval, so the first sweep comes
 * after a second, or with the first new session if that is sooner.
 */
export class Sweeper {
  readonly #purge: () => Promise<unknown>;
  readonly #interval: NodeJS.Timeout;
  #first: NodeJS.Timeout | undefined;
  #underWay: Promise<unknown> | undefined;

  constructor(purge: () => Promise<unknown>, interval = DEFAULT_INTERVAL, early: boolean) {
    this.#purge = purge;
    this.#interval = setInterval(() => this.#sweep(), interval).unref();
    if (early) this.#first = setTimeout(() => this.#sweep(), FIRST_SWEEP).unref();
  }

  hurryFirst(): void {
    if (this.#first) this.#sweep();
  }

  async stop(): Promise<void> {
    clearInterval(this.#interval);
    clearTimeout(this.#first);
    this.#first = undefined;
    await this.#underWay;
  }

  #sweep(): void {
    clearTimeout(this.#first);
    this.#first = undefined;
    // A failure has been emitted as `storeError`, and the next sweep tries again.
    this.#underWay ??= this.#purge()
      .catch(() => {})
      .finally(() => (this.#underWay = undefined));
  }
}
