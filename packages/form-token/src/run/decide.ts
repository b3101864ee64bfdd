// Decides, from how a request went, what the ledger records, whether the session is saved and whether the transaction
// commits. `decide()` is a pure function, and test/decide.test.js lists its cases.
import type { Ending } from '../claims/entry.js';

/** How the handler ended. The handler is everything that runs inside the guard. */
export type HandlerEnd =
  /** With a status below 400, or with Koa's default 404, which says only that no body was set. */
  | 'succeeded'
  /** With a 4xx that the app chose: it set the status, or threw with `expose`, as `ctx.throw()` does. */
  | 'refused'
  /**
   * With any other error. A status on such an error may come from another server that the handler called, so even a 4xx
   * does not show that nothing was done.
   */
  | 'threw'
  /** With a timeout, a 5xx, or an error of our own. Each of those may come after the work. */
  | 'failed';

export interface Facts {
  /** The status of the response, as it stands now. */
  readonly status: number;
  /** Whether the response has started to leave. */
  readonly answered: boolean;
  /** The app writes to `ctx.res` itself, in place of setting `ctx.body`. */
  readonly raw: boolean;
  /** `undefined` while the handler is still running. `status` is the one that the handler left. */
  readonly handler: { readonly end: HandlerEnd; readonly status: number } | undefined;
  /** The handler called `release()`. */
  readonly released: boolean;
  /** The guard's option: whether the app's own 4xx lets the same content run again. */
  readonly autoRelease: boolean;
  /** An error that is not the handler's came from middleware between the guard and `session()`, or from the save. */
  readonly failedFurtherOut: boolean;
  /** A write to the session came after the session had ended or changed its id. */
  readonly sessionInterrupted: boolean;
  /**
   * `expected`: the handler is behind an `exactlyOnce()` that the request has not reached. `abandoned`: rolled back
   * while the route was still running. `committed` includes a commit that is under way.
   */
  readonly transaction: 'none' | 'expected' | 'open' | 'committed' | 'rolled back' | 'abandoned';
  /** The session is saved through the transaction, so a rollback undoes those saves too. */
  readonly sessionInTransaction: boolean;
  /** The route's work was rolled back although the route did not fail: it came too late, or gave no answer. */
  readonly undoneWithoutError: boolean;
}

export interface Decision {
  /** What the ledger records, which settles what may run afterwards. */
  readonly record: Ending | 'unknown';
  /**
   * Whether this response is stored for duplicates. If not, a duplicate gets the response that the transaction
   * committed or, if nothing was committed, runs the handler itself.
   */
  readonly replaysResponse: boolean;
  /** Whether a script gets a new token. Without one, its retry is recognised as a duplicate. */
  readonly renewsToken: boolean;
  /** Whether the session's changes are saved. A logout is saved in any case. */
  readonly savesSession: boolean;
  /** Whether the open transaction commits. */
  readonly commits: boolean;
  /** `false` if the response would tell the visitor of a success for work that was undone. */
  readonly mayLeave: boolean;
}

export const isRefusal = (status: number): boolean => status >= 400 && status < 500 && status !== 408;

/** A browser follows these two by sending the same form to the new address, so the form must be able to run there. */
const sendsFormOn = (status: number): boolean => status === 307 || status === 308;

export function decide(facts: Facts): Decision {
  const { status, transaction } = facts;
  const byResponse = endingByResponse(facts);
  const undone = transaction === 'open' || transaction === 'rolled back' || transaction === 'abandoned';
  const neverStarted = transaction === 'expected' && byResponse === 'unknown';

  let record = byResponse;
  let replaysResponse = true;
  if (undone || neverStarted) [record, replaysResponse] = ['released', false];
  if (transaction === 'committed') {
    record = 'done';
    // If the request failed after the commit, duplicates get the committed response and not the error page. That holds
    // even if the error handler answered with a redirect.
    replaysResponse = byResponse === 'done' && !facts.failedFurtherOut && facts.handler?.end === 'succeeded';
  }
  return {
    record,
    replaysResponse,
    renewsToken: byResponse !== 'unknown' && status < 500,
    savesSession: savesSession(facts),
    commits: transaction === 'open' && byResponse === 'done' && status < 400 && !facts.raw && !facts.answered,
    mayLeave: status >= lowestStatusThatMayLeave(facts),
  };
}

/** How the work ended, going by the response alone. `decide()` overrules this if the route has a transaction. */
function endingByResponse(facts: Facts): Ending | 'unknown' {
  const { status, handler } = facts;
  let end = handler?.end ?? (facts.raw ? endOfRawWriter(status) : undefined);
  // `SESSION_INTERRUPTED` is a 409, but the handler may have done its work before it. So it counts as a failure and not
  // as a refusal, even if an error handler has changed the status.
  if (end && facts.sessionInterrupted) end = 'failed';

  if (end === undefined) return 'unknown';
  if (facts.released || sendsFormOn(status)) return 'released';
  if (status < 400) return 'done';
  if (!isRefusal(status) || end === 'failed') return 'unknown';
  // The handler had succeeded. A 4xx is then either Koa's default 404, or comes from middleware after the work.
  if (end === 'succeeded') return status === handler?.status && !facts.failedFurtherOut ? 'done' : 'unknown';
  return end === 'refused' && facts.autoRelease ? 'released' : 'rejected';
}

/**
 * A handler that writes to `ctx.res` may still be running when its response leaves, or may never return. A 4xx could
 * then also be a timeout's, so it does not let the same content run again.
 */
const endOfRawWriter = (status: number): HandlerEnd => (status < 400 ? 'succeeded' : 'threw');

/**
 * Whether the session's changes are saved. They may describe the handler's work, as an "Order placed" message does. So
 * they are dropped if that work was rolled back, if the request timed out, or if it failed after the handler had
 * succeeded.
 */
function savesSession(facts: Facts): boolean {
  const { status, handler, transaction } = facts;
  const timedOut = status === 408 || (!facts.raw && (handler === undefined || facts.answered));
  if (timedOut || transaction === 'open' || transaction === 'abandoned') return false;
  // If the session was in the transaction, the rollback has already restored it. Any change that it has now was made
  // afterwards, as by an error handler, and may be saved. Otherwise it still has the handler's changes.
  if (transaction === 'rolled back' && !facts.sessionInTransaction) return false;
  if (handler?.end !== 'succeeded') return true;
  return !facts.failedFurtherOut && (status < 400 || status === handler.status);
}

/**
 * The route was still running when its work was rolled back. A redirect may still leave if a timeout middleware set
 * it. If the route may have set the response itself, a redirect could mean success, so only an error may leave.
 */
function lowestStatusThatMayLeave({ transaction, raw, undoneWithoutError }: Facts): number {
  if (undoneWithoutError) return 400;
  if (transaction !== 'open' && transaction !== 'abandoned') return 0;
  return raw ? 400 : 300;
}
