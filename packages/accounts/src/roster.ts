import type { Session, SessionProfile, UserId } from '@coatcheck/core';
import { stateOf } from '@coatcheck/core/internal';
import { requireSession } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { Links } from './links.js';

export interface SignedInAccount {
  readonly index: number;
  readonly userId: UserId;
  /** A copy of what `login()` was given. */
  readonly profile: SessionProfile | undefined;
  /** Whether this request is for this account. */
  readonly current: boolean;
  /** The account's front page. */
  readonly url: string;
}

/** The members need no `this`, so a template can take them apart. */
export interface Accounts {
  /** This request's index. A URL without one is 0. */
  readonly current: number;
  /** A route's path as a link for this account or another. What is not a path on this site becomes `/`. */
  readonly url: (path?: string, index?: number) => string;
  /** Who is logged in, by index. It costs one store read for each other account that has a cookie. */
  readonly list: () => Promise<SignedInAccount[]>;
  /** A link to `path` at an index where nobody is logged in, or `undefined` if all are taken. */
  readonly addUrl: (path?: string) => Promise<string | undefined>;
  /** Ends every account's session in this browser. If that fails, this account stays, to try again from. */
  readonly logoutAll: () => Promise<void>;
}

/** The sessions of one browser, as one request sees them. */
export class Roster {
  readonly accounts: Accounts;
  readonly #ctx: Context;
  readonly #links: Links;
  readonly #current: number;
  readonly #max: number;
  readonly #opened: (Promise<Session> | undefined)[] = [];

  constructor(ctx: Context, links: Links, max: number) {
    this.#ctx = ctx;
    this.#links = links;
    this.#current = links.place.index ?? 0;
    this.#max = max;
    this.accounts = Object.freeze({
      current: this.#current,
      url: links.url,
      list: () => this.#list(),
      addUrl: (path?: string) => this.#addUrl(path),
      logoutAll: () => this.#logoutAll(),
    });
  }

  #open(index: number): Promise<Session> {
    return (this.#opened[index] ??= requireSession(this.#ctx, 'ctx.accounts')
      .openAccount(index)
      .catch((error: unknown) => {
        this.#opened[index] = undefined;
        throw error;
      }));
  }

  get #indexes(): number[] {
    return Array.from({ length: this.#max }, (_, index) => index);
  }

  #openAll(): Promise<Session[]> {
    return Promise.all(this.#indexes.map((index) => this.#open(index)));
  }

  async #list(): Promise<SignedInAccount[]> {
    return (await this.#openAll()).flatMap(({ userId, profile }, index) =>
      userId === undefined
        ? []
        : { index, userId, profile, current: index === this.#current, url: this.#links.url('/', index) },
    );
  }

  async #addUrl(path: string | undefined): Promise<string | undefined> {
    // A superseded cookie looks anonymous, but the response to a login there is on its way.
    const free = (await this.#openAll()).map(
      (each) => each.userId === undefined && !stateOf(each)!.isSuperseded,
    );
    const index = free[this.#current] ? this.#current : free.indexOf(true);
    return index === -1 ? undefined : this.#links.url(path, index);
  }

  async #logoutAll(): Promise<void> {
    await this.#logoutOthers();
    await (await this.#open(this.#current)).logout();
  }

  /** Waits for all of them, so that one failure neither stops the rest nor outruns their cookies. */
  async #logoutOthers(): Promise<void> {
    const others = this.#indexes.filter((index) => index !== this.#current);
    const results = await Promise.allSettled(others.map(async (index) => (await this.#open(index)).logout()));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }
}
