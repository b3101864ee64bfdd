import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT } from '../harness/compile.js';
import type { AppSettings } from './app.js';

/** Compiled, since a replacement must be serving soon after a kill. */
const APP = join(ROOT, 'bench/dist/soak/app.js');
/** Milliseconds until the load balancer notices a frozen process. What it sends meanwhile is sure to be held up. */
const NOTICE = 50;

export interface App {
  readonly pid: number;
  readonly port: number;
  readonly child: ChildProcess;
}

/** The app processes, and the list that a load balancer would keep of those that take requests. */
export class Fleet {
  serving: readonly App[] = [];
  /** Processes that ended by themselves. */
  crashes = 0;
  readonly #settings: AppSettings;
  readonly #children = new Set<ChildProcess>();
  readonly #killAll = (): void => this.#children.forEach((child) => child.kill('SIGKILL'));

  constructor(settings: AppSettings) {
    this.#settings = settings;
    // A frozen process would not notice that its parent has gone.
    process.on('exit', this.#killAll);
  }

  async add(signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const child = fork(APP, [JSON.stringify(this.#settings)], { execArgv: [] });
    this.#children.add(child);
    const exited = once(child, 'exit').then(() => {
      this.#withdraw(child);
      if (this.#children.delete(child)) this.crashes++;
      throw new Error('An app process ended before it was ready.');
    });
    const [port] = (await Promise.race([once(child, 'message', { signal }), exited])) as [number];
    this.serving = [...this.serving, { pid: child.pid!, port, child }];
  }

  async kill(child: ChildProcess): Promise<void> {
    this.#withdraw(child);
    if (!this.#children.delete(child)) return;
    child.kill('SIGKILL');
    await once(child, 'exit');
  }

  /** Takes the process off the list too, or every client would soon be waiting for it. */
  async whileFrozen(app: App, during: () => Promise<void>): Promise<void> {
    app.child.kill('SIGSTOP');
    await sleep(NOTICE);
    this.#withdraw(app.child);
    await during();
    if (app.child.kill('SIGCONT')) this.serving = [...this.serving, app];
  }

  async close(): Promise<void> {
    await Promise.all([...this.#children].map((child) => this.kill(child)));
    process.off('exit', this.#killAll);
  }

  #withdraw(child: ChildProcess): void {
    this.serving = this.serving.filter((app) => app.child !== child);
  }
}
