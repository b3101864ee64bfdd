// Most requests change nothing. Finding that out here, without the promises of `commit()`, makes a read about 5% faster.
import { refreshedDeadline } from '../records/patch.js';
import type { Unsaved } from '../session/edits.js';
import type { SessionState } from '../session/state.js';

/**
 * `'nothing'` if a commit would do nothing. Otherwise it gives the changes, so that the commit need not find them
 * again, or `undefined` if another save or a logout is under way and may alter them.
 */
export function peekUnsaved(state: SessionState): Unsaved | 'nothing' | undefined {
  const { phase, record, cookie } = state;
  if (!state.turns.isIdle || phase.name === 'ending') return undefined;
  const unsaved = state.unsaved();
  if (unsaved.changed || unsaved.idChange || unsaved.recordRequired || cookie) return unsaved;
  const stale = record && (state.arrival?.cookie?.outdated || refreshedDeadline(state.records, record));
  return stale ? unsaved : 'nothing';
}
