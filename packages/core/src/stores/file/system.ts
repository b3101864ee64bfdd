import { lstatSync, mkdtempSync, rmdirSync, type Stats } from 'node:fs';
import { chmod, lstat, mkdir, open, opendir, rename } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { invalidOption } from '../../check-options.js';

export const DIRECTORY_MODE = 0o700;
export const FILE_MODE = 0o600;
/** Keeps a long listing from using up the process's file descriptors. */
const BATCH = 32;
/** Milliseconds between tries of a rename. Their sum is less than a lock's shortest lease. */
const RENAME_PAUSES = [5, 10, 20, 40, 80, 160, 320];
const MOST_ATTEMPTS = 100;
const HELD_OPEN = process.platform === 'win32' ? ['EPERM', 'EBUSY', 'EACCES'] : ['EPERM', 'EBUSY'];

export const codeOf = (error: unknown): string => String((error as NodeJS.ErrnoException).code);

export const isFull = (error: unknown): boolean => ['ENOSPC', 'EDQUOT'].includes(codeOf(error));

/** Gives `undefined` in place of a system error that has one of these codes. */
export async function ignoring<T>(work: Promise<T>, ...codes: string[]): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codes.includes(codeOf(error))) return undefined;
    throw error;
  }
}

/** Renames. Windows refuses while a reader or a virus scanner has either file open, so this tries again. */
export async function move(from: string, to: string): Promise<void> {
  for (const pause of RENAME_PAUSES) {
    const moved = rename(from, to).then(() => true);
    if (await ignoring(moved, ...HELD_OPEN)) return;
    await sleep(pause);
  }
  await rename(from, to);
}

/**
 * Makes a directory, and then an entry in it. Other processes remove such a directory when it is empty, which can
 * happen between the two steps, so this tries again. Only a broken path, such as a link to nowhere, fails every time.
 */
export async function makeWithin(
  makeParent: () => Promise<unknown>,
  makeEntry: () => Promise<unknown>,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    await ignoring(makeParent(), 'EEXIST');
    try {
      return void (await makeEntry());
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}

/** Makes the latest changes to a directory's entries outlast a power cut. Windows has no such call. */
export async function syncDirectory(directory: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(directory, 'r');
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}

/** Whoever can write in the directory can log in as anyone, so one that another user made is refused. */
function checkOwner(directory: string, stats: Stats): void {
  const user = process.geteuid?.();
  if (user === undefined || (stats.isDirectory() && stats.uid === user)) return;
  throw invalidOption(
    'fileStore()',
    `${directory} is a link, or belongs to another user. Run as its owner, or choose another "directory".`,
  );
}

export async function makePrivateDirectory(directory: string): Promise<void> {
  await mkdir(directory, { recursive: true, mode: DIRECTORY_MODE });
  const stats = await lstat(directory);
  checkOwner(directory, stats);
  if (process.platform !== 'win32' && (stats.mode & 0o077) !== 0) await chmod(directory, DIRECTORY_MODE);
}

function lstatOrNothing(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/**
 * Throws unless this process could make and write in each part of the private directory `root`. It leaves nothing
 * behind. A full disk passes, since an app must be able to start and free some of it.
 */
export function checkUsable(root: string, parts: readonly string[]): void {
  const nearest = (path: string): string =>
    lstatOrNothing(path) || path === dirname(path) ? path : nearest(dirname(path));
  for (const place of new Set(parts.map(nearest))) {
    try {
      rmdirSync(mkdtempSync(join(place, '.coatcheck-')));
    } catch (error) {
      if (isFull(error)) continue;
      throw invalidOption(
        'fileStore()',
        `cannot write in ${place} (${codeOf(error)}). Choose another "directory", or let this user write there.`,
      );
    }
  }
  const stats = lstatOrNothing(root);
  if (stats) checkOwner(root, stats);
}

/** Visits the entries of one kind whose names match, a few at a time. A missing directory has none. */
export async function forEachEntry(
  directory: string,
  kind: 'isFile' | 'isDirectory',
  pattern: RegExp,
  visit: (name: string) => Promise<unknown>,
): Promise<void> {
  const names: string[] = [];
  for await (const entry of (await ignoring(opendir(directory), 'ENOENT')) ?? []) {
    if (entry[kind]() && pattern.test(entry.name)) names.push(entry.name);
    if (names.length === BATCH) await Promise.all(names.splice(0).map(visit));
  }
  await Promise.all(names.map(visit));
}
