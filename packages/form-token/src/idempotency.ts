import { CoatcheckError, memoryStore, type Store } from '@coatcheck/core';
import { checkOptions, is, Ledger, warn } from '@coatcheck/core/internal';
import type { RefusalHandler } from '@coatcheck/koa';
import { answerSessionError, pathMatcher, sessionOf } from '@coatcheck/koa/internal';
import type { Context, Middleware, Next } from 'koa';
import { Attempt } from './claims/attempt.js';
import { DAY, type Verdict } from './claims/entry.js';
import { ownLedger } from './claims/ledgers.js';
import { DEFAULT_LEASE, DEFAULT_WAIT } from './claims/work.js';
import { ignoring } from './content/ignored.js';
import { type RefusalCode, refuseWith } from './pages/refusals.js';
import { replay, reportDuplicate } from './replay/duplicate.js';
import { CookieHandover } from './replay/handover.js';
import { decodeOutcome } from './replay/outcome.js';
import { idempotencyKey } from './request/idempotency-key.js';
import { DEFAULT_MAX_REPLAY_BYTES, SHARED_RULES } from './request/options.js';
import { isSafe, readContent } from './request/read-content.js';
import { UNCLAIMED } from './run/handle.js';
import { knownAsGuard, leadsToTransaction } from './run/look-ahead.js';
import { guardedTwice, RunningSubmission, runningSubmissionOf } from './run/submission.js';

type Caller = string | number | undefined | null;

/** The options of `idempotency()`. */
export interface IdempotencyOptions {
  /**
   * Names the authenticated caller, whose keys are kept apart from everyone else's. If it returns `undefined`, `null`
   * or `''`, a request with a key gets a 403.
   */
  scope: (ctx: Context) => Caller | Promise<Caller>;
  /** Default: the store of `session()` if that ran first, or else this process's memory, which warns in production. */
  store?: Store;
  /** Answer 400 to an unsafe request without a key. Default: `false`, which lets it through unguarded. */
  required?: boolean;
  /** Milliseconds for which a key is remembered. Default: 24 hours. */
  ttl?: number;
  /**
   * By default, a 4xx from your handler lets the client retry with the same key and content. With `false` it does not:
   * they get the same 4xx until they change the content or you call `release()`. A 307 or 308 always allows a retry.
   * Default: `true`.
   */
  autoRelease?: boolean;
  /**
   * Runs the handler again if an earlier request with the key failed or died. Use it only if the handler is safe to
   * repeat, because it passes `ctx.submission.key` to a provider that recognises it. Default: `false`, which is a 409.
   */
  retryUnknown?: boolean;
  /** Paths whose handlers are all behind `exactlyOnce()`, for routes that the guard cannot see. Default: none. */
  exactlyOncePaths?: readonly (string | RegExp)[];
  /** Fields that may differ between retries. */
  ignoreFields?: readonly string[];
  /** Milliseconds of silence after which a running handler's process counts as dead. Default: 15 seconds. */
  lease?: number;
  /** Bytes of body to keep for replay. A larger answer's retries get a 409. Default: 256 KiB. */
  maxReplayBytes?: number;
  /** Milliseconds to wait for a call to `store` before answering 503. Default: 5 seconds. */
  storeTimeout?: number;
  /** The time in milliseconds that `store` goes by, for tests of expiry. Default: `Date.now`. */
  clock?: () => number;
  /** Answers in place of the built-in refusals. */
  onRefusal?: RefusalHandler;
}

const RULES = {
  ...SHARED_RULES,
  scope: [is.function[0], 'a function that names the caller, such as (ctx) => ctx.state.user.id'],
  store: is.store,
  required: is.boolean,
  retryUnknown: is.boolean,
  ttl: is.duration,
  storeTimeout: is.delay,
  clock: is.function,
} as const;

const REFUSALS: Record<Verdict['kind'], RefusalCode> = {
  finished: 'SUBMISSION_ALREADY_PROCESSED',
  running: 'SUBMISSION_IN_PROGRESS',
  unknown: 'SUBMISSION_OUTCOME_UNKNOWN',
  'other-content': 'IDEMPOTENCY_KEY_REUSED',
};

/**
 * Throws if the store already knows that it cannot save the caller's session. Without this check, the handler would do
 * its work and the caller would then get a 503.
 */
async function checkSession(ctx: Context): Promise<true> {
  const current = sessionOf(ctx);
  if (current?.shared.saved) await current.checkSavable();
  return true;
}

/**
 * Runs a request once for each `Idempotency-Key`, and gives its retries the first answer. It is for APIs that have no
 * cookie: it needs no session, and makes no check for forgery.
 *
 * @example
 * app.use(idempotency({ store, scope: (ctx) => ctx.state.user.id, required: true }));
 */
export function idempotency(options: IdempotencyOptions): Middleware {
  checkOptions('idempotency()', options ?? {}, RULES, { required: ['scope'] });
  const { required = false, ttl = DAY, lease = DEFAULT_LEASE, retryUnknown, onRefusal } = options;
  const { autoRelease = true, maxReplayBytes = DEFAULT_MAX_REPLAY_BYTES } = options;
  const ignored = ignoring(options.ignoreFields ?? []);
  const isExactlyOncePath = pathMatcher(options.exactlyOncePaths ?? []);
  let { store } = options;

  function ledgerFor(ctx: Context, caller: string | number): Ledger {
    const scope = `caller ${JSON.stringify(String(caller))}`;
    const config = options.store ? undefined : sessionOf(ctx)?.config;
    if (config) return config.appLedger(scope);
    if (store === undefined && ctx.app.env === 'production') {
      warn(
        'COATCHECK_MEMORY_STORE',
        'idempotency() keeps its keys in the memory of one process. Pass a "store".',
      );
    }
    return ownLedger((store ??= memoryStore()), scope, options);
  }

  async function guard(ctx: Context, next: Next, key: string): Promise<unknown> {
    const caller = await options.scope(ctx);
    if (caller === undefined || caller === null || caller === '')
      return refuseWith(ctx, 'CALLER_UNKNOWN', onRefusal);
    if (typeof caller !== 'string' && typeof caller !== 'number') {
      throw new CoatcheckError('INVALID_OPTION', 'idempotency(): "scope" must return a string or a number.');
    }
    const content = await readContent(ctx, ignored);
    if (typeof content === 'object') return refuseWith(ctx, content.refusal, onRefusal);

    const ledger = ledgerFor(ctx, caller);
    const transactional = leadsToTransaction(ctx, isExactlyOncePath);
    const attempt = new Attempt([
      {
        by: 'key',
        ledger,
        name: `key ${key}`,
        content,
        ttl,
        lease,
        transactional,
        retryUnknown,
        waits: false,
      },
    ]);
    const sender = { content, guest: ctx.get('Cookie') };
    const cookies = new CookieHandover(ctx, sessionOf(ctx), sender, () => ledger.store.now());
    const runOptions = { autoRelease, maxReplayBytes, wait: DEFAULT_WAIT, cookies };
    let earlier = await attempt.claim(0);
    if (earlier === undefined) {
      await attempt.keepClaimsIf(checkSession(ctx));
      earlier = await new RunningSubmission(ctx, attempt, runOptions).run(next);
    }
    if (earlier === undefined) return;

    const { verdict } = earlier;
    if (verdict.kind === 'finished') {
      const outcome = decodeOutcome(verdict.outcome);
      // An API's client may keep no cookies, and must get its answer all the same.
      const complete =
        (await cookies.deliver(outcome.handover)) || sessionOf(ctx)?.shared.arrival === undefined;
      if (complete && replay(ctx, earlier, outcome)) return;
    }
    reportDuplicate(ctx, earlier, REFUSALS[verdict.kind]);
    return refuseWith(ctx, REFUSALS[verdict.kind], onRefusal, { key: earlier.reference });
  }

  const middleware = async function idempotency(ctx: Context, next: Next): Promise<unknown> {
    ctx.submission ??= UNCLAIMED;
    const key = isSafe(ctx) ? undefined : idempotencyKey(ctx, required);
    if (key === undefined) return next();
    if (typeof key === 'object') return refuseWith(ctx, key.refusal, onRefusal);
    if (runningSubmissionOf(ctx)) throw guardedTwice(ctx, 'idempotency()');
    try {
      await guard(ctx, next, key);
    } catch (error) {
      await answerSessionError(ctx, error, onRefusal);
    }
  };
  knownAsGuard(middleware);
  return middleware;
}
