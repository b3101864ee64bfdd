import { CoatcheckError, type DuplicateEvent } from '@coatcheck/core';
import { type GuardedStore, hasCode, inBackground } from '@coatcheck/core/internal';
import { Claim, type Obstacle } from './claim.js';
import type { Ending, StoredOutcome } from './entry.js';
import type { ClaimTerms } from './work.js';

export type GuardedTransaction = Awaited<ReturnType<GuardedStore['begin']>>;

/** One thing that a request may have in common with an earlier one: its token, its key, or its content. */
export interface PlannedClaim extends ClaimTerms {
  readonly by: DuplicateEvent['by'];
  /** Whether a duplicate waits for a first request that is still running. */
  readonly waits: boolean;
}

/** An earlier attempt that stops this one. */
export interface Earlier extends Obstacle {
  readonly by: PlannedClaim['by'];
  readonly reference: string;
}

/** An attempt without a transaction stays `running` throughout. Only an attempt with one reaches the other phases. */
export type Phase =
  | { readonly name: 'running' }
  | { readonly name: 'beginning' }
  | { readonly name: 'in transaction'; readonly transaction: GuardedTransaction }
  | Closing<'committing'>
  | Closing<'committed'>
  | Closing<'rolled back'>;

interface Closing<Name> {
  readonly name: Name;
  readonly transaction: GuardedTransaction | undefined;
  /** Resolves when the database has finished with the COMMIT or the ROLLBACK. It never rejects. */
  readonly closed: Promise<unknown>;
  /** What the transaction wrote as the outcome. */
  readonly outcome?: StoredOutcome;
}

export const rolledBack = (why: string): CoatcheckError =>
  new CoatcheckError('TRANSACTION_ENDED', `The work was rolled back, because ${why}.`);

export const ANSWERED_EARLY = 'the request was answered, as by a timeout, before the handler had finished';

/**
 * One try at running a piece of work, for `formToken()`, `idempotency()` and `once()` alike. Its caller takes the
 * steps in order: `claim()`, then the work, with `begin()` and `commit()` around it if it has a transaction, and last
 * `record()`.
 */
export class Attempt {
  readonly store: GuardedStore;
  /** Names the work for providers and logs. It is the same for every attempt at the work. */
  readonly key: string;
  readonly #plan: readonly PlannedClaim[];
  readonly #claims: readonly Claim[];
  #phase: Phase = { name: 'running' };
  /** Set when this attempt tried to write to one of its claims, and found that another attempt had taken it over. */
  #lost: Claim | undefined;
  #commitInDoubt = false;
  /** `sessions.close()` waits from `claim()` until this is called. */
  #finish = (): void => {};

  /**
   * `plan` must not be empty. Every request must list its claims in the same order. Otherwise two requests could each
   * hold one claim and wait for the other's.
   */
  constructor(plan: readonly PlannedClaim[]) {
    this.#plan = plan;
    this.#claims = plan.map((terms) => new Claim(terms));
    this.store = this.#claims[0]!.store;
    // If there is an `Idempotency-Key`, its claim names the work: a client may retry with the same key and a new token.
    const byKey = plan.findIndex(({ by }) => by === 'key');
    this.key = this.#claims[Math.max(byKey, 0)]!.id;
  }

  get phase(): Phase['name'] {
    return this.#phase.name;
  }

  /** The store failed during the COMMIT, and this process could not find out whether that took effect. */
  get isCommitInDoubt(): boolean {
    return this.#commitInDoubt;
  }

  get transaction(): GuardedTransaction | undefined {
    return 'transaction' in this.#phase ? this.#phase.transaction : undefined;
  }

  /** Takes every claim, or none. `wait` is the milliseconds for which it may wait, in all, for earlier attempts. */
  async claim(wait: number): Promise<Earlier | undefined> {
    const held: Claim[] = [];
    const giveUpAt = performance.now() + wait;
    this.#finish = this.store.beginWork();
    try {
      for (const [index, claim] of this.#claims.entries()) {
        const obstacle = await claim.acquire(
          this.#plan[index]!.waits ? giveUpAt - performance.now() : 0,
          this.key,
        );
        if (obstacle !== undefined) {
          const earlier = this.#earlier(claim, obstacle);
          await Promise.all(held.map((each) => inherit(each, earlier))).finally(this.#finish);
          return earlier;
        }
        held.push(claim);
      }
      return undefined;
    } catch (error) {
      inBackground(() => Promise.all(held.map((claim) => claim.record('released'))).finally(this.#finish));
      throw error;
    }
  }

  /**
   * For a last check that can only be made once the claims are held. If `check` gives `false` or rejects, the claims
   * are released.
   */
  async keepClaimsIf(check: Promise<boolean>): Promise<boolean> {
    const keeps = await check.catch((error: unknown) => {
      inBackground(() => this.#recordAll('released'));
      throw error;
    });
    if (!keeps) await this.#recordAll('released');
    return keeps;
  }

  /** In place of `claim()`, for a request that may not run: looks for an earlier attempt under the first claim. */
  async findEarlier(wait: number): Promise<Earlier | undefined> {
    const obstacle = await this.#claims[0]!.observe(wait);
    return obstacle && this.#earlier(this.#claims[0]!, obstacle);
  }

  /**
   * Opens the transaction in which the work commits together with its outcome. The claims have been committed before
   * it, so duplicates wait for them without holding a connection.
   */
  async begin(
    open: () => Promise<GuardedTransaction> = () => this.store.begin(),
  ): Promise<GuardedTransaction> {
    if (this.phase !== 'running') throw rolledBack(ANSWERED_EARLY);
    const beginning = (this.#phase = { name: 'beginning' });
    const stillMine = await Promise.all(this.#claims.map((claim) => claim.becomeTransactional()));
    if (stillMine.includes(false)) throw this.#takenOver(this.#claims[stillMine.indexOf(false)]!);
    const transaction = await open();
    if (this.#phase !== beginning) {
      await transaction.rollback();
      throw rolledBack(ANSWERED_EARLY);
    }
    this.#phase = { name: 'in transaction', transaction };
    return transaction;
  }

  /**
   * Commits, on condition that every claim is still this attempt's. If it throws, the work has been rolled back, or
   * the store is down and a retry will find out. A `provisional` outcome may be replaced by `record()`.
   */
  commit(outcome: StoredOutcome, provisional: boolean): Promise<void> {
    const transaction = this.transaction!;
    const committing = this.#commit(transaction, outcome, provisional);
    const closed = committing.then(
      () => void (this.#phase = { name: 'committed', transaction, closed, outcome }),
      () => this.#startRollback(),
    );
    this.#phase = { name: 'committing', transaction, closed };
    return closed.then(() => committing);
  }

  /** Rolls back, unless the commit has begun. Resolves when the transaction is over, whichever way. */
  async close(): Promise<void> {
    await ('closed' in this.#phase ? this.#phase.closed : this.#startRollback());
  }

  /**
   * Writes how the work ended into every claim, and resolves to the ending that it wrote. If the work had a
   * transaction, `ending` is ignored: work that did not commit is recorded as released, and work that committed as
   * done. In that case `outcome`, if given, replaces the outcome that was committed.
   */
  async record(ending: Ending | 'unknown', outcome?: StoredOutcome): Promise<Ending | 'unknown'> {
    if (this.phase === 'running') return this.#recordAll(ending, outcome);
    await this.close();
    const phase = this.#phase;
    if (phase.name !== 'committed') return this.#recordAll('released');
    // The committed outcome is safe in the store already, so nobody needs to wait for the final one.
    inBackground(() => this.#recordAll('done', outcome ?? phase.outcome));
    return 'done';
  }

  /**
   * After a rollback, finds the claim that another attempt has taken over, if any. That happens when this process was
   * frozen for longer than its lease. The handler may then fail with any error, because its connection was closed or
   * the other attempt has inserted the same row. So the store is asked whatever `error` is.
   */
  async lostClaim(error: unknown): Promise<Claim | undefined> {
    if (this.phase !== 'rolled back') return undefined;
    // Asking a store that has just timed out would double the wait for the 503.
    const timedOut = hasCode(error, 'STORE_UNAVAILABLE') && error.cause === undefined;
    for (const claim of this.#claims) {
      if (claim === this.#lost || (await claim.wasTakenOver(timedOut).catch(() => false))) return claim;
    }
    return undefined;
  }

  /** Gives the other claims back, and becomes a duplicate of the attempt that took `lost` over. */
  async yieldTo(lost: Claim, wait: number): Promise<Earlier> {
    await this.#recordAll('released');
    const earlier = this.#earlier(lost, (await lost.observe(wait)) ?? { verdict: { kind: 'running' } });
    if (earlier.verdict.kind === 'finished')
      await Promise.all(this.#claims.map((claim) => inherit(claim, earlier)));
    return earlier;
  }

  #earlier(claim: Claim, obstacle: Obstacle): Earlier {
    const { by } = this.#plan[this.#claims.indexOf(claim)]!;
    return { ...obstacle, by, reference: obstacle.reference ?? this.key };
  }

  async #recordAll(ending: Ending | 'unknown', outcome?: StoredOutcome): Promise<Ending | 'unknown'> {
    try {
      await Promise.all(this.#claims.map((claim) => claim.record(ending, outcome)));
      return ending;
    } finally {
      this.#finish();
    }
  }

  async #commit(
    transaction: GuardedTransaction,
    outcome: StoredOutcome,
    provisional: boolean,
  ): Promise<void> {
    const writes = [];
    const last = this.#claims.at(-1)!;
    for (const claim of this.#claims) {
      const patch = await claim.recordIn(transaction.store, outcome, { provisional, isLast: claim === last });
      if (patch === undefined) throw this.#takenOver(claim);
      writes.push({ claim, patch });
    }
    try {
      await transaction.commit();
    } catch (error) {
      await transaction.rollback();
      if (hasCode(error, 'TRANSACTION_ENDED') && error.cause === 'conflict') throw this.#takenOver(last);
      if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
      this.#commitInDoubt = true;
      const committed = await this.#claims[0]!.didCommit();
      this.#commitInDoubt = false;
      if (!committed) throw error;
    }
    for (const { claim, patch } of writes) claim.noteRecorded(patch);
    if (!provisional) this.#finish();
  }

  #startRollback(): Promise<unknown> {
    const { transaction } = this;
    const closed = transaction?.rollback() ?? Promise.resolve();
    this.#phase = { name: 'rolled back', transaction, closed };
    return closed;
  }

  #takenOver(claim: Claim): CoatcheckError {
    this.#lost = claim;
    return rolledBack('a duplicate took over while this process was silent');
  }
}

/**
 * A request with a new token may turn out to be a duplicate by its key or its content. The claims that it has already
 * taken then get the earlier attempt's outcome, so that a retry with the new token is a duplicate too. If the earlier
 * attempt has not finished, those claims are released.
 */
const inherit = (claim: Claim, { verdict, reference }: Earlier): Promise<void> =>
  verdict.kind === 'finished'
    ? claim.record(verdict.ending, verdict.outcome, reference)
    : claim.record('released');
