import { checkOptions, is } from '../check-options.js';
import type { Store, StoredRecord } from './contract.js';
import { meets, withChanges } from './fields.js';

export interface CookieStoreOptions {
  /** Where form submissions are claimed. Default: this process's memory, which production refuses. */
  ledger?: Store;
}

export interface CookieStore {
  readonly kind: 'cookie';
  readonly ledger: Store | undefined;
}

/**
 * Keeps the session in the cookie itself, encrypted and authenticated, with its expiry inside. The server then
 * cannot list or revoke sessions, a copy of a cookie outlives a logout, and of parallel writes the last wins.
 */
export function cookieStore(options: CookieStoreOptions = {}): CookieStore {
  checkOptions('cookieStore()', options, { ledger: is.store });
  return { kind: 'cookie', ledger: options.ledger };
}

export const isCookieStore = (store: unknown): store is CookieStore =>
  (store as Partial<CookieStore> | null | undefined)?.kind === 'cookie';

/** Holds a cookie's record for one request, so that a session is saved the same way wherever it lives. */
export function scratchStore(): Store {
  const records = new Map<string, StoredRecord>();
  const read = (key: string, now: number): StoredRecord | undefined => {
    const record = records.get(key);
    return record && record.expiresAt > now ? record : undefined;
  };
  return {
    read,
    create: (key, record, now) => !read(key, now) && Boolean(records.set(key, record)),
    patch(key, { set, expiresAt, expect }, now) {
      const record = read(key, now);
      if (!record || !meets(record.fields, expect)) return record ? 'conflict' : 'absent';
      records.set(key, { fields: withChanges(record.fields, set), expiresAt: expiresAt ?? record.expiresAt });
      return 'applied';
    },
    delete: (key) => (records.delete(key) ? 'applied' : 'absent'),
    list: () => new Map(),
    purge: () => 0,
  };
}
