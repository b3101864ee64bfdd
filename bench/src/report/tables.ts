import type { HeapSample, Result } from '../harness/measure.js';
import { count, type Target, WORKLOADS } from '../harness/plan.js';
import { type Contestant, CONTESTANTS } from '../server/protocol.js';
import { judge, median, type Ratio, rateOf } from './statistics.js';

export const STORE_NAMES = { memory: 'memory', redis: 'Redis', postgres: 'PostgreSQL' };
export const nameOf = (contestant: Contestant): string =>
  contestant === 'coatcheck' ? 'Coatcheck' : contestant;

export const NONE = '–';
const SATURATED = 0.85;
/** The default store is full before this share of half a million creates. */
const HEAP_SETTLED = 0.4;
const HEAP_GROWTH = 1.1;

export const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const describe = (ratio: Ratio | undefined): string =>
  ratio
    ? `${ratio.median.toFixed(2)}× (${ratio.lowest.toFixed(2)}–${ratio.highest.toFixed(2)}) ${ratio.against}`
    : NONE;

function describeTarget(target: Target | undefined): string {
  if (!target) return 'none';
  const bound = target.atMost ? `at most ${target.atMost}×` : `${target.atLeast}×`;
  return target.aheadOfPeers ? `${bound}, ahead of all` : bound;
}

const verdict = (met: boolean | undefined): string => (met === undefined ? NONE : met ? 'met' : '**missed**');

const where = ({ trial, store }: Result): string[] => [
  trial.title,
  STORE_NAMES[store],
  trial.sessions === 0 ? 'new' : count(trial.sessions),
];

export function rateCell(series: Result['series'][number] | undefined): string {
  if (!series) return NONE;
  const waited = median(series.samples.map(({ busy }) => busy)) < SATURATED;
  return count(rateOf(series.samples)) + (waited ? '†' : '');
}

const seriesOf = ({ series }: Result, name: Contestant): Result['series'][number] | undefined =>
  series.find(({ entrant }) => entrant.contestant === name);

function targets(results: Result[]): string {
  const head = [
    'Work',
    'Store',
    'Sessions',
    'Requests/s',
    'Ratio (range)',
    'Fastest peer',
    'Target',
    'Result',
  ];
  const rows = results.map((result) => {
    const { ratio, closest, met } = judge(result);
    const figures = [rateCell(seriesOf(result, 'coatcheck')), describe(ratio), describe(closest)];
    return [...where(result), ...figures, describeTarget(result.trial.target), verdict(met)];
  });
  return table(head, rows);
}

function rates(results: Result[]): string {
  const rows = results
    .filter(({ series }) => series.length > 2 || series[0]!.entrant.contestant !== 'coatcheck')
    .map((result) => [...where(result), ...CONTESTANTS.map((name) => rateCell(seriesOf(result, name)))]);
  if (rows.length === 0) return '';
  return `Requests a second, as medians:\n\n${table(['Work', 'Store', 'Sessions', ...CONTESTANTS.map(nameOf)], rows)}`;
}

function heapSentence(samples: HeapSample[]): string {
  const total = samples.at(-1)!.creates;
  const settled = samples.filter(({ creates }) => creates >= total * HEAP_SETTLED);
  const first = settled[0]!;
  const most = Math.max(...settled.map(({ bytes }) => bytes));
  const mib = (bytes: number): string => `${count(bytes / 1024 ** 2)} MiB`;
  return (
    `Live memory was ${mib(first.bytes)} after ${count(first.creates)} creates, and at most ${mib(most)} from ` +
    `there to ${count(total)}. Target, growth of at most ${HEAP_GROWTH}×: ` +
    `${verdict(settled.length > 1 ? most <= first.bytes * HEAP_GROWTH : undefined)}.`
  );
}

export function inOrder(results: Result[]): Result[] {
  const rank = ({ trial }: Result): number => WORKLOADS.indexOf(trial.workload);
  return results.toSorted((a, b) => rank(a) - rank(b));
}

/** Every figure of a run. */
export function markdown(results: Result[], heap: HeapSample[]): string {
  const sorted = inOrder(results);
  const tables = sorted.length > 0 ? [targets(sorted), rates(sorted)] : [];
  const note =
    tables.join().includes('†') &&
    `† The server used under ${SATURATED * 100}% of its core, so the store, wrk or other work set the pace.`;
  return [...tables, note, heap.length > 0 && heapSentence(heap)].filter(Boolean).join('\n\n');
}
