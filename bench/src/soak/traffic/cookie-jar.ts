import { SESSION_COOKIE } from '../history.js';

/** Every state that a browser's cookies have been in: first without a session, then one for each session cookie. */
export class CookieJar {
  readonly #states = [new Map<string, string>()];

  get newest(): number {
    return this.#states.length - 1;
  }

  header(state: number): string {
    return [...this.#states[state]!.values()].join('; ');
  }

  /** Stores the cookies that answered a request from `state`, and says whether they hold a new session cookie.
   * A session cookie is never deleted, so that the visit can try it again after a logout. */
  take(state: number, cookies: readonly string[]): boolean {
    const session = cookies.find((pair) => pair.startsWith(`${SESSION_COOKIE}=`) && !pair.endsWith('='));
    let into = session
      ? this.#states.find((known) => known.get(SESSION_COOKIE) === session)
      : this.#states[state];
    const isNew = into === undefined;
    if (into === undefined) this.#states.push((into = new Map(this.#states[state])));
    for (const pair of cookies) {
      const name = pair.split('=', 1)[0]!;
      if (pair !== `${name}=`) into.set(name, pair);
      else if (name !== SESSION_COOKIE) into.delete(name);
    }
    return isNew;
  }
}
