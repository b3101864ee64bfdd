import { randomBytes, randomInt } from 'node:crypto';
import { mkdir, readdir, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Turns } from '../../turns.js';
import type { WorkDirSource } from './lock.js';
import { DIRECTORY_MODE, ignoring, move } from './system.js';

/** A process uses one spare at a time, so this many processes can free space at once. */
const SPARE_COUNT = 8;

/**
 * Ready-made locks for when the disk is full. Removing a record needs a lock, and a full disk cannot make the lock's
 * directories, so no space could ever be freed. Each spare is a lock with one work directory, made while there was
 * room. It is renamed into place and back, which needs no room.
 */
export class SpareLocks {
  readonly #home: string;
  readonly #turns = new Turns();

  constructor(home: string) {
    this.#home = home;
  }

  /** Makes spares until there are enough or the disk is full. Never throws. */
  async refill(): Promise<void> {
    try {
      for (let count = (await this.#names()).length; count < SPARE_COUNT; count++) {
        await mkdir(join(this.#newPath(), 'work'), { recursive: true, mode: DIRECTORY_MODE });
      }
    } catch {
      // The next purge tries again.
    }
  }

  /**
   * Runs `work` once this store's earlier users of a spare have finished. With no spare left, taking the lock throws
   * `diskFull`.
   */
  withSpare<T>(diskFull: unknown, work: (source: WorkDirSource) => Promise<T>): Promise<T> {
    const source: WorkDirSource = {
      make: async (directory, name) => {
        for (let attempt = 0; attempt < 2 * SPARE_COUNT; attempt++) {
          const names = await this.#names();
          if (names.length === 0) break;
          const spare = join(this.#home, names[randomInt(names.length)]!);
          // If the spare has gone, another process took it first.
          if (await ignoring(this.#install(spare, directory, name), 'ENOENT')) return;
        }
        throw diskFull;
      },
      remove: async (workDir) => void (await ignoring(this.#takeBack(workDir), 'ENOENT')),
    };
    return this.#turns.take(async () => work(source));
  }

  /**
   * Moves a spare into place as the lock `directory`, unless another process has a work directory there. `false` if
   * the spare was damaged, and has been removed.
   */
  async #install(spare: string, directory: string, name: string): Promise<boolean> {
    const mine = this.#newPath();
    await move(spare, mine);
    const [workDir, ...extras] = await readdir(mine);
    if (workDir === undefined) return rmdir(mine).then(() => false);
    for (const extra of extras) await rm(join(mine, extra), { recursive: true, force: true });
    await empty(join(mine, workDir));
    await move(join(mine, workDir), join(mine, name));
    await ignoring(move(mine, directory), 'ENOTEMPTY', 'EEXIST');
    return true;
  }

  /**
   * Turns the lock back into a spare. Our work directory is still in it, so no other process holds it. Processes that
   * are waiting lose their work directories, and make new ones.
   */
  async #takeBack(workDir: string): Promise<void> {
    await empty(workDir);
    await move(dirname(workDir), this.#newPath());
  }

  async #names(): Promise<string[]> {
    return ((await ignoring(readdir(this.#home), 'ENOENT')) ?? []).filter((name) =>
      /^[0-9a-f]{24}$/.test(name),
    );
  }

  #newPath(): string {
    return join(this.#home, randomBytes(12).toString('hex'));
  }
}

async function empty(workDir: string): Promise<void> {
  for (const name of await readdir(workDir)) await rm(join(workDir, name), { force: true });
}
