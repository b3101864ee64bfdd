// The two small tables that a reader meets first.
import type { Result } from '../harness/measure.js';
import { count, type Workload } from '../harness/plan.js';
import { compare, rateOf } from './statistics.js';
import { inOrder, NONE, type Shown, STORE_NAMES, table } from './tables.js';

const HEADLINE: readonly Workload[] = ['read', 'write', 'form', 'post', 'page'];
const DURABLE: readonly Workload[] = ['durable', 'order', 'exactly', 'remote', 'login'];

const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** Rounded down, so that a figure that misses its target never reads as if it met it. */
const times = (ratio: number): string => `${(Math.floor(ratio * 100) / 100).toFixed(2)}×`;

function ratioCell(result: Result | undefined, { targets }: Shown): string {
  const { ratio, met, closest } = result ? compare(result) : {};
  if (!ratio) return NONE;
  if (!targets || met !== false) return times(ratio.median);
  const behind = ratio.median >= result!.trial.target!.atLeast!;
  return `${times(ratio.median)} **${behind ? `behind ${closest!.against}` : 'missed'}**`;
}

/** The first spread's target, and those that differ from it. */
function targetCell([first, ...rest]: Result[]): string {
  const least = ({ trial }: Result): string => `${trial.target!.atLeast}×`;
  const others = rest.filter((result) => least(result) !== least(first!));
  return [
    least(first!),
    ...others.map((result) => `${least(result)} at ${count(result.trial.sessions)}`),
  ].join('; ');
}

function headline(results: Result[], shown: Shown): string {
  const spreads = unique(results.map(({ trial }) => trial.sessions)).sort((a, b) => a - b);
  const rowOf = ({ trial, store }: Result): string => `${trial.title} | ${STORE_NAMES[store]}`;
  const rows = unique(results.map(rowOf)).map((row) => {
    const own = results.filter((result) => rowOf(result) === row);
    const cells = spreads.map((spread) =>
      ratioCell(
        own.find(({ trial }) => trial.sessions === spread),
        shown,
      ),
    );
    return [row, ...cells, ...(shown.targets ? [targetCell(own)] : [])];
  });
  const columns = spreads.map((spread) => `${count(spread)} session${spread === 1 ? '' : 's'}`);
  return (
    "Coatcheck's requests a second, as a multiple of koa-session's (with koa-csrf for forms):\n\n" +
    table(['Work', 'Store', ...columns, ...(shown.targets ? ['Target'] : [])], rows)
  );
}

function durable(results: Result[], shown: Shown): string {
  const rows = results.map((result) => {
    const [ours, other] = result.series.map(({ samples }) => count(rateOf(samples)));
    const beside = other ? `${other} ${result.trial.baseline}` : NONE;
    return [result.trial.title, STORE_NAMES[result.store], ours!, beside, ratioCell(result, shown)];
  });
  return (
    'The Redis above is not durable. Where every write waits for the disk, the guard costs more:\n\n' +
    table(['Work', 'Store', 'Requests/s', 'Beside', 'Ratio'], rows)
  );
}

export function summary(results: Result[], shown: Shown = { targets: true }): string {
  const part = (workloads: readonly Workload[], show: typeof headline): string[] => {
    const chosen = inOrder(results).filter(({ trial }) => workloads.includes(trial.workload));
    return chosen.length > 0 ? [show(chosen, shown)] : [];
  };
  return [...part(HEADLINE, headline), ...part(DURABLE, durable)].join('\n\n');
}
