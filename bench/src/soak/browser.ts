import { setTimeout as sleep } from 'node:timers/promises';
import type { Client, Reply } from './client.js';
import type { Fleet } from './fleet.js';
import type { Action, Exchange, Trouble } from './history.js';
import { Jar } from './jar.js';
import type { Random } from './random.js';

const DROP_PERCENT = 2;
/** Milliseconds to rest after a failure, so that an outage does not use up the run's requests. */
const BACK_OFF = 200;

export interface World {
  readonly client: Client;
  readonly fleet: Fleet;
  readonly exchanges: Exchange[];
  /** How many requests the audit will send at least. */
  toAudit: number;
  /** Whether the store has transactions. */
  readonly takesOrders: boolean;
  readonly signal: AbortSignal;
}

export interface Step {
  readonly action: Action;
  /** Default: the action's name. */
  readonly path?: string;
  readonly key?: string;
  readonly value?: number;
  readonly submission?: string;
  /** Milliseconds that the handler takes. */
  readonly work?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly trouble?: Trouble;
  /** Default: the newest. */
  readonly cookie?: number;
}

/** Sends one visit's requests, each to any app, and writes them into the history. It forgets no cookie. */
export class Browser {
  readonly jar = new Jar();
  auditing = false;
  readonly #world: World;
  readonly #visit: number;
  readonly #random: Random;

  constructor(world: World, visit: number, random: Random) {
    this.#world = world;
    this.#visit = visit;
    this.#random = random;
  }

  async send(step: Step): Promise<Reply> {
    const { client, fleet, exchanges, signal } = this.#world;
    const { action, key, value, submission, work, trouble, cookie = this.jar.newest } = step;
    const [visit, random, audit] = [this.#visit, this.#random, this.auditing];
    signal.throwIfAborted();
    if (fleet.serving.length === 0) throw new Error('No app process is left.');
    const { pid, port } = random.pick(fleet.serving);
    const query = Object.entries({ user: `user-${visit}`, key, value, submission, work })
      .filter(([, item]) => item !== undefined)
      .map((pair) => pair.join('='));

    const start = performance.now();
    const reply = await client.send({
      port,
      method: action === 'form' || action === 'read' ? 'GET' : 'POST',
      path: `/${step.path ?? action}?${query.join('&')}`,
      headers: { ...step.headers, ...(trouble && { 'x-trouble': trouble }), cookie: this.jar.header(cookie) },
      dropAfter: !audit && random.percent(DROP_PERCENT) ? random.between(1, 30) : undefined,
    });
    const { status, body, cookies } = reply;
    const { code, receipt, data } = body;
    const newSession = status === 200 && cookies && this.jar.take(cookie, cookies);
    const answer = { end: performance.now(), status, code, receipt, data, newSession };
    exchanges.push({ visit, action, cookie, pid, start, key, value, submission, audit, ...answer });

    if (status === 503 || status === 'broken') await sleep(BACK_OFF);
    return reply;
  }

  /** Sends the steps within a few milliseconds of each other, all with the cookie as it is now. */
  race(steps: readonly Step[]): Promise<Reply[]> {
    const cookie = this.jar.newest;
    return Promise.all(
      steps.map(async (step) => {
        await sleep(this.#random.between(0, 10));
        return this.send({ cookie, ...step });
      }),
    );
  }

  /** Tries again, as a person would, until there is a definite answer or patience runs out. */
  async insist(step: Step, tries = 12): Promise<Reply> {
    for (let left = tries; ; left--) {
      const reply = await this.send(step);
      const { status, body } = reply;
      const open = typeof status !== 'number' || status === 503 || body.code === 'SUBMISSION_IN_PROGRESS';
      if (!open || left === 1) return reply;
      if (status === 409) await sleep(BACK_OFF);
    }
  }
}
