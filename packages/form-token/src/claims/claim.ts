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
  judge,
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

/** A request looks at an entry again whenever another request has changed it in between, but not for ever. */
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

/** The right to run one piece of work. Whoever creates its entry in the ledger, or takes that over, has the right. */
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
      // A store's client may resend a command after a reconnect, and is then told of its own entry.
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
   * Writes how the work ended, and gives up the lease. If others had taken this attempt for dead, that replaces their
   * "unknown". It never fails for an outage, since the work is done and its caller must get the answer.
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
   * Writes the outcome inside the work's own transaction, so that either the commit or a takeover wins. It gives the
   * write, for `noteRecorded()` after the commit, or `undefined` if the takeover came first.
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

  /** For a write that is now visible to everyone. */
  noteRecorded(patch: Patch): void {
    const attempt = this.#mine.attempt!;
    this.#lease.stop();
    if (!hasWaiters(attempt) && !this.#mine.transactional) return;
    this.#mine = applied(this.#mine, patch);
    if (Number.isNaN(this.#mine.provisionalUntil))
      notifyWaiters(attempt, { entry: this.#mine, acknowledged: true });
  }

  /**
   * For a COMMIT that gave no answer. A read could come before that commit lands. A write waits for the transaction,
   * so this tries to release the claim, which fails if the commit took effect.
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

  /** In an outage, the store is asked only if the lease may have ended by this process's clock. */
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

  /** Judges another attempt's entry, and waits while that attempt runs. `'changed'` calls for another look. */
  async #examine(
    found: Entry,
    giveUpAt: number,
    acknowledged = false,
  ): Promise<Obstacle | 'free' | 'changed'> {
    const [store, work] = [this.store, this.#work];
    const entry = await waitForFinalOutcome(store, work.storeKey, found);
    const { attempt, reference } = entry;
    const leaseEnd = await leaseEndOf(work.terms.ledger, entry);
    const verdict = judge(entry, work, store.now(), leaseEnd);
    if (verdict === 'free') return verdict;
    if (verdict === 'worker-died') {
      const result = await store.patch(work.storeKey, workerDiedPatch(entry, work, leaseEnd));
      return result === 'applied' ? { verdict: { kind: 'unknown' }, reference } : 'changed';
    }
    if (verdict.kind === 'finished') {
      // The entry's key is that of its latest run, which may have had another content than the rejected one.
      if (verdict.ending === 'rejected') return { verdict };
      // A store may show a write that its replica lacks. Nobody is told of a success that a failover could lose.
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
    // A takeover expects the entry that its caller read, and the entry has changed since.
    return typeof later === 'object' ? { ...later, waited: true } : 'changed';
  }

  /** A store that is full or has a size limit may refuse the outcome, and still take the fact that the work ended. */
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
