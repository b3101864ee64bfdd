import { checkOptions, either, is, oneOf, type Rule } from '@coatcheck/core/internal';
import type { RefusalHandler } from '@coatcheck/koa';
import { pathMatcher, PATHS_RULE } from '@coatcheck/koa/internal';
import type { Context } from 'koa';
import { DAY } from '../claims/entry.js';
import { DEFAULT_LEASE, DEFAULT_WAIT } from '../claims/work.js';
import { type Ignored, ignoring } from '../content/ignored.js';
import { DEFAULT_NAMES } from '../tokens/names.js';
import { type Once, ONCE_VALUES } from '../tokens/token.js';
import { TRUSTED_ORIGINS_RULE, type TrustedOrigins } from './origin.js';

export const DEFAULT_MAX_REPLAY_BYTES = 256 * 1024;

/** More names, or a function that overrules the guess with `true` or `false`. */
export type SecretFields = readonly string[] | ((name: string) => boolean | undefined);

/** What an `onDuplicate` function is told about the request that it answers. */
export interface Duplicate {
  /** Whether the first submission has finished. */
  readonly finished: boolean;
}

/** The options of `formToken()`. */
export interface FormTokenOptions {
  /**
   * Requests to leave unguarded: webhooks, and routes that have a `formToken()` of their own. A path may hold a
   * router's `:id`, and may end in `/*` for everything below it.
   */
  skip?: readonly (string | RegExp)[] | ((ctx: Context) => boolean | Promise<boolean>);
  /**
   * How often a form may run, unless it says so itself with `formField({ once })`. `true`: once. `'per-click'`: once
   * for each press of its button. `false`: for every request, so that only forgery is checked. Default: `true`.
   */
  once?: Once;
  /**
   * Paths whose handlers are all behind `exactlyOnce()`, for routes that the guard cannot see: behind a mount, or
   * under a tracer. A request that fails or dies on its way to such a handler can then be sent again. Default: none.
   */
  exactlyOncePaths?: readonly (string | RegExp)[];
  /**
   * By default, a 4xx from your handler lets the visitor send the same form again. With `false` it does not: they get
   * the same 4xx until they change a field or you call `release()`. Default: `true`.
   */
  autoRelease?: boolean;
  /** The name of the token's field in a form or a JSON body. Default: `'_token'`. */
  field?: string;
  /** The header in which scripts send a token and get the next. Default: `'X-Form-Token'`. */
  header?: string;
  /** What a duplicate gets: the first answer (the default), a 409, or what this function sets on `ctx`. */
  onDuplicate?: 'replay' | 'reject' | ((ctx: Context, duplicate: Duplicate) => unknown);
  /** Milliseconds for which the same content counts as a duplicate even with a new token. Default: off. */
  sameContentWithin?: number | 'session' | false;
  /** Fields that may differ between duplicates, such as a captcha's answer. */
  ignoreFields?: readonly string[];
  /**
   * A refusal page shows what the visitor typed, except for fields that are named like passwords and card numbers. List
   * more fields to leave out here. Or pass a function of the field's name, which returns `true` or `false` to overrule
   * the guess.
   */
  secretFields?: SecretFields;
  /** Other origins that may post, such as `'https://*.example.com'`, or a function of one. They need a token too. */
  trustedOrigins?: TrustedOrigins;
  /** Also accept `X-XSRF-TOKEN`, from a cookie that axios and Angular read. */
  xsrfCookie?: boolean;
  /** Answer 400 to a request without an `Idempotency-Key`. Default: `false`. */
  requireIdempotencyKey?: boolean;
  /** Milliseconds for which a token is valid, and its submission remembered. Default: 24 hours. */
  tokenMaxAge?: number;
  /** Milliseconds that a duplicate waits for the first answer before it gets a 409. Default: 30 seconds. */
  wait?: number;
  /** Milliseconds of silence after which a running handler's process counts as dead. Default: 15 seconds. */
  lease?: number;
  /** Bytes of body to keep for replay. A larger answer's duplicates get a 409. Default: 256 KiB. */
  maxReplayBytes?: number;
  /** Answers in place of the built-in refusals. Default: the one given to `session()`. */
  onRefusal?: RefusalHandler;
}

export interface Settings extends Required<
  Omit<FormTokenOptions, 'skip' | 'onRefusal' | 'ignoreFields' | 'exactlyOncePaths'>
> {
  /** The options behind these settings, for a route's guard to build on. */
  readonly options: FormTokenOptions;
  readonly skip: ((ctx: Context) => boolean | Promise<boolean>) | undefined;
  readonly onRefusal: RefusalHandler | undefined;
  readonly ignored: Ignored;
  readonly isExactlyOncePath: (path: string) => boolean;
  /** Milliseconds for which a token's claim is kept: longer than any guard on the way would accept the token. */
  readonly tokenTtl: number;
}

/** Allows for servers whose clocks differ. */
const CLOCK_SKEW = 60_000;

/** Headers that cannot carry a token, because a browser or the guard gives them another meaning. */
const TAKEN_HEADER =
  /^(sec-.*|content-.*|(set-)?cookie|host|origin|referer|accept|location|idempotency-key)$/i;

export const SHARED_RULES = {
  autoRelease: is.boolean,
  exactlyOncePaths: PATHS_RULE,
  ignoreFields: is.texts,
  lease: is.delay,
  maxReplayBytes: is.count,
  onRefusal: is.function,
};

const RULES = {
  ...SHARED_RULES,
  skip: either(PATHS_RULE, is.function),
  once: oneOf(...ONCE_VALUES),
  // Body parsers nest a name that has a dot or a bracket, and read one of digits as an index.
  field: [
    (value) => typeof value === 'string' && /^[a-z_][\w-]*$/i.test(value) && !(value in Object.prototype),
    "a name such as '_csrf', of letters, digits, _ and -",
  ],
  header: [
    (value) => typeof value === 'string' && /^[a-z][\w-]*$/i.test(value) && !TAKEN_HEADER.test(value),
    "a header of its own, such as 'X-CSRF-Token'",
  ],
  onDuplicate: either(oneOf('replay', 'reject'), is.function),
  sameContentWithin: either(is.duration, oneOf('session', false)),
  secretFields: either(is.texts, is.function),
  trustedOrigins: TRUSTED_ORIGINS_RULE,
  xsrfCookie: is.boolean,
  requireIdempotencyKey: is.boolean,
  tokenMaxAge: is.age,
  wait: either(oneOf(0), is.delay),
} as const satisfies Record<keyof FormTokenOptions, Rule>;

/** Returns the options that are set. */
export function checkFormTokenOptions(options: FormTokenOptions): FormTokenOptions {
  checkOptions('formToken()', options, RULES, { call: 'formToken()' });
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}

function skipping(skip: readonly (string | RegExp)[]): (ctx: Context) => boolean {
  const matches = pathMatcher(skip);
  return (ctx) => matches(ctx.path);
}

/** A route's guard starts from the app-wide guard's options, except for `skip`. */
export function resolveSettings(own: FormTokenOptions, outer?: Settings): Settings {
  const options = { ...outer?.options, ...own };
  const { skip } = own;
  const { onRefusal, field = DEFAULT_NAMES.field, ignoreFields = [], tokenMaxAge = DAY } = options;
  return {
    ...DEFAULT_NAMES,
    once: true,
    autoRelease: true,
    onDuplicate: 'replay',
    sameContentWithin: false,
    secretFields: [],
    trustedOrigins: [],
    xsrfCookie: false,
    requireIdempotencyKey: false,
    wait: DEFAULT_WAIT,
    lease: DEFAULT_LEASE,
    maxReplayBytes: DEFAULT_MAX_REPLAY_BYTES,
    ...options,
    options,
    skip: typeof skip === 'object' ? skipping(skip) : skip,
    onRefusal,
    isExactlyOncePath: pathMatcher(options.exactlyOncePaths ?? []),
    ignored: ignoring([field, ...ignoreFields]),
    tokenMaxAge,
    tokenTtl: Math.max(tokenMaxAge + CLOCK_SKEW, outer?.tokenTtl ?? 0),
  };
}
