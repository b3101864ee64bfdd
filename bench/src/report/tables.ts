import type { HeapSample, Result } from '../harness/measure.js';
import { count, type Target, WORKLOADS } from '../harness/plan.js';
import type { Sample } from '../harness/runner.js';
import { type Contestant, CONTESTANTS } from '../server/protocol.js';
import { compare, median, type Ratio, rateOf } from './statistics.js';

export const STORE_NAMES = { memory: 'memory', redis: 'Redis', postgres: 'PostgreSQL' };
export const nameOf = (contestant: Contestant): string =>
  contestant === 'coatcheck' ? 'Coatcheck' : contestant;

/** Our targets, and whether each was met, are for the terminal. The docs give figures only. */
export interface Shown {
  targets: boolean;
}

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

function ratios(results: Result[], { targets }: Shown): string {
  const head = ['Work', 'Store', 'Sessions', 'Requests/s', 'Ratio (range)', 'Fastest peer'];
  const rows = results.map((result) => {
    const { ratio, closest, met } = compare(result);
    const figures = [rateCell(seriesOf(result, 'coatcheck')), describe(ratio), describe(closest)];
    return [
      ...where(result),
      ...figures,
      ...(targets ? [describeTarget(result.trial.target), verdict(met)] : []),
    ];
  });
  return table(targets ? [...head, 'Target', 'Result'] : head, rows);
}

/** `63`, or `63 + 12` with the time of the store's server. */
export function cpuCell(samples: readonly Sample[]): string {
  const answered = samples.filter(({ cpu }) => Number.isFinite(cpu));
  if (answered.length === 0) return NONE;
  const app = count(median(answered.map(({ cpu }) => cpu)));
  const store = answered.flatMap(({ storeCpu }) => storeCpu ?? []);
  return store.length > 0 ? `${app} + ${count(median(store))}` : app;
}

function cpuTimes(results: Result[]): string {
  const rows = results.map((result) => {
    const ours = seriesOf(result, 'coatcheck');
    const others = result.series
      .filter((series) => series !== ours)
      .map(({ entrant, samples }) => `${entrant.label}: ${cpuCell(samples)}`);
    return [...where(result), ours ? cpuCell(ours.samples) : NONE, others.join('; ') || NONE];
  });
  return (
    "Microseconds of CPU time for a request, as medians. The app's process comes first, and the store's server " +
    `after the plus sign:\n\n${table(['Work', 'Store', 'Sessions', 'Coatcheck', 'Beside it'], rows)}`
  );
}

function rates(results: Result[]): string {
  const rows = results
    .filter(({ series }) => series.length > 2 || series[0]!.entrant.contestant !== 'coatcheck')
    .map((result) => [...where(result), ...CONTESTANTS.map((name) => rateCell(seriesOf(result, name)))]);
  if (rows.length === 0) return '';
  return `Requests a second, as medians:\n\n${table(['Work', 'Store', 'Sessions', ...CONTESTANTS.map(nameOf)], rows)}`;
}

function heapSentence(samples: HeapSample[], { targets }: Shown): string {
  const total = samples.at(-1)!.creates;
  const settled = samples.filter(({ creates }) => creates >= total * HEAP_SETTLED);
  const first = settled[0]!;
  const most = Math.max(...settled.map(({ bytes }) => bytes));
  const mib = (bytes: number): string => `${count(bytes / 1024 ** 2)} MiB`;
  const figures =
    `Live memory was ${mib(first.bytes)} after ${count(first.creates)} creates, and at most ${mib(most)} from ` +
    `there to ${count(total)}.`;
  const met = settled.length > 1 ? most <= first.bytes * HEAP_GROWTH : undefined;
  return targets ? `${figures} Target, growth of at most ${HEAP_GROWTH}×: ${verdict(met)}.` : figures;
}

export function inOrder(results: Result[]): Result[] {
  const rank = ({ trial }: Result): number => WORKLOADS.indexOf(trial.workload);
  return results.toSorted((a, b) => rank(a) - rank(b));
}

/** Every figure of a run. */
export function markdown(results: Result[], heap: HeapSample[], shown: Shown = { targets: true }): string {
  const sorted = inOrder(results);
  const tables = sorted.length > 0 ? [ratios(sorted, shown), rates(sorted), cpuTimes(sorted)] : [];
  const note =
    tables.join().includes('†') &&
    `† The server used under ${SATURATED * 100}% of its core, so the store, wrk or other work set the pace.`;
  return [...tables, note, heap.length > 0 && heapSentence(heap, shown)].filter(Boolean).join('\n\n');
}
