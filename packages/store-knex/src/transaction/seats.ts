// A transaction holds its connection for as long as its handler runs. If transactions could fill the pool, or its
// queue, sessions and claims would time out behind them. So they queue here, and leave one connection alone.
import type { Knex } from 'knex';

class Seats {
  #free: number;
  readonly #waiting = new Set<() => void>();

  constructor(count: number) {
    this.#free = count;
  }

  async take(patience: number): Promise<void> {
    if (this.#free > 0) return void this.#free--;
    await new Promise<void>((resolve, reject) => {
      const seat = (): void => (clearTimeout(timer), resolve());
      const timer = setTimeout(() => {
        this.#waiting.delete(seat);
        reject(new Error(`Other transactions held the pool's connections for ${patience} ms.`));
      }, patience);
      this.#waiting.add(seat);
    });
  }

  readonly leave = (): void => {
    const [next] = this.#waiting;
    if (next === undefined) return void this.#free++;
    this.#waiting.delete(next);
    next();
  };
}

const byPool = new WeakMap<object, Seats>();

/** Waits for a transaction's turn, and gives the function to call when that is over. */
export async function takeSeat({ client }: Knex, patience: number): Promise<() => void> {
  const pool: { max?: number } = client.pool ?? client;
  if (!byPool.has(pool)) byPool.set(pool, new Seats(Math.max(1, (pool.max ?? Infinity) - 1)));
  const seats = byPool.get(pool)!;
  await seats.take(patience);
  return seats.leave;
}
