// Runs the work of `once()`, which is a plain function in place of a route.
import { defaultSerializer, type GuardedStore } from '@coatcheck/core/internal';
import type { Attempt, Earlier, GuardedTransaction } from '../claims/attempt.js';
import { decide, type Decision } from './decide.js';
import { inTransactionOf, savepointIn } from './enclosing.js';
import { type Submission, SubmissionHandle } from './handle.js';

export type Call<T> = (submission: Submission) => T | Promise<T>;

const MAX_RESULT_LENGTH = 1024 * 1024;

function encode(value: unknown): string | undefined {
  try {
    const text = defaultSerializer.stringify(value);
    return text.length <= MAX_RESULT_LENGTH ? text : undefined;
  } catch {
    // The work is done, so its caller must get the result. Duplicates are told that it was not kept.
    return undefined;
  }
}

/** For `decide()`, a function that returns counts as a handler that answers 200, and one that throws as a 500. */
function decideCall(end: 'succeeded' | 'failed', handle: SubmissionHandle, transactional: boolean): Decision {
  const status = end === 'succeeded' ? 200 : 500;
  return decide({
    status,
    handler: { end, status },
    answered: false,
    raw: false,
    released: SubmissionHandle.wasReleased(handle),
    autoRelease: false,
    failedFurtherOut: false,
    sessionInterrupted: false,
    transaction: transactional ? 'open' : 'none',
    sessionInTransaction: false,
    undoneWithoutError: false,
  });
}

interface CallOptions {
  readonly transactional: boolean;
  readonly wait: number;
  /** The store that the caller has named. */
  readonly store: GuardedStore;
  /** The transaction that the call has joined, if any. */
  readonly enclosing: GuardedTransaction | undefined;
}

/** For an attempt that holds its claim. It gives the call's value, or the attempt that has taken this one's place. */
export async function runCall<T>(
  attempt: Attempt,
  call: Call<T>,
  { transactional, wait, store, enclosing }: CallOptions,
): Promise<{ readonly value: T } | Earlier> {
  const handle = new SubmissionHandle(attempt);
  let value: T;
  let decision: Decision;
  try {
    if (transactional) await attempt.begin(enclosing && (() => savepointIn(enclosing)));
    value = await (transactional ? inTransactionOf(attempt, store, () => call(handle)) : call(handle));
    decision = decideCall('succeeded', handle, transactional);
    if (decision.commits) await attempt.commit(encode(value), false);
  } catch (error) {
    if (transactional) await attempt.close();
    const lost = await attempt.lostClaim(error);
    if (lost) return attempt.yieldTo(lost, wait);
    // In a transaction that has failed, this write fails too. The caller needs the error that came first.
    await attempt.record(decideCall('failed', handle, transactional).record).catch(() => {});
    throw error;
  }
  if (!decision.commits) await attempt.record(decision.record, encode(value));
  return { value };
}
