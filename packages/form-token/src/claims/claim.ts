import type { Fields, Patch } from '@coatcheck/core';
import { type GuardedStore, hasCode, persistently, uniqueText, withChanges } from '@coatcheck/core/internal';
import {
  ATTEMPT,
  CONTENT,
  type Ending,
  LOGIN,
  LONGEST_PROVISIONAL,
  OUTCOME,
  PROVISIONAL,
  REJECTED,
  REJECTION,
  State,
  STATE,
  TEXT_OUTCOME,
  TRANSACTIONAL,
  unchanged,
  UNTIL,
  untilOf,
} from './entry.js';
import { Lease } from './lease.js';
import { recordAgain, type Settlement, settlement, unknownSettlement } from './record.js';
import { type ClaimTerms, Subject } from './subject.js';
import { isSpent, judge, type Verdict } from './verdict.js';
import { announce, isWatched } from './watch.js';

export const DEFAULT_LEASE = 15_000;
export const DEFAULT_WAIT = 30_000;
export const DAY = 86_400_000;

/** Each round means that another request changed the entry in between. */
const MOST_ROUNDS = 50;

/** One request's attempt to be the only one that runs a piece of work. */
export class Claim {
  readonly store: GuardedStore;
  readonly #subject: Subject;
  #attempt = '';
  /** The entry as this attempt left it. */
  #fields: Fields = new Map();
  #lease: Lease | undefined;

  constructor(terms: ClaimTerms) {
    this.store = terms.ledger.store;
    this.#subject = new Subject(terms);
  }

  /** The same for every attempt at this name and content, in every process. It reveals neither. */
  get id(): string {
    return this.#subject.id;
  }

  /** `undefined` if the caller now holds the claim. It must then call `finish`, `abandon` or `withdraw`. */
  async acquire(wait: number): Promise<Verdict | undefined> {
    const [store, subject] = [this.store, this.#subject];
    const { key, content, terms } = subject;
    const giveUpAt = performance.now() + wait;
    this.#attempt = uniqueText();
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const first = this.#running(terms.transactional);
      if (await terms.ledger.create(key, first, this.#expiry(first))) return this.#hold(first);

      const found = (await store.read(key))?.fields;
      if (found === undefined) continue;
      // A store's client may resend a command after a reconnect, and then be told of its own work.
      if (found.get(ATTEMPT) === this.#attempt) return this.#hold(found);
      const verdict = isSpent(subject, found) ? 'free' : await judge(subject, found, giveUpAt);
      if (typeof verdict === 'object') return verdict;
      if (verdict === 'changed') continue;

      const mine = this.#running(
        terms.transactional ?? (found.has(TRANSACTIONAL) && found.get(CONTENT) === content),
      );
      const stale = [
        TRANSACTIONAL,
        PROVISIONAL,
        TEXT_OUTCOME,
        OUTCOME,
        REJECTED + content,
        REJECTION + content,
      ];
      const set = new Map<string, string | null>([...stale.map((name) => [name, null] as const), ...mine]);
      const patch = { set, expiresAt: this.#expiry(mine), expect: unchanged(found) };
      const undo = (): unknown => store.patch(key, this.#ifMine(settlement(subject, found, 'released')));
      if ((await store.patch(key, patch, undo)) === 'applied') return this.#hold(withChanges(found, set));
    }
    return { kind: 'running' };
  }

  /** Like `acquire`, but never takes the claim. `undefined` if nobody has. */
  async observe(wait: number): Promise<Verdict | undefined> {
    const giveUpAt = performance.now() + wait;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const found = await this.#read();
      const verdict = found ? await judge(this.#subject, found, giveUpAt) : 'free';
      if (verdict !== 'changed') return verdict === 'free' ? undefined : verdict;
    }
    return { kind: 'running' };
  }

  /** Records the outcome, which also replaces the "unknown" that others made of this attempt's silence. */
  finish(ending: Ending, outcome?: Buffer | string): Promise<void> {
    return this.#settle(this.#ifMine(settlement(this.#subject, this.#fields, ending, outcome)));
  }

  /** Gives the claim back with nothing done. Whoever is waiting takes over. */
  withdraw(): Promise<void> {
    return this.finish('released');
  }

  /** Records that the work may or may not have had its effect. */
  abandon(): Promise<void> {
    const patch = this.#ifMine(unknownSettlement(this.#subject));
    patch.set.set(TRANSACTIONAL, null);
    return this.#settle(patch);
  }

  // The steps of a run in a transaction, which `ClaimedTransaction` takes.

  /** `false` if the claim is no longer this attempt's. */
  async becomeTransactional(): Promise<boolean> {
    if (this.#fields.has(TRANSACTIONAL)) return true;
    await this.#lease!.moveOutOfClaim();
    const set = new Map([[TRANSACTIONAL, '1']]);
    this.#fields = withChanges(this.#fields, set);
    const patch = this.#ifMine({ set, expiresAt: this.#expiry(this.#fields) });
    return (await this.store.patch(this.#subject.key, patch)) === 'applied';
  }

  /**
   * Writes the outcome in the work's own transaction, so that either the commit or a takeover wins. Gives the
   * function to call after the commit, or `undefined` if the takeover came first.
   */
  async finishIn(
    transaction: GuardedStore,
    outcome: Buffer | string | undefined,
    provisional: boolean,
  ): Promise<(() => void) | undefined> {
    const patch = this.#ifMine(settlement(this.#subject, this.#fields, 'done', outcome));
    if (provisional) patch.set.set(PROVISIONAL, String(this.store.now() + LONGEST_PROVISIONAL));
    if ((await transaction.patch(this.#subject.key, patch)) !== 'applied') return undefined;
    return () => this.#settled(patch);
  }

  /** After a COMMIT that gave no answer. A write waits for that transaction, so only then is its fate certain. */
  async didCommit(): Promise<boolean> {
    const patch = this.#ifMine(settlement(this.#subject, this.#fields, 'released'));
    if ((await this.store.patch(this.#subject.key, patch)) === 'applied') return false;
    const found = await this.#read();
    return found?.get(ATTEMPT) === this.#attempt && found.get(STATE) === State.done && untilOf(found) > 0;
  }

  /** `inOutage`, the store is asked only if this process's clock says that there has been time for a takeover. */
  async wasTakenOver(inOutage: boolean): Promise<boolean> {
    if (inOutage && untilOf(this.#fields) > this.store.now()) return false;
    return ((await this.#read())?.get(ATTEMPT) ?? this.#attempt) !== this.#attempt;
  }

  async #read(): Promise<Fields | undefined> {
    return (await this.store.read(this.#subject.key))?.fields;
  }

  #running(transactional: boolean | undefined): Map<string, string> {
    const { content, terms } = this.#subject;
    const fields = new Map<string, string>()
      .set(CONTENT, content)
      .set(ATTEMPT, this.#attempt)
      .set(STATE, State.running)
      .set(UNTIL, String(this.store.now() + terms.lease));
    if (terms.login !== undefined) fields.set(LOGIN, terms.login);
    if (transactional) fields.set(TRANSACTIONAL, '1');
    return fields;
  }

  /** Nothing extends a transactional entry while it runs, so it must outlast any handler. */
  #expiry(running: Fields): number {
    const { ttl, lease } = this.#subject.terms;
    return this.store.now() + lease + (running.has(TRANSACTIONAL) ? Math.max(ttl, DAY) : ttl);
  }

  #hold(fields: Fields): undefined {
    this.#fields = fields;
    this.#lease = new Lease(this.#subject, this.#attempt, fields.has(TRANSACTIONAL));
    return undefined;
  }

  /** A transactional attempt may have committed without learning of it, and must then change nothing. */
  #ifMine({ set, expiresAt, expendable }: Settlement): Settlement {
    const expect = new Map([[ATTEMPT, this.#attempt]]);
    if (this.#fields.has(TRANSACTIONAL) && this.#fields.get(STATE) === State.running)
      expect.set(STATE, State.running);
    return { set, expiresAt, expendable, expect };
  }

  /** Never fails for an outage: the work is done, and its caller must get the answer. */
  async #settle(patch: Patch): Promise<void> {
    const { key } = this.#subject;
    this.#lease?.stop();
    try {
      if ((await this.store.patch(key, patch)) === 'applied') this.#settled(patch);
    } catch (error) {
      if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
      persistently(() => recordAgain(this.store, key, patch));
    }
  }

  #settled({ set }: Patch): void {
    this.#lease?.stop();
    if (isWatched(this.#attempt) || this.#fields.has(TRANSACTIONAL)) {
      this.#fields = withChanges(this.#fields, set);
      if (!this.#fields.has(PROVISIONAL)) announce(this.#attempt, { fields: this.#fields });
    }
  }
}
