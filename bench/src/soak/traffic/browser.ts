import { setTimeout as sleep } from 'node:timers/promises';
import type { Client, Reply } from './client.js';
import type { App, Apps } from '../servers/apps.js';
import type { Action, Exchange, PlannedFailure } from '../history.js';
import { CookieJar } from './cookie-jar.js';
import type { Random } from '../random.js';

const DROP_PERCENT = 2;
/** Milliseconds to rest after a failure, so that an outage does not use up the run's requests. */
const BACK_OFF = 200;

/** What all the browsers of one run share. */
export interface Environment {
  readonly seed: number;
  readonly client: Client;
  readonly apps: Apps;
  /** The file to which the apps append every start of a handler. */
  readonly runLog: string;
  readonly exchanges: Exchange[];
  /** Every visit so far. Its place in the list is its id. */
  readonly visits: { audit(): Promise<void> }[];
  /** How many requests the audit will send at least. */
  auditRequests: number;
  /** Whether the store has transactions. */
  readonly takesOrders: boolean;
  readonly signal: AbortSignal;
}

export interface PlannedRequest {
  readonly action: Action;
  /** Default: the action's name. */
  readonly path?: string;
  readonly key?: string;
  readonly value?: number;
  readonly submission?: string;
  /** Milliseconds that the handler takes. */
  readonly work?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly failure?: PlannedFailure;
  /** Default: the newest. */
  readonly cookie?: number;
  /** Default: any that is serving. */
  readonly app?: App | undefined;
  readonly hangUp?: AbortSignal | undefined;
}

/** Sends one visit's requests, each to any app, and writes them into the history. It keeps its old cookies too. */
export class Browser {
  readonly jar = new CookieJar();
  auditing = false;
  /** Whether it hangs up on a few requests at random. It never does during the audit. */
  dropsRequests = true;
  readonly #environment: Environment;
  readonly #visit: number;
  readonly #random: Random;

  constructor(environment: Environment, visit: number, random: Random) {
    this.#environment = environment;
    this.#visit = visit;
    this.#random = random;
  }

  async send(request: PlannedRequest): Promise<Reply> {
    const { client, apps, exchanges, signal } = this.#environment;
    const { action, key, value, submission, work, failure, cookie = this.jar.newest } = request;
    const [visit, random, audit] = [this.#visit, this.#random, this.auditing];
    signal.throwIfAborted();
    if (apps.serving.length === 0) throw new Error('No app process is left.');
    const { pid, port } = request.app ?? random.pick(apps.serving);
    const query = Object.entries({ user: `user-${visit}`, key, value, submission, work })
      .filter(([, item]) => item !== undefined)
      .map((pair) => pair.join('='));

    const start = performance.now();
    const reply = await client.send({
      port,
      method: action === 'form' || action === 'read' ? 'GET' : 'POST',
      path: `/${request.path ?? action}?${query.join('&')}`,
      headers: {
        ...request.headers,
        ...(failure && { 'x-planned-failure': failure }),
        cookie: this.jar.header(cookie),
      },
      hangUp: request.hangUp,
      dropAfter:
        this.dropsRequests && !audit && random.percent(DROP_PERCENT) ? random.between(1, 30) : undefined,
    });
    const { status, body, cookies } = reply;
    const { code, runId, data } = body;
    const newSession = status === 200 && cookies && this.jar.take(cookie, cookies);
    const answer = { end: performance.now(), status, code, runId, data, newSession };
    exchanges.push({ visit, action, cookie, pid, start, key, value, submission, audit, ...answer });

    if (status === 503 || status === 'broken') await sleep(BACK_OFF);
    return reply;
  }

  /** Sends the requests within a few milliseconds of each other, all with the cookie as it is now. */
  race(requests: readonly PlannedRequest[]): Promise<Reply[]> {
    const cookie = this.jar.newest;
    return Promise.all(
      requests.map(async (request) => {
        await sleep(this.#random.between(0, 10));
        return this.send({ cookie, ...request });
      }),
    );
  }

  /** Tries again, as a person would, until the answer is final or the tries are used up. */
  async sendWithRetries(request: PlannedRequest, tries = 12): Promise<Reply> {
    for (let left = tries; ; left--) {
      const reply = await this.send(request);
      const { status, body } = reply;
      const undecided =
        typeof status !== 'number' || status === 503 || body.code === 'SUBMISSION_IN_PROGRESS';
      if (!undecided || left === 1) return reply;
      if (status === 409) await sleep(BACK_OFF);
    }
  }
}
