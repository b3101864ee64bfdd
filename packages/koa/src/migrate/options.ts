import type { Awaitable, SessionsOptions, UserId } from '@coatcheck/core';
import { checkOptions, either, invalidOption, is, type Rule } from '@coatcheck/core/internal';
import { SESSIONS_RULES } from '@coatcheck/core/internal-adapter';
import type { Context } from 'koa';

/** What is used of a koa-session store. */
export interface OldStore {
  get(key: string, maxAge: never, options: { ctx: Context; rolling: boolean }): unknown;
  destroy(key: string, options: { ctx: Context }): unknown;
}

export type OldData = Record<string, unknown>;

/** How koa-session was set up, so that `session({ migrateFrom })` can read the sessions that it issued. */
export interface MigrateFromOptions {
  /** koa-session's `key`. Unless you changed it, that is `'koa.sess'`, or `'koa:sess'` up to version 5. */
  cookie: string;
  /** koa-session's `store`; for a `ContextStore`, `(ctx) => new ContextStore(ctx)`. Default: the data is in the cookie. */
  store?: OldStore | ((ctx: Context) => OldStore);
  /** Names the session's user, for `listForUser()` and `revokeUser()`. Default: the session has no `userId`. */
  userId?: (data: OldData) => Awaitable<UserId | null | undefined>;
  /** koa-session's `valid`. An old session for which it returns a falsy value is not adopted. */
  valid?: (ctx: Context, data: OldData) => unknown;
  /** koa-session's `decode`. Default: JSON in base64. */
  decode?: (value: string) => unknown;
  /** The keys that signed the old cookies. Default: `app.keys`. */
  keys?: SessionsOptions['keys'];
  /** Whether the old cookie was signed. Default: `true`. `false` needs `store`, since anyone can write an unsigned cookie. */
  signed?: boolean;
  /** The old cookie's path. A browser deletes the cookie only if this matches. Default: `'/'`. */
  path?: string;
  /** The old cookie's domain. A browser deletes the cookie only if this matches. Default: none. */
  domain?: string;
  /** Whether the old cookie was partitioned. A browser deletes it only if this matches. Default: `false`. */
  partitioned?: boolean;
}

const WHERE = 'session() migrateFrom';

export const isOldStore = (value: unknown): boolean =>
  ['get', 'destroy'].every((name) => typeof Object(value)[name] === 'function');

const text = (form: RegExp, expected: string): Rule => [
  (value) => typeof value === 'string' && form.test(value),
  expected,
];

const RULES = {
  cookie: text(
    /^[!-:<>-~]+$/,
    "the old cookie's name, such as 'koa.sess', or 'koa:sess' up to koa-session 5",
  ),
  store: either([isOldStore, "koa-session's store, with get() and destroy()"], is.function),
  userId: is.function,
  valid: is.function,
  decode: is.function,
  keys: SESSIONS_RULES.keys,
  signed: is.boolean,
  path: text(/^\/[!-:<-~]*$/, 'the old cookie\'s path, which starts with "/"'),
  domain: text(/^[\w.-]+$/, "the old cookie's domain, without scheme or port"),
  partitioned: is.boolean,
} satisfies Record<keyof MigrateFromOptions, Rule>;

const HINTS = {
  key: 'Use "cookie".',
  prefix: 'Leave it out: the old cookie holds the whole key, prefix included.',
  genid: 'Leave it out: the old cookie holds the whole key.',
  maxAge: 'Leave it out: each old session holds its own expiry.',
  encode: 'Only "decode" is needed.',
  ContextStore: 'Use store: (ctx) => new ContextStore(ctx).',
  externalKey: 'Only sessions whose key travels in a cookie can be adopted.',
};

export function checkMigrateFrom(options: MigrateFromOptions): void {
  checkOptions(WHERE, options, RULES, { required: ['cookie'], hints: HINTS });
  if (options.signed === false && options.store === undefined) {
    throw invalidOption(WHERE, 'anyone can forge an unsigned cookie, so "signed: false" needs "store".');
  }
  if (options.decode && options.store) {
    throw invalidOption(WHERE, 'koa-session does not use "decode" beside "store". Remove it.');
  }
}
