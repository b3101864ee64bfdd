import type { Findings } from './findings.js';
import { type Action, type Exchange, type Fault, isAcknowledged, mayHaveWritten } from '../history.js';

/** After a 503, a process undoes a change of id in the background. This many milliseconds are allowed for that. */
const UNDO_WINDOW = 10_000;

const NEEDS_LOGIN: readonly Action[] = ['read', 'write', 'add', 'submit', 'order', 'cycle'];
const NO_SESSION = ['ANONYMOUS', 'SESSION_INTERRUPTED', 'TOKEN_INVALID'];

const isEnd = ({ action }: Exchange): boolean => action === 'logout' || action === 'revoke';

function checkStaysEnded(ends: readonly Exchange[], uses: readonly Exchange[], findings: Findings): void {
  const endedAt = Math.min(...ends.filter(isAcknowledged).map(({ end }) => end));
  const later = uses.filter(({ start, status }) => start > endedAt && [200, 401].includes(Number(status)));
  if (later.length > 0) findings.evidence.endsProbed++;
  const revived = later.find(isAcknowledged);
  if (revived) findings.revivedSessions.add(`visit ${revived.visit}: logged in after it was ended`);
}

/** After a change of id got a 503, the old cookie must work again, unless the process ended before it could undo it. */
function mustBeUndone({ status, pid, end }: Exchange, faults: readonly Fault[]): boolean {
  const killed = (fault: Fault): boolean =>
    fault.pid === pid && fault.kind !== 'freeze app' && fault.start < end + UNDO_WINDOW;
  return status === 503 && !faults.some(killed);
}

/** An ended session must stay ended. A session that disappears though nobody ended it counts as a lost write. */
export function checkLogins(visit: readonly Exchange[], faults: readonly Fault[], findings: Findings): void {
  const ends = visit.filter(isEnd);
  const uses = visit.filter(({ action }) => NEEDS_LOGIN.includes(action));
  checkStaysEnded(ends, uses, findings);

  for (const miss of uses.filter(({ code }) => NO_SESSION.includes(code ?? ''))) {
    const couldExplain = (other: Exchange): boolean => mayHaveWritten(other) && other.start < miss.end;
    if (ends.some(couldExplain)) continue;
    const idChanges = uses.filter(
      (other) => other.action === 'cycle' && other.cookie === miss.cookie && couldExplain(other),
    );
    if (idChanges.some(isAcknowledged) || (idChanges.length > 0 && !miss.audit)) continue;
    const excused = idChanges.some((change) => !mustBeUndone(change, faults));
    const reason = idChanges.length > 0 ? 'after a change of id that failed' : 'for no reason';
    (excused ? findings.indeterminate.lostCookies : findings.lostWrites).add(
      `visit ${miss.visit}: logged out ${reason}`,
    );
  }
}
