import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DIRECTORY_MODE, ignoring, makeWithin } from './system.js';

/**
 * A lock is a directory, and whoever wants it makes a uniquely named desk (a directory) inside. A process that
 * then sees its desk alone holds the lock: of two rivals, the later to look always sees the other.
 *
 * No process can tell a dead holder from a stalled one, so taking a lock over has to be safe in both cases.
 * It is, because a holder changes things only by renaming a file out of its desk or into it, and a takeover
 * removes that desk by name. From then on the file system itself refuses the former holder's renames.
 */
export interface Lock {
  readonly desk: string;
  release(): Promise<void>;
}

/** Where a process gets its desk from. `make` may make none while the lock is taken. */
export interface Desks {
  make(directory: string, name: string): Promise<void>;
  remove(desk: string): Promise<void>;
}

const newDesks: Desks = {
  make: (directory, name) =>
    makeWithin(
      () => mkdir(directory, DIRECTORY_MODE),
      () => mkdir(join(directory, name), DIRECTORY_MODE),
    ),

  async remove(desk) {
    // It is not empty if its holder wakes and adds a file. Then it still holds the lock, and the next round retries.
    await rmdir(desk).catch(() => ignoring(rm(desk, { recursive: true, force: true }), 'ENOTEMPTY'));
  },
};

/** When its maker began to wait, how many milliseconds others must leave it alone, and a random part. */
const DESK = /^\d{15}-(\d{1,5})-[0-9a-f]{24}$/;
const LONGEST_PAUSE = 20;

/** Waits its turn. `patience` is how long rivals let this holder work before they take the lock over. */
export async function acquire(directory: string, patience: number, source = newDesks): Promise<Lock> {
  // The time only sets the order of the queue, so a wrong clock costs fairness and nothing else.
  const ticket = String(Date.now()).padStart(15, '0');
  let firstSeen = new Map<string, number>();
  let mine: string | undefined;

  for (let round = 1; ; round++) {
    if (mine === undefined) {
      mine = `${ticket}-${patience}-${randomBytes(12).toString('hex')}`;
      await source.make(directory, mine);
    }
    const desk = join(directory, mine);
    const desks = ((await ignoring(readdir(directory), 'ENOENT')) ?? []).filter((name) => DESK.test(name));
    const rivals = desks.filter((name) => name !== mine);
    const isSeated = desks.includes(mine);
    if (isSeated && rivals.length === 0) return { desk, release: () => release(directory, desk, source) };

    // The longest waiter keeps its desk, which holds newcomers off. The others make way for it.
    if (!isSeated || rivals.some((name) => name < mine!)) {
      await source.remove(desk);
      mine = undefined;
    }

    const time = performance.now();
    firstSeen = new Map(rivals.map((name) => [name, firstSeen.get(name) ?? time]));
    for (const [name, since] of firstSeen) {
      if (time - since > Number(DESK.exec(name)![1])) await newDesks.remove(join(directory, name));
    }
    await sleep(Math.random() * Math.min(round, LONGEST_PAUSE));
  }
}

/** Never fails: the work is done, and a desk that stays behind is taken over like any other. */
async function release(directory: string, desk: string, source: Desks): Promise<void> {
  await source
    .remove(desk)
    .then(() => rmdir(directory))
    .catch(() => {});
}
