import { existsSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';

/** Linux reports CPU time in hundredths of a second. */
const MICROSECONDS_PER_TICK = 10_000;

/** The ticks of a process that works in `directory`, with those of its children that have ended. Otherwise 0. */
function ticksOf(pid: string, directory: string): number {
  try {
    if (!`${readlinkSync(`/proc/${pid}/cwd`)}/`.startsWith(`${directory}/`)) return 0;
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    // After the program's name: utime, stime, cutime and cstime.
    const times = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .slice(11, 15);
    return times.reduce((sum, ticks) => sum + Number(ticks), 0);
  } catch {
    // The process has ended, or is another user's.
    return 0;
  }
}

/**
 * The CPU time that a private database server has used so far. Its processes are those that work in its directory,
 * since PostgreSQL has one for each connection. `undefined` with no server, or on a system other than Linux.
 */
export function storeCpuMicroseconds(directory: string | undefined): number | undefined {
  if (directory === undefined || !existsSync('/proc/self/stat')) return undefined;
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.reduce((sum, pid) => sum + ticksOf(pid, directory), 0) * MICROSECONDS_PER_TICK;
}
