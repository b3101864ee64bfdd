// A transaction holds its connection for as long as its handler runs. If transactions could fill the pool, or its
// queue, sessions and claims would time out behind them. So transactions queue here, and leave one connection free for
// other calls, unless the pool has only one.
import type { SqlPool } from '@coatcheck/core/internal-stores';

class Semaphore {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(count: number) {
    this.#free = count;
  }

  async acquire(patience: number): Promise<void> {
    if (this.#free > 0) return void this.#free--;
    await new Promise<void>((resolve, reject) => {
      const grant = (): void => (clearTimeout(timer), resolve());
      const timer = setTimeout(() => {
        this.#waiting.delete(grant);
        reject(new Error(`Other transactions held the pool's connections for ${patience} ms.`));
      }, patience);
      this.#waiting.add(grant);
    });
  }

  readonly release = (): void => {
    const [next] = this.#waiting;
    if (next === undefined) return void this.#free++;
    this.#waiting.delete(next);
    next();
  };
}

const byPool = new WeakMap<object, Semaphore>();

/** Waits until one more transaction may use the pool. Returns the function to call when that transaction has ended. */
export async function waitForSlot(pool: SqlPool, patience: number): Promise<() => void> {
  const { identity, size } = pool.state;
  if (!byPool.has(identity)) byPool.set(identity, new Semaphore(Math.max(1, size - 1)));
  const slots = byPool.get(identity)!;
  await slots.acquire(patience);
  return slots.release;
}
