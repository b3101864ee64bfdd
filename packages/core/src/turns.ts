/** Runs pieces of work one after another, in the order given. */
export class Turns {
  #last: Promise<unknown> | undefined;

  get isIdle(): boolean {
    return this.#last === undefined;
  }

  /** Starts `work` at once if nothing is under way. */
  take<T>(work: () => Promise<T>): Promise<T> {
    const turn = this.#last ? this.#last.then(work, work) : work();
    const done = (): void => {
      if (this.#last === turn) this.#last = undefined;
    };
    // Added before the caller's own reaction, so the caller finds the queue free.
    (this.#last = turn).then(done, done);
    return turn;
  }
}
