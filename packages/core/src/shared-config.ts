import type { KeySource } from './crypto/keys.js';
import type { Emit } from './events.js';
import { Ledger } from './ledger.js';
import type { Records } from './records/records.js';
import type { Awaitable, NewRecord } from './stores/contract.js';
import type { GuardedStore } from './stores/guarded.js';

/** What this file uses of a `SessionConfig`. */
interface Config extends Pick<Records, 'store' | 'namespace' | 'lifetime' | 'clock'> {
  readonly keys: KeySource;
  readonly emit: Emit;
  readonly storeTimeout: number;
  readonly inCookie: boolean;
  checkLedger(): void;
}

const lossMarkerKey = (id: string): string => `m:${id}`;

/**
 * All that form-token, terms and accounts may know of a manager. It gives them no signing key and no way to name a
 * session's record. The store is reached only through a ledger, for that ledger's entries and transactions.
 */
export class SharedConfig {
  readonly clock: () => number;
  readonly emit: Emit;
  readonly storeTimeout: number;
  /** Sessions live in cookies. */
  readonly inCookie: boolean;
  readonly #config: Config;

  constructor(config: Config) {
    this.#config = config;
    this.clock = config.clock;
    this.emit = config.emit;
    this.storeTimeout = config.storeTimeout;
    this.inCookie = config.inCookie;
  }

  get inProduction(): boolean {
    return this.#config.keys.inProduction;
  }

  /** Milliseconds after which even an active session ends. */
  get absoluteMaxAge(): number {
    return this.#config.lifetime.ceiling(0);
  }

  get hasTransactions(): boolean {
    return this.#config.store.hasTransactions;
  }

  /** Whether a transaction on `store` can also save the session. */
  keepsSessionsIn(store: GuardedStore): boolean {
    return this.#config.store.sharesStoreWith(store);
  }

  /** Throws if there is nowhere to record form submissions. */
  checkLedger(): void {
    this.#config.checkLedger();
  }

  /** A store that evicts drops this ledger together with the session's record, whose tokens then stop working. */
  sessionLedger(scope: string): Ledger {
    return this.#ledger(scope, this.inCookie ? {} : { group: scope, joinsGroup: true });
  }

  /** A ledger that needs no session. A store that evicts drops its entries together with the rest of `group`. */
  groupLedger(scope: string, group: string): Ledger {
    return this.#ledger(scope, { group });
  }

  /** A ledger that is never evicted, for a name that another app on the same store may use too. */
  appLedger(name: string): Ledger {
    return this.#ledger(`${name} ${this.#config.namespace.name}`);
  }

  /** Writes a record whose absence later shows that the store has lost data. It is evicted with the group `id`. */
  createLossMarker(id: string, expiresAt: number): Awaitable<boolean> {
    return this.#config.store.create(lossMarkerKey(id), {
      fields: new Map([['mark', id]]),
      expiresAt,
      group: id,
    });
  }

  async hasLossMarker(id: string): Promise<boolean> {
    return (await this.#config.store.read(lossMarkerKey(id))) !== undefined;
  }

  #ledger(scope: string, eviction?: Pick<NewRecord, 'group' | 'joinsGroup'>): Ledger {
    this.checkLedger();
    return new Ledger(this.#config.store, scope, eviction);
  }
}
