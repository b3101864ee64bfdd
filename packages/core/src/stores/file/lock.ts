import { randomBytes } from 'node:crypto';
import { mkdir, readdir, rm, rmdir } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DIRECTORY_MODE, ignoring, makeWithin } from './system.js';

/**
 * A lock is a directory. A process that wants the lock makes a uniquely named work directory inside it, and then
 * lists the lock. If its own work directory is the only one, it holds the lock. When two processes try at once, the
 * one that lists later always sees the other.
 *
 * No process can tell a holder that has died from one that is slow, so taking over a lock must be safe in both cases.
 * A holder changes records only by renaming a file into or out of its work directory, and a takeover removes that
 * directory. From then on the file system itself refuses the former holder's renames.
 */
export interface Lock {
  readonly workDir: string;
  release(): Promise<void>;
}

/** Makes and removes a process's work directory. While another process holds the lock, `make` may do nothing. */
export interface WorkDirSource {
  make(directory: string, name: string): Promise<void>;
  remove(workDir: string): Promise<void>;
}

const newWorkDirs: WorkDirSource = {
  make: (directory, name) =>
    makeWithin(
      () => mkdir(directory, DIRECTORY_MODE),
      () => mkdir(join(directory, name), DIRECTORY_MODE),
    ),

  async remove(workDir) {
    // A slow holder may add a file while we remove its directory. The removal then fails, that process still holds
    // the lock, and the next round of `acquire` tries again.
    await rmdir(workDir).catch(() => ignoring(rm(workDir, { recursive: true, force: true }), 'ENOTEMPTY'));
  },
};

/** `<when its process began to wait>-<its lease in milliseconds>-<random>` */
const WORK_DIR_NAME = /^\d{15}-(\d{1,5})-[0-9a-f]{24}$/;
const LONGEST_PAUSE = 20;

/** Waits until this process holds the lock. Others may take it over after they have waited `lease` milliseconds. */
export async function acquire(directory: string, lease: number, source = newWorkDirs): Promise<Lock> {
  // This time only orders the waiting processes. A wrong clock makes that order unfair, but never unsafe.
  const waitingSince = String(Date.now()).padStart(15, '0');
  let firstSeen = new Map<string, number>();
  let mine: string | undefined;

  for (let round = 1; ; round++) {
    if (mine === undefined) {
      mine = `${waitingSince}-${lease}-${randomBytes(12).toString('hex')}`;
      await source.make(directory, mine);
    }
    const workDir = join(directory, mine);
    const workDirs = ((await ignoring(readdir(directory), 'ENOENT')) ?? []).filter((name) =>
      WORK_DIR_NAME.test(name),
    );
    const others = workDirs.filter((name) => name !== mine);
    const isListed = workDirs.includes(mine);
    if (isListed && others.length === 0)
      return { workDir, release: () => release(directory, workDir, source) };

    // Several processes want the lock. The one that has waited longest keeps its work directory, so that no newcomer
    // can get ahead of it. The others remove theirs and try again.
    if (!isListed || others.some((name) => name < mine!)) {
      await source.remove(workDir);
      mine = undefined;
    }

    const time = performance.now();
    firstSeen = new Map(others.map((name) => [name, firstSeen.get(name) ?? time]));
    for (const [name, since] of firstSeen) {
      if (time - since > Number(WORK_DIR_NAME.exec(name)![1]))
        await newWorkDirs.remove(join(directory, name));
    }
    await sleep(Math.random() * Math.min(round, LONGEST_PAUSE));
  }
}

/**
 * Never throws, because the write has already happened. A work directory that could not be removed is taken over when
 * its lease ends.
 */
async function release(directory: string, workDir: string, source: WorkDirSource): Promise<void> {
  await source
    .remove(workDir)
    .then(() => rmdir(directory))
    .catch(() => {});
}
