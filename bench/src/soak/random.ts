import { hash } from 'node:crypto';

/** A repeatable stream of choices. Each visit has its own, so its plan does not depend on the others' timing. */
export class Random {
  readonly #name: string;
  #drawn = 0;

  constructor(seed: number, stream: string | number) {
    this.#name = `${seed} ${stream}`;
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    const bits = parseInt(hash('sha256', `${this.#name} ${this.#drawn++}`).slice(0, 12), 16);
    return least + (bits % (most - least + 1));
  }

  percent(chance: number): boolean {
    return this.between(1, 100) <= chance;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }

  /** From `least` to `most` things. */
  some<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: this.between(least, most) }, make);
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.between(0, left.length - 1), 1)[0]!);
  }
}
