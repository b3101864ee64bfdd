import type { Findings } from './findings.js';
import type { Exchange } from '../history.js';

const secondOf = (time: number): number => Math.floor(time / 1000);

/** The seconds in which the store failed a request, and their neighbours. */
export function outageSeconds(exchanges: readonly Exchange[]): Set<number> {
  const seconds = new Set<number>();
  for (const { status, start, end } of exchanges) {
    if (status !== 503) continue;
    for (let second = secondOf(start) - 1; second <= secondOf(end) + 1; second++) seconds.add(second);
  }
  return seconds;
}

/** Showing a form must not start a session. A new visitor's form must be accepted, unless it was shown in an outage. */
export function checkForms(
  visit: readonly Exchange[],
  outage: ReadonlySet<number>,
  findings: Findings,
): void {
  const forms = visit.filter(({ action }) => action === 'form');
  const shownInOutage = forms.some(({ end }) => outage.has(secondOf(end)));
  for (const { visit: id, action, status, code, newSession } of visit) {
    if (action === 'form' && newSession) findings.wrongAnswers.add(`visit ${id}: a form started a session`);
    const expired = code === 'TOKEN_EXPIRED';
    if (expired && shownInOutage && (action === 'comment' || action === 'login')) {
      findings.indeterminate.refusedForms.add(`visit ${id}`);
    } else if (expired || (action === 'comment' && status === 403)) {
      findings.wrongAnswers.add(`visit ${id}: its ${action} was refused with ${code}`);
    }
  }
}
