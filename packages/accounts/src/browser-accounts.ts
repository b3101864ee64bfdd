import type { Session, SessionProfile, UserId } from '@coatcheck/core';
import { stateOf } from '@coatcheck/core/internal';
import { requireSession } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import type { Links } from './links.js';

/** One account that is logged in in this browser. */
export interface SignedInAccount {
  /** The number in the account's URLs: 1 for `/u/1/…`. */
  readonly index: number;
  /** The id that `login()` was given. */
  readonly userId: UserId;
  /** A copy of the profile that `login()` was given. */
  readonly profile: SessionProfile | undefined;
  /** Whether this request is for this account. */
  readonly current: boolean;
  /** The account's front page. */
  readonly url: string;
}

/**
 * The accounts of the visitor's browser, as `ctx.accounts`. The functions need no `this`, so you can pass them to a
 * template one by one.
 */
export interface Accounts {
  /** The index of this request's account. It is 0 for a URL that names no account. */
  readonly current: number;
  /**
   * Turns a route's path into a link for this account, or for the account at `index`. Anything that is not a path on
   * this site is treated as `/`.
   *
   * @example
   * ```ts
   * ctx.accounts.url('/inbox'); // '/u/1/inbox', in a request for /u/1/…
   * ctx.accounts.url('/inbox', 0); // '/u/0/inbox'
   * ```
   */
  readonly url: (path?: string, index?: number) => string;
  /**
   * Lists who is logged in, in order of index. It costs one store read for each other account that has a cookie.
   *
   * @example
   * ```ts
   * const others = (await ctx.accounts.list()).filter((account) => !account.current);
   * ```
   */
  readonly list: () => Promise<SignedInAccount[]>;
  /**
   * Gives a link to `path` at an index where nobody is logged in, or `undefined` if all are taken.
   *
   * @example
   * ```ts
   * const addAccountLink = await ctx.accounts.addUrl('/login');
   * ```
   */
  readonly addUrl: (path?: string) => Promise<string | undefined>;
  /**
   * Ends every account's session in this browser. If another account cannot be logged out, this throws and the current
   * account stays logged in, so that the visitor can try again.
   *
   * @example
   * ```ts
   * await ctx.accounts.logoutAll();
   * ctx.redirect('/');
   * ```
   */
  readonly logoutAll: () => Promise<void>;
}

/** The sessions of one browser, as one request sees them. */
export class BrowserAccounts {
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
    // Just after a login, the old cookie looks anonymous while the new one is on its way. That index is not free.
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

  /** If one logout fails, the others must still finish, and remove their cookies before the error is answered. */
  async #logoutOthers(): Promise<void> {
    const others = this.#indexes.filter((index) => index !== this.#current);
    const results = await Promise.allSettled(others.map(async (index) => (await this.#open(index)).logout()));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }
}
