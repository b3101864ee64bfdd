import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../../harness/compile.js';
import type { AppSettings } from '../app/main.js';
import { SHUTDOWN_LIMIT } from '../timing.js';

/** The compiled app starts faster than the source would, and a replacement must be serving soon after a kill. */
const APP = join(ROOT, 'bench/dist/soak/app/main.js');
/** The audit sends used tokens again on purpose, which Coatcheck warns about. */
const EXPECTED_WARNING = '--disable-warning=COATCHECK_TOKEN_REUSED';
/** Milliseconds for which a frozen process still gets requests, so that the freeze is sure to delay some. */
const TIME_TO_NOTICE = 50;

export interface App {
  readonly pid: number;
  readonly port: number;
  readonly child: ChildProcess;
}

/** The app processes. Like a load balancer, it keeps a list of those that take requests. */
export class Apps {
  serving: readonly App[] = [];
  /** How many processes ended though the run had not told them to. */
  crashes = 0;
  readonly #settings: AppSettings;
  readonly #children = new Set<ChildProcess>();
  readonly #toldToEnd = new WeakSet<ChildProcess>();
  readonly #killAll = (): void => this.#children.forEach((child) => child.kill('SIGKILL'));

  constructor(settings: AppSettings) {
    this.#settings = settings;
    // An app ends when its parent does, but a frozen one would not notice.
    process.on('exit', this.#killAll);
  }

  async add(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const child = fork(APP, [JSON.stringify(this.#settings)], { execArgv: [EXPECTED_WARNING] });
    this.#children.add(child);
    const exited = once(child, 'exit').then(() => {
      this.withdraw(child);
      this.#children.delete(child);
      if (!this.#toldToEnd.has(child)) this.crashes++;
      throw new Error('An app process ended before it was ready.');
    });
    const [port] = (await Promise.race([once(child, 'message', { signal }), exited])) as [number];
    this.serving = [...this.serving, { pid: child.pid!, port, child }];
  }

  /** Sends the process no more requests. */
  withdraw(child: ChildProcess): void {
    this.serving = this.serving.filter((app) => app.child !== child);
  }

  async kill(child: ChildProcess): Promise<void> {
    await this.#end(child, 'SIGKILL');
  }

  /** Sends SIGTERM, and SIGKILL if the process takes too long. Says whether it exited by itself and without error. */
  async shutDown(child: ChildProcess): Promise<boolean> {
    const timer = setTimeout(() => child.kill('SIGKILL'), SHUTDOWN_LIMIT);
    await this.#end(child, 'SIGTERM');
    clearTimeout(timer);
    return child.exitCode === 0;
  }

  /** The frozen process is withdrawn too, or every browser would soon be waiting for it. */
  async whileFrozen(app: App, during: () => Promise<void>): Promise<void> {
    app.child.kill('SIGSTOP');
    await sleep(TIME_TO_NOTICE);
    this.withdraw(app.child);
    await during();
    if (app.child.kill('SIGCONT')) this.serving = [...this.serving, app];
  }

  async close(): Promise<void> {
    await Promise.all([...this.#children].map((child) => this.kill(child)));
    process.off('exit', this.#killAll);
  }

  async #end(child: ChildProcess, signal: NodeJS.Signals): Promise<void> {
    this.withdraw(child);
    if (!this.#children.has(child)) return;
    this.#toldToEnd.add(child);
    child.kill(signal);
    await once(child, 'exit');
  }
}
