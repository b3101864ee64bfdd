import { setTimeout as sleep } from 'node:timers/promises';
import { recoveryTime } from './check/recovery.js';
import { type Fault, FAULT_KINDS, type FaultKind, type Shutdown } from './history.js';
import { Random } from './random.js';
import type { App } from './servers/apps.js';
import type { Cluster } from './servers/cluster.js';
import {
  CUT_OFF_BEFORE_FAILOVER,
  FREEZE,
  HANG,
  LONG_OUTAGE,
  PAYMENT_BEFORE_FAILOVER,
  PAYMENT_BEFORE_SHUTDOWN,
  RECOVERY_LIMIT,
  SHORT_OUTAGE,
} from './timing.js';
import type { Environment } from './traffic/browser.js';
import { ScriptedVisit } from './traffic/scripted-visit.js';

/** A run causes whole sets of faults, each in a shuffled order, so that even the shortest run has every kind. */
export const FAULT_SET: readonly FaultKind[] = [...FAULT_KINDS, 'kill app', 'kill app', 'crash store'];
const REQUESTS_PER_SET = 50_000;
/** The fewest requests between the end of one fault and the start of the next. */
const LEAST_GAP = 400;

const ORDER = { action: 'order' } as const;
const PAYMENT = { action: 'submit', path: 'submit/token' } as const;

/** Causes one fault at a time, repairs it, and waits for the apps to recover. */
export class Faults {
  readonly done: Fault[] = [];
  readonly #environment: Environment;
  readonly #cluster: Cluster;
  readonly #random: Random;
  /** Scripted requests that may outlast their fault. Waiting for them there would shorten the measured recovery. */
  #retries: Promise<unknown> | undefined;

  constructor(environment: Environment, cluster: Cluster) {
    this.#environment = environment;
    this.#cluster = cluster;
    this.#random = new Random(environment.seed, 'faults');
  }

  /** Resolves once at least `requests` have been sent, or are sure to be in the audit. Prints its progress. */
  async spreadOver(requests: number, store: string, set: readonly FaultKind[]): Promise<void> {
    const sets = Math.ceil(requests / REQUESTS_PER_SET);
    const plan = Array.from({ length: sets }, () => this.#random.shuffled(set)).flat();
    const gap = Math.ceil(requests / (plan.length + 1));
    for (const [index, kind] of plan.entries()) {
      await this.#waitForRequest(gap * (index + 1));
      const progress = `${this.#environment.exchanges.length} requests and ${Math.round(process.uptime())} s`;
      console.error(`  ${store}, after ${progress}, fault ${index + 1} of ${plan.length}: ${kind}`);
      await this.#run(kind);
    }
    await this.#waitForRequest(requests);
  }

  async #run(kind: FaultKind): Promise<void> {
    const { apps, signal } = this.#environment;
    const before = apps.serving;
    const app = this.#random.pick(before);
    const hitsApp = kind.includes('app');
    if (hitsApp) await this.#untilBusy(app);
    const start = performance.now();
    const shutdown = (await this.#cause(kind, app)) ?? undefined;
    await this.#cluster.untilHealthy();
    const end = performance.now();

    const survivors = before.filter((each) => apps.serving.includes(each));
    const pid = hitsApp ? app.pid : undefined;
    this.done.push({ kind, start, end, pid, shutdown, survivors: survivors.map((each) => each.pid) });
    if (survivors.length < before.length) await apps.add(signal);
    await this.#awaitRecovery(survivors, end);
    await this.#retries;
  }

  async #cause(kind: FaultKind, app: App): Promise<Shutdown | void> {
    const { apps } = this.#environment;
    const cluster = this.#cluster;
    const { primary } = cluster;
    switch (kind) {
      case 'kill app':
        return apps.kill(app.child);
      case 'freeze app':
        return apps.whileFrozen(app, () => this.#pause(FREEZE));
      case 'shut down app':
        return this.#shutDown(app);
      case 'crash store':
      case 'restart store':
        await primary.stop({ crash: kind === 'crash store' });
        await this.#pause(SHORT_OUTAGE);
        return primary.restart();
      case 'stall store':
        primary.stall();
        await this.#pause(LONG_OUTAGE);
        return primary.resume();
      case 'stall store and kill app':
        // The store carries out the app's last writes after the app has died, so the app cannot undo them.
        primary.stall();
        await this.#pause(SHORT_OUTAGE);
        await this.#untilBusy(app);
        await apps.kill(app.child);
        return primary.resume();
      case 'cut off standby':
        cluster.cutOffStandby();
        await this.#pause(LONG_OUTAGE);
        return cluster.reconnectStandby();
      case 'fail over':
        return this.#failOver();
      case 'demote primary':
        return cluster.demotePrimary();
      case 'silence connections':
        return cluster.silenceApps();
    }
  }

  /**
   * The primary first collects writes that the standby never gets. Among them are the end of a double-clicked payment,
   * a logout, a revocation and a write. Their browsers retry, and so could be told of a write that is about to be lost.
   */
  async #failOver(): Promise<void> {
    const environment = this.#environment;
    const [payer, ...others] = await Promise.all([0, 1, 2, 3].map(() => ScriptedVisit.loggedIn(environment)));
    const route = environment.takesOrders ? ORDER : PAYMENT;
    const firstClick = await payer?.startPayment({ ...route, work: PAYMENT_BEFORE_FAILOVER });
    this.#cluster.cutOffStandby();
    this.#retries = Promise.allSettled([
      firstClick?.reply,
      payer?.repeatPayment(),
      others[0]?.sendWithRetries({ action: 'logout' }),
      others[1]?.sendWithRetries({ action: 'revoke' }),
      others[2]?.sendWithRetries({ action: 'write', key: 'a', value: 1 }),
    ]);
    await this.#pause(CUT_OFF_BEFORE_FAILOVER);
    await this.#cluster.failOver();
  }

  /**
   * As in a deploy, the load balancer withdraws the process and closes its connections, and SIGTERM follows. A payment
   * is still running there. Its client has gone, as the first request of a double click has.
   */
  async #shutDown(app: App): Promise<Shutdown> {
    const { apps, client } = this.#environment;
    const payer = await ScriptedVisit.loggedIn(this.#environment);
    const hangUp = new AbortController();
    const firstClick = await payer?.startPayment({
      ...PAYMENT,
      work: PAYMENT_BEFORE_SHUTDOWN,
      app,
      hangUp: hangUp.signal,
    });
    hangUp.abort();
    const wasRunning = (await firstClick?.reply)?.status === 'dropped';
    apps.withdraw(app.child);
    await this.#until(() => client.inFlight(app.port) === 0);
    client.disconnect(app.port);
    const exited = await apps.shutDown(app.child);
    await payer?.repeatPayment();
    return { exited, abandoned: payer && wasRunning ? [payer.submission] : [] };
  }

  /** A process that does not recover has failed the run. It is replaced, so that the other faults can be tried. */
  async #awaitRecovery(survivors: readonly App[], healthyAt: number): Promise<void> {
    const { apps, exchanges, signal } = this.#environment;
    const stuck = (): App[] =>
      survivors.filter(({ pid }) => recoveryTime(exchanges, pid, healthyAt) === undefined);
    while (stuck().length > 0 && performance.now() < healthyAt + RECOVERY_LIMIT + HANG)
      await this.#pause(100);
    for (const { pid, child } of stuck()) {
      await apps.add(signal);
      const start = performance.now();
      await apps.kill(child);
      this.done.push({ kind: 'kill app', start, end: performance.now(), pid });
    }
  }

  /** Waits briefly for a moment when the app has several requests to lose. */
  #untilBusy({ port }: App): Promise<void> {
    const giveUpAt = performance.now() + SHORT_OUTAGE;
    return this.#until(() => this.#environment.client.inFlight(port) > 3 || performance.now() > giveUpAt);
  }

  #waitForRequest(planned: number): Promise<void> {
    const sent = (): number => this.#environment.exchanges.length + this.#environment.auditRequests;
    const target = Math.max(planned, sent() + LEAST_GAP);
    return this.#until(() => sent() >= target);
  }

  async #until(condition: () => boolean): Promise<void> {
    while (!condition()) await this.#pause(5);
  }

  #pause(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.#environment.signal });
  }
}
