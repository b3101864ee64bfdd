import type { Findings } from './findings.js';
import {
  type Exchange,
  type Fault,
  FAULT_KINDS,
  type FaultKind,
  type History,
  isAcknowledged,
} from '../history.js';
import { STORE_TIMEOUT } from '../timing.js';

const LEAST_SUCCESS = 0.5;
const LEAST_RECOVERY = 0.9;
/** Each promise must have been tested at least once in this many requests. */
const REQUESTS_PER_TEST = 200;
/** The same for the cases that only a few visits produce. */
const REQUESTS_PER_RARE_TEST = 4000;

function wasAffected({ status, pid, start, end, submission }: Exchange, fault: Fault): boolean {
  if (fault.shutdown) return fault.shutdown.abandoned.includes(submission ?? '');
  // Silent connections are over as a fault at once, and the requests that use them begin afterwards.
  const lastStart = fault.end + (fault.kind === 'silence connections' ? STORE_TIMEOUT : 0);
  if (start > lastStart || end < fault.start) return false;
  switch (fault.kind) {
    case 'kill app':
      return pid === fault.pid && status === 'broken';
    case 'freeze app':
      return pid === fault.pid && end - start > (fault.end - fault.start) / 2;
    default:
      return status === 503 || status === 'hung';
  }
}

/** The faults that broke, refused or delayed at least one request. */
export const faultsThatHit = ({ faults, exchanges }: History): Fault[] =>
  faults.filter((fault) => exchanges.some((exchange) => wasAffected(exchange, fault)));

/** Reasons why a run proves too little, even if the checker found nothing. */
export function coverageGaps(
  history: History,
  { evidence }: Findings,
  requests: number,
  kinds: readonly FaultKind[] = FAULT_KINDS,
): string[] {
  const { exchanges } = history;
  const hit = new Set(faultsThatHit(history).map(({ kind }) => kind));
  const succeeded = exchanges.filter(isAcknowledged).length;
  const audit = exchanges.filter((exchange) => exchange.audit);
  const served = audit.filter(({ status }) => typeof status === 'number' && status < 500);
  const least = Math.ceil(requests / REQUESTS_PER_TEST);
  const few = Math.floor(requests / REQUESTS_PER_RARE_TEST);
  const demands: [met: boolean, otherwise: string][] = [
    [exchanges.length >= requests, `only ${exchanges.length} of ${requests} requests were sent`],
    [succeeded >= exchanges.length * LEAST_SUCCESS, `only ${succeeded} requests succeeded`],
    [evidence.writesReadBack >= least, 'too few writes were read back'],
    [evidence.endsProbed >= least, 'too few ended sessions were tried again'],
    [evidence.duplicatedSubmissions >= least, 'too few submissions were duplicated'],
    [evidence.newVisitorsForms >= few, "too few new visitors' forms ran"],
    [evidence.failedRuns >= few, 'too few runs ended in a timeout or an error'],
    [!history.orders || evidence.ordersRetried >= few, 'too few orders were placed by a retry'],
    [exchanges.some(({ status }) => status === 'dropped'), 'no client dropped its connection'],
    [served.length > audit.length * LEAST_RECOVERY, 'the apps did not recover after the last fault'],
    ...kinds.map((kind): [boolean, string] => [hit.has(kind), `no "${kind}" fault hit a request`]),
  ];
  return demands.filter(([met]) => !met).map(([, otherwise]) => otherwise);
}
