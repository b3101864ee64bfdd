// One process sets a lease or a deadline, and another checks it, each by its own clock. So their clocks must agree. The
// store's clock is the only one that they all can read, so each process compares its own clock with the store's.
import { warn } from '../errors.js';
import type { Store } from './contract.js';

/** Milliseconds by which the clocks may differ without a warning. Memcached's is only right to about a second. */
const TOLERANCE = 3000;
/** Milliseconds from a use of the store to the comparison that it starts. */
const FIRST_DELAY = 10_000;
const LATER_DELAY = 60_000;

const byStore = new WeakMap<Store, ClockCheck>();

export interface ClockReading {
  /** What the store's clock showed. */
  readonly storeTime: number;
  /** Milliseconds by which this process is ahead, or behind if negative. */
  readonly difference: number;
  /** The difference may be wrong by this much, because the store read its clock at some point in a round trip. */
  readonly uncertainty: number;
}

/** `undefined` if the store does not tell its time. */
export async function readClocks(
  clock: () => number,
  askStore: () => number | undefined | Promise<number | undefined>,
): Promise<ClockReading | undefined> {
  const before = clock();
  const storeTime = await askStore();
  if (storeTime === undefined) return undefined;
  const uncertainty = Math.abs(clock() - before) / 2;
  return {
    storeTime: Math.floor(storeTime),
    difference: Math.round(before + uncertainty - storeTime),
    uncertainty,
  };
}

/** Decides when to compare this process's clock with one store's, and warns when they differ. */
export class ClockCheck {
  #timer: NodeJS.Timeout | undefined;
  #delay = FIRST_DELAY;
  #hasWarned = false;

  static on(store: Store): ClockCheck {
    let check = byStore.get(store);
    if (!check) byStore.set(store, (check = new ClockCheck()));
    return check;
  }

  /**
   * Called on each use of the store, and starts a timer unless one is running. The comparison runs later, so no request
   * waits for it. Without use there is no comparison, so a database that suspends when idle is not woken.
   */
  schedule(compare: () => Promise<unknown>): void {
    this.#timer ??= setTimeout(() => {
      this.#delay = LATER_DELAY;
      // The comparison uses the store too, and must not schedule another.
      const finish = (): void => this.cancel();
      compare().then(finish, finish);
    }, this.#delay).unref();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Warns once, and again only if the clocks have agreed in between. */
  warnIfApart({ difference, uncertainty }: ClockReading): void {
    const distance = Math.abs(difference);
    if (distance + uncertainty <= TOLERANCE) this.#hasWarned = false;
    if (distance - uncertainty <= TOLERANCE || this.#hasWarned) return;
    this.#hasWarned = true;
    warn(
      'COATCHECK_CLOCK_SKEW',
      `This process's clock is ${Math.round(distance / 1000)} s ${difference > 0 ? 'ahead of' : 'behind'} the ` +
        "session store's clock. When the app's machines disagree on the time, a running submission can be " +
        'reported as unknown, and sessions end early or late. Synchronise the clocks, for example with NTP.',
    );
  }
}
