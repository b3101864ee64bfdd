import { randomText } from '../../crypto/random.js';
import { unavailable } from '../../errors.js';
import { withTimeLimit } from '../../time-limit.js';
import type { Awaitable, Fields, Patch, Store } from '../contract.js';
import { withChanges } from '../fields.js';
import { COPY, MARK, marksOf, TURN } from './entry.js';

type Changes = NonNullable<Patch['set']>;

/** A write has nothing to fall back on, so it waits this many times as long as a read. */
const WRITE_PATIENCE = 4;
const UPSERT_ATTEMPTS = 10;
const LONGEST_TIMER = 2 ** 31 - 1;

const tooLate = (limit: number) => (): Error => new Error(`The cache did not answer within ${limit} ms.`);
const newTurn = (): string => randomText(12);
const emptied = (turn: string): Map<string, string | null> =>
  new Map<string, string | null>().set(TURN, turn).set(COPY, null);

/** The steps that cachedStore() takes in its cache. Each is safe if it lands long after it timed out. */
export class Cache {
  readonly #store: Store;
  readonly #ttl: number;
  readonly #timeout: number;
  readonly #writeTimeout: number;
  #isFailing = false;
  #isProbing = false;

  constructor(store: Store, ttl: number, timeout: number) {
    this.#store = store;
    this.#ttl = ttl;
    this.#timeout = timeout;
    this.#writeTimeout = Math.min(timeout * WRITE_PATIENCE, LONGEST_TIMER);
  }

  /** After a failure, one call at a time finds out whether the cache is back, and no read waits for it. */
  isWorthAsking(key: string, now: number): boolean {
    if (!this.#isFailing) return true;
    if (!this.#isProbing) {
      this.#isProbing = true;
      const done = (): void => void (this.#isProbing = false);
      this.read(key, now).then(done, done);
    }
    return false;
  }

  async read(key: string, now: number): Promise<Fields | undefined> {
    return (await this.#call(() => this.#store.read(key, now)))?.fields;
  }

  /** Gives the turn with which a reader may `fill` the entry, or nothing while others are at work on it. */
  async reserve(key: string, entry: Fields | undefined, now: number): Promise<string | undefined> {
    const turn = newTurn();
    if (entry === undefined) {
      return (await this.#call(() => this.#create(key, emptied(turn), now))) ? turn : undefined;
    }
    const marks = marksOf(entry);
    if (marks.some((mark) => Number(entry.get(mark)) > now)) return undefined;
    if (marks.length === 0 && entry.has(TURN) && !entry.has(COPY)) return entry.get(TURN);

    // Its writers died, or it is damaged.
    const set = emptied(turn);
    for (const mark of marks) set.set(mark, null);
    return (await this.#call(() => this.#patchInTurn(key, entry.get(TURN) ?? null, set, now)))
      ? turn
      : undefined;
  }

  async fill(key: string, turn: string, copy: string, now: number): Promise<void> {
    await this.#call(() => this.#patchInTurn(key, turn, new Map([[COPY, copy]]), now));
  }

  /** Makes the entry unusable, and gives the turn for `endWrite`. */
  async beginWrite(key: string, now: number): Promise<string> {
    const turn = newTurn();
    await this.#force(key, emptied(turn).set(MARK + turn, String(now + this.#ttl)), now);
    return turn;
  }

  /**
   * Stores the copy if nothing else touched the entry since `beginWrite`, and otherwise empties it. That has to
   * succeed: if the cache lost the mark meanwhile, a reader may have put the old record back.
   */
  async endWrite(key: string, turn: string, copy: string | undefined, now: number): Promise<void> {
    const ended = (): Map<string, string | null> => emptied(newTurn()).set(MARK + turn, null);
    if (copy !== undefined) {
      const stored = this.#call(() => this.#patchInTurn(key, turn, ended().set(COPY, copy), now));
      if (await stored.catch(() => false)) return;
    }
    await this.#force(key, ended(), now);
  }

  async purge(now: number): Promise<void> {
    const limit = this.#writeTimeout;
    await withTimeLimit(Promise.resolve(this.#store.purge(now)), limit, tooLate(limit));
  }

  #create(key: string, set: Changes, now: number): Awaitable<boolean> {
    const fields = withChanges(new Map(), set);
    return this.#store.create(key, { fields, expiresAt: now + this.#ttl, group: key }, now);
  }

  async #patchInTurn(key: string, turn: string | null, set: Changes, now: number): Promise<boolean> {
    const expect = new Map([[TURN, turn]]);
    return (await this.#store.patch(key, { set, expect, expiresAt: now + this.#ttl }, now)) === 'applied';
  }

  async #force(key: string, set: Changes, now: number): Promise<void> {
    const upsert = async (): Promise<void> => {
      for (let attempt = 0; attempt < UPSERT_ATTEMPTS; attempt++) {
        if ((await this.#store.patch(key, { set, expiresAt: now + this.#ttl }, now)) === 'applied') return;
        if (await this.#create(key, set, now)) return;
      }
      throw new Error('The cache keeps dropping the entry.');
    };
    try {
      await this.#call(upsert, this.#writeTimeout);
    } catch (cause) {
      throw unavailable('could not update its cache, which might otherwise serve an old record', cause);
    }
  }

  async #call<T>(run: () => Awaitable<T>, timeout = this.#timeout): Promise<T> {
    try {
      const result = await withTimeLimit(Promise.resolve(run()), timeout, tooLate(timeout));
      this.#isFailing = false;
      return result;
    } catch (error) {
      this.#isFailing = true;
      throw error;
    }
  }
}
