import { CoatcheckError, type Session, type SessionData, type Store } from '@coatcheck/core';
import {
  checkOptions,
  defaultSerializer,
  either,
  invalidOption,
  is,
  Ledger,
  oneOf,
  stateOf,
} from '@coatcheck/core/internal';
import { Attempt } from './claims/attempt.js';
import { DAY, type Verdict } from './claims/entry.js';
import { ownLedger } from './claims/ledgers.js';
import { DEFAULT_LEASE, DEFAULT_WAIT } from './claims/work.js';
import { canonical } from './content/canonical.js';
import { type Call, runCall } from './run/call.js';
import { joinEnclosing } from './run/enclosing.js';
import { noTransactions } from './run/handle.js';

/** Which piece of work `once()` is to run, and where it keeps the result. */
export interface OnceOptions {
  /** Where the claim is made. Everything that shares the store shares the keys. */
  store?: Store | Session;
  /** In place of `store`: the key then counts within this session only. */
  session?: Session | SessionData;
  /** The kind of work, such as `'charge'`. */
  name: string;
  /** Which piece of it. The order of an object's fields makes no difference, but `7` is not `'7'`. */
  key: string | number | bigint | object;
  /** Runs the work in `trx`, which commits together with its result, so that it happens exactly once. Default: `false`. */
  transaction?: boolean;
  /**
   * Runs the work again if an earlier call threw or died. Use it only for work that is safe to repeat, because it
   * passes `key` to a provider that recognises it. Default: `false`, which throws until `ttl` has passed.
   */
  retryUnknown?: boolean;
  /** Milliseconds for which the result is kept, and the work not repeated. Default: 24 hours. */
  ttl?: number;
  /** Milliseconds that a duplicate waits for a running first call before it throws. Default: 30 seconds. */
  wait?: number;
  /** Milliseconds of silence after which the first call's process counts as dead. Default: 15 seconds. */
  lease?: number;
  /** Milliseconds to wait for a call to `store`. Default: 5 seconds. */
  storeTimeout?: number;
  /** The time in milliseconds that `store` goes by, for tests of expiry. Default: `Date.now`. */
  clock?: () => number;
}

/** What `once()` resolves to. */
export interface OnceResult<T> {
  /** What the work returned, in this call or in the earlier one. */
  readonly value: T;
  /** `false` if this call ran the function, and `true` if it got an earlier call's result. */
  readonly replayed: boolean;
}

/**
 * Refuses `undefined`, `NaN` and empty keys. A key such as `{ order: undefined }` is a mistake, and would make every
 * call with that mistake a duplicate of the first.
 */
function isKey(value: unknown, depth = 0): boolean {
  if (typeof value === 'object' && value !== null) {
    const items = Object.values(value);
    const empty = depth === 0 && items.length === 0 && !(value instanceof Date);
    return !empty && depth < 20 && items.every((item) => isKey(item, depth + 1));
  }
  if (typeof value === 'number') return Number.isFinite(value);
  if (value === null || value === '' || typeof value === 'boolean') return depth > 0;
  return typeof value === 'string' || typeof value === 'bigint';
}

const SESSION_RULE = [(value: unknown) => stateOf(value) !== undefined, 'ctx.sessionControl'] as const;
const RULES = {
  store: either(is.store, SESSION_RULE),
  session: SESSION_RULE,
  name: is.text,
  key: [
    (value: unknown) => isKey(value),
    'a string, a number, or an object of fields of which none is undefined',
  ],
  transaction: is.boolean,
  retryUnknown: is.boolean,
  ttl: is.duration,
  wait: either(oneOf(0), is.delay),
  lease: is.delay,
  storeTimeout: is.delay,
  clock: is.function,
} as const;

const FAILURES = {
  running: ['SUBMISSION_IN_PROGRESS', 'is still running. Try again later.'],
  unknown: [
    'SUBMISSION_OUTCOME_UNKNOWN',
    'failed or died, and may have had its effect. Check, then use a new key. If the work is safe to repeat, ' +
      'pass "retryUnknown: true".',
  ],
  finished: [
    'SUBMISSION_ALREADY_PROCESSED',
    'finished, but its result was too large or could not be stored.',
  ],
} as const;

/**
 * Runs `work` at most once for a name and key, across processes, and gives duplicates its stored result.
 * If `work` throws, nobody knows how far it came, and duplicates throw too, unless it called `release()` first.
 * With `transaction`, a throw rolls the work back, and the next call runs it. Inside `exactlyOnce()` on the same
 * store, the call joins the route's transaction, and is forgotten if that rolls back.
 *
 * @example
 * const { value, replayed } = await once({ store, name: 'welcome mail', key: 42 }, async ({ key }) => {
 *   console.log('Sending, with the reference', key);
 *   return 'sent';
 * });
 */
export async function once<T>(options: OnceOptions, work: Call<T>): Promise<OnceResult<T>> {
  checkOptions('once()', options, RULES, { required: ['name', 'key'] });
  const { store, session, name, key, ttl = DAY, wait = DEFAULT_WAIT, lease = DEFAULT_LEASE } = options;
  if ((store === undefined) === (session === undefined))
    throw invalidOption('once()', 'pass either "store" or "session".');
  if (typeof work !== 'function')
    throw invalidOption('once()', 'pass the function to run as the second argument.');

  const state = stateOf(session ?? store);
  const ledger = state ? await state.ledger() : ownLedger(store as Store, 'once', options);
  const { transaction: transactional = false } = options;
  if (transactional && !ledger.store.hasTransactions) throw noTransactions('once({ transaction: true })');
  const { retryUnknown } = options;
  const terms = {
    name: `once ${canonical([name, key])}`,
    content: '',
    ttl,
    lease,
    transactional,
    retryUnknown,
  };

  const result = await joinEnclosing(ledger.store, async (enclosing) => {
    // Inside a transaction, another request's claim on this key stays uncommitted until that request's route is done,
    // and our write waits for its lock. So the store's time limit is raised to `wait`.
    const where = enclosing
      ? {
          ledger: new Ledger(enclosing.store.withTimeoutOfAtLeast(wait), ledger.scope),
          insideTransaction: true,
        }
      : { ledger };
    const attempt = new Attempt([{ ...terms, ...where, by: 'key', waits: true }]);
    return (
      (await attempt.claim(wait)) ??
      runCall(attempt, work, { transactional, wait, store: ledger.store, enclosing })
    );
  });
  return 'value' in result ? { value: result.value, replayed: false } : earlierResult(name, result.verdict);
}

function earlierResult<T>(name: string, verdict: Verdict): OnceResult<T> {
  if (verdict.kind === 'finished' && verdict.outcome !== undefined) {
    return { value: defaultSerializer.parse(verdict.outcome.toString()) as T, replayed: true };
  }
  const [code, problem] = FAILURES[verdict.kind === 'other-content' ? 'unknown' : verdict.kind];
  throw new CoatcheckError(code, `once(): an earlier "${name}" with this key ${problem}`, { status: 409 });
}
