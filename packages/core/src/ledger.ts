import { hash } from 'node:crypto';
import type { Awaitable, Fields, NewRecord } from './stores/contract.js';
import type { GuardedStore } from './stores/guarded.js';

/** The group with which a store such as `memoryStore()` may evict the entries. Without one, they are never evicted. */
type Eviction = Pick<NewRecord, 'group' | 'joinsGroup'>;

export const isLedgerKey = (key: string): boolean => key.startsWith('l:');

/**
 * Named entries under one scope. Each is a record of its own, with its own deadline, so the ledger adds nothing
 * to a session's record. The store sees neither the scope nor the names.
 */
export class Ledger {
  readonly store: GuardedStore;
  readonly scope: string;
  readonly #eviction: Eviction;

  constructor(store: GuardedStore, scope: string, eviction: Eviction = {}) {
    this.store = store;
    this.scope = scope;
    this.#eviction = eviction;
  }

  /** An entry's key in the store. */
  keyOf(name: string): string {
    return `l:${hash('sha256', `${this.scope.length}:${this.scope}${name}`, 'base64url')}`;
  }

  /** Atomic: `true` for one caller only. `fields` must hold a value that is unique to that caller. */
  create(key: string, fields: Fields, expiresAt: number, deferFlush?: boolean): Awaitable<boolean> {
    const { group, joinsGroup } = this.#eviction;
    return this.store.create(key, { fields, expiresAt, group, joinsGroup, deferFlush });
  }
}
