import type { FaultKind } from '../history.js';

/** The counts that must be 0. */
export const VIOLATIONS = {
  secondRuns: 'Second runs',
  lostWrites: 'Lost acknowledged writes',
  revivedSessions: 'Revived sessions',
  hungRequests: 'Hung requests',
  wrongAnswers: 'Wrong answers',
  slowRecoveries: 'Slow recoveries',
  badShutdowns: 'Bad shutdowns',
  missingOrders: 'Missing orders',
  doubledOrders: 'Doubled orders',
  unknownOrders: 'Orders answered "unknown"',
} as const;
export type Violation = keyof typeof VIOLATIONS;

/** Each set holds one sentence for each distinct case, however many requests showed it. */
export class Findings {
  readonly secondRuns = new Set<string>();
  readonly lostWrites = new Set<string>();
  readonly revivedSessions = new Set<string>();
  readonly hungRequests = new Set<string>();
  /** An unplanned 500, a success that no run gave, a value that nobody wrote, a refusal of a new visitor. */
  readonly wrongAnswers = new Set<string>();
  readonly slowRecoveries = new Set<string>();
  readonly badShutdowns = new Set<string>();
  readonly missingOrders = new Set<string>();
  readonly doubledOrders = new Set<string>();
  readonly unknownOrders = new Set<string>();

  /** For each kind of fault, the most milliseconds that a process took to serve again. */
  readonly longestRecovery = new Map<FaultKind, number>();

  /** Cases that look like a violation, but that a request with an unknown outcome can explain. */
  readonly indeterminate = {
    /** A write that got a 503 or no answer took effect after a later, acknowledged write of the same key. */
    lateWrites: new Set<string>(),
    /** The id changed, but the answer with the new cookie never reached the visitor. */
    lostCookies: new Set<string>(),
    /** A new visitor's form was shown while the store was failing, and was later refused as expired. */
    refusedForms: new Set<string>(),
  };

  /** How often each promise was tested. A count of 0 violations means nothing if the promise was never tested. */
  readonly evidence = {
    /** Acknowledged writes that a later read had to contain. */
    writesReadBack: 0,
    /** Acknowledged logouts and revocations after which a cookie was tried again. */
    endsProbed: 0,
    /** Submissions whose handler ran, and of which more than one copy was answered. */
    duplicatedSubmissions: 0,
    /** Submissions whose handler ran, and whose duplicate was told that nobody knows the outcome. */
    unknownOutcomes: 0,
    /** Forms that were posted without a session, and whose handler ran. */
    newVisitorsForms: 0,
    /** Runs that the timeout or error middleware answered. */
    failedRuns: 0,
    /** Orders that are in the table. */
    orders: 0,
    /** Those of them that an earlier attempt had begun and not committed. */
    ordersRetried: 0,
  };
}
