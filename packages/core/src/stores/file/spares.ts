import { randomBytes, randomInt } from 'node:crypto';
import { mkdir, readdir, rm, rmdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Turns } from '../../turns.js';
import type { Desks } from './lock.js';
import { DIRECTORY_MODE, ignoring, move } from './system.js';

/** Each process borrows one at a time. */
const STOCK = 8;

/**
 * Locks, each with one desk, that were made while the disk had room. Removing a record takes a lock, and a full disk
 * can make none. One of these is then renamed into place and back, which needs no room.
 */
export class Spares {
  readonly #home: string;
  readonly #turns = new Turns();

  constructor(home: string) {
    this.#home = home;
  }

  /** Does what it can, and never fails. */
  async restock(): Promise<void> {
    try {
      for (let count = (await this.#names()).length; count < STOCK; count++) {
        await mkdir(join(this.#newPath(), 'desk'), { recursive: true, mode: DIRECTORY_MODE });
      }
    } catch {
      // The next purge tries again.
    }
  }

  /** Runs `work` once this store's earlier borrowers are done. It gets `diskFull` if there is nothing to lend. */
  lend<T>(diskFull: unknown, work: (desks: Desks) => Promise<T>): Promise<T> {
    const desks: Desks = {
      make: async (directory, name) => {
        for (let attempt = 0; attempt < 2 * STOCK; attempt++) {
          const names = await this.#names();
          if (names.length === 0) break;
          const spare = join(this.#home, names[randomInt(names.length)]!);
          // If it is gone, another process was quicker.
          if (await ignoring(this.#install(spare, directory, name), 'ENOENT')) return;
        }
        throw diskFull;
      },
      remove: async (desk) => void (await ignoring(this.#takeBack(desk), 'ENOENT')),
    };
    return this.#turns.take(async () => work(desks));
  }

  /** Answers whether the spare was sound. It stays where it is if a rival has a desk in `directory`. */
  async #install(spare: string, directory: string, name: string): Promise<boolean> {
    const mine = this.#newPath();
    await move(spare, mine);
    const [desk, ...strays] = await readdir(mine);
    if (desk === undefined) return rmdir(mine).then(() => false);
    for (const stray of strays) await rm(join(mine, stray), { recursive: true, force: true });
    await empty(join(mine, desk));
    await move(join(mine, desk), join(mine, name));
    await ignoring(move(mine, directory), 'ENOTEMPTY', 'EEXIST');
    return true;
  }

  /** While the desk is there, no rival holds the lock. Any that wait in it will make their desks again. */
  async #takeBack(desk: string): Promise<void> {
    await empty(desk);
    await move(dirname(desk), this.#newPath());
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

async function empty(desk: string): Promise<void> {
  for (const name of await readdir(desk)) await rm(join(desk, name), { force: true });
}
