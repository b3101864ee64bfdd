// Most requests change nothing. Finding that out without a turn and its chain of promises makes a read about 5% faster.
import { refreshedDeadline } from '../records/patch.js';
import type { Unsaved } from '../session/edits.js';
import type { SessionState } from '../session/state.js';

/**
 * `'nothing'` if a commit would do nothing. Otherwise what it has to write, to spare it a second comparison, or
 * `undefined` if that cannot be known before its turn.
 */
export function peekUnsaved(state: SessionState): Unsaved | 'nothing' | undefined {
  const { phase, record, cookie } = state;
  if (!state.turns.isIdle || phase.name === 'ending') return undefined;
  const unsaved = state.unsaved();
  if (unsaved.changed || unsaved.idChange || unsaved.recordRequired || cookie) return unsaved;
  const stale = record && (state.arrival?.cookie?.outdated || refreshedDeadline(state.records, record));
  return stale ? unsaved : 'nothing';
}
