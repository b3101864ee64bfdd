import { createUnder } from '../records/create.js';
import { ownView } from '../records/records.js';
import type { SessionState } from '../session/state.js';
import { adoptRecord } from './adopt.js';

/**
 * Gives a new session a record under an id that the visitor's parallel requests have agreed on. Whichever comes first
 * makes the record, and the others join it, so that they keep each other's writes.
 */
export function startShared(state: SessionState, id: string): Promise<void> {
  return state.turns.take(async () => {
    if (state.phase.name !== 'new') return;
    const record = await createUnder(state.records, state.config.namespace.parseId(id)!, state.secrets);
    if (record === 'superseded') throw state.interruption();
    if (typeof record === 'object') adoptRecord(state, ownView(record, new Map()));
  });
}
