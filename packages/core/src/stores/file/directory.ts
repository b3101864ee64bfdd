import { mkdir, readFile, rmdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { decode, encode, type FileRecord, NAME, nameOf, ROOT } from './format.js';
import { acquire, type Lock } from './lock.js';
import { SpareLocks } from './spares.js';
import {
  checkUsable,
  codeOf,
  DIRECTORY_MODE,
  FILE_MODE,
  forEachEntry,
  ignoring,
  isFull,
  makePrivateDirectory,
  makeWithin,
  move,
  syncDirectory,
} from './system.js';

/**
 * How many milliseconds a writer may hold a lock before another process may take it over, for the first attempt at a
 * write and for each retry. So a killed process usually blocks its key for one second. The times grow, so that writers
 * on a very slow disk do not take the lock from each other for ever.
 */
const LEASES = [1000, 2000, 4000, 8000];

/** The files of one store. Each method takes a record's file name, which is `nameOf(key)`. */
export class RecordDirectory {
  readonly #root: string;
  readonly #records: string;
  readonly #owners: string;
  readonly #locks: string;
  readonly #spares: SpareLocks;
  #ready: Promise<void> | undefined;

  constructor(directory: string) {
    this.#root = join(directory, ROOT);
    this.#records = join(this.#root, 'records');
    this.#owners = join(this.#root, 'owners');
    this.#locks = join(this.#root, 'locks');
    this.#spares = new SpareLocks(join(this.#root, 'spares'));
  }

  checkUsable(): void {
    checkUsable(this.#root, [this.#records, this.#owners, this.#locks]);
  }

  /** Needs no lock, since a file is only ever replaced whole. */
  async read(name: string): Promise<FileRecord | undefined> {
    await this.#prepare();
    const text = await ignoring(readFile(join(this.#records, name), 'utf8'), 'ENOENT');
    return text === undefined ? undefined : decode(text);
  }

  /** Replaces a record with what `change` makes of it. `change` runs again if the lock was lost meanwhile. */
  async replace(
    name: string,
    change: (record: FileRecord | undefined) => FileRecord | undefined,
  ): Promise<void> {
    await this.#locked(name, async (workDir) => {
      const before = await this.read(name);
      const after = change(before);
      if (after === before) return;
      if (after === undefined) await move(join(this.#records, name), join(workDir, 'old'));
      else await this.#write(name, after, before, workDir);
      await syncDirectory(this.#records);
      if (before?.owner !== after?.owner)
        await this.#unindex(before?.owner && nameOf(before.owner), name, workDir);
    });
  }

  /**
   * Visits each name in the owner's index. The index may be out of date, so the caller must check the record's owner.
   */
  async forEachOwned(owner: string, visit: (name: string) => Promise<void>): Promise<void> {
    await this.#prepare();
    await forEachEntry(join(this.#owners, nameOf(owner)), 'isFile', NAME, visit);
  }

  /** Removes expired and unreadable records, and counts them. */
  async removeExpired(now: number): Promise<number> {
    await this.#prepare();
    const isLive = (record: FileRecord | undefined): boolean =>
      record !== undefined && record.expiresAt > now;
    let count = 0;
    await forEachEntry(this.#records, 'isFile', NAME, async (name) => {
      if (isLive(await this.read(name))) return;
      await this.#locked(name, async (workDir) => {
        const record = await this.read(name);
        if (isLive(record)) return;
        const removed = move(join(this.#records, name), join(workDir, 'old')).then(() => count++);
        await ignoring(removed, 'ENOENT');
        await this.#unindex(record?.owner && nameOf(record.owner), name, workDir);
      });
    });
    return count;
  }

  /** Removes what killed processes left: locks, with their half-written files, and index entries. Replaces spares. */
  async removeLeftovers(): Promise<void> {
    await forEachEntry(this.#locks, 'isDirectory', NAME, (name) => this.#locked(name, async () => {}));
    await forEachEntry(this.#owners, 'isDirectory', NAME, async (ownerName) => {
      const index = join(this.#owners, ownerName);
      await forEachEntry(index, 'isFile', NAME, async (name) => {
        const isOwned = async (): Promise<boolean> => {
          const owner = (await this.read(name))?.owner;
          return owner !== undefined && nameOf(owner) === ownerName;
        };
        if (await isOwned()) return;
        await this.#locked(name, async (workDir) => {
          if (!(await isOwned())) await this.#unindex(ownerName, name, workDir);
        });
      });
      await rmdir(index).catch(() => {});
    });
    await this.#spares.refill();
  }

  /**
   * Runs `work` under a record's lock. If a path is missing, the lock was taken over or something such as a cleaner
   * of temporary files removed a directory. So the directories are made again, and `work` runs again.
   */
  async #locked<T>(name: string, work: (workDir: string) => Promise<T>): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      await this.#prepare();
      try {
        return await this.#withLock(join(this.#locks, name), LEASES[attempt]!, work);
      } catch (error) {
        if (codeOf(error) !== 'ENOENT' || attempt === LEASES.length - 1) throw error;
        this.#ready = undefined;
      }
    }
  }

  #withLock<T>(path: string, lease: number, work: (workDir: string) => Promise<T>): Promise<T> {
    const use = (lock: Lock): Promise<T> => work(lock.workDir).finally(lock.release);
    return acquire(path, lease).then(use, (error: unknown) => {
      if (!isFull(error)) throw error;
      return this.#spares.withSpare(error, (source) => acquire(path, lease, source).then(use));
    });
  }

  async #write(
    name: string,
    record: FileRecord,
    before: FileRecord | undefined,
    workDir: string,
  ): Promise<void> {
    const draft = join(workDir, 'new');
    await writeFile(draft, encode(record), { mode: FILE_MODE, flag: 'wx', flush: true });
    if (record.owner !== undefined && record.owner !== before?.owner) await this.#index(record.owner, name);
    await move(draft, join(this.#records, name));
  }

  async #index(owner: string, name: string): Promise<void> {
    const index = join(this.#owners, nameOf(owner));
    await makeWithin(
      () => mkdir(index, DIRECTORY_MODE),
      () => writeFile(join(index, name), '', { mode: FILE_MODE }),
    );
    await Promise.all([syncDirectory(index), syncDirectory(this.#owners)]);
  }

  /**
   * Removes a record from its former owner's index. Never throws, because the record has already changed. An entry
   * that stays behind is harmless, and a purge removes it.
   */
  async #unindex(ownerName: string | undefined, name: string, workDir: string): Promise<void> {
    if (ownerName === undefined) return;
    const index = join(this.#owners, ownerName);
    await move(join(index, name), join(workDir, 'entry'))
      .then(() => rmdir(index))
      .catch(() => {});
  }

  #prepare(): Promise<void> {
    return (this.#ready ??= this.#makeDirectories().catch((error: unknown) => {
      this.#ready = undefined;
      throw error;
    }));
  }

  async #makeDirectories(): Promise<void> {
    await makePrivateDirectory(this.#root);
    for (const path of [this.#records, this.#owners, this.#locks]) {
      await ignoring(mkdir(path, DIRECTORY_MODE), 'EEXIST');
    }
    await this.#spares.refill();
    await syncDirectory(this.#root);
    // The parent need not be readable, and is the app's own to look after.
    await ignoring(syncDirectory(dirname(this.#root)), 'EACCES');
  }
}
