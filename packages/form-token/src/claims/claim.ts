import { hash } from 'node:crypto';
import type { Fields } from '@coatcheck/core';
import {
  hasCode,
  inBackground,
  type Ledger,
  persistently,
  seal,
  uniqueText,
  unseal,
  withChanges,
} from '@coatcheck/core/internal';
import { ATTEMPT, CONTENT, OUTCOME, State, STATE, UNTIL, untilOf, VERSION } from './entry.js';
import { announce, isWatched, watch } from './watch.js';

export const DEFAULT_LEASE = 15_000;
export const DEFAULT_WAIT = 30_000;
export const DAY = 86_400_000;

/** Milliseconds for which any outcome is kept, so that duplicates that were waiting can still fetch it. */
const LINGER = 15_000;
/** Each round means that another request changed the entry in between. */
const MOST_ROUNDS = 50;

export interface ClaimTerms {
  readonly ledger: Ledger;
  readonly name: string;
  /** What makes two requests under this name the same. */
  readonly content: string;
  /** Milliseconds for which a finished claim stops another run. */
  readonly ttl: number;
  /** It stops another run for as long as its entry lasts, which someone may extend beyond `ttl`. */
  readonly forGood?: boolean;
  /** Milliseconds without a sign of life after which the worker counts as dead. */
  readonly lease: number;
}

/** Why the caller may not run the work. */
export type Verdict =
  | { readonly kind: 'done'; readonly outcome: Buffer | undefined; readonly released: boolean }
  | { readonly kind: 'running' }
  | { readonly kind: 'unknown' }
  | { readonly kind: 'other-content'; readonly finished: boolean };

/** One request's attempt to be the only one that runs a piece of work. */
export class Claim {
  readonly #terms: ClaimTerms;
  readonly #key: string;
  readonly #content: string;
  /** Encrypts the outcome. Only someone who has the name and the content can derive it. */
  readonly #secret: Buffer;
  readonly #attempt = uniqueText();
  #fields: Fields = new Map();
  #renewal: NodeJS.Timeout | undefined;

  constructor(terms: ClaimTerms) {
    const { ledger, name, content } = terms;
    const digest = hash(
      'sha512',
      `${ledger.scope.length} ${name.length} ${ledger.scope}${name}${content}`,
      'base64url',
    );
    this.#terms = terms;
    this.#key = ledger.keyOf(name);
    this.#content = VERSION + digest.slice(0, 32);
    this.#secret = Buffer.from(digest.slice(32, 75), 'base64url');
  }

  /** `undefined` if the caller now holds the claim. It must then call `finish`, `abandon` or `withdraw`. */
  async acquire(wait: number): Promise<Verdict | undefined> {
    const { ledger, lease, ttl } = this.#terms;
    const giveUpAt = performance.now() + wait;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const until = ledger.now() + lease;
      const mine = new Map<string, string>()
        .set(CONTENT, this.#content)
        .set(ATTEMPT, this.#attempt)
        .set(STATE, State.running)
        .set(UNTIL, String(until));
      if (await ledger.claim(this.#key, mine, until + ttl)) return this.#hold(mine);

      const found = (await ledger.read(this.#key))?.fields;
      if (found === undefined) continue;
      // A store's client may resend a command after a reconnect, and then be told of its own work.
      if (found.get(ATTEMPT) === this.#attempt) return this.#hold(mine);
      if (this.#isFree(found)) {
        const set = new Map<string, string | null>(mine).set(OUTCOME, null);
        const patch = { set, expiresAt: until + ttl, expect: this.#unchanged(found) };
        if ((await ledger.patch(this.#key, patch)) === 'applied') return this.#hold(mine);
        continue;
      }
      const verdict = await this.#judge(found, giveUpAt);
      if (verdict !== undefined) return verdict;
    }
    return { kind: 'running' };
  }

  /** Like `acquire`, but never takes the claim. `undefined` if nobody has. */
  async observe(wait: number): Promise<Verdict | undefined> {
    const found = (await this.#terms.ledger.read(this.#key))?.fields;
    return found && this.#judge(found, performance.now() + wait);
  }

  /** Records the outcome. A released claim serves those who are waiting, and lets the next request run. */
  finish(outcome: Buffer | string | undefined, released: boolean): Promise<void> {
    const sealed = outcome === undefined ? null : seal(this.#secret, outcome);
    return this.#settle(State.done, sealed, released ? 0 : this.#terms.ttl);
  }

  /** Records that the work may or may not have had its effect. */
  abandon(): Promise<void> {
    return this.#settle(State.unknown, null, this.#terms.ttl);
  }

  /** Gives the claim back before the work has begun. */
  withdraw(): Promise<void> {
    return this.finish(undefined, true);
  }

  #hold(fields: Fields): undefined {
    const { ledger, lease, ttl } = this.#terms;
    let renewing = false;
    const renew = async (): Promise<void> => {
      if (renewing) return;
      renewing = true;
      const until = ledger.now() + lease;
      const patch = {
        set: new Map([[UNTIL, String(until)]]),
        expiresAt: until + ttl,
        expect: this.#stillMine(),
      };
      try {
        if ((await ledger.patch(this.#key, patch)) !== 'applied') clearInterval(this.#renewal);
      } finally {
        renewing = false;
      }
    };
    this.#fields = fields;
    this.#renewal = setInterval(inBackground, Math.ceil(lease / 3), renew).unref();
    return undefined;
  }

  /** Never fails for an outage: the work is done, and its caller must get the answer. */
  async #settle(state: string, sealed: string | null, ttl: number): Promise<void> {
    clearInterval(this.#renewal);
    const { ledger } = this.#terms;
    const now = ledger.now();
    const set = new Map<string, string | null>()
      .set(STATE, state)
      .set(UNTIL, String(ttl === 0 ? 0 : now + ttl))
      .set(OUTCOME, sealed);
    const patch = { set, expiresAt: now + Math.max(ttl, LINGER), expect: this.#stillMine() };
    try {
      if ((await ledger.patch(this.#key, patch)) !== 'applied') return;
    } catch (error) {
      if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
      return persistently(() => ledger.patch(this.#key, patch));
    }
    if (isWatched(this.#attempt)) announce(this.#attempt, { fields: withChanges(this.#fields, set) });
  }

  /** `undefined` if the entry has changed in a way that calls for another look. */
  async #judge(found: Fields, giveUpAt: number): Promise<Verdict | undefined> {
    const { ledger } = this.#terms;
    const attempt = found.get(ATTEMPT);
    const content = found.get(CONTENT);
    if (attempt === undefined || !content?.startsWith(VERSION)) return { kind: 'unknown' };
    const state = found.get(STATE);
    const leased = state === State.running && untilOf(found) > ledger.now();

    if (state === State.running && !leased) {
      // From here on the late worker's writes fail, so nobody is told "unknown" and then something else.
      const until = String(untilOf(found) + this.#terms.ttl);
      const set = new Map<string, string>().set(STATE, State.unknown).set(UNTIL, until);
      const result = await ledger.patch(this.#key, { set, expect: this.#unchanged(found) });
      return result === 'applied' ? { kind: 'unknown' } : undefined;
    }
    if (state !== State.running && state !== State.done) return { kind: 'unknown' };
    if (content !== this.#content) return { kind: 'other-content', finished: state === State.done };
    if (state === State.done) {
      const sealed = found.get(OUTCOME);
      const released = untilOf(found) === 0;
      if (sealed === undefined && released) return undefined;
      return {
        kind: 'done',
        outcome: sealed === undefined ? undefined : unseal(this.#secret, sealed),
        released,
      };
    }

    const news = await watch(ledger, this.#key, attempt, giveUpAt - performance.now());
    if (news === undefined) return { kind: 'running' };
    return news.fields?.get(ATTEMPT) === attempt ? this.#judge(news.fields, giveUpAt) : undefined;
  }

  #isFree(found: Fields): boolean {
    const state = found.get(STATE);
    if (state !== State.done && state !== State.unknown) return false;
    return untilOf(found) <= (this.#terms.forGood ? 0 : this.#terms.ledger.now());
  }

  #stillMine(): Map<string, string> {
    return new Map<string, string>().set(ATTEMPT, this.#attempt).set(STATE, State.running);
  }

  #unchanged(found: Fields): Map<string, string | null> {
    return new Map([ATTEMPT, STATE, UNTIL].map((name) => [name, found.get(name) ?? null]));
  }
}
