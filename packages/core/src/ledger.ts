import { hash } from 'node:crypto';
import type { Awaitable, Expectation, Fields, Patch, StoredRecord, WriteResult } from './stores/contract.js';
import type { GuardedStore } from './stores/guarded.js';

/**
 * Named entries under one scope. Each is a record of its own, with its own deadline, so the ledger adds nothing
 * to a session's record. The store sees neither the scope nor the names.
 */
export class Ledger {
  readonly scope: string;
  readonly #store: GuardedStore;
  readonly #group: string | undefined;

  /** With `followsSession`, a store that evicts may drop the entries together with their session's record. */
  constructor(store: GuardedStore, scope: string, followsSession: boolean) {
    this.scope = scope;
    this.#store = store;
    this.#group = followsSession ? scope : undefined;
  }

  now(): number {
    return this.#store.now();
  }

  /** The key that the other methods take. */
  keyOf(name: string): string {
    return `l:${hash('sha256', `${this.scope.length}:${this.scope}${name}`, 'base64url')}`;
  }

  read(key: string): Awaitable<StoredRecord | undefined> {
    return this.#store.read(key);
  }

  /** Atomic: `true` for one caller only. `fields` must hold a value that is unique to that caller. */
  claim(key: string, fields: Fields, expiresAt: number): Awaitable<boolean> {
    return this.#store.create(key, { fields, expiresAt, group: this.#group, joinsGroup: true });
  }

  patch(key: string, patch: Patch): Awaitable<WriteResult> {
    return this.#store.patch(key, patch);
  }

  delete(key: string, expect?: Expectation): Awaitable<WriteResult> {
    return this.#store.delete(key, expect);
  }
}
