import type { Answer, ServerProcess } from './server-process.js';
import { storeCpuMicroseconds } from './store-cpu.js';
import { Visitors } from './visitors.js';
import { isPost, type Route, runWrk, type Visit } from './wrk.js';

export interface Sample {
  responses: number;
  /** Requests a second. */
  rate: number;
  /** The share of its core that the server used. Well under 1, something else set the pace. */
  busy: number;
  /** Microseconds of CPU time for each request, in the app's process. */
  cpu: number;
  /** The same in Redis or PostgreSQL, where it can be measured. */
  storeCpu: number | undefined;
}

/** Form bodies to have ready for a round, as a multiple of the most that one has used. */
const TOKEN_MARGIN = 2;
/** A route that is new to the server runs for `rounds`, and then until it has had `requests` or `mostRounds`. */
const COLD = { rounds: 3, requests: 15_000, mostRounds: 15 };

function demand(holds: boolean, otherwise: string): void {
  if (!holds) throw new Error(otherwise);
}

/** One server with its visitors. It runs rounds, and checks what a response alone cannot show. */
export class Runner {
  readonly server: ServerProcess;
  readonly visitors: Visitors;
  readonly #storeDirectory: string | undefined;
  readonly #warm = new Set<Route>();
  #mostPosts: number;
  #rounds = 0;
  #orders = 0;

  constructor(server: ServerProcess, storeDirectory?: string) {
    this.#storeDirectory = storeDirectory;
    this.server = server;
    this.visitors = new Visitors(server);
    this.#mostPosts = server.config.store === 'postgres' ? 1000 : 6000;
  }

  /** V8 compiles a function by how often it has run, and on one core that takes its time from the requests. */
  async warmUp(route: Route, sessions: number): Promise<void> {
    const wasWarm = this.#warm.has(route);
    this.#warm.add(route);
    for (let rounds = 1, requests = 0; rounds <= COLD.mostRounds; rounds++) {
      requests += (await this.round(route, sessions)).responses;
      if (wasWarm || (rounds >= COLD.rounds && requests >= COLD.requests)) return;
    }
  }

  async round(route: Route, sessions: number): Promise<Sample> {
    const { server } = this;
    const round = ++this.#rounds;
    const visits = await this.visitors.visits(route, sessions, TOKEN_MARGIN * this.#mostPosts);
    // wrk makes one request that it never sends.
    const early = visits[isPost(route) ? 1 : 0]!;
    const storeBefore = storeCpuMicroseconds(this.#storeDirectory);
    const before = await server.ask('stats');
    const result = await runWrk({ port: server.port, route, visits, items: server.config.items, round });
    const after = await server.ask('stats');
    const storeAfter = storeCpuMicroseconds(this.#storeDirectory);

    if (isPost(route)) {
      visits.splice(0, result.sent);
      this.#mostPosts = Math.max(this.#mostPosts, result.sent);
      if (result.exhausted) return this.round(route, sessions);
      demand(after.posts - before.posts >= result.checked, 'Some posts were answered without their handler.');
    }
    if (route === 'ignore') demand(after.storeCalls === before.storeCalls, 'The route called the store.');
    if (result.checked > 0) await this.#confirm(route, early, result.checked);
    const cpu = after.cpuMicroseconds - before.cpuMicroseconds;
    return {
      responses: result.checked,
      rate: (result.checked / result.microseconds) * 1e6,
      busy: cpu / result.microseconds,
      cpu: cpu / result.checked,
      storeCpu: storeAfter === undefined ? undefined : (storeAfter - storeBefore!) / result.checked,
    };
  }

  /** `early` sent one of the round's first requests. */
  async #confirm(route: Route, early: Visit, responses: number): Promise<void> {
    const { server, visitors } = this;
    const { contestant, mode } = server.config;
    if (route === 'write') {
      const { body } = await this.#send('/stamp', early);
      demand(body.startsWith(`${this.#rounds}-`), "The round's writes were not saved.");
    }
    if (route === 'create') await this.#readBack((await visitors.withSession(7)).cookie);
    if (route === 'login')
      await this.#readBack((await this.#send('/login', await visitors.withForm(7))).cookie);
    // It throws if the form is refused.
    if (route === 'form') await this.#send('/post', await visitors.withForm(7));
    if (route === 'order') {
      const orders = Number((await server.send('/orders', {})).body);
      demand(orders - this.#orders >= responses, 'Some orders were answered and not stored.');
      this.#orders = orders;
    }
    if (isPost(route) && contestant === 'coatcheck' && mode !== 'unguarded') {
      demand((await this.#send(`/${route}`, early)).replayed, 'A post that was sent again was not replayed.');
    }
  }

  async #readBack(cookie: string): Promise<void> {
    const { body } = await this.#send('/read', { visitor: 7, cookie });
    demand(body === `7 7 ${this.server.config.items}`, 'A new session could not be read back.');
  }

  #send(path: string, { visitor, cookie, body }: Visit): Promise<Answer> {
    return this.server.send(path, { cookie, 'x-visitor': visitor }, body);
  }
}
