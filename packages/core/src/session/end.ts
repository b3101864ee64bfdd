import { REMOVED } from '../cookies/header.js';
import type { EndReason } from '../events.js';
import { ENDED, headerOf, MOVED, moveOf, parseUser, USER, type UserId } from '../records/layout.js';
import type { Runtime } from '../runtime.js';
import type { Expectation } from '../stores/contract.js';
import { pacer } from './retry.js';
import type { SessionState } from './state.js';

const NOT_MOVED: Expectation = new Map([[MOVED, null]]);
const MARK_ENDED = new Map([[ENDED, '1']]);

export interface EndOptions {
  readonly reason: EndReason;
  readonly userId: UserId | undefined;
  /** Stop at a successor that is not this owner's: someone else has logged in on that browser. */
  readonly owner?: string | undefined;
  /** Keys to leave alone. Those that this call deals with are added. */
  readonly skip?: Set<string>;
}

/** Deletes a session, following any changes of id that got there first. Says whether it found one alive. */
export async function endRecord(runtime: Runtime, first: string, options: EndOptions): Promise<boolean> {
  const { store } = runtime;
  const { reason, userId, owner, skip = new Set() } = options;
  const pause = pacer(runtime);
  for (let key = first; !skip.has(key);) {
    const result = await store.delete(key, NOT_MOVED);
    if (result !== 'conflict') {
      skip.add(key);
      if (result === 'absent') return false;
      runtime.emit('destroyed', { handle: runtime.namespace.handleOf(key), userId, reason });
      return true;
    }
    const record = await store.read(key);
    const move = record && moveOf(record.fields);
    const expect = new Map([[MOVED, record?.fields.get(MOVED) ?? null]]);
    if (!move || (await store.patch(key, { set: MARK_ENDED, expect })) !== 'applied') {
      await pause();
      continue;
    }
    skip.add(key);
    key = move.to;
    if (owner !== undefined && (await store.read(key))?.owner !== owner) return false;
  }
  return false;
}

/** Ends whatever records of the user belong to one login. */
export async function endLogin(runtime: Runtime, serial: string, options: EndOptions): Promise<void> {
  if (options.userId === undefined) return;
  for (const [key, { fields }] of await runtime.store.list(runtime.namespace.ownerOf(options.userId))) {
    if (headerOf(fields)?.serial === serial) await endRecord(runtime, key, options);
  }
}

/** Carries out `state.end()`: the record goes first, and only then the cookie. */
export async function confirmEnd(state: SessionState): Promise<void> {
  const { runtime, ending } = state;
  if (ending === undefined) return;
  const { saved } = ending;
  const ticket = saved?.ticket ?? (state.superseded ? state.arrivedWith : undefined);

  if (ticket !== undefined && !runtime.inCookie) {
    const userId = parseUser(saved?.fields.get(USER));
    const options = { reason: 'ended', userId } as const;
    const found = await endRecord(runtime, ticket.address.key, options);
    // A WebSocket may hold a session for longer than the trail of its changes of id is kept.
    if (!found && saved) await endLogin(runtime, saved.header.serial, options);
  } else if (saved) {
    const handle = runtime.namespace.handleOf(saved.ticket.address.key);
    runtime.emit('destroyed', { handle, userId: parseUser(saved.fields.get(USER)), reason: 'ended' });
  }

  if (state.ending === ending) state.ending = undefined;
  state.ended = saved ?? state.ended;
  state.wrote = true;
  if (state.superseded || (!state.cookieCame && state.cookie === undefined)) return;
  state.cookie = REMOVED;
  state.transport?.sendCookie(REMOVED, true);
}
