import type { Findings } from './findings.js';
import { type Exchange, mayHaveWritten } from '../history.js';

/** Milliseconds after a guest has started a session in which its other forms work without that session's cookie. */
const JOIN_WINDOW = 10_000;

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

/** Whether a form came without the cookie of a session that another form of its guest may have started long before. */
function cameTooLateToJoin(form: Exchange, visit: readonly Exchange[]): boolean {
  const startedSession = (other: Exchange): boolean =>
    other.submission !== form.submission &&
    other.value !== undefined &&
    mayHaveWritten(other) &&
    other.start < form.end - JOIN_WINDOW;
  return form.cookie === 0 && visit.some(startedSession);
}

/** Showing a form must not start a session. A new visitor's form must be accepted, unless it was shown in an outage. */
export function checkForms(
  visit: readonly Exchange[],
  outage: ReadonlySet<number>,
  findings: Findings,
): void {
  const forms = visit.filter(({ action }) => action === 'form');
  const shownInOutage = forms.some(({ end }) => outage.has(secondOf(end)));
  for (const exchange of visit) {
    const { visit: id, action, status, code, newSession } = exchange;
    if (code === 'TOKEN_INVALID' && action === 'comment' && cameTooLateToJoin(exchange, visit)) continue;
    if (action === 'form' && newSession) findings.wrongAnswers.add(`visit ${id}: a form started a session`);
    const expired = code === 'TOKEN_EXPIRED';
    if (expired && shownInOutage && (action === 'comment' || action === 'login')) {
      findings.indeterminate.refusedForms.add(`visit ${id}`);
    } else if (expired || (action === 'comment' && status === 403)) {
      findings.wrongAnswers.add(`visit ${id}: its ${action} was refused with ${code}`);
    }
  }
}
