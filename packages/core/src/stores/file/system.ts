import { chmod, lstat, mkdir, open, opendir } from 'node:fs/promises';
import { invalidOption } from '../../check-options.js';

export const DIRECTORY_MODE = 0o700;
export const FILE_MODE = 0o600;
/** Keeps a long listing from using up the process's file descriptors. */
const BATCH = 32;

/** Gives `undefined` in place of a system error that has this code. */
export async function ignoring<T>(work: Promise<T>, code: string): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === code) return undefined;
    throw error;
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
export async function makePrivateDirectory(directory: string): Promise<void> {
  await mkdir(directory, { recursive: true, mode: DIRECTORY_MODE });
  const stats = await lstat(directory);
  const user = process.geteuid?.();
  if (user === undefined) return;
  if (!stats.isDirectory() || stats.uid !== user) {
    throw invalidOption(
      'fileStore()',
      `${directory} is a link, or belongs to another user. Run as its owner, or choose another "directory".`,
    );
  }
  if ((stats.mode & 0o077) !== 0) await chmod(directory, DIRECTORY_MODE);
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
