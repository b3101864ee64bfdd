// A visitor for an app's own tests. It has a real session and real tokens, so the guard checks it like any other.
import type { SessionData, SessionManager, SessionProfile, UserId } from '@coatcheck/core';
import { checkOptions } from '@coatcheck/core/internal';
import { createTestClient } from '@coatcheck/koa/internal';
import { DEFAULT_NAMES, headersInUse } from './tokens/names.js';
import type { TokenOptions } from './tokens/template-options.js';
import { kindFor, makeToken, ONCE_VALUES } from './tokens/token.js';

/** Who the visitor is, and what their session holds. */
export interface TestVisitorOptions {
  /** Logs the visitor in. Default: an anonymous visitor. */
  userId?: UserId;
  /** What `login()` keeps about the user. It needs `userId`. */
  profile?: SessionProfile;
  /** What `ctx.session` holds. Default: nothing. */
  data?: Partial<SessionData>;
}

/** A visitor with a saved session, for any HTTP client. */
export interface TestVisitor {
  /**
   * Gives the session's cookie and a new token, for one submission. Send the same headers again to make a duplicate.
   * `once` means what it does in `formField({ once })`.
   */
  headers(options?: TokenOptions): Record<string, string>;
  /** Reads the session's data from the store. It is `undefined` once the session has ended or expired. */
  session(): Promise<SessionData | undefined>;
}

/** What is used of a Koa app, whatever its types of state and context. */
interface App {
  readonly middleware: readonly object[];
  readonly keys?: unknown;
  readonly env?: string;
}

const HEADERS_RULES = {
  once: [(value: unknown) => ONCE_VALUES.some((each) => each === value), "true, 'per-click' or false"],
} as const;

/**
 * Saves a session in the app's store, and gives the headers with which a test acts as its visitor. The session and
 * its tokens are real, so the guard stays on in your tests.
 *
 * @param appOrManager The Koa app. If its `session()` is in a router or a mount, pass the `sessions` manager.
 * @example
 * ```ts
 * const visitor = await testVisitor(app, { userId: 7 });
 * const headers = visitor.headers();
 *
 * await fetch('http://127.0.0.1:3000/orders', { method: 'POST', headers });
 * await fetch('http://127.0.0.1:3000/orders', { method: 'POST', headers }); // a duplicate, which does not run
 * ```
 */
export async function testVisitor(
  appOrManager: App | SessionManager,
  options: TestVisitorOptions = {},
): Promise<TestVisitor> {
  const client = await createTestClient(appOrManager, options);
  return {
    headers(tokenOptions = {}) {
      checkOptions('visitor.headers()', tokenOptions, HEADERS_RULES);
      const token = makeToken(client.secrets(), kindFor(tokenOptions.once), client.now(), undefined);
      // We cannot tell which guard the request will meet, so the token goes in the header of every guard there is.
      const names = headersInUse.size > 0 ? [...headersInUse] : [DEFAULT_NAMES.header];
      return { ...Object.fromEntries(names.map((name) => [name.toLowerCase(), token])), ...client.headers() };
    },
    session: client.readData,
  };
}
