import { invalidOption } from './check-options.js';
import type { CookieCodec } from './cookies/codec.js';
import { SealedRecord } from './cookies/sealed-record.js';
import { CookieSettings } from './cookies/settings.js';
import { SignedId } from './cookies/signed-id.js';
import { KeySource } from './crypto/keys.js';
import { CoatcheckError, warn } from './errors.js';
import type { Emit } from './events.js';
import type { SessionsOptions } from './options.js';
import { type Carried, cookieRecordStore } from './records/in-cookie.js';
import { Lifetime } from './records/lifetime.js';
import { Namespace } from './records/namespace.js';
import type { Records } from './records/records.js';
import { defaultSerializer, type Serializer } from './records/serializer.js';
import { checkBytes } from './records/size.js';
import { SharedConfig } from './shared-config.js';
import { isCookieStore } from './stores/cookie.js';
import { DEFAULT_STORE_TIMEOUT, GuardedStore } from './stores/guarded.js';
import { memoryStore } from './stores/memory.js';

/** A manager's options, resolved into the parts that its sessions share. */
export class SessionConfig implements Records {
  readonly cookie: CookieSettings;
  readonly namespace: Namespace;
  readonly keys: KeySource;
  readonly codec: CookieCodec;
  readonly lifetime: Lifetime;
  readonly serializer: Serializer;
  readonly clock: () => number;
  readonly storeTimeout: number;
  readonly checkSize: Records['checkSize'];
  readonly maxSessionsPerUser: number | undefined;
  /** Sessions live in cookies, and `store` holds ledgers only. */
  readonly inCookie: boolean;
  readonly store: GuardedStore;
  /** What the packages beside the adapter get in place of this. */
  readonly shared: SharedConfig;
  readonly #defaultStore: boolean;
  readonly #emit: Emit;
  #started = false;

  constructor(where: string, options: SessionsOptions<never>, emit: Emit) {
    this.#emit = emit;
    this.cookie = new CookieSettings(where, options.cookie);
    this.namespace = new Namespace(options.namespace ?? `${this.cookie.name} ${this.cookie.path}`);
    this.keys = new KeySource(options.keys);
    this.lifetime = new Lifetime(options);
    this.serializer = options.serializer ?? defaultSerializer;
    const { clock } = options;
    this.clock = clock ? () => Math.floor(clock()) : () => Date.now();
    this.storeTimeout = options.storeTimeout ?? DEFAULT_STORE_TIMEOUT;
    this.maxSessionsPerUser = options.maxSessionsPerUser;

    const store = isCookieStore(options.store) ? options.store.ledger : options.store;
    const guard = {
      clock: this.clock,
      usesSystemClock: clock === undefined,
      timeout: this.storeTimeout,
      onError: (error: CoatcheckError) => this.emit('storeError', error),
    };
    this.inCookie = isCookieStore(options.store);
    this.#defaultStore = store === undefined;
    this.store = new GuardedStore(store ?? memoryStore(), guard);
    const sealed = this.inCookie ? new SealedRecord(this.keys, this.namespace, this.cookie.name) : undefined;
    this.codec = sealed ?? new SignedId(this.keys, this.namespace);
    const checkSize: Records['checkSize'] = (fields, before) => {
      checkBytes(options.maxBytes ?? 1024 * 1024, fields, before);
      sealed?.checkSize(fields);
    };
    this.checkSize = checkSize;
    this.shared = new SharedConfig(this);
    if (this.inCookie && this.maxSessionsPerUser !== undefined) {
      throw invalidOption(
        where,
        'cookieStore() cannot count sessions. "maxSessionsPerUser" needs a server-side store.',
      );
    }
  }

  /** Called for each request, since an app may set its keys after it has added the middleware. */
  serve(app: { readonly keys?: unknown; readonly env?: string }): void {
    this.keys.follow(app);
    if (this.#started) return;
    this.keys.current();
    this.#started = true;
    if (this.#defaultStore && !this.inCookie && this.keys.inProduction) {
      warn(
        'COATCHECK_MEMORY_STORE',
        'Sessions are kept in memory: a restart ends them, and other processes cannot see them. ' +
          'Pass a "store"; pass memoryStore() if this is what you want.',
      );
    }
  }

  /**
   * These settings with another view of the store, such as a transaction. With `cookieStore()`, `carried` holds the
   * records that one request's cookies brought.
   */
  recordsOn(store: GuardedStore, carried: Carried | undefined): Records {
    return { ...this, store: carried ? store.inProcess(cookieRecordStore(carried, store)) : store };
  }

  /** Throws in production if sessions are in cookies and no server-side store was given to record form submissions. */
  checkLedger(): void {
    if (this.inCookie && this.#defaultStore && this.keys.inProduction) {
      throw new CoatcheckError(
        'LEDGER_REQUIRED',
        'In production, forms need a server-side store beside the cookie: cookieStore({ ledger: store }).',
      );
    }
  }

  /**
   * Emits an event on the manager. If a listener throws, that becomes a warning: it must not fail a request whose
   * write has already happened.
   */
  readonly emit: Emit = (name, ...args) => {
    try {
      this.#emit(name, ...args);
    } catch (error) {
      warn('COATCHECK_LISTENER_FAILED', `A listener for the session event "${name}" threw: ${String(error)}`);
    }
  };
}
