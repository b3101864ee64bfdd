import { STORE_NAMES, table } from '../report/tables.js';
import { faultsThatHit } from './check/coverage.js';
import { type Findings, type Violation, VIOLATIONS } from './check/findings.js';
import { FAULT_KINDS, groupBy, type History, type StoreName } from './history.js';

export interface Result {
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

const seconds = (ms: number): string => (ms === Infinity ? 'never' : `${(ms / 1000).toFixed(1)} s`);

/** What was sent and answered, which faults hit, and how long the apps took to recover. */
export function breakdown({ history, findings }: Result): string {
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
    '  Longest recovery',
    ...[...findings.longestRecovery].map(([kind, ms]) => row(`  ${kind}`, seconds(ms))),
  ].join('\n');
}

function figuresOf({ history, findings }: Result): [label: string, figure: number | string][] {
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
    ['Longest recovery', seconds(Math.max(0, ...findings.longestRecovery.values()))],
    ['Faults that hit a request', `${faultsThatHit(history).length} of ${faults.length}`],
    ['Answered 200', answered(200)],
    ['Answered 503', answered(503)],
    ['Dropped by the client', answered('dropped')],
    ['Handler runs', runs.length],
    ['Runs whose duplicates were answered', evidence.duplicatedSubmissions],
    ["Runs of a new visitor's form", evidence.newVisitorsForms],
    ['Runs that ended in a timeout or an error', evidence.failedRuns],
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
export function results(checked: readonly Result[]): string {
  const columns = checked.map(figuresOf);
  const rows = columns[0]!.map(([label], i) => [
    label,
    ...columns.map((column) => column[i]![1].toLocaleString('en')),
  ]);
  return table(['', ...checked.map(({ store }) => STORE_NAMES[store])], rows);
}
