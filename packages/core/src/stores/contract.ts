/** A store that does no I/O may answer at once; every other returns a promise. */
export type Awaitable<T> = T | Promise<T>;

/** Names and values are any JavaScript strings, NUL and lone surrogates included, and come back exactly. */
export type Fields = ReadonlyMap<string, string>;

/** Once a record has been passed to a store or returned by it, nobody changes the object. A store need not copy it. */
export interface StoredRecord {
  /** May be empty. Order is not kept. */
  readonly fields: Fields;
  /** Whole milliseconds since the epoch. From this moment on, the record is absent for every operation. */
  readonly expiresAt: number;
  /** What `list` finds the record by. It has the form of a key, and never changes. */
  readonly owner?: string | undefined;
}

interface WriteHints {
  /**
   * The caller reports no success that depends on this write alone, so the store may answer before the write is on disk
   * or on a replica. Everyone sees the write at once, and only a crash of the store can lose it. A store that follows
   * the hint must keep writes in order: once a later write has been confirmed, this one is safe too. Other stores
   * ignore the hint.
   */
  readonly deferFlush?: boolean | undefined;
}

/** What `create` writes. */
export interface NewRecord extends StoredRecord, WriteHints {
  /**
   * Only for stores that evict live records; others ignore it and must not write it down.
   * A group is evicted whole or not at all, and a record without one is never evicted.
   */
  readonly group?: string | undefined;
  /** The group must exist already. If it was evicted, `create` throws, since an earlier claim may be lost. */
  readonly joinsGroup?: boolean | undefined;
  /** The key is random and was made for this record, so nobody can have read it. A cache has nothing to remove. */
  readonly hasNewKey?: boolean | undefined;
}

/** Each named field must hold this value; `null` means that it must not exist. */
export type Expectation = ReadonlyMap<string, string | null>;

/** What `patch` changes in a record, and on what condition. */
export interface Patch extends WriteHints {
  /** Fields to write; `null` removes one. Fields not named stay as they are. */
  readonly set?: ReadonlyMap<string, string | null> | undefined;
  /** The new deadline, earlier or later. One that has passed ends the record. */
  readonly expiresAt?: number | undefined;
  /** The patch applies only if the record holds these fields. Otherwise the result is `'conflict'`. */
  readonly expect?: Expectation | undefined;
  /**
   * Only for stores that evict; others ignore it. It names a field in `set` that the store may drop when it runs
   * short of room, and should drop before it evicts a record or refuses a write.
   */
  readonly expendable?: string | undefined;
  /**
   * In a transaction only: the caller's next call is `commit()`. To save a round trip, a store may answer `'applied'`
   * at once, and send the patch with the COMMIT. If the patch then does not apply, `commit()` rolls back, and rejects
   * with a `TRANSACTION_ENDED` error whose `cause` is `'conflict'`. Other stores ignore it.
   */
  readonly lastBeforeCommit?: boolean | undefined;
}

/** After `'absent'` or `'conflict'`, nothing has changed. */
export type WriteResult = 'applied' | 'absent' | 'conflict';

/**
 * Where records live. A store holds no policy and reads no clock: `now` comes with every call.
 *
 * Keys are 1 to 128 characters of `A-Z a-z 0-9 _ - :`, and letter case matters. Each operation on one key is
 * atomic across every process that shares the store. A store that cannot answer throws; it never reports an
 * outage as an absent record. Its errors hold no key and no field.
 */
export interface Store {
  /** `undefined` if absent or expired. A live record whose fields cannot be decoded comes back with none. */
  read(key: string, now: number): Awaitable<StoredRecord | undefined>;

  /** Writes only if the key is absent or expired. Of any number of parallel calls, one returns `true`. */
  create(key: string, record: NewRecord, now: number): Awaitable<boolean>;

  /** Never creates. Parallel patches of different fields all hold; only `expect` causes a conflict. */
  patch(key: string, patch: Patch, now: number): Awaitable<WriteResult>;

  /** Safe to repeat: the second call finds the record `'absent'`. */
  delete(key: string, now: number, expect?: Expectation): Awaitable<WriteResult>;

  /** An owner's live records by key. It has every record that was live throughout the call. */
  list(owner: string, now: number): Awaitable<ReadonlyMap<string, StoredRecord>>;

  /** Frees expired records without blocking other calls, and counts them. 0 if they go by themselves. */
  purge(now: number): Awaitable<number>;

  /** Optional. `cachedStore()` calls it once on its cache, which from then on need not warn that it may evict. */
  serveAsCache?(): void;

  /**
   * Optional. Called with the promise that one of these methods returned, once its caller has stopped waiting for it.
   * The connection may have gone silent, so the store should not give it to another call. The caller takes back a
   * write when that promise settles, so it should settle only once the write can no longer take effect.
   */
  timedOut?(call: Promise<unknown>): void;

  /**
   * Optional, for a store whose reads can show a write that its replica does not have yet. Resolves to `true` once
   * the record holds these fields and is as safe from a failover as any confirmed write, and to `false` if it does
   * not hold them. Call it before telling a client of a success that was only read from the store.
   */
  confirm?(key: string, expect: Expectation, now: number): Promise<boolean>;

  /** Optional. Two store objects with the same value here keep their records in the same place. */
  readonly location?: object;

  /** Optional. The time on the store's own server, in milliseconds since the epoch; `undefined` if it won't say. */
  time?(): Promise<number | undefined>;

  /**
   * Optional. Throws if the store can tell that a write to this key would fail. `undefined` stands for a key that has
   * not been chosen yet, and so may belong to any of the store's servers.
   */
  checkWritable?(key: string | undefined, now: number): Awaitable<void>;

  /** Optional. Opens a transaction that the app's own writes can join. The caller must commit or roll it back. */
  begin?(): Promise<StoreTransaction>;
}

/** The app's writes through `trx` and the records written through `store` take effect together or not at all. */
export interface StoreTransaction {
  /** What the app's handler runs its queries on: a knex transaction. */
  readonly trx: unknown;

  /** The same transaction in the shape of the driver's own client. Reading it throws if the driver has none. */
  readonly client?: unknown;

  /**
   * The same records, on the transaction's own connection; it never needs a second one. It sees its own writes, and
   * the latest that others committed. Where the database cannot show those, a write that rests on an older record
   * throws. Once the transaction is over, for whatever reason, every call throws.
   */
  readonly store: Store;

  /** Resolves only if the commit took effect. A rejection means rolled back, or not known: read a record to tell. */
  commit(): Promise<void>;

  /** Never rejects, and is safe to repeat or to call after `commit`. Later queries on `trx` fail. */
  rollback(): Promise<void>;
}
