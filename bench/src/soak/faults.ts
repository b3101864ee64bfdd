import { setTimeout as sleep } from 'node:timers/promises';
import type { PrivateServer } from '../../../test/support/servers.js';
import type { World } from './browser.js';
import type { App } from './fleet.js';
import type { Fault, FaultKind } from './history.js';
import type { Random } from './random.js';
import { FREEZE, LONG_OUTAGE, SHORT_OUTAGE } from './timing.js';

/** A run deals whole decks, each shuffled, so that even the shortest meets every kind. */
const DECK: readonly FaultKind[] = [
  'kill app',
  'kill app',
  'kill app',
  'freeze app',
  'crash store',
  'crash store',
  'restart store',
  'stall store',
  'stall store and kill app',
];
const REQUESTS_PER_DECK = 50_000;
/** Requests between one fault's repair and the next fault, if the run is ahead of its plan. */
const LEAST_GAP = 400;

/** Causes one fault at a time, and repairs it. */
export class Faults {
  readonly done: Fault[] = [];
  readonly #world: World;
  readonly #server: PrivateServer;
  readonly #random: Random;

  constructor(world: World, server: PrivateServer, random: Random) {
    this.#world = world;
    this.#server = server;
    this.#random = random;
  }

  /** Resolves once at least `requests` have been sent or left to the audit. Progress goes to standard error. */
  async spreadOver(requests: number, store: string, deck = DECK): Promise<void> {
    const decks = Math.ceil(requests / REQUESTS_PER_DECK);
    const plan = Array.from({ length: decks }, () => this.#random.shuffled(deck)).flat();
    const gap = Math.ceil(requests / (plan.length + 1));
    for (const [index, kind] of plan.entries()) {
      await this.#waitForRequest(gap * (index + 1));
      console.error(
        `  ${store}, after ${this.#world.exchanges.length} requests and ${Math.round(process.uptime())} s, fault ${index + 1} of ${plan.length}: ${kind}`,
      );
      const app = kind.includes('app') ? await this.#busyApp() : undefined;
      const start = performance.now();
      await this.#cause(kind, app);
      if (kind.includes('kill')) await this.#world.fleet.add(this.#world.signal);
      this.done.push({ kind, start, end: performance.now(), pid: app?.pid });
    }
    await this.#waitForRequest(requests);
  }

  async #cause(kind: FaultKind, app: App | undefined): Promise<void> {
    const { fleet } = this.#world;
    const server = this.#server;
    switch (kind) {
      case 'kill app':
        return fleet.kill(app!.child);
      case 'freeze app':
        return fleet.whileFrozen(app!, () => this.#pause(FREEZE));
      case 'crash store':
      case 'restart store':
        await server.stop({ crash: kind === 'crash store' });
        await this.#pause(SHORT_OUTAGE);
        return server.restart();
      case 'stall store':
        server.stall();
        await this.#pause(LONG_OUTAGE);
        return server.resume();
      case 'stall store and kill app':
        // What the app has sent lands after its death, with nobody left to follow it up.
        server.stall();
        await this.#pause(SHORT_OUTAGE);
        await this.#untilBusy(app!);
        await fleet.kill(app!.child);
        return server.resume();
    }
  }

  async #busyApp(): Promise<App> {
    const app = this.#random.pick(this.#world.fleet.serving);
    await this.#untilBusy(app);
    return app;
  }

  /** Waits briefly for a moment when the app has several requests to lose. */
  #untilBusy({ port }: App): Promise<void> {
    const giveUpAt = performance.now() + SHORT_OUTAGE;
    return this.#until(
      () => (this.#world.client.inFlight.get(port) ?? 0) > 3 || performance.now() > giveUpAt,
    );
  }

  #waitForRequest(planned: number): Promise<void> {
    const sent = (): number => this.#world.exchanges.length + this.#world.toAudit;
    const target = Math.max(planned, sent() + LEAST_GAP);
    return this.#until(() => sent() >= target);
  }

  async #until(condition: () => boolean): Promise<void> {
    while (!condition()) await this.#pause(5);
  }

  #pause(ms: number): Promise<void> {
    return sleep(ms, undefined, { signal: this.#world.signal });
  }
}
