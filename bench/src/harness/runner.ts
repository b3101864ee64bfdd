import type { Replies } from '../server/protocol.js';
import type { ServerProcess } from './server-process.js';
import { CONNECTIONS, type LoadResult, type Route, runWrk, type Visit } from './wrk.js';

export interface Sample {
  responses: number;
  /** Requests a second. */
  rate: number;
  /** The share of its core that the server used. Well under 1, something else set the pace. */
  busy: number;
}

/** Form bodies to have ready for a round, as a multiple of the most that one has used. */
const TOKEN_MARGIN = 2;

async function inParallel<Result>(
  count: number,
  make: (index: number) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  let next = 0;
  const work = async (): Promise<void> => {
    for (let index = next++; index < count; index = next++) results[index] = await make(index);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, work));
  return results;
}

/** One server with its visitors. It runs rounds, and checks what a response alone cannot show. */
export class Runner {
  readonly server: ServerProcess;
  #visitors: Visit[] = [];
  /** Posts with unused tokens, by the number of sessions that they are spread over. */
  readonly #posts = new Map<number, Visit[]>();
  #mostPosts = 4000;
  #rounds = 0;

  constructor(server: ServerProcess) {
    this.server = server;
  }

  async seed(sessions: number): Promise<void> {
    this.#visitors = await inParallel(sessions, (visitor) => this.#create(visitor));
  }

  async round(route: Route, sessions: number): Promise<Sample> {
    const { server } = this;
    const round = ++this.#rounds;
    const visits = await this.#visits(route, sessions);
    const before = await server.ask('stats');
    const result = await runWrk({ port: server.port, route, visits, items: server.config.items, round });
    const after = await server.ask('stats');

    if (route === 'post') {
      visits.splice(0, result.sent);
      this.#mostPosts = Math.max(this.#mostPosts, result.sent);
      if (result.exhausted) return this.round(route, sessions);
    }
    await this.#confirm(route, result, before, after);
    return {
      responses: result.checked,
      rate: (result.checked / result.microseconds) * 1e6,
      busy: (after.cpuMicroseconds - before.cpuMicroseconds) / result.microseconds,
    };
  }

  async #create(visitor: number): Promise<Visit> {
    const { cookie } = await this.server.get('/create', { 'x-visitor': visitor });
    return { visitor, cookie };
  }

  async #visits(route: Route, sessions: number): Promise<Visit[]> {
    if (route === 'create') return [{ visitor: 0, cookie: '' }];
    const visitors = this.#visitors.slice(0, sessions);
    if (route !== 'post') return visitors;

    const ready = this.#posts.get(sessions) ?? [];
    const wanted = TOKEN_MARGIN * this.#mostPosts;
    if (ready.length >= wanted) return ready;
    const each = Math.ceil((2 * wanted - ready.length) / sessions);
    const tokens = await inParallel(sessions, async (index) => {
      const { body } = await this.server.get('/tokens', { cookie: visitors[index]!.cookie, 'x-count': each });
      return body.split('\n');
    });
    for (let turn = 0; turn < each; turn++) {
      for (const visit of visitors)
        ready.push({ ...visit, body: `${tokens[visit.visitor]![turn]}&item=A-100` });
    }
    this.#posts.set(sessions, ready);
    return ready;
  }

  async #confirm(
    route: Route,
    { checked }: LoadResult,
    before: Replies['stats'],
    after: Replies['stats'],
  ): Promise<void> {
    const { server } = this;
    if (route === 'ignore' && after.storeCalls !== before.storeCalls) {
      throw new Error('A route that ignores the session called the store.');
    }
    if (route === 'post' && after.posts - before.posts < checked) {
      throw new Error('Some posts were answered without running the handler.');
    }
    if (route === 'write' && checked > 0) {
      const { body } = await server.get('/stamp', { cookie: this.#visitors[0]!.cookie });
      if (!body.startsWith(`${this.#rounds}-`)) throw new Error("The round's writes were not saved.");
    }
    if (route === 'create') {
      const { cookie } = await this.#create(7);
      const { body } = await server.get('/read', { cookie, 'x-visitor': 7 });
      if (body !== `7 7 ${server.config.items}`) throw new Error('A new session could not be read back.');
    }
  }
}
