import type { Findings } from './findings.js';
import { type Action, type Exchange, type Fault, isAcknowledged, mayHaveLanded } from './history.js';

/** Milliseconds after a 503 in which the death of its process may cut short the undoing of a change of id. */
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

/** A 503 promises that the old cookie still works, which takes a process that lives to undo the change. */
function mustBeUndone({ status, pid, end }: Exchange, faults: readonly Fault[]): boolean {
  const killed = (fault: Fault): boolean =>
    fault.pid === pid && fault.kind !== 'freeze app' && fault.start < end + UNDO_WINDOW;
  return status === 503 && !faults.some(killed);
}

/** An ended session stays ended, and no other session goes missing: a login is an acknowledged write too. */
export function checkLogins(visit: readonly Exchange[], faults: readonly Fault[], findings: Findings): void {
  const ends = visit.filter(isEnd);
  const uses = visit.filter(({ action }) => NEEDS_LOGIN.includes(action));
  checkStaysEnded(ends, uses, findings);

  for (const miss of uses.filter(({ code }) => NO_SESSION.includes(code ?? ''))) {
    const couldExplain = (other: Exchange): boolean => mayHaveLanded(other) && other.start < miss.end;
    if (ends.some(couldExplain)) continue;
    const moves = uses.filter(
      (other) => other.action === 'cycle' && other.cookie === miss.cookie && couldExplain(other),
    );
    if (moves.some(isAcknowledged) || (moves.length > 0 && !miss.audit)) continue;
    const open = moves.some((move) => !mustBeUndone(move, faults));
    const reason = moves.length > 0 ? 'after a change of id that failed' : 'for no reason';
    (open ? findings.indeterminate.lostCookies : findings.lostWrites).add(
      `visit ${miss.visit}: logged out ${reason}`,
    );
  }
}
