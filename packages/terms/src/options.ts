import type { Awaitable, UserId } from '@coatcheck/core';
import { checkOptions, either, invalidOption, is, oneOf, type Rule } from '@coatcheck/core/internal';
import type { RefusalHandler } from '@coatcheck/koa';
import { pathMatcher, pathOf, PATHS_RULE } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { checkDocuments, type TermsDocument } from './documents.js';
import { checkText, type TermsText } from './page/text.js';
import type { TermsPage } from './page/view.js';
import type { Acceptances } from './records/contract.js';

/** The options of `terms()`. */
export interface TermsOptions {
  /** What users must accept. A function runs for each signed-in request, so it should not need a query. */
  documents: readonly TermsDocument[] | ((ctx: Context) => Awaitable<readonly TermsDocument[]>);
  /** The id of the signed-in user. `undefined`, `null`, `false` and `''` mean an anonymous visitor. */
  user: (ctx: Context) => Awaitable<UserId | false | null | undefined>;
  /** `memoryAcceptances()`, `knexAcceptances({ knex })`, or an object of yours with these two methods. */
  acceptances: Pick<Acceptances, 'accept' | 'current'>;
  /** Where the page is served, written as a route is. Default: `'/terms'`. */
  path?: string;
  /** Requests that need no acceptance, such as logout and static files. A path may hold `:id` or end in `/*`. */
  exempt?: readonly (string | RegExp)[] | ((ctx: Context) => Awaitable<boolean>);
  /** With `'routes'`, only routes that use `requireTerms()` are gated. Default: `'app'`. */
  scope?: 'app' | 'routes';
  /**
   * Milliseconds for which a process trusts an acceptance that it has read, and so the longest that a withdrawal
   * takes to reach other processes. `0` reads on every request. Default: 60 seconds.
   */
  recheckAfter?: number;
  /** Keep `ctx.ip` with each acceptance. Behind a proxy it needs `app.proxy`. Default: `false`. */
  recordAddress?: boolean;
  /** Keep the `User-Agent` header with each acceptance. Default: `false`. */
  recordUserAgent?: boolean;
  /** Rewords or translates the page. Whatever is left out stays in English. */
  text?: Partial<TermsText> | ((ctx: Context) => Awaitable<Partial<TermsText>>);
  /** Answers in place of the built-in page. */
  render?: (ctx: Context, page: TermsPage) => unknown;
  /** Runs in place of the logout when a user declines. If it sets no response, the user is sent to the home page. */
  onDecline?: (ctx: Context) => unknown;
  /** Answers in place of the built-in refusals. Default: the one given to `session()`. */
  onRefusal?: RefusalHandler;
}

export interface Settings extends Omit<TermsOptions, 'documents' | 'exempt' | 'text'> {
  readonly path: string;
  readonly recheckAfter: number;
  isPage(path: string): boolean;
  exempt(ctx: Context, route: string): Awaitable<boolean>;
  documents(ctx: Context): Awaitable<readonly TermsDocument[]>;
  text(ctx: Context): Promise<TermsText>;
}

const RULES = {
  documents: either(
    [
      (value) => Array.isArray(value) && value.length > 0,
      'an array of one or more { id, version, title, url }',
    ],
    is.function,
  ),
  user: [is.function[0], "a function that gives the user's id, such as (ctx) => ctx.sessionControl.userId"],
  acceptances: [
    (value) => ['accept', 'current'].every((name) => typeof Object(value)[name] === 'function'),
    'the result of memoryAcceptances() or knexAcceptances({ knex })',
  ],
  path: [
    (value) => typeof value === 'string' && /^(\/[\w~@-][\w~@.-]*)+$/.test(value),
    "a path such as '/terms', of letters, digits and _ ~ @ . -, with no slash at the end",
  ],
  exempt: either(PATHS_RULE, is.function),
  scope: oneOf('app', 'routes'),
  recheckAfter: either(oneOf(0), is.age),
  recordAddress: is.boolean,
  recordUserAgent: is.boolean,
  text: either(is.object, is.function),
  render: is.function,
  onDecline: is.function,
  onRefusal: is.function,
} as const satisfies Record<keyof TermsOptions, Rule>;

export function resolveOptions(options: TermsOptions): Settings {
  checkOptions('terms()', options ?? {}, RULES, {
    required: ['documents', 'user', 'acceptances'],
    call: 'terms({ … })',
  });
  const { documents, path = '/terms', exempt = [], recheckAfter = 60_000, text = {} } = options;
  const isPage = pathMatcher([path]);
  const isListed = pathMatcher(typeof exempt === 'function' ? [] : exempt);

  function checked(list: readonly TermsDocument[]): readonly TermsDocument[] {
    if (checkDocuments(list).some(({ url }) => isPage(pathOf(url)))) {
      throw invalidOption(
        'terms()',
        `the gate's page would hide the document at ${path}. Set another "path".`,
      );
    }
    return list;
  }
  if (typeof documents !== 'function') checked(documents);
  if (typeof text !== 'function') checkText(text);

  return {
    ...options,
    path,
    recheckAfter,
    isPage,
    exempt: typeof exempt === 'function' ? (ctx) => exempt(ctx) : (_, route) => isListed(route),
    documents:
      typeof documents === 'function' ? async (ctx) => checked(await documents(ctx)) : () => documents,
    text: async (ctx) => checkText(typeof text === 'function' ? await text(ctx) : text),
  };
}
