import { randomText } from '../../crypto/random.js';
import { unavailable } from '../../errors.js';
import { withTimeLimit } from '../../time-limit.js';
import type { Awaitable, Fields, Patch, Store } from '../contract.js';
import { withChanges } from '../fields.js';
import { COPY, entryKeyOf, PENDING_WRITE, pendingWritesOf, VERSION } from './entry.js';
import { type CallInner, Operations } from './operations.js';

type Changes = NonNullable<Patch['set']>;

/** A read can go on without the cache, but a write cannot. So a write waits this many times as long. */
const WRITE_TIMEOUT_FACTOR = 4;
const UPSERT_ATTEMPTS = 10;
const LONGEST_TIMER = 2 ** 31 - 1;

const newVersion = (): string => randomText(12);
const withoutCopy = (version: string): Map<string, string | null> =>
  new Map<string, string | null>().set(VERSION, version).set(COPY, null);

/** The steps that cachedStore() takes in its cache. Each is safe even if it takes effect long after it timed out. */
export class Cache {
  readonly #store: Store;
  readonly #operations: Operations;
  readonly #ttl: number;
  readonly #readTimeout: number;
  readonly #writeTimeout: number;
  readonly #probeKey = entryKeyOf(randomText(12));
  #isFailing = false;
  #isProbing = false;

  constructor(store: Store, ttl: number, timeout: number) {
    this.#store = store;
    this.#operations = new Operations(store);
    this.#ttl = ttl;
    this.#readTimeout = timeout;
    this.#writeTimeout = Math.min(timeout * WRITE_TIMEOUT_FACTOR, LONGEST_TIMER);
  }

  /** After a failure, reads skip the cache. One background read at a time finds out whether it is back. */
  shouldRead(key: string, now: number): boolean {
    if (!this.#isFailing) return true;
    if (!this.#isProbing) {
      this.#isProbing = true;
      const done = (): void => void (this.#isProbing = false);
      this.read(key, now).then(done, done);
    }
    return false;
  }

  async read(key: string, now: number): Promise<Fields | undefined> {
    return (await this.#forRead(() => this.#store.read(key, now)))?.fields;
  }

  /** After a miss, gives the version to pass to `fill`. Gives `undefined` if a write is pending or came first. */
  async beginFill(key: string, entry: Fields | undefined, now: number): Promise<string | undefined> {
    const version = newVersion();
    const set = withoutCopy(version);
    if (entry === undefined)
      return (await this.#forRead(() => this.#create(key, set, now))) ? version : undefined;

    const writes = pendingWritesOf(entry);
    if (writes.some((name) => Number(entry.get(name)) > now)) return undefined;
    if (writes.length === 0 && entry.has(VERSION) && !entry.has(COPY)) return entry.get(VERSION);

    // The entry is damaged, or the processes that began its pending writes have crashed. Start it afresh.
    for (const name of writes) set.set(name, null);
    return (await this.#patchIfVersion(key, entry.get(VERSION) ?? null, set, now)) ? version : undefined;
  }

  /** Stores a copy, unless a write has begun or ended since `beginFill`. */
  async fill(key: string, version: string, copy: string, now: number): Promise<void> {
    await this.#patchIfVersion(key, version, new Map([[COPY, copy]]), now);
  }

  /** Removes the copy and notes a pending write. Gives the version to pass to `endWrite`. */
  async beginWrite(key: string, now: number): Promise<string> {
    const version = newVersion();
    const set = withoutCopy(version).set(PENDING_WRITE + version, String(now + this.#ttl));
    await this.#forWrite((call) => this.#upsert(call, key, set, now));
    return version;
  }

  /**
   * Stores the copy if nothing else has touched the entry since `beginWrite`. Otherwise it removes whatever copy is
   * there, and throws if it cannot: the cache may have evicted the pending write, and a reader may then have stored
   * the old record again.
   */
  async endWrite(key: string, version: string, copy: string | undefined, now: number): Promise<void> {
    const ended = (): Map<string, string | null> =>
      withoutCopy(newVersion()).set(PENDING_WRITE + version, null);
    if (copy !== undefined) {
      if (await this.#patchIfVersion(key, version, ended().set(COPY, copy), now).catch(() => false)) return;
    }
    await this.#forWrite((call) => this.#upsert(call, key, ended(), now));
  }

  /**
   * Throws unless the entry can be written now, or without a key, unless all of the cache's servers answer. It makes
   * a write that changes nothing, because a cache that is full or read-only still answers reads.
   */
  async checkWritable(key: string | undefined, now: number): Promise<void> {
    await this.#forWrite(async (call) => {
      await call(() => this.#store.checkWritable?.(key, now));
      const target = key ?? this.#probeKey;
      if ((await call(() => this.#store.patch(target, {}, now))) === 'applied') return;
      await call(() => this.#create(target, withoutCopy(newVersion()), now));
    });
  }

  async purge(now: number): Promise<void> {
    await this.#withinLimit(this.#writeTimeout, (call) => call(() => this.#store.purge(now)));
  }

  #create(key: string, set: Changes, now: number): Awaitable<boolean> {
    const fields = withChanges(new Map(), set);
    return this.#store.create(key, { fields, expiresAt: now + this.#ttl, group: key }, now);
  }

  async #patchIfVersion(key: string, version: string | null, set: Changes, now: number): Promise<boolean> {
    const patch = { set, expect: new Map([[VERSION, version]]), expiresAt: now + this.#ttl };
    return (await this.#forRead(() => this.#store.patch(key, patch, now))) === 'applied';
  }

  async #upsert(call: CallInner, key: string, set: Changes, now: number): Promise<void> {
    const patch = { set, expiresAt: now + this.#ttl };
    for (let attempt = 0; attempt < UPSERT_ATTEMPTS; attempt++) {
      if ((await call(() => this.#store.patch(key, patch, now))) === 'applied') return;
      if (await call(() => this.#create(key, set, now))) return;
    }
    throw new Error('The cache keeps dropping the entry.');
  }

  /** Makes one call under the shorter time limit, for a caller that can go on without the cache. */
  #forRead<T>(run: () => Awaitable<T>): Promise<T> {
    return this.#noteHealth(this.#withinLimit(this.#readTimeout, (call) => call(run)));
  }

  /** Makes calls under the longer time limit. If they fail, the write to the store fails with `STORE_UNAVAILABLE`. */
  async #forWrite(run: (call: CallInner) => Promise<void>): Promise<void> {
    try {
      await this.#noteHealth(this.#withinLimit(this.#writeTimeout, run));
    } catch (cause) {
      throw unavailable('could not update its cache, which might otherwise serve an old record', cause);
    }
  }

  #withinLimit<T>(limit: number, run: (call: CallInner) => Promise<T>): Promise<T> {
    const operation = this.#operations.run(run);
    return withTimeLimit(operation, limit, () => {
      this.#operations.timedOut(operation);
      return new Error(`The cache did not answer within ${limit} ms.`);
    });
  }

  async #noteHealth<T>(operation: Promise<T>): Promise<T> {
    try {
      const result = await operation;
      this.#isFailing = false;
      return result;
    } catch (error) {
      this.#isFailing = true;
      throw error;
    }
  }
}
