// The checker. It is a pure function of the history, and shares no code with the packages that it judges.
import { checkLogins } from './check-logins.js';
import { checkWrites } from './check-writes.js';
import { Findings } from './findings.js';
import { type Exchange, groupBy, type History, isAcknowledged } from './history.js';

const EXPECTED_REFUSALS = [
  '401 ANONYMOUS',
  '403 TOKEN_INVALID',
  '409 SESSION_INTERRUPTED',
  '409 SUBMISSION_ALREADY_PROCESSED',
  '409 SUBMISSION_IN_PROGRESS',
  '409 SUBMISSION_OUTCOME_UNKNOWN',
  '503 STORE_UNAVAILABLE',
];

function checkSubmissions({ exchanges, runs }: History, findings: Findings): void {
  const runsOf = groupBy(runs, ({ submission }) => submission);
  for (const [submission, { length }] of runsOf) {
    if (length > 1) findings.secondRuns.add(`submission ${submission}: ran ${length} times`);
  }
  for (const [submission, copies] of groupBy(exchanges, (exchange) => exchange.submission)) {
    if (submission === undefined) continue;
    const receipts = (runsOf.get(submission) ?? []).map(({ receipt }) => receipt);
    if (copies.some((copy) => isAcknowledged(copy) && !receipts.includes(copy.receipt ?? ''))) {
      findings.wrongAnswers.add(`submission ${submission}: a success that none of its runs gave`);
    }
    if (receipts.length === 0) continue;
    const answered = copies.filter(({ status }) => status === 200 || status === 409);
    if (answered.length > 1) findings.evidence.duplicatedSubmissions++;
    if (copies.some(({ code }) => code === 'SUBMISSION_OUTCOME_UNKNOWN')) findings.evidence.unknownOutcomes++;
  }
}

function checkAnswer({ visit, action, status, code }: Exchange, index: number, findings: Findings): void {
  const request = `visit ${visit}, request ${index} (${action})`;
  if (status === 'hung') findings.hungRequests.add(`${request}: no answer`);
  if (typeof status === 'number' && status !== 200 && !EXPECTED_REFUSALS.includes(`${status} ${code}`)) {
    findings.wrongAnswers.add(`${request}: ${status} ${code ?? 'without a code'}`);
  }
}

export function check(history: History): Findings {
  const findings = new Findings();
  checkSubmissions(history, findings);
  history.exchanges.forEach((exchange, index) => checkAnswer(exchange, index, findings));
  for (const visit of groupBy(history.exchanges, (exchange) => exchange.visit).values()) {
    checkWrites(visit, findings);
    checkLogins(visit, history.faults, findings);
  }
  return findings;
}
