import { STORE_NAMES, table } from '../report/tables.js';
import { faultsThatHit } from './coverage.js';
import { type Findings, type Violation, VIOLATIONS } from './findings.js';
import { FAULT_KINDS, groupBy, type History } from './history.js';
import type { StoreName } from './stores.js';

export interface Verdict {
  readonly store: StoreName;
  readonly history: History;
  readonly findings: Findings;
}

const EXAMPLES = 3;

const row = (label: string, figure: number | string): string =>
  `  ${label.padEnd(44)}${figure.toLocaleString('en').padStart(10)}`;

const violationsIn = (findings: Findings): [label: string, cases: string[]][] =>
  Object.entries(VIOLATIONS).map(([name, label]) => [label, [...findings[name as Violation]]]);

/** One line for each broken promise. */
export function failures({ crashes }: History, findings: Findings): string[] {
  const lines = violationsIn(findings)
    .filter(([, cases]) => cases.length > 0)
    .map(([label, cases]) => `${label}, such as ${cases.slice(0, EXAMPLES).join('; ')}`);
  return crashes > 0 ? [...lines, `${crashes} app processes ended by themselves`] : lines;
}

/** What was sent and answered, and which faults hit. */
export function breakdown(history: History): string {
  const { exchanges, faults } = history;
  const counts = (groups: Map<string, unknown[]>): string[] =>
    [...groups.keys()].sort().map((name) => row(`  ${name}`, groups.get(name)!.length));
  const hits = faultsThatHit(history);
  return [
    '  Requests',
    ...counts(groupBy(exchanges, ({ action }) => action)),
    '  Answers',
    ...counts(groupBy(exchanges, ({ status, code }) => `${status} ${code ?? ''}`)),
    '  Faults that hit a request, of those caused',
    ...FAULT_KINDS.map((kind) => {
      const [hit, caused] = [hits, faults].map((list) => list.filter((fault) => fault.kind === kind).length);
      return row(`  ${kind}`, `${hit} of ${caused}`);
    }),
  ].join('\n');
}

function figuresOf({ history, findings }: Verdict): [label: string, figure: number | string][] {
  const { exchanges, faults, runs, orders } = history;
  const { evidence, indeterminate } = findings;
  const answered = (status: number | string): number =>
    exchanges.filter((each) => each.status === status).length;
  const slowest = exchanges.reduce((most, { start, end }) => Math.max(most, end - start), 0);
  const ofOrders = (figure: number): number | string => (orders ? figure : '–');
  return [
    ['Requests', exchanges.length],
    ...violationsIn(findings).map(([label, { length }]): [string, number | string] => [
      `**${label}**`,
      /orders/i.test(label) ? ofOrders(length) : length,
    ]),
    ['Faults that hit a request', `${faultsThatHit(history).length} of ${faults.length}`],
    ['Answered 200', answered(200)],
    ['Answered 503', answered(503)],
    ['Dropped by the client', answered('dropped')],
    ['Handler runs', runs.length],
    ['Runs whose duplicates were answered', evidence.duplicatedSubmissions],
    ["Runs of a new visitor's form", evidence.newVisitorsForms],
    ['Runs that ended in a timeout or an error', evidence.troubledRuns],
    ['Runs reported as "outcome unknown"', evidence.unknownOutcomes],
    ['Orders placed', ofOrders(evidence.orders)],
    ['Orders placed after a rollback', ofOrders(evidence.ordersRetried)],
    ['Acknowledged writes read back', evidence.writesReadBack],
    ['Ended sessions tried again', evidence.endsProbed],
    ['Slowest request, ms', Math.round(slowest)],
    ['Indeterminate: lost cookies', indeterminate.lostCookies.size],
    ['Forms shown in an outage, then refused', indeterminate.refusedForms.size],
    ['Indeterminate: late writes', indeterminate.lateWrites.size],
  ];
}

/** A Markdown table with a column for each store. */
export function results(verdicts: readonly Verdict[]): string {
  const columns = verdicts.map(figuresOf);
  const rows = columns[0]!.map(([label], i) => [
    label,
    ...columns.map((column) => column[i]![1].toLocaleString('en')),
  ]);
  return table(['', ...verdicts.map(({ store }) => STORE_NAMES[store])], rows);
}
