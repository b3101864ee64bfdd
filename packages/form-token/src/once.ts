import { CoatcheckError, type Session, type SessionData, type Store } from '@coatcheck/core';
import {
  checkOptions,
  defaultSerializer,
  either,
  invalidOption,
  is,
  oneOf,
  stateOf,
} from '@coatcheck/core/internal';
import { Claim, DAY, DEFAULT_LEASE, DEFAULT_WAIT } from './claims/claim.js';
import { ledgerOfSession, ownLedger } from './claims/ledgers.js';
import { ClaimedTransaction, noTransactions, noTrx, type Trx } from './claims/transaction.js';
import type { Verdict } from './claims/verdict.js';
import { canonical } from './content/canonical.js';
import type { Submission } from './submission/submission.js';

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

export interface OnceResult<T> {
  readonly value: T;
  /** `false` if this call ran the function, and `true` if it got an earlier call's result. */
  readonly replayed: boolean;
}

type Work<T> = (submission: Submission) => T | Promise<T>;

const MAX_RESULT_LENGTH = 1024 * 1024;

/** A missing field would make every such call a duplicate of the first. */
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
    'failed or died, and may have had its effect. Check, then use a new key.',
  ],
  finished: [
    'SUBMISSION_ALREADY_PROCESSED',
    'finished, but its result was too large or could not be stored.',
  ],
} as const;

function encode(value: unknown): string | undefined {
  try {
    const text = defaultSerializer.stringify(value);
    return text.length <= MAX_RESULT_LENGTH ? text : undefined;
  } catch {
    // The work is done, so its caller must get the result. Duplicates are told that it was not kept.
    return undefined;
  }
}

/**
 * Runs `work` at most once for a name and key, across processes, and gives duplicates its stored result.
 * If `work` throws, nobody knows how far it came, and duplicates throw too, unless it called `release()` first.
 * With `transaction`, a throw rolls the work back, and the next call runs it.
 */
export async function once<T>(options: OnceOptions, work: Work<T>): Promise<OnceResult<T>> {
  checkOptions('once()', options, RULES, { required: ['name', 'key'] });
  const { store, session, name, key, ttl = DAY, wait = DEFAULT_WAIT, lease = DEFAULT_LEASE } = options;
  if ((store === undefined) === (session === undefined))
    throw invalidOption('once()', 'pass either "store" or "session".');
  if (typeof work !== 'function')
    throw invalidOption('once()', 'pass the function to run as the second argument.');

  const state = stateOf(session ?? store);
  const ledger = state
    ? ledgerOfSession(state.config, await state.ledgerScope())
    : ownLedger(store as Store, 'once', options);
  const { transaction: transactional = false } = options;
  if (transactional && !ledger.store.hasTransactions) throw noTransactions('once({ transaction: true })');
  const claim = new Claim({
    ledger,
    name: `once ${canonical([name, key])}`,
    content: '',
    ttl,
    lease,
    transactional,
  });

  let verdict = await claim.acquire(wait);
  if (verdict === undefined) {
    const result = await (transactional ? runInTransaction : run)(claim, work);
    if (result) return result;
    verdict = (await claim.observe(wait)) ?? { kind: 'running' };
  }
  return earlierResult(name, verdict);
}

function earlierResult<T>(name: string, verdict: Verdict): OnceResult<T> {
  if (verdict.kind === 'finished' && verdict.outcome !== undefined) {
    return { value: defaultSerializer.parse(verdict.outcome.toString()) as T, replayed: true };
  }
  const [code, problem] = FAILURES[verdict.kind === 'other-content' ? 'unknown' : verdict.kind];
  throw new CoatcheckError(code, `once(): an earlier "${name}" with this key ${problem}`, { status: 409 });
}

/** What the work is given. */
class Call implements Submission {
  released = false;
  readonly key: string;
  readonly #trx: Trx | undefined;

  constructor(claim: Claim, trx?: Trx) {
    this.key = claim.id;
    this.#trx = trx;
  }

  readonly release = (): void => {
    this.released = true;
  };

  get trx(): Trx {
    if (this.#trx === undefined) throw noTrx();
    return this.#trx;
  }
}

async function run<T>(claim: Claim, work: Work<T>): Promise<OnceResult<T>> {
  const call = new Call(claim);
  let value: T;
  try {
    value = await work(call);
  } catch (error) {
    await (call.released ? claim.withdraw() : claim.abandon());
    throw error;
  }
  await claim.finish(call.released ? 'released' : 'done', encode(value));
  return { value, replayed: false };
}

/** `undefined` if another call took over while this process was silent. */
async function runInTransaction<T>(claim: Claim, work: Work<T>): Promise<OnceResult<T> | undefined> {
  const transaction = new ClaimedTransaction([claim]);
  try {
    await transaction.begin();
    const call = new Call(claim, transaction.trx);
    const value = await work(call);
    if (call.released) await transaction.rollback().then(() => claim.withdraw());
    else await transaction.commit(encode(value));
    return { value, replayed: false };
  } catch (error) {
    await transaction.rollback();
    const lost = await transaction.lostClaim(error);
    await claim.withdraw();
    if (lost) return undefined;
    throw error;
  }
}
