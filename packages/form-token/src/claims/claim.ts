import type { Patch } from '@coatcheck/core';
import {
  type GuardedStore,
  hasCode,
  retryInBackground,
  uniqueText,
  withChanges,
} from '@coatcheck/core/internal';
import {
  type Ending,
  endingPatch,
  type Entry,
  isObsolete,
  verdictFor,
  newEntry,
  parseEntry,
  sameRun,
  type StoredOutcome,
  takeoverPatch,
  transactionalPatch,
  unknownPatch,
  type Verdict,
  withoutOutcome,
  workerDiedPatch,
} from './entry.js';
import { Lease, leaseEndOf } from './lease.js';
import { hasWaiters, notifyWaiters, readEntry, waitForAttempt, waitForFinalOutcome } from './waiting.js';
import { type ClaimTerms, Work } from './work.js';

/** If another request changes the entry between our read and our write, we read it again, up to this many times. */
const MOST_LOOKS = 50;

const applied = (entry: Entry, { set }: Patch): Entry => parseEntry(withChanges(entry.fields, set));

/** What a request has learnt about the attempt that is in its way. */
export interface Obstacle {
  readonly verdict: Verdict;
  /** That attempt's `ctx.submission.key`, if the entry tells. */
  readonly reference?: string | undefined;
  /** That attempt was still running when the request arrived. */
  readonly waited?: boolean;
}

/**
 * The right to run one piece of work. An attempt gets that right by creating the work's entry in the ledger, or by
 * taking over an entry that no longer stops the work.
 */
export class Claim {
  readonly store: GuardedStore;
  readonly #work: Work;
  /** Once the claim is held: the entry as this attempt last wrote it. */
  #mine!: Entry;
  #lease!: Lease;

  constructor(terms: ClaimTerms) {
    this.store = terms.ledger.store;
    this.#work = new Work(terms);
  }

  /** The same for every attempt at this name and content, in every process. It reveals neither. */
  get id(): string {
    return this.#work.id;
  }

  /** Takes the claim, or says what is in the way. A caller that gets `undefined` holds it, and must call `record()`. */
  async acquire(wait: number, reference: string): Promise<Obstacle | undefined> {
    const [store, work] = [this.store, this.#work];
    const giveUpAt = performance.now() + wait;
    const claimant = { attempt: uniqueText(), reference };
    for (let look = 0; look < MOST_LOOKS; look++) {
      const { fields, expiresAt, deferFlush } = newEntry(work, claimant, store.now());
      if (await work.terms.ledger.create(work.storeKey, fields, expiresAt, deferFlush))
        return this.#hold(parseEntry(fields));

      const found = await this.#read();
      if (found === undefined) continue;
      // After a reconnect, the store's client may send our `create` a second time. It then reports that the entry
      // exists, although the entry is our own.
      if (found.attempt === claimant.attempt) return this.#hold(found);
      const obstacle = isObsolete(found, work, store.now()) ? 'free' : await this.#examine(found, giveUpAt);
      if (typeof obstacle === 'object') return obstacle;
      if (obstacle === 'changed') continue;

      const patch = takeoverPatch(found, work, claimant, store.now());
      const mine = applied(found, patch);
      const undo = (): unknown => store.patch(work.storeKey, this.#releasePatch(mine));
      if ((await store.patch(work.storeKey, patch, undo)) === 'applied') return this.#hold(mine);
    }
    return { verdict: { kind: 'running' } };
  }

  /** Like `acquire()`, but never takes the claim. `undefined` if nobody has it. */
  async observe(wait: number): Promise<Obstacle | undefined> {
    const giveUpAt = performance.now() + wait;
    for (let look = 0; look < MOST_LOOKS; look++) {
      const found = await this.#read();
      const obstacle = found ? await this.#examine(found, giveUpAt) : 'free';
      if (obstacle !== 'changed') return obstacle === 'free' ? undefined : obstacle;
    }
    return { verdict: { kind: 'running' } };
  }

  /**
   * Writes how the work ended, and stops renewing the lease. If the lease ran out meanwhile and a duplicate recorded
   * "unknown", this write replaces that. If the store is down, the write is retried in the background and this does not
   * throw, because the work is done and its caller must get the answer. Inside another transaction there can be no
   * retry, so there it throws.
   */
  async record(how: Ending | 'unknown', outcome?: StoredOutcome, reference?: string): Promise<void> {
    const [store, work] = [this.store, this.#work];
    const ending = work.terms.forgetsErrors && how !== 'done' ? 'released' : how;
    const patch =
      ending === 'unknown'
        ? unknownPatch(this.#mine, work, store.now())
        : endingPatch(this.#mine, work, store.now(), { ending, outcome, reference });
    this.#lease.stop();
    try {
      if ((await store.patch(work.storeKey, patch)) === 'applied') this.noteRecorded(patch);
    } catch (error) {
      if (!hasCode(error, 'STORE_UNAVAILABLE') || work.terms.insideTransaction) throw error;
      retryInBackground(() => this.#recordAgain(patch), store.beginWork());
    }
  }

  // The steps of work that runs in a transaction.

  /** `false` if another attempt has taken the claim over. */
  async becomeTransactional(): Promise<boolean> {
    if (this.#mine.transactional) return true;
    await this.#lease.switchToHeartbeat();
    const patch = transactionalPatch(this.#mine, this.#work, this.store.now());
    this.#mine = applied(this.#mine, patch);
    return (await this.store.patch(this.#work.storeKey, patch)) === 'applied';
  }

  /**
   * Writes the outcome inside the work's own transaction. A duplicate may be taking the claim over at the same moment,
   * and only one of the two writes can succeed. Returns the patch, to pass to `noteRecorded()` after the commit, or
   * `undefined` if the takeover came first.
   */
  async recordIn(
    transaction: GuardedStore,
    outcome: StoredOutcome,
    { provisional, isLast }: { provisional: boolean; isLast: boolean },
  ): Promise<Patch | undefined> {
    const patch = endingPatch(this.#mine, this.#work, this.store.now(), {
      ending: 'done',
      outcome,
      provisional,
    });
    // Work that has joined another transaction ends with a savepoint, and that transaction's COMMIT comes later.
    const lastBeforeCommit = isLast && !this.#work.terms.insideTransaction;
    const result = await transaction.patch(this.#work.storeKey, { ...patch, lastBeforeCommit });
    return result === 'applied' ? patch : undefined;
  }

  /**
   * Call it once other requests can see `patch`. It stops renewing the lease and, if the outcome is final, wakes the
   * duplicates that are waiting in this process.
   */
  noteRecorded(patch: Patch): void {
    const attempt = this.#mine.attempt!;
    this.#lease.stop();
    if (!hasWaiters(attempt) && !this.#mine.transactional) return;
    this.#mine = applied(this.#mine, patch);
    if (Number.isNaN(this.#mine.provisionalUntil))
      notifyWaiters(attempt, { entry: this.#mine, acknowledged: true });
  }

  /**
   * The COMMIT gave no answer, and this finds out whether it took effect. A read cannot tell, because the commit may
   * still be under way. A write waits for the transaction's row lock. So this tries to release the claim, which fails
   * if the commit took effect.
   */
  async didCommit(): Promise<boolean> {
    if ((await this.store.patch(this.#work.storeKey, this.#releasePatch(this.#mine))) === 'applied')
      return false;
    const found = await this.#read();
    if (found === undefined || found.attempt !== this.#mine.attempt) return false;
    return (
      found.state === 'done' && found.until > 0 && this.store.confirm(this.#work.storeKey, sameRun(found))
    );
  }

  /**
   * Whether another attempt now holds this claim. With `inOutage`, the store has just timed out, so it is not asked
   * again while the lease is still valid by this process's clock: nobody can have taken the claim over yet.
   */
  async wasTakenOver(inOutage: boolean): Promise<boolean> {
    const { attempt, until } = this.#mine;
    if (inOutage && until > this.store.now()) return false;
    return ((await this.#read())?.attempt ?? attempt) !== attempt;
  }

  #read(): Promise<Entry | undefined> {
    return readEntry(this.store, this.#work.storeKey);
  }

  #hold(entry: Entry): undefined {
    this.#mine = entry;
    this.#lease = new Lease(this.#work, entry.attempt!, entry.transactional);
  }

  #releasePatch(mine: Entry): Patch {
    return endingPatch(mine, this.#work, this.store.now(), { ending: 'released' });
  }

  /**
   * Works out what another attempt's entry means for this request, and waits while that attempt is running. `'changed'`
   * means that the entry has changed meanwhile, and the caller must read it again.
   */
  async #examine(
    found: Entry,
    giveUpAt: number,
    acknowledged = false,
  ): Promise<Obstacle | 'free' | 'changed'> {
    const [store, work] = [this.store, this.#work];
    const entry = await waitForFinalOutcome(store, work.storeKey, found);
    const { attempt, reference } = entry;
    const leaseEnd = await leaseEndOf(work.terms.ledger, entry);
    const verdict = verdictFor(entry, work, store.now(), leaseEnd);
    if (verdict === 'free') return verdict;
    if (verdict === 'worker-died') {
      const result = await store.patch(work.storeKey, workerDiedPatch(entry, work, leaseEnd));
      return result === 'applied' ? { verdict: { kind: 'unknown' }, reference } : 'changed';
    }
    if (verdict.kind === 'finished') {
      // The entry's `reference` names its latest attempt, which may have sent other content than the rejected one. So
      // no reference is returned.
      if (verdict.ending === 'rejected') return { verdict };
      // A read may show an outcome that has not reached the store's replica, and that a failover could still lose. So
      // the store must confirm the outcome before a duplicate is given it.
      if (!acknowledged && !(await store.confirm(work.storeKey, sameRun(entry)))) return 'changed';
    }
    if (verdict.kind !== 'running') return { verdict, reference };

    const update = await waitForAttempt(
      store,
      work.storeKey,
      attempt!,
      leaseEnd,
      giveUpAt - performance.now(),
    );
    if (update === undefined) return { verdict, reference };
    if (update.entry === undefined || update.entry.attempt !== attempt) return 'changed';
    const later = await this.#examine(update.entry, giveUpAt, update.acknowledged);
    // If the work is free now, the caller must still read the entry again. Its takeover is conditional on the entry
    // that it read before the wait, and would fail.
    return typeof later === 'object' ? { ...later, waited: true } : 'changed';
  }

  /**
   * Retries a write that failed. A store that is full or has a size limit may refuse the patch because of the stored
   * response. So if it fails again, the ending is written without the response, and the whole patch is then tried once
   * more.
   */
  async #recordAgain(patch: Patch): Promise<void> {
    const { storeKey } = this.#work;
    try {
      await this.store.patch(storeKey, patch);
    } catch (error) {
      const smaller = withoutOutcome(patch);
      if (smaller === undefined) throw error;
      await this.store.patch(storeKey, smaller);
      await this.store.patch(storeKey, patch);
    }
  }
}
