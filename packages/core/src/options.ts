import { either, is, oneOf, type Rule } from './check-options.js';
import type { CookieOptions } from './cookies/settings.js';
import { isKeys, type Keys } from './crypto/keys.js';
import type { Serializer } from './records/serializer.js';
import type { Store } from './stores/contract.js';
import { type CookieStore, isCookieStore } from './stores/cookie.js';

/** The options of `createSessions()`. `session()` takes them too. */
export interface SessionsOptions<Request = unknown> {
  /** Where sessions are kept. Default: `memoryStore()`, which is lost on restart and warns in production. */
  store?: Store | CookieStore;
  /**
   * Secret keys for cookies. The first key signs new cookies, and a cookie signed with any of them is accepted.
   * Default: Koa's `app.keys`. Production refuses to run without a key.
   */
  keys?: Keys;
  /**
   * When several apps share keys and a store, each accepts only the sessions of its own namespace. Default: the
   * cookie's name and path. Changing it ends all sessions.
   */
  namespace?: string;
  /** The session cookie's name and attributes. */
  cookie?: CookieOptions<Request>;
  /** Milliseconds from the last change until a session expires. Default: 14 days. */
  maxAge?: number;
  /**
   * Extends the session on every request, not only on a change. To save writes, a session is extended at most once a
   * minute, or once in a tenth of its `maxAge` if that is shorter. Default: `false`.
   */
  rolling?: boolean;
  /** Milliseconds from creation or login after which a session ends, however active. Default: none. */
  absoluteMaxAge?: number;
  /** Send the cookie without an expiry. The server still applies `maxAge`. Default: `false`. */
  expireAtBrowserClose?: boolean;
  /** A login beyond this number ends the user's oldest session. Default: no limit. */
  maxSessionsPerUser?: number;
  /** Encodes each value. Default: JSON, plus `Date`, `Map`, `Set`, `BigInt` and bytes. */
  serializer?: Serializer;
  /** Milliseconds to wait for a store call before answering 503. Default: 5 seconds. */
  storeTimeout?: number;
  /** Bytes of encoded data that one session may hold. A save beyond it is an error. Default: 1 MiB. */
  maxBytes?: number;
  /** Milliseconds between sweeps for expired records, or `false` for none. Default: 10 minutes. */
  sweepInterval?: number | false;
  /** The time in milliseconds, for tests of expiry. Default: `Date.now`. */
  clock?: () => number;
}

export const SESSIONS_RULES = {
  store: [(value) => isCookieStore(value) || is.store[0](value), `${is.store[1]}; or cookieStore()`],
  keys: [isKeys, 'an array of secret strings, or a Keygrip'],
  namespace: is.text,
  cookie: is.object,
  maxAge: [is.age[0], `${is.age[1]}. For a cookie that ends with the browser, set "expireAtBrowserClose"`],
  rolling: is.boolean,
  absoluteMaxAge: is.age,
  expireAtBrowserClose: is.boolean,
  maxSessionsPerUser: is.count,
  serializer: [
    (value) => ['stringify', 'parse'].every((name) => typeof Object(value)[name] === 'function'),
    'an object with stringify(value) and parse(text)',
  ],
  storeTimeout: is.delay,
  maxBytes: is.count,
  sweepInterval: either(is.delay, oneOf(false)),
  clock: is.function,
} as const satisfies Record<keyof SessionsOptions, Rule>;
