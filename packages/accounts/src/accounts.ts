import { CoatcheckError } from '@coatcheck/core';
import { checkOptions, is, type Rule } from '@coatcheck/core/internal';
import type { RefusalHandler } from '@coatcheck/koa';
import {
  accountOf,
  basePathOf,
  beforeSession,
  sessionOf,
  mountOf,
  PATHS_RULE,
  refuse,
} from '@coatcheck/koa/internal';
import type { Context, Middleware } from 'koa';
import { BrowserAccounts } from './browser-accounts.js';
import { Links, linksOf } from './links.js';
import { keepingRedirects } from './redirects.js';
import { Scheme } from './scheme.js';

/** The options of `accounts()`. */
export interface AccountsOptions {
  /** The path before an account's index, as in `/u/1/inbox`. Your own routes cannot start with it. Default: `'/u'`. */
  prefix?: string;
  /** How many accounts one browser may hold. Each has a cookie, which every request carries. Default: 5. */
  max?: number;
  /** Paths that another server on this host answers, such as a proxy's sign-out. Redirects there get no prefix. */
  outside?: readonly (string | RegExp)[];
  /** Answers in place of the built-in page for `ACCOUNT_NOT_FOUND`. It runs before `session()`, so it has no session. */
  onRefusal?: RefusalHandler;
}

/** The number of cookies for one site that RFC 6265 asks every browser to keep. */
const MAX_ACCOUNTS = 50;

const RULES = {
  prefix: [
    (value) => typeof value === 'string' && /^(\/[\w~@-]+)+$/.test(value),
    "a path such as '/u', of letters, digits and _ ~ @ -, with no slash at the end",
  ],
  max: [
    (value) => is.count[0](value) && (value as number) <= MAX_ACCOUNTS,
    `a whole number from 1 to ${MAX_ACCOUNTS}`,
  ],
  outside: PATHS_RULE,
  onRefusal: is.function,
} as const satisfies Record<keyof AccountsOptions, Rule>;

/**
 * Lets one browser be logged in to several accounts, one for each tab. `/u/0/…` and `/u/1/…` have a session each, and
 * your routes see the path without that prefix. Add it before `session()`.
 *
 * @example
 * ```ts
 * app.use(accounts({ max: 3 }));
 * app.use(session({ store }));
 *
 * // Answers /me, /u/0/me, /u/1/me and /u/2/me.
 * router.get('/me', async (ctx) => {
 *   ctx.body = { user: ctx.sessionControl.userId, everyone: await ctx.accounts.list() };
 * });
 * ```
 */
export function accounts(options: AccountsOptions = {}): Middleware {
  checkOptions('accounts()', options, RULES, { call: 'accounts()' });
  const { prefix = '/u', max = 5, outside = [], onRefusal } = options;
  const scheme = new Scheme(prefix, max, outside);

  return beforeSession(async function accounts(ctx, next, selectAccount): Promise<void> {
    checkOrder(ctx);
    // For a request target such as "//a@#b", Koa's path is null. No route could match it.
    if ((ctx.path as string | null) === null) ctx.throw(400);
    const mount = mountOf(ctx);
    const { path } = ctx;
    // Under mount('/shop/'), the path has lost its first slash.
    const slash = path.startsWith('/') ? '' : '/';
    const named = scheme.split(slash + path);
    if (named === undefined && scheme.isBelowPrefix(slash + path)) {
      return refuse(ctx, 'ACCOUNT_NOT_FOUND', { back: `${basePathOf(ctx)}${mount}/`, handler: onRefusal });
    }

    const route = named?.route ?? slash + path;
    const links = new Links(ctx, { scheme, mount, index: named?.index, route: route + ctx.search });
    selectAccount({
      index: named?.index ?? 0,
      get base() {
        return links.base;
      },
    });
    ctx.accounts = ctx.state.accounts = new BrowserAccounts(ctx, links, max).accounts;
    ctx.state.url = links.url;

    if (named) ctx.path = route.slice(slash.length) || '/';
    try {
      await (named ? keepingRedirects(ctx, links, next) : next());
    } finally {
      if (named) ctx.path = path;
    }
  });
}

function checkOrder(ctx: Context): void {
  const wrong = (fix: string): CoatcheckError => new CoatcheckError('MIDDLEWARE_ORDER', `accounts() ${fix}`);
  if (accountOf(ctx)) throw wrong('ran twice for one request. Remove one.');
  if (sessionOf(ctx)) {
    throw wrong('picks the cookie that session() reads. Put app.use(accounts()) before app.use(session()).');
  }
  if (linksOf(ctx)) throw wrong('ran after subProfiles(). Put app.use(accounts()) first.');
}
