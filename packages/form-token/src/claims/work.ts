import { hash } from 'node:crypto';
import type { Ledger } from '@coatcheck/core/internal';

export const DEFAULT_LEASE = 15_000;
export const DEFAULT_WAIT = 30_000;

/** What is claimed, and for how long. */
export interface ClaimTerms {
  readonly ledger: Ledger;
  /** The entry's name in the ledger, such as a token's nonce or an idempotency key. */
  readonly name: string;
  /** What makes two requests under this name the same. */
  readonly content: string;
  /** Milliseconds for which finished work stops another run. */
  readonly ttl: number;
  /** Finished work stops another run for as long as its entry exists, which may be longer than `ttl`. */
  readonly ignoresTtl?: boolean;
  /** Milliseconds without a sign of life after which the worker counts as dead. */
  readonly lease: number;
  /** If given, an entry that was made with another value stops nothing. */
  readonly login?: string | undefined;
  /** The work is safe to repeat, so an earlier run whose outcome is unknown does not stop it. */
  readonly retryUnknown?: boolean | undefined;
  /** Only a success stops another run. Duplicates that were waiting still get the error. */
  readonly forgetsErrors?: boolean;
  /** The claim is written inside an enclosing transaction, so a write that has failed cannot be retried later. */
  readonly insideTransaction?: boolean;
  /**
   * Whether the work runs in a transaction. `undefined` if that is not known yet: an attempt that takes over an entry
   * with the same content then copies the answer from that entry.
   */
  readonly transactional?: boolean | undefined;
}

/** One piece of work: where its entry is, and the values that only someone who knows its content can derive. */
export class Work {
  readonly terms: ClaimTerms;
  /** The entry's key in the store. */
  readonly storeKey: string;
  readonly #digest: string;

  constructor(terms: ClaimTerms) {
    const { ledger, name, content } = terms;
    this.terms = terms;
    this.storeKey = ledger.keyOf(name);
    this.#digest = hash(
      'sha512',
      `${ledger.scope.length} ${name.length} ${ledger.scope}${name}${content}`,
      'base64url',
    );
  }

  get contentHash(): string {
    return this.#digest.slice(0, 32);
  }

  /** The same for every attempt at this name and content, in every process. It reveals neither. */
  get id(): string {
    return hash('sha256', `id ${this.#digest}`, 'base64url');
  }

  /** The key that encrypts the outcome. */
  get secret(): Buffer {
    return Buffer.from(this.#digest.slice(32, 75), 'base64url');
  }
}
