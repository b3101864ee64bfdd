import { EXPIRY, fieldOf, REVISION } from '../records/layout.js';
import { encodeValue } from './data.js';
import { pacer } from './retry.js';
import type { Saved, SessionState, Updater } from './state.js';
import { catchUp, readLive, tryWrite } from './write.js';

function assign(state: SessionState, key: string, value: unknown): void {
  if (value === undefined) delete state.data[key];
  else state.data[key] = value;
}

/** With no record under the session's next id, nobody can race this. It is saved with the rest. */
async function updateLocally(state: SessionState, key: string, step: Updater): Promise<unknown> {
  const { serializer } = state.runtime;
  const current = Object.hasOwn(state.data, key) ? state.data[key] : undefined;
  const before = encodeValue(key, current, serializer);
  const value = await step(current);
  const result = encodeValue(key, value, serializer);
  assign(state, key, value);

  const earlier = state.updates?.get(key);
  const untouched = before === (earlier ? earlier.result : (state.base.get(fieldOf(key)) ?? null));
  if (state.move?.carry && untouched) {
    (state.updates ??= new Map()).set(key, { steps: [...(earlier?.steps ?? []), step], result });
  }
  return value;
}

async function compareAndSet(
  state: SessionState,
  saved: Saved,
  key: string,
  step: Updater,
): Promise<unknown> {
  const { serializer } = state.runtime;
  const field = fieldOf(key);
  const view = saved.fields;
  const own = encodeValue(key, Object.hasOwn(state.data, key) ? state.data[key] : undefined, serializer);
  // An unsaved assignment in this request is the value to start from, as it would have won anyway.
  const assigned = own !== (view.get(field) ?? null);

  try {
    for (const pause = pacer(state.runtime); ;) {
      const text = assigned ? own : (saved.fields.get(field) ?? null);
      const value = await step(text === null ? undefined : serializer.parse(text));
      const changes = new Map([[field, encodeValue(key, value, serializer)]]);
      if ((await tryWrite(state, saved, changes, { guard: field })) !== 'applied') {
        await pause();
        const latest = await readLive(saved);
        if (latest === undefined) throw state.interruption();
        catchUp(saved, latest, field);
        catchUp(saved, latest, EXPIRY);
        // A client that resent the patch after a reconnect is told "conflict" about its own work.
        if (latest.fields.get(REVISION) !== changes.get(REVISION)) continue;
      }
      if (state.saved === saved) assign(state, key, value);
      state.wrote = true;
      return value;
    }
  } catch (error) {
    // The data still holds the old value, which must not look like a change.
    saved.fields = view;
    throw error;
  }
}

export function update(state: SessionState, key: string, step: Updater): Promise<unknown> {
  state.accessed = state.exposed = true;
  return state.inTurn(() => {
    const { saved } = state;
    return saved && !state.move ? compareAndSet(state, saved, key, step) : updateLocally(state, key, step);
  });
}
