import { checkOptions, is } from '../check-options.js';
import type { Store } from './contract.js';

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
