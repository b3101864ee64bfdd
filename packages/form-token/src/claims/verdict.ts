// Reads someone else's entry: whether it stops this request, and with what answer.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Fields } from '@coatcheck/core';
import { unseal } from '@coatcheck/core/internal';
import {
  ATTEMPT,
  CONTENT,
  type Ending,
  LOGIN,
  LONGEST_PROVISIONAL,
  OUTCOME,
  PROVISIONAL,
  REJECTED,
  REJECTION,
  State,
  STATE,
  TEXT_OUTCOME,
  TRANSACTIONAL,
  unchanged,
  UNTIL,
  untilOf,
  VERSION,
} from './entry.js';
import { leaseEndOf } from './lease.js';
import type { Subject } from './subject.js';
import { watch } from './watch.js';

/** Why the caller may not run the work. */
export type Verdict =
  | { readonly kind: 'finished'; readonly ending: Ending; readonly outcome: Buffer | undefined }
  | { readonly kind: 'running' }
  | { readonly kind: 'unknown' }
  | { readonly kind: 'other-content'; readonly finished: boolean };

const holdsUntil = ({ terms }: Subject, until: number): boolean =>
  !(until <= (terms.forGood ? 0 : terms.ledger.store.now()));

function wasRejected(subject: Subject, found: Fields): boolean {
  const name = REJECTED + subject.content;
  return found.has(name) && holdsUntil(subject, untilOf(found, name));
}

/** Whether the entry stops nothing any more, or never stopped this request. */
export function isSpent(subject: Subject, found: Fields): boolean {
  const { login } = subject.terms;
  if (login !== undefined && (found.get(LOGIN) ?? login) !== login) return true;
  const state = found.get(STATE);
  return (
    (state === State.done || state === State.unknown) &&
    !holdsUntil(subject, untilOf(found)) &&
    !wasRejected(subject, found)
  );
}

function finished({ secret }: Subject, ending: Ending, sealed: string | undefined): Verdict {
  return { kind: 'finished', ending, outcome: sealed === undefined ? undefined : unseal(secret, sealed) };
}

/** Gives a provisional outcome its time to become final. If it does not, it stands. */
async function whenFinal({ terms, key }: Subject, found: Fields): Promise<Fields> {
  const { store } = terms.ledger;
  let latest = found;
  for (let pause = 2; pause < LONGEST_PROVISIONAL && untilOf(latest, PROVISIONAL) > store.now(); pause *= 2) {
    await sleep(pause);
    const fields = (await store.read(key))?.fields;
    if (fields === undefined || fields.get(ATTEMPT) !== found.get(ATTEMPT)) break;
    latest = fields;
  }
  return latest;
}

/** What stands in this request's way. `'changed'` calls for another look. */
export async function judge(
  subject: Subject,
  found: Fields,
  giveUpAt: number,
): Promise<Verdict | 'free' | 'changed'> {
  const { ledger, ttl } = subject.terms;
  const { store } = ledger;
  const [attempt, content, state] = [found.get(ATTEMPT), found.get(CONTENT), found.get(STATE)];
  if (attempt === undefined || !content?.startsWith(VERSION)) return { kind: 'unknown' };
  if (wasRejected(subject, found))
    return finished(subject, 'rejected', found.get(REJECTION + subject.content));
  const same = content === subject.content;

  if (state === State.done) {
    const ending = untilOf(found) === 0 ? 'released' : 'done';
    if (!same) return ending === 'released' ? 'free' : { kind: 'other-content', finished: true };
    const final = found.has(PROVISIONAL) ? await whenFinal(subject, found) : found;
    const sealed = final.get(OUTCOME) ?? final.get(TEXT_OUTCOME);
    return ending === 'released' && sealed === undefined ? 'free' : finished(subject, ending, sealed);
  }
  if (state !== State.running) return { kind: 'unknown' };

  const leaseEnd = await leaseEndOf(ledger, found);
  if (!(leaseEnd > store.now())) {
    if (found.has(TRANSACTIONAL)) return 'free';
    const set = new Map<string, string>().set(STATE, State.unknown).set(UNTIL, String(leaseEnd + ttl));
    const result = await store.patch(subject.key, { set, expect: unchanged(found) });
    return result === 'applied' ? { kind: 'unknown' } : 'changed';
  }
  if (!same) return { kind: 'other-content', finished: false };
  const news = await watch(store, subject.key, attempt, leaseEnd, giveUpAt - performance.now());
  if (news === undefined) return { kind: 'running' };
  const verdict =
    news.fields?.get(ATTEMPT) === attempt ? await judge(subject, news.fields, giveUpAt) : 'changed';
  // A takeover must go by the entry that it has judged.
  return verdict === 'free' ? 'changed' : verdict;
}
