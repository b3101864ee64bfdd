import { checkOptions, is } from '../check-options.js';
import type { Store } from './contract.js';

/** The options of `cookieStore()`. */
export interface CookieStoreOptions {
  /**
   * A server-side store that records form submissions, so that each runs once. Default: this process's memory, which
   * is refused in production if the app guards its forms.
   */
  ledger?: Store;
}

/** What `cookieStore()` returns. Pass it as the `store` option. */
export interface CookieStore {
  /** Tells it apart from a server-side store. */
  readonly kind: 'cookie';
  /** The `ledger` option, if one was given. */
  readonly ledger: Store | undefined;
}

/**
 * Keeps the session in the cookie itself, encrypted and authenticated, with its expiry inside. The server then cannot
 * list or revoke sessions, and a copy of a cookie still works after a logout. When parallel requests change the
 * session, only the last response's changes are kept.
 *
 * @example
 * ```ts
 * app.use(session({ store: cookieStore({ ledger: fileStore({ directory: './data' }) }) }));
 * ```
 */
export function cookieStore(options: CookieStoreOptions = {}): CookieStore {
  checkOptions('cookieStore()', options, { ledger: is.store });
  return { kind: 'cookie', ledger: options.ledger };
}

export const isCookieStore = (store: unknown): store is CookieStore =>
  (store as Partial<CookieStore> | null | undefined)?.kind === 'cookie';
