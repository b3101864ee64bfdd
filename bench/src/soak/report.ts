import { faultsThatHit } from './coverage.js';
import type { Findings } from './findings.js';
import { FAULT_KINDS, groupBy, type History } from './history.js';

export const VIOLATIONS = {
  secondRuns: 'Second runs',
  lostWrites: 'Lost acknowledged writes',
  revivedSessions: 'Revived sessions',
  hungRequests: 'Hung requests',
  wrongAnswers: 'Wrong answers',
} as const;

const EXAMPLES = 3;

const row = (label: string, figure: number | string): string =>
  `  ${label.padEnd(44)}${figure.toLocaleString('en').padStart(10)}`;

const violationsIn = (findings: Findings): [label: string, cases: string[]][] =>
  Object.entries(VIOLATIONS).map(([name, label]) => [label, [...findings[name as keyof typeof VIOLATIONS]]]);

/** One line for each broken promise. */
export function failures({ crashes }: History, findings: Findings): string[] {
  const lines = violationsIn(findings)
    .filter(([, cases]) => cases.length > 0)
    .map(([label, cases]) => `${label}, such as ${cases.slice(0, EXAMPLES).join('; ')}`);
  return crashes > 0 ? [...lines, `${crashes} app processes ended by themselves`] : lines;
}

export function report(history: History, findings: Findings): string {
  const { exchanges, faults, runs } = history;
  const { evidence, indeterminate } = findings;
  const answers = groupBy(exchanges, ({ status, code }) => `${status} ${code ?? ''}`);
  const actions = groupBy(exchanges, ({ action }) => action);
  const counts = (groups: Map<string, unknown[]>): string[] =>
    [...groups.keys()].sort().map((name) => row(`  ${name}`, groups.get(name)!.length));
  const hits = faultsThatHit(history);
  const slowest = exchanges.reduce((most, { start, end }) => Math.max(most, end - start), 0);

  return [
    row('Requests', exchanges.length),
    ...counts(actions),
    '  Answers',
    ...counts(answers),
    row('Slowest request, ms', Math.round(slowest)),
    '  Faults that hit a request, of those caused',
    ...FAULT_KINDS.map((kind) => {
      const [hit, caused] = [hits, faults].map((list) => list.filter((fault) => fault.kind === kind).length);
      return row(`  ${kind}`, `${hit} of ${caused}`);
    }),
    row('Handler runs', runs.length),
    row('  with duplicates answered', evidence.duplicatedSubmissions),
    row('  reported as "outcome unknown"', evidence.unknownOutcomes),
    row('Acknowledged writes read back', evidence.writesReadBack),
    row('Ended sessions tried again', evidence.endsProbed),
    row('Indeterminate: late writes', indeterminate.lateWrites.size),
    row('Indeterminate: lost cookies', indeterminate.lostCookies.size),
    '',
    ...violationsIn(findings).map(([label, cases]) => row(label, cases.length)),
  ].join('\n');
}
