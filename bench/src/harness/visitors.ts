// Those who send the load: their sessions, and the forms that they have yet to post.
import type { ServerProcess } from './server-process.js';
import { CONNECTIONS, isPost, type Route, type Visit } from './wrk.js';

const FIELDS = 'item=A-100';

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

export class Visitors {
  readonly #server: ServerProcess;
  #known: Visit[] = [];
  /** Posts with unused tokens, by the number of sessions that they are spread over. Those of new visitors are at 0. */
  readonly #posts = new Map<number, Visit[]>();

  constructor(server: ServerProcess) {
    this.#server = server;
  }

  async seed(sessions: number): Promise<void> {
    this.#known = await inParallel(sessions, (visitor) => this.withSession(visitor));
  }

  async withSession(visitor: number): Promise<Visit> {
    const { cookie } = await this.#server.send('/create', { 'x-visitor': visitor });
    return { visitor, cookie };
  }

  /** A new visitor who has loaded a form and filled it in. */
  async withForm(visitor: number): Promise<Visit> {
    const { cookie, body } = await this.#server.send('/form', {});
    const [, name, value] = /name="(\w+)" value="([^"]+)"/.exec(body) ?? [];
    return { visitor, cookie, body: `${name}=${value}&${FIELDS}` };
  }

  /** A round's requests. Of posts there are at least `wanted`, and the caller removes those that it has sent. */
  async visits(route: Route, sessions: number, wanted: number): Promise<Visit[]> {
    if (route === 'create' || route === 'form') return [{ visitor: 0, cookie: '' }];
    if (!isPost(route)) return this.#known.slice(0, sessions);

    const spread = route === 'login' ? 0 : sessions;
    let ready = this.#posts.get(spread) ?? [];
    const missing = wanted - ready.length;
    if (missing > 0 && spread === 0) ready = ready.concat(await inParallel(missing, (n) => this.withForm(n)));
    // Each top-up asks every session for tokens, so it fetches enough for a few rounds.
    else if (missing > 0) ready = ready.concat(await this.#forms(spread, missing + wanted));
    this.#posts.set(spread, ready);
    return ready;
  }

  async #forms(sessions: number, count: number): Promise<Visit[]> {
    const each = Math.ceil(count / sessions);
    const visitors = this.#known.slice(0, sessions);
    const tokens = await inParallel(sessions, async (index) => {
      const { body } = await this.#server.send('/tokens', {
        cookie: visitors[index]!.cookie,
        'x-count': each,
      });
      return body.split('\n');
    });
    const turn = (n: number): Visit[] =>
      visitors.map((visit) => ({ ...visit, body: `${tokens[visit.visitor]![n]}&${FIELDS}` }));
    return Array.from({ length: each }, (_, n) => turn(n)).flat();
  }
}
