import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';

/** Mounts a tmpfs that only one new process sees, for as long as that process's input is open. */
const mounting = (options) => [
  ...['--map-root-user', '--mount', 'sh', '-c'],
  `mount -t tmpfs -o ${options} tmpfs "$0" && echo mounted && cat`,
  os.tmpdir(),
];

export const canMount = spawnSync('unshare', mounting('size=4k'), { input: '' }).status === 0;

/** A directory on a real file system with room for 200 entries. `fill()` takes whatever room is left. */
export async function smallDisk(t, options = 'size=1m,nr_inodes=200') {
  const holder = spawn('unshare', mounting(options), { stdio: ['pipe', 'pipe', 'inherit'] });
  t.teardown(() => holder.stdin.end());
  await once(holder.stdout, 'data');
  const directory = path.join(`/proc/${holder.pid}/root`, os.tmpdir());
  let count = 0;
  async function fill() {
    try {
      for (;;) await fs.writeFile(path.join(directory, `filler-${count++}`), Buffer.alloc(8192));
    } catch (error) {
      if (error.code !== 'ENOSPC') throw error;
    }
    try {
      for (;;) await fs.mkdir(path.join(directory, `filler-${count++}`));
    } catch (error) {
      if (error.code !== 'ENOSPC') throw error;
    }
  }
  return { directory, fill };
}
