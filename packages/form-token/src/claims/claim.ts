import { hash } from 'node:crypto';
import type { Fields, Patch } from '@coatcheck/core';
import {
  type GuardedStore,
  hasCode,
  type Ledger,
  persistently,
  seal,
  uniqueText,
  unseal,
  withChanges,
} from '@coatcheck/core/internal';
import {
  ATTEMPT,
  CONTENT,
  LOGIN,
  OUTCOME,
  REJECTED,
  REJECTION,
  rejectionsOf,
  State,
  STATE,
  TEXT_OUTCOME,
  TRANSACTIONAL,
  UNTIL,
  untilOf,
  VERSION,
} from './entry.js';
import { Lease, leaseEndOf } from './lease.js';
import { announce, isWatched, watch } from './watch.js';

export const DEFAULT_LEASE = 15_000;
export const DEFAULT_WAIT = 30_000;
export const DAY = 86_400_000;

/** Milliseconds for which any outcome is kept, so that duplicates that were waiting can still fetch it. */
const LINGER = 15_000;
/** Each round means that another request changed the entry in between. */
const MOST_ROUNDS = 50;
/** One more rejection under a name finishes it for every content, which keeps its entry small. */
const MOST_REJECTIONS = 32;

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
  /** If given, a claim that was made with another value stops nothing. */
  readonly login?: string | undefined;
  /** The work is known to run in a transaction. */
  readonly transactional?: boolean | undefined;
}

/** What may run after a run. `done`: nothing. `rejected`: other content. `released`: any content. */
export type Ending = 'done' | 'rejected' | 'released';

/** Why the caller may not run the work. */
export type Verdict =
  | { readonly kind: 'finished'; readonly ending: Ending; readonly outcome: Buffer | undefined }
  | { readonly kind: 'running' }
  | { readonly kind: 'unknown' }
  | { readonly kind: 'other-content'; readonly finished: boolean };

/** One request's attempt to be the only one that runs a piece of work. */
export class Claim {
  readonly store: GuardedStore;
  readonly #terms: ClaimTerms;
  readonly #key: string;
  readonly #digest: string;
  readonly #content: string;
  #attempt = '';
  /** The entry as this attempt left it. */
  #fields: Fields = new Map();
  #lease: Lease | undefined;

  constructor(terms: ClaimTerms) {
    const { ledger, name, content } = terms;
    this.store = ledger.store;
    this.#terms = terms;
    this.#key = ledger.keyOf(name);
    this.#digest = hash(
      'sha512',
      `${ledger.scope.length} ${name.length} ${ledger.scope}${name}${content}`,
      'base64url',
    );
    this.#content = VERSION + this.#digest.slice(0, 32);
  }

  /** The same for every attempt at this name and content, in every process. It reveals neither. */
  get id(): string {
    return hash('sha256', `id ${this.#digest}`, 'base64url');
  }

  /** Encrypts the outcome. Only someone who has the name and the content can derive it. */
  get #secret(): Buffer {
    return Buffer.from(this.#digest.slice(32, 75), 'base64url');
  }

  /** `undefined` if the caller now holds the claim. It must then call `finish`, `abandon` or `withdraw`. */
  async acquire(wait: number): Promise<Verdict | undefined> {
    const { ledger, lease, ttl, login, transactional } = this.#terms;
    const { store } = this;
    const giveUpAt = performance.now() + wait;
    this.#attempt = uniqueText();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const until = store.now() + lease;
      const mine = new Map<string, string>()
        .set(CONTENT, this.#content)
        .set(ATTEMPT, this.#attempt)
        .set(STATE, State.running)
        .set(UNTIL, String(until));
      if (login !== undefined) mine.set(LOGIN, login);
      if (transactional) mine.set(TRANSACTIONAL, '1');
      if (await ledger.create(this.#key, mine, until + ttl)) return this.#hold(mine);

      const found = (await store.read(this.#key))?.fields;
      if (found === undefined) continue;
      // A store's client may resend a command after a reconnect, and then be told of its own work.
      if (found.get(ATTEMPT) === this.#attempt) return this.#hold(found);
      const verdict = this.#isFree(found) ? 'free' : await this.#judge(found, giveUpAt);
      if (typeof verdict === 'object') return verdict;
      if (verdict === 'changed') continue;

      const set = new Map<string, string | null>([
        [TRANSACTIONAL, null],
        [TEXT_OUTCOME, null],
        [OUTCOME, null],
        ...mine,
      ]);
      if (found.has(REJECTED + this.#content))
        set.set(REJECTED + this.#content, null).set(REJECTION + this.#content, null);
      const patch = { set, expiresAt: until + ttl, expect: unchanged(found) };
      if ((await store.patch(this.#key, patch)) === 'applied') return this.#hold(withChanges(found, set));
    }
    return { kind: 'running' };
  }

  /** Like `acquire`, but never takes the claim. `undefined` if nobody has. */
  async observe(wait: number): Promise<Verdict | undefined> {
    const giveUpAt = performance.now() + wait;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const found = (await this.store.read(this.#key))?.fields;
      const verdict = found ? await this.#judge(found, giveUpAt) : 'free';
      if (verdict !== 'changed') return verdict === 'free' ? undefined : verdict;
    }
    return { kind: 'running' };
  }

  /** Records the outcome, which also replaces the "unknown" that others made of this attempt's silence. */
  finish(ending: Ending, outcome?: Buffer | string): Promise<void> {
    return this.#settle(this.#patchFor(ending, outcome));
  }

  /** Gives the claim back with nothing done. Whoever is waiting takes over. */
  withdraw(): Promise<void> {
    return this.finish('released');
  }

  /** Records that the work may or may not have had its effect. */
  abandon(): Promise<void> {
    if (this.#fields.has(TRANSACTIONAL)) return this.withdraw();
    const expiresAt = this.store.now() + Math.max(this.#terms.ttl, LINGER);
    const set = new Map<string, string>()
      .set(STATE, State.unknown)
      .set(UNTIL, String(this.store.now() + this.#terms.ttl));
    return this.#settle({ set, expiresAt, expect: this.#mine() });
  }

  /** Call before the transaction begins. `false` if the claim is no longer this attempt's. */
  async becomeTransactional(): Promise<boolean> {
    await this.#lease?.moveOutOfClaim();
    if (this.#fields.has(TRANSACTIONAL)) return true;
    const set = new Map([[TRANSACTIONAL, '1']]);
    this.#fields = withChanges(this.#fields, set);
    return (await this.store.patch(this.#key, { set, expect: this.#mine() })) === 'applied';
  }

  /** Writes the outcome in the work's own transaction. Either that commits or a takeover wins, never both. */
  async finishIn(
    transaction: GuardedStore,
    outcome: Buffer | string | undefined,
  ): Promise<(() => void) | undefined> {
    const patch = this.#patchFor('done', outcome);
    if ((await transaction.patch(this.#key, patch)) !== 'applied') return undefined;
    return () => this.#settled(patch);
  }

  /**
   * After a COMMIT that gave no answer. Withdrawing waits for that transaction, and only then is its fate certain.
   */
  async didCommit(): Promise<boolean> {
    this.#lease?.stop();
    if ((await this.store.patch(this.#key, this.#patchFor('released', undefined))) === 'applied')
      return false;
    const found = (await this.store.read(this.#key))?.fields;
    return found?.get(ATTEMPT) === this.#attempt && found.get(STATE) === State.done && untilOf(found) > 0;
  }

  #hold(fields: Fields): undefined {
    const { ledger, lease, ttl } = this.#terms;
    this.#fields = fields;
    this.#lease = new Lease(ledger, this.#key, this.#attempt, lease, ttl);
    return undefined;
  }

  /** A transactional attempt that is still running can be told from one that has committed, and must be. */
  #mine(): Map<string, string> {
    const expect = new Map([[ATTEMPT, this.#attempt]]);
    const uncommitted = this.#fields.has(TRANSACTIONAL) && this.#fields.get(STATE) === State.running;
    return uncommitted ? expect.set(STATE, State.running) : expect;
  }

  #patchFor(wanted: Ending, outcome: Buffer | string | undefined): Patch {
    const now = this.store.now();
    const until = now + this.#terms.ttl;
    const rejections = rejectionsOf(this.#fields);
    const ending = wanted === 'rejected' && rejections.length >= MOST_REJECTIONS ? 'done' : wanted;
    const field =
      ending === 'rejected'
        ? REJECTION + this.#content
        : typeof outcome === 'string'
          ? TEXT_OUTCOME
          : OUTCOME;
    const set = new Map<string, string | null>()
      .set(STATE, State.done)
      .set(UNTIL, String(ending === 'done' ? until : 0))
      .set(field, outcome === undefined ? null : seal(this.#secret, outcome));
    if (ending === 'rejected') set.set(REJECTED + this.#content, String(until));
    const expiresAt = Math.max(now + LINGER, ending === 'released' ? 0 : until, ...rejections);
    return { set, expiresAt, expect: this.#mine(), expendable: field };
  }

  /** Never fails for an outage: the work is done, and its caller must get the answer. */
  async #settle(patch: Patch): Promise<void> {
    this.#lease?.stop();
    try {
      if ((await this.store.patch(this.#key, patch)) === 'applied') this.#settled(patch);
    } catch (error) {
      if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
      persistently(() => this.#retry(patch));
    }
  }

  /** A store that is full or has a size limit may refuse the outcome, and still take the fact that there is one. */
  async #retry(patch: Patch): Promise<void> {
    const { set, expendable } = patch;
    try {
      await this.store.patch(this.#key, patch);
    } catch (error) {
      if (!expendable || !set?.get(expendable)) throw error;
      const bare = new Map(set);
      bare.delete(expendable);
      await this.store.patch(this.#key, { ...patch, set: bare });
      await this.store.patch(this.#key, patch);
    }
  }

  #settled({ set }: Patch): void {
    this.#lease?.stop();
    if (isWatched(this.#attempt) || this.#fields.has(TRANSACTIONAL)) {
      this.#fields = withChanges(this.#fields, set);
      announce(this.#attempt, { fields: this.#fields });
    }
  }

  /** What stands in this request's way. `'changed'` calls for another look. */
  async #judge(found: Fields, giveUpAt: number): Promise<Verdict | 'free' | 'changed'> {
    const { ledger, ttl } = this.#terms;
    const [attempt, content, state] = [found.get(ATTEMPT), found.get(CONTENT), found.get(STATE)];
    if (attempt === undefined || !content?.startsWith(VERSION)) return { kind: 'unknown' };
    if (this.#wasRejected(found)) return this.#finished('rejected', found.get(REJECTION + this.#content));

    if (state === State.done) {
      const ending = untilOf(found) === 0 ? 'released' : 'done';
      const sealed = found.get(OUTCOME) ?? found.get(TEXT_OUTCOME);
      if (ending === 'released' && (sealed === undefined || content !== this.#content)) return 'free';
      return content === this.#content
        ? this.#finished(ending, sealed)
        : { kind: 'other-content', finished: true };
    }
    if (state !== State.running) return { kind: 'unknown' };

    const leaseEnd = await leaseEndOf(ledger, found);
    if (!(leaseEnd > this.store.now())) {
      if (found.has(TRANSACTIONAL)) return 'free';
      const set = new Map<string, string>().set(STATE, State.unknown).set(UNTIL, String(leaseEnd + ttl));
      const result = await this.store.patch(this.#key, { set, expect: unchanged(found) });
      return result === 'applied' ? { kind: 'unknown' } : 'changed';
    }
    if (content !== this.#content) return { kind: 'other-content', finished: false };
    const news = await watch(this.store, this.#key, attempt, leaseEnd, giveUpAt - performance.now());
    if (news === undefined) return { kind: 'running' };
    const verdict =
      news.fields?.get(ATTEMPT) === attempt ? await this.#judge(news.fields, giveUpAt) : 'changed';
    // A takeover must go by the entry that it has judged.
    return verdict === 'free' ? 'changed' : verdict;
  }

  #finished(ending: Ending, sealed: string | undefined): Verdict {
    return {
      kind: 'finished',
      ending,
      outcome: sealed === undefined ? undefined : unseal(this.#secret, sealed),
    };
  }

  #holdsUntil(until: number): boolean {
    return !(until <= (this.#terms.forGood ? 0 : this.store.now()));
  }

  #wasRejected(found: Fields): boolean {
    const name = REJECTED + this.#content;
    return found.has(name) && this.#holdsUntil(untilOf(found, name));
  }

  #isFree(found: Fields): boolean {
    const { login } = this.#terms;
    if (login !== undefined && (found.get(LOGIN) ?? login) !== login) return true;
    const state = found.get(STATE);
    return (
      (state === State.done || state === State.unknown) &&
      !this.#holdsUntil(untilOf(found)) &&
      !this.#wasRejected(found)
    );
  }
}

const unchanged = (found: Fields): Map<string, string | null> =>
  new Map([ATTEMPT, STATE, UNTIL].map((name) => [name, found.get(name) ?? null]));
