import type { SessionManager, SessionsOptions } from '@coatcheck/core';
import {
  checkOptions,
  invalidOption,
  is,
  type Runtime,
  runtimeOf,
  SessionManager as Manager,
  SESSIONS_RULES,
} from '@coatcheck/core/internal';
import type { Context } from 'koa';
import type { RefusalHandler } from './refusal.js';

export interface SessionOptions extends SessionsOptions<Context> {
  /** A manager from `createSessions()`, which then takes the store, keys, cookie and lifetimes. */
  sessions?: SessionManager;
  /** Make no store call until `await ctx.loadSession()`. Default: `false`. */
  lazy?: boolean;
  /** Answers in place of the built-in page for `SESSION_INTERRUPTED`, `STORE_UNAVAILABLE` and form refusals. */
  onRefusal?: RefusalHandler;
}

export interface Settings {
  readonly runtime: Runtime;
  readonly lazy: boolean;
  readonly onRefusal: RefusalHandler | undefined;
}

const WHERE = 'session()';
const RULES = {
  ...SESSIONS_RULES,
  sessions: [(value: unknown) => runtimeOf(value) !== undefined, 'what createSessions() returned'],
  lazy: is.boolean,
  onRefusal: is.function,
} as const;

const inCookie = (name: string): string => `Use cookie: { ${name} }.`;
const KOA_SESSION_HINTS = {
  key: inCookie('name'),
  name: inCookie('name'),
  path: inCookie('path'),
  domain: inCookie('domain'),
  httpOnly: inCookie('httpOnly'),
  secure: inCookie('secure'),
  sameSite: inCookie('sameSite'),
  partitioned: inCookie('partitioned'),
  secret: 'Use "keys", or app.keys.',
  signed: 'The cookie is always signed, with "keys" or app.keys.',
  overwrite: 'A response never has more than one session cookie.',
  renew: 'Use "rolling", which is throttled.',
  autoCommit: 'Saving is automatic; ctx.sessionControl.commit() saves early.',
  encode: 'Use "serializer".',
  decode: 'Use "serializer".',
  prefix: 'Use "namespace", or the "prefix" of redisStore().',
  ContextStore: 'Use "store".',
  genid: 'Ids are always 256 random bits. Use "namespace" to keep apps apart.',
  externalKey: 'Ids travel only in the cookie. Elsewhere, use open(id) of the "sessions" manager.',
  valid: 'Check the session in a middleware, and call ctx.sessionControl.flush() to end it.',
  beforeSave: 'Change ctx.session in a middleware after session(), or listen to the "sessions" manager.',
};

export function resolveOptions(options: SessionOptions, extra: readonly unknown[]): Settings {
  if (typeof (options as { throw?: unknown } | null)?.throw === 'function') {
    throw invalidOption(WHERE, 'call it to get the middleware: app.use(session()).');
  }
  if (extra.length > 0 || typeof (options as { use?: unknown } | null)?.use === 'function') {
    throw invalidOption(
      WHERE,
      'it does not take the app. Write app.use(session()) or app.use(session(options)).',
    );
  }
  checkOptions(WHERE, options, RULES, { hints: KOA_SESSION_HINTS });
  const { sessions, lazy = false, onRefusal, ...own } = options;
  const misplaced = sessions && Object.entries(own).find(([, value]) => value !== undefined);
  if (misplaced) {
    throw invalidOption(
      WHERE,
      `beside "sessions", "${misplaced[0]}" would be ignored. Pass it to createSessions().`,
    );
  }
  return { runtime: runtimeOf(sessions ?? new Manager(WHERE, own))!, lazy, onRefusal };
}
