import { type Action, type Exchange, type Fault, isAcknowledged } from '../history.js';
import { RECOVERY_LIMIT, STORE_TIMEOUT } from '../timing.js';
import type { Findings } from './findings.js';

/** One success could be luck with the one good connection of a pool, so recovery takes a series without a failure. */
const WRITES_IN_A_ROW = 10;
/** The series must last long enough for a call on a bad connection to time out. */
const SERIES_DURATION = 2 * STORE_TIMEOUT;

const ALWAYS_WRITES: readonly Action[] = ['write', 'add', 'cycle'];

/**
 * The milliseconds from the store being healthy until this process served again, or `undefined` if it has not yet.
 * The exchanges are in the order in which they ended.
 */
export function recoveryTime(
  exchanges: readonly Exchange[],
  pid: number,
  healthyAt: number,
): number | undefined {
  let series: number[] = [];
  for (
    let index = exchanges.findLastIndex(({ end }) => end < healthyAt) + 1;
    index < exchanges.length;
    index++
  ) {
    const exchange = exchanges[index]!;
    const { action, status, end } = exchange;
    if (exchange.pid !== pid) continue;
    if (status === 503 || status === 'hung') series = [];
    if (!isAcknowledged(exchange) || !ALWAYS_WRITES.includes(action)) continue;
    series.push(end);
    if (series.length >= WRITES_IN_A_ROW && end - series[0]! >= SERIES_DURATION)
      return series[0]! - healthyAt;
  }
  return undefined;
}

/** Once the store is healthy, every process that lived through the fault must serve again within the limit. */
export function checkRecovery(exchanges: readonly Exchange[], fault: Fault, findings: Findings): void {
  const { kind, end, survivors = [] } = fault;
  for (const pid of survivors) {
    const time = recoveryTime(exchanges, pid, end) ?? Infinity;
    findings.longestRecovery.set(kind, Math.max(time, findings.longestRecovery.get(kind) ?? 0));
    if (time <= RECOVERY_LIMIT) continue;
    const outcome = time === Infinity ? 'did not serve again' : `served again after ${Math.round(time)} ms`;
    findings.slowRecoveries.add(`"${kind}" at ${Math.round(end)} ms: process ${pid} ${outcome}`);
  }
}

/** A process that gets SIGTERM must finish the payments whose clients have gone, record their answers, and exit. */
export function checkShutdown(exchanges: readonly Exchange[], fault: Fault, findings: Findings): void {
  if (fault.shutdown === undefined) return;
  const { exited, abandoned } = fault.shutdown;
  if (!exited) findings.badShutdowns.add(`process ${fault.pid}: did not exit cleanly in time`);
  for (const submission of abandoned) {
    if (!exchanges.some((exchange) => exchange.submission === submission && isAcknowledged(exchange)))
      findings.badShutdowns.add(`process ${fault.pid}: left submission ${submission} without an answer`);
  }
}
