import { hash } from 'node:crypto';
import type { Ledger } from '@coatcheck/core/internal';
import { VERSION } from './entry.js';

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
  /** Whether the work runs in a transaction. If that is not known yet, an earlier run of the same content tells. */
  readonly transactional?: boolean | undefined;
}

/** The piece of work that a claim is about: where its entry is, and what only its senders can derive. */
export class Subject {
  readonly terms: ClaimTerms;
  readonly key: string;
  /** The content as the entry names it. */
  readonly content: string;
  readonly #digest: string;

  constructor(terms: ClaimTerms) {
    const { ledger, name, content } = terms;
    this.terms = terms;
    this.key = ledger.keyOf(name);
    this.#digest = hash(
      'sha512',
      `${ledger.scope.length} ${name.length} ${ledger.scope}${name}${content}`,
      'base64url',
    );
    this.content = VERSION + this.#digest.slice(0, 32);
  }

  /** The same for every attempt at this name and content, in every process. It reveals neither. */
  get id(): string {
    return hash('sha256', `id ${this.#digest}`, 'base64url');
  }

  /** Encrypts the outcome. */
  get secret(): Buffer {
    return Buffer.from(this.#digest.slice(32, 75), 'base64url');
  }
}
