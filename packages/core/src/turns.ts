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
    // This is attached before the caller can attach anything, so the queue is already idle when the caller resumes.
    (this.#last = turn).then(done, done);
    return turn;
  }
}

/**
 * A queue for each key. A turn ends by itself after `longestTurn` ms, so that a holder that hangs cannot block the
 * others for ever.
 */
export class TurnsByKey {
  readonly #queues = new Map<string, Turns>();

  /** Waits for the key's earlier holders, and gives the function that ends this turn. */
  wait(key: string, longestTurn: number): Promise<() => void> {
    const turns = this.#queues.get(key) ?? new Turns();
    this.#queues.set(key, turns);
    return new Promise((begin) => {
      let timer: NodeJS.Timeout;
      const turn = (): Promise<void> =>
        new Promise((end) => {
          timer = setTimeout(end, longestTurn);
          begin(end);
        });
      void turns.take(turn).then(() => {
        clearTimeout(timer);
        if (turns.isIdle) this.#queues.delete(key);
      });
    });
  }
}
