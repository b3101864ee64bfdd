import { spawnSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';

export interface Cores {
  server: number;
  load: number;
  database: number;
}

const outputOf = (program: string, ...args: string[]): string | undefined => {
  const { error, stdout } = spawnSync(program, args, { encoding: 'utf8' });
  return error ? undefined : stdout;
};

export const hasWrk = (): boolean => outputOf('wrk', '--version') !== undefined;

/** `undefined` without taskset or a second core. With only two, the database shares the load's. */
function chooseCores(): Cores | undefined {
  const list = outputOf('taskset', '-cp', String(process.pid))?.split(':')[1] ?? '';
  const allowed = [...list.matchAll(/(\d+)(?:-(\d+))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: Number(last) - Number(first) + 1 }, (_, i) => Number(first) + i),
  );
  const [server, load, database = load] = allowed;
  return load === undefined ? undefined : { server: server!, load, database: database! };
}

export const cores = chooseCores();

/** Moves this process, and so whatever it starts next, to a core. */
export function moveTo(role: keyof Cores): void {
  if (cores) outputOf('taskset', '-acp', String(cores[role]), String(process.pid));
}

export function describeMachine(): string {
  const version = (program: string, pattern: RegExp): string =>
    pattern.exec(outputOf(program, '--version') ?? '')?.[1] ?? 'absent';
  return (
    `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 1024 ** 3)} GiB; ` +
    `Node ${process.versions.node}, Redis ${version('redis-server', /v=(\S+)/)}, ` +
    `PostgreSQL ${version('psql', /\) (\S+)/)}.`
  );
}

export function describePinning(): string {
  if (!cores) return 'Nothing was pinned to a core.';
  const database = cores.database === cores.load ? "shared wrk's" : 'had a third';
  return `The server and wrk had a core each, and the database ${database}.`;
}
