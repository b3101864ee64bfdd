// The checker. It is a pure function of the history, and shares no code with the packages that it checks.
import {
  type Exchange,
  groupBy,
  type History,
  isAcknowledged,
  isAppFailure,
  type Run,
  FAILURE_STATUS,
} from '../history.js';
import { Findings } from './findings.js';
import { checkForms, outageSeconds } from './forms.js';
import { checkLogins } from './logins.js';
import { checkOrders } from './orders.js';
import { checkRecovery, checkShutdown } from './recovery.js';
import { checkWrites } from './writes.js';

const EXPECTED_REFUSALS = [
  '401 ANONYMOUS',
  '403 TOKEN_EXPIRED',
  '403 TOKEN_INVALID',
  '409 SESSION_INTERRUPTED',
  '409 SUBMISSION_ALREADY_PROCESSED',
  '409 SUBMISSION_IN_PROGRESS',
  '409 SUBMISSION_OUTCOME_UNKNOWN',
  '503 STORE_UNAVAILABLE',
  ...Object.entries(FAILURE_STATUS).map(([code, status]) => `${status} ${code}`),
];

function checkSubmission(copies: readonly Exchange[], runs: readonly Run[], findings: Findings): void {
  const { evidence, secondRuns, wrongAnswers } = findings;
  const submission = `submission ${copies[0]!.submission}`;
  const runIds = runs.map(({ runId }) => runId);
  const failed = copies.filter(isAppFailure).flatMap(({ runId }) => runId ?? []);
  if (runs.length > 1) secondRuns.add(`${submission}: ran ${runs.length} times`);
  for (const { runId = '' } of copies.filter(isAcknowledged)) {
    if (!runIds.includes(runId)) wrongAnswers.add(`${submission}: a success that none of its runs gave`);
    if (failed.includes(runId))
      wrongAnswers.add(`${submission}: a success, though its run ended as a failure`);
  }

  if (runs.length === 0) return;
  if (copies.filter(({ status }) => status === 200 || status === 409).length > 1)
    evidence.duplicatedSubmissions++;
  if (copies.some(({ code }) => code === 'SUBMISSION_OUTCOME_UNKNOWN')) evidence.unknownOutcomes++;
  if (copies[0]!.action === 'comment') evidence.newVisitorsForms++;
  if (failed.length > 0) evidence.failedRuns++;
}

function checkAnswer({ visit, action, status, code }: Exchange, index: number, findings: Findings): void {
  const request = (): string => `visit ${visit}, request ${index} (${action})`;
  if (status === 'hung') findings.hungRequests.add(`${request()}: no answer`);
  if (typeof status !== 'number' || status === 200) return;
  if (!EXPECTED_REFUSALS.includes(`${status} ${code}`)) {
    findings.wrongAnswers.add(`${request()}: ${status} ${code ?? 'without a code'}`);
  }
}

export function check({ exchanges, runs, orders = [], faults }: History): Findings {
  const findings = new Findings();
  const runsOf = groupBy(runs, ({ submission }) => submission);
  const rowsOf = groupBy(orders, ({ submission }) => submission);
  const outage = outageSeconds(exchanges);
  exchanges.forEach((exchange, index) => checkAnswer(exchange, index, findings));
  for (const visit of groupBy(exchanges, (exchange) => exchange.visit).values()) {
    const atMostOnce = visit.filter(
      ({ action, submission }) => submission !== undefined && action !== 'order',
    );
    for (const [submission, copies] of groupBy(atMostOnce, (copy) => copy.submission!))
      checkSubmission(copies, runsOf.get(submission) ?? [], findings);
    checkOrders(visit, runsOf, rowsOf, findings);
    checkForms(visit, outage, findings);
    checkWrites(visit, findings);
    checkLogins(visit, faults, findings);
  }
  for (const fault of faults) {
    checkRecovery(exchanges, fault, findings);
    checkShutdown(exchanges, fault, findings);
  }
  return findings;
}
