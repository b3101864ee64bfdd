import { CoatcheckError, hasCode } from '../errors.js';
import type { Awaitable } from '../stores/contract.js';
import { after, isPending } from '../stores/guarded.js';
import { create, rotate } from './create.js';
import { confirmEnd } from './end.js';
import type { Changes, Saved, SessionState } from './state.js';
import { readLive, refreshDue, tryWrite, write } from './write.js';

/** Nothing is lost with a refresh or a repeated cookie, so one that finds the store down is dropped. */
async function quietly(work: () => Awaitable<unknown>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
  }
}

/** What is left to do for a session that has no changes. */
function maintain(state: SessionState, saved: Saved): Awaitable<void> {
  const due = refreshDue(state, saved);
  if ((due === undefined && !state.cookieInDoubt) || state.transport?.headersSent) return;
  return quietly(async () => {
    if (due) await tryWrite(state, saved, new Map(), due);
    else if (await readLive(saved)) state.provisional = undefined;
  });
}

function hasExpired({ runtime, policy }: SessionState): boolean {
  const now = runtime.clock();
  return policy !== undefined && runtime.lifetime.deadline(policy, now, now) <= now;
}

function persist(state: SessionState, changes: Changes, changed: boolean): Awaitable<void> {
  const { saved, move } = state;
  if (state.superseded) {
    if (changed || move) throw state.interruption();
    return;
  }
  const empty = !changed && !state.needed;
  if (hasExpired(state) || (saved && move?.carry === false && empty)) {
    state.end();
    return confirmEnd(state);
  }
  if (saved === undefined) return empty ? undefined : create(state, changes);
  if (move) return rotate(state, saved, move, changes);
  if (state.runtime.inCookie && state.transport?.headersSent) {
    throw new CoatcheckError(
      'HEADERS_SENT',
      'cookieStore() cannot save a change once the response has started.',
    );
  }
  return write(state, saved, changes);
}

function saveChanges(state: SessionState): Awaitable<void> {
  if (state.handedOver) return;
  state.beforeSave?.();
  if (state.ending) return confirmEnd(state).then(() => saveChanges(state));
  const changes = state.changes();
  const changed = changes.size > 0 || state.forced;
  if (!changed && !state.move) {
    if (state.saved) return maintain(state, state.saved);
    if (!state.needed) return;
  }
  const notes = state.notes && [...state.notes];
  return after(persist(state, changes, changed), () => {
    state.forced = false;
    state.wrote ||= changed || state.cookie !== undefined;
    for (const [name, value] of notes ?? []) if (state.notes?.get(name) === value) state.notes.delete(name);
    if (state.ending) return confirmEnd(state);
  });
}

/** Saves whatever has changed, and sends the cookie. When there is nothing to wait for, it returns nothing. */
export function save(state: SessionState): Awaitable<void> {
  if (state.busy) return state.inTurn(async () => saveChanges(state));
  const saving = saveChanges(state);
  return isPending(saving) ? state.inTurn(() => saving) : undefined;
}

/** After a server error nothing is saved, but a logout holds. */
export function saveEndOnly(state: SessionState): Awaitable<void> {
  return state.ending ? state.inTurn(() => confirmEnd(state)) : undefined;
}
