// `update()`: an atomic change of one key.
import { fieldOf } from '../records/layout.js';
import { updateField } from '../records/patch.js';
import type { Changes } from '../records/records.js';
import { encodeValue } from '../session/data.js';
import type { IdChange, Updater } from '../session/phase.js';
import type { SessionState } from '../session/state.js';
import type { Fields } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import { adoptWrite } from './adopt.js';

export async function updateKey(state: SessionState, key: string, change: Updater): Promise<void> {
  const { record } = state;
  const { data, idChange, base } = state.edits;
  const { serializer } = state.config;
  const field = fieldOf(key);
  const own = encodeValue(key, Object.hasOwn(data, key) ? data[key] : undefined, serializer);
  const earlier = idChange?.updates.get(key);
  // If this request has assigned the key and not saved it yet, the update starts from that value. The assignment
  // would have overwritten the stored value anyway.
  const assigned = own !== (earlier ? earlier.result : (base.get(field) ?? null));

  let value: unknown;
  const changeText = async (text: string | null): Promise<string | null> => {
    const from = assigned ? own : text;
    value = await change(from === null ? undefined : serializer.parse(from));
    return encodeValue(key, value, serializer);
  };

  if (record && !idChange) adoptWrite(state, await updateField(state.records, record, field, changeText));
  else {
    // The session is new, or is about to get a new id, so there is no record to write to yet. The result is saved with
    // the request's other changes.
    const result = await changeText(own);
    if (!assigned) idChange?.updates.set(key, { steps: [...(earlier?.steps ?? []), change], result });
  }
  if (state.phase.name === 'ending') return;
  if (value === undefined) delete data[key];
  else data[key] = value;
}

/** The fields that a change of id carries over: the latest ones, with this request's changes and updates on top. */
export async function carryOver(
  state: SessionState,
  latest: Fields,
  changes: Changes,
  { updates }: IdChange,
): Promise<Map<string, string>> {
  const { serializer } = state.config;
  const all = new Map(changes);
  for (const [key, { steps, result }] of updates) {
    const field = fieldOf(key);
    const text = latest.get(field);
    const own = changes.has(field) ? changes.get(field) : (state.edits.base.get(field) ?? null);
    if (text === state.edits.base.get(field) || own !== result) continue;
    let value = text === undefined ? undefined : serializer.parse(text);
    for (const step of steps) value = await step(value);
    all.set(field, encodeValue(key, value, serializer));
  }
  return withChanges(latest, all);
}
