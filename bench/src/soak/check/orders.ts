import type { Findings } from './findings.js';
import { type Exchange, groupBy, isAcknowledged, type Run } from '../history.js';

const UNKNOWN = ['SUBMISSION_OUTCOME_UNKNOWN', 'SUBMISSION_ALREADY_PROCESSED'];

interface Order {
  readonly submission: string;
  readonly copies: readonly Exchange[];
  /** How often its handler started. */
  readonly runs: number;
  readonly rows: readonly Run[];
}

/** The handler of an order may start any number of times. Only one run may commit, and every success must come from it. */
function checkOrder({ submission, copies, runs, rows }: Order, inSession: boolean, findings: Findings): void {
  const order = `order ${submission}`;
  const stored = rows.map(({ runId }) => runId);
  if (rows.length > 1) findings.doubledOrders.add(`${order}: ${rows.length} rows`);
  if (copies.some(({ code }) => UNKNOWN.includes(code ?? ''))) findings.unknownOrders.add(order);

  if (copies.some((copy) => isAcknowledged(copy) && !stored.includes(copy.runId ?? ''))) {
    findings.missingOrders.add(`${order}: a success without its row`);
  } else if (rows.length === 0 && inSession) {
    findings.missingOrders.add(`${order}: its change to the session without its row`);
  } else if (rows.length === 0 && copies.some(({ audit }) => audit)) {
    findings.missingOrders.add(`${order}: the audit's retry did not place it`);
  }
  if (rows.length > 0) findings.evidence.orders++;
  if (rows.length > 0 && runs > 1) findings.evidence.ordersRetried++;
}

export function checkOrders(
  visit: readonly Exchange[],
  runsOf: ReadonlyMap<string, readonly Run[]>,
  rowsOf: ReadonlyMap<string, readonly Run[]>,
  findings: Findings,
): void {
  const orders = visit.filter(({ action }) => action === 'order');
  for (const [submission, copies] of groupBy(orders, (copy) => copy.submission!)) {
    const inSession = visit.some(({ data }) => data?.[copies[0]!.key!] !== undefined);
    const [runs, rows] = [runsOf.get(submission)?.length ?? 0, rowsOf.get(submission) ?? []];
    checkOrder({ submission, copies, runs, rows }, inSession, findings);
  }
}
