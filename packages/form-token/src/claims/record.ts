// Writes what came of a run into its entry.
import type { Fields, Patch } from '@coatcheck/core';
import { type GuardedStore, seal } from '@coatcheck/core/internal';
import {
  type Ending,
  OUTCOME,
  PROVISIONAL,
  REJECTED,
  REJECTION,
  rejectionsOf,
  State,
  STATE,
  TEXT_OUTCOME,
  UNTIL,
} from './entry.js';
import type { Subject } from './subject.js';

/** Milliseconds for which any outcome is kept, so that duplicates that were waiting can still fetch it. */
const LINGER = 15_000;
/** One more rejection under a name finishes it for every content, which keeps its entry small. */
const MOST_REJECTIONS = 32;

/** A patch that has yet to say whose entry it expects. */
export type Settlement = Patch & { readonly set: Map<string, string | null> };

export function settlement(
  subject: Subject,
  entry: Fields,
  wanted: Ending,
  outcome?: Buffer | string,
): Settlement {
  const { terms, content } = subject;
  const now = terms.ledger.store.now();
  const until = now + terms.ttl;
  const rejections = rejectionsOf(entry);
  const ending = wanted === 'rejected' && rejections.length >= MOST_REJECTIONS ? 'done' : wanted;
  const field =
    ending === 'rejected' ? REJECTION + content : typeof outcome === 'string' ? TEXT_OUTCOME : OUTCOME;
  const set = new Map<string, string | null>()
    .set(STATE, State.done)
    .set(UNTIL, String(ending === 'done' ? until : 0))
    .set(field, outcome === undefined ? null : seal(subject.secret, outcome));
  if (ending === 'rejected') set.set(REJECTED + content, String(until));
  if (entry.has(PROVISIONAL)) set.set(PROVISIONAL, null);
  const expiresAt = Math.max(now + LINGER, ending === 'released' ? 0 : until, ...rejections);
  return { set, expiresAt, expendable: field };
}

/** The work may or may not have had its effect. */
export function unknownSettlement({ terms: { ledger, ttl } }: Subject): Settlement {
  const now = ledger.store.now();
  const set = new Map<string, string | null>().set(STATE, State.unknown).set(UNTIL, String(now + ttl));
  return { set, expiresAt: now + Math.max(ttl, LINGER) };
}

/** A store that is full or has a size limit may refuse the outcome, and still take the fact that there is one. */
export async function recordAgain(store: GuardedStore, key: string, patch: Patch): Promise<void> {
  const { set, expendable } = patch;
  try {
    await store.patch(key, patch);
  } catch (error) {
    if (!expendable || !set?.get(expendable)) throw error;
    const bare = new Map(set);
    bare.delete(expendable);
    await store.patch(key, { ...patch, set: bare });
    await store.patch(key, patch);
  }
}
