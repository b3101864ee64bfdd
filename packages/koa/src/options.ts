import type { Awaitable, SessionManager, SessionsOptions } from '@coatcheck/core';
import { checkOptions, either, invalidOption, is, type Rule } from '@coatcheck/core/internal';
import {
  configOf,
  type SessionConfig,
  SessionManager as Manager,
  SESSIONS_RULES,
} from '@coatcheck/core/internal-adapter';
import type { Context } from 'koa';
import { accountOf } from './account.js';
import { checkMigrateFrom, isOldStore, type MigrateFromOptions } from './migrate/options.js';
import type { RefusalHandler } from './on-refusal.js';
import { isPrefix, localUrl, sessionMountOf, withoutSlash } from './paths.js';
import { type RefusalText, type WholeText, wholeText } from './text.js';

/** The options of `session()`: those of `createSessions()`, and these. */
export interface SessionOptions extends SessionsOptions<Context> {
  /** A manager from `createSessions()`, which then takes the store, keys, cookie and lifetimes. */
  sessions?: SessionManager;
  /** Make no store call until `await ctx.loadSession()`. Default: `false`. */
  lazy?: boolean;
  /** Carries the session in this request and response header instead of a cookie, for native apps. Default: none. */
  header?: string;
  /** Answers in place of the built-in page for `SESSION_INTERRUPTED`, `STORE_UNAVAILABLE` and form refusals. */
  onRefusal?: RefusalHandler;
  /** A prefix that a proxy strips, such as `'/portal'`, for every URL that Coatcheck makes. Default: none. */
  basePath?: string | ((ctx: Context) => string | undefined);
  /**
   * Your sign-in page. A refusal links to it when the visitor is signed out, in a new tab if the refusal holds their
   * text. Write a path as you write its route, such as `'/sign-in'`: `basePath`, the app's mount and the tab's
   * account are put in front. An `https:` URL, or what a function returns, is used as it is. Default: no link.
   */
  signInUrl?: string | ((ctx: Context) => string | undefined);
  /** Rewords or translates the refusals of all packages, and the send-again form. The rest stays in English. */
  text?: RefusalText | ((ctx: Context) => Awaitable<RefusalText | undefined>);
  /** Adopts the sessions that koa-session issued, each at its visitor's next request. Default: none. */
  migrateFrom?: MigrateFromOptions;
}

export interface Settings {
  readonly config: SessionConfig;
  readonly lazy: boolean;
  readonly header: string | undefined;
  readonly onRefusal: RefusalHandler | undefined;
  /** Without a trailing slash. */
  basePath(ctx: Context): string;
  /** The public URL of the sign-in page, with the base path and the account in front. */
  signInUrl(ctx: Context): string | undefined;
  text(ctx: Context): Awaitable<WholeText>;
}

const WHERE = 'session()';
const BASE_PATH: Rule = [
  (value) => typeof value === 'string' && isPrefix(withoutSlash(value)),
  "a URL-encoded path such as '/portal', with no host, query or dot segment",
];
const SIGN_IN_URL: Rule = [
  (value) =>
    typeof value === 'string' &&
    (localUrl(value) !== undefined || (/^https?:\/\//i.test(value) && URL.canParse(value))),
  "a path such as '/sign-in', or an http(s) URL",
];
const RULES = {
  ...SESSIONS_RULES,
  sessions: [(value: unknown) => configOf(value) !== undefined, 'what createSessions() returned'],
  lazy: is.boolean,
  header: [
    (value: unknown) =>
      typeof value === 'string' && /^(?!(set-)?cookie$|content-|sec-|host$|vary$)[a-z][\w-]*$/i.test(value),
    "a header of its own, such as 'X-Session'",
  ],
  onRefusal: is.function,
  basePath: either(BASE_PATH, is.function),
  signInUrl: either(SIGN_IN_URL, is.function),
  text: either(is.object, is.function),
  migrateFrom: [is.object[0], "an object such as { cookie: 'koa.sess' }"],
} as const;

const inCookie = (name: string): string => `Use cookie: { ${name} }.`;
const KOA_SESSION_HINTS = {
  key: `${inCookie('name')} To keep visitors logged in, give the old name to migrateFrom: { cookie }.`,
  name: inCookie('name'),
  path: inCookie('path'),
  domain: inCookie('domain'),
  httpOnly: inCookie('httpOnly'),
  secure: inCookie('secure'),
  sameSite: inCookie('sameSite'),
  partitioned: inCookie('partitioned'),
  secureProxy: inCookie('secure'),
  priority: 'The cookie has no Priority. Its attributes are set in "cookie".',
  maxage: 'Use "maxAge".',
  expires: 'Use "maxAge", or ctx.sessionControl.setExpiry(date) for one session.',
  secret: 'Use "keys", or app.keys.',
  signed: 'The cookie is always signed, with "keys" or app.keys.',
  overwrite: 'A response never has more than one session cookie.',
  renew: 'Use "rolling", which is throttled.',
  autoCommit: 'Saving is automatic; ctx.sessionControl.commit() saves early.',
  encode: 'Use "serializer".',
  decode: 'Use "serializer". Old cookies are read with migrateFrom: { decode }.',
  prefix: 'Use "namespace", or the "prefix" of redisStore().',
  ContextStore: 'Use "store". Old sessions are read with migrateFrom: { store }.',
  genid: 'Ids are always 256 random bits. Use "namespace" to keep apps apart.',
  externalKey: 'Use "header", or open(id) of the "sessions" manager.',
  valid: 'Check the session in a middleware, and call ctx.sessionControl.flush() to end it.',
  beforeSave: 'Change ctx.session in a middleware after session(), or listen to the "sessions" manager.',
};

function resolveBasePath(basePath: SessionOptions['basePath']): Settings['basePath'] {
  if (typeof basePath !== 'function') return () => withoutSlash(basePath ?? '');
  return (ctx) => {
    const path = basePath(ctx) ?? '';
    if (BASE_PATH[0](path)) return withoutSlash(path);
    throw invalidOption(WHERE, `"basePath" must return undefined or ${BASE_PATH[1]}.`);
  };
}

function resolveSignInUrl(
  signInUrl: SessionOptions['signInUrl'],
  basePath: Settings['basePath'],
): Settings['signInUrl'] {
  if (typeof signInUrl === 'function') {
    return (ctx) => {
      const url = signInUrl(ctx);
      if (url === undefined || SIGN_IN_URL[0](url)) return url;
      throw invalidOption(WHERE, `"signInUrl" must return undefined or ${SIGN_IN_URL[1]}.`);
    };
  }
  const path = localUrl(signInUrl);
  if (path === undefined) return () => signInUrl;
  return (ctx) => {
    const base = basePath(ctx);
    const mount = sessionMountOf(ctx);
    const front = mount === undefined ? (accountOf(ctx)?.base ?? base) : base + mount;
    // An app may have written the base path or the mount into the option already.
    const written = [front, base].find((each) => path.startsWith(`${each}/`)) ?? '';
    return front + path.slice(written.length);
  };
}

function resolveText(text: SessionOptions['text']): Settings['text'] {
  if (typeof text === 'function') return async (ctx) => wholeText(await text(ctx));
  const whole = wholeText(text);
  return () => whole;
}

export function resolveOptions(options: SessionOptions, extra: readonly unknown[]): Settings {
  // With `app.use(session)`, the arguments are `ctx` and `next`. checkOptions() names that mistake.
  const isApp = (value: unknown): boolean => typeof Object(value).use === 'function';
  if (isApp(options) || extra.some((value) => typeof value !== 'function')) {
    throw invalidOption(
      WHERE,
      'it does not take the app. Write app.use(session()) or app.use(session(options)).',
    );
  }
  if (isOldStore(options?.store) && !is.store[0](options.store)) {
    throw invalidOption(
      WHERE,
      '"store" is a koa-session store, which cannot write atomically. Use redisStore(), knexStore() or ' +
        'another of ours, and pass the old one as migrateFrom: { cookie, store }.',
    );
  }
  checkOptions(WHERE, options, RULES, { hints: KOA_SESSION_HINTS, call: WHERE });
  const {
    sessions,
    lazy = false,
    header,
    onRefusal,
    basePath,
    signInUrl,
    text,
    migrateFrom,
    ...own
  } = options;
  if (migrateFrom) checkMigrateFrom(migrateFrom);
  const misplaced = sessions && Object.entries(own).find(([, value]) => value !== undefined);
  if (misplaced) {
    throw invalidOption(
      WHERE,
      `beside "sessions", "${misplaced[0]}" would be ignored. Pass it to createSessions().`,
    );
  }
  const base = resolveBasePath(basePath);
  const site = { basePath: base, signInUrl: resolveSignInUrl(signInUrl, base), text: resolveText(text) };
  return { ...site, config: configOf(sessions ?? new Manager(WHERE, own))!, lazy, header, onRefusal };
}
