import type { Findings } from './findings.js';
import { COUNTER, type Exchange, groupBy, isAcknowledged, mayHaveWritten } from '../history.js';

const acknowledgedBefore = (writes: readonly Exchange[], read: Exchange): Exchange[] =>
  writes.filter((write) => isAcknowledged(write) && write.end < read.start);

const possibleFor = (writes: readonly Exchange[], read: Exchange): Exchange[] =>
  writes.filter((write) => mayHaveWritten(write) && write.start < read.end);

function checkKey(read: Exchange, key: string, writes: readonly Exchange[], findings: Findings): void {
  const value = read.data?.[key];
  const where = `visit ${read.visit}, key ${key}`;
  const sources = possibleFor(writes, read).filter((write) => write.value === value);
  if (value !== undefined && sources.length === 0) {
    findings.wrongAnswers.add(`${where}: holds ${value}, which was refused or never sent`);
    return;
  }
  for (const expected of acknowledgedBefore(writes, read)) {
    // A write that overlapped this one, or follexpected it, may have replaced it.
    if (sources.some((source) => source.end >= expected.start)) continue;
    const late = sources.some((source) => !isAcknowledged(source));
    (late ? findings.indeterminate.lateWrites : findings.lostWrites).add(
      `${where}: ${expected.value} is gone`,
    );
  }
}

function checkCounter(read: Exchange, additions: readonly Exchange[], findings: Findings): void {
  const count = read.data?.[COUNTER] ?? 0;
  if (count < acknowledgedBefore(additions, read).length) {
    findings.lostWrites.add(`visit ${read.visit}: the counter lacks an acknowledged increment`);
  }
  if (count > possibleFor(additions, read).length) {
    findings.secondRuns.add(`visit ${read.visit}: the counter is above the increments that were sent`);
  }
}

/** Each read must contain every write of its visit that had been acknowledged when the read began. */
export function checkWrites(visit: readonly Exchange[], findings: Findings): void {
  const reads = visit.filter((exchange) => exchange.action === 'read' && isAcknowledged(exchange));
  const additions = visit.filter(({ action }) => action === 'add');
  const writes = visit.filter(({ key }) => key !== undefined);
  const byKey = groupBy(writes, ({ key }) => key!);

  for (const read of reads) {
    checkCounter(read, additions, findings);
    for (const key of new Set([...byKey.keys(), ...Object.keys(read.data ?? {})])) {
      if (key !== COUNTER) checkKey(read, key, byKey.get(key) ?? [], findings);
    }
  }
  const readBack = reads.flatMap((read) => acknowledgedBefore([...writes, ...additions], read));
  findings.evidence.writesReadBack += new Set(readBack).size;
}
