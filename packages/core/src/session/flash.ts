import { uniqueText } from '../crypto/random.js';
import { CoatcheckError } from '../errors.js';
import { FLASH } from '../records/layout.js';
import type { SessionState } from './state.js';

/** A message that `flash()` has left for a later page. */
export interface FlashMessage {
  /** Your own word for the sort of message, such as `'info'` or `'error'`. */
  readonly kind: string;
  /** The text, as it was given. Escape it when you show it. */
  readonly message: string;
}

export function addFlash(state: SessionState, kind: string, message: string): void {
  if (typeof kind !== 'string' || typeof message !== 'string') {
    throw new CoatcheckError('INVALID_ARGUMENT', "flash() takes two strings, as in flash('info', 'Saved.').");
  }
  // The names sort in the order in which the messages were added.
  const time = state.config.clock().toString(36).padStart(9, '0');
  state.edits.setField(FLASH + time + uniqueText(), JSON.stringify([kind, message]));
}

function parse(text: string): FlashMessage[] {
  try {
    const [kind, message] = JSON.parse(text) as unknown[];
    return typeof kind === 'string' && typeof message === 'string' ? [{ kind, message }] : [];
  } catch {
    return [];
  }
}

export function takeFlash(state: SessionState): FlashMessage[] {
  const names = state.edits
    .fieldNames()
    .filter((name) => name.startsWith(FLASH))
    .sort();
  const messages = names.flatMap((name) => parse(state.edits.field(name)!));
  for (const name of names) state.edits.setField(name, null);
  return messages;
}
