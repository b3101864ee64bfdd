import type { SessionEvent } from '../events.js';
import type { Records } from '../records/records.js';
import { awaitingSessions } from '../session/awaiting-request.js';

/** Runs a revocation. If it ends the session of the request that awaits it, that request is logged out. */
export async function revokeAndLogOut<T>(
  records: Records,
  revoke: (records: Records) => Promise<T>,
): Promise<T> {
  const ended = new Set<string | undefined>();
  const emit: Records['emit'] = (name, ...args) => {
    if (name === 'destroyed') ended.add((args[0] as SessionEvent).handle);
    records.emit(name, ...args);
  };
  try {
    return await revoke({ ...records, emit });
  } finally {
    for (const session of awaitingSessions()) if (ended.has(session.handle)) session.end();
  }
}
