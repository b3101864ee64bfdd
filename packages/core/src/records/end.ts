import type { EndReason } from '../events.js';
import { ENDED, headerOf, MOVED, moveOf, parseUser, USER, type UserId } from './layout.js';
import type { Expectation } from '../stores/contract.js';
import type { Records, SessionRecord } from './records.js';
import { backoff } from './retry.js';

const NOT_MOVED: Expectation = new Map([[MOVED, null]]);
const SET_ENDED = new Map([[ENDED, '1']]);

export interface EndOptions {
  readonly reason: EndReason;
  readonly userId: UserId | undefined;
  /** Stop at a successor that is not this owner's: someone else has logged in on that browser. */
  readonly owner?: string | undefined;
  /** Keys to leave alone. Those that this call deals with are added. */
  readonly skip?: Set<string>;
}

/** Deletes a session, following any changes of id that got there first. Says whether it found one alive. */
export async function endRecord(records: Records, first: string, options: EndOptions): Promise<boolean> {
  const { store } = records;
  const { reason, userId, owner, skip = new Set() } = options;
  const pause = backoff(records);
  for (let key = first; !skip.has(key);) {
    const result = await store.delete(key, NOT_MOVED);
    if (result !== 'conflict') {
      skip.add(key);
      if (result === 'absent') return false;
      records.emit('destroyed', { handle: records.namespace.handleOf(key), userId, reason });
      return true;
    }
    const record = await store.read(key);
    const move = record && moveOf(record.fields);
    const expect = new Map([[MOVED, record?.fields.get(MOVED) ?? null]]);
    if (!move || (await store.patch(key, { set: SET_ENDED, expect })) !== 'applied') {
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
export async function endLogin(records: Records, serial: string, options: EndOptions): Promise<void> {
  if (options.userId === undefined) return;
  for (const [key, { fields }] of await records.store.list(records.namespace.ownerOf(options.userId))) {
    if (headerOf(fields)?.serial === serial) await endRecord(records, key, options);
  }
}

/** Ends a session for a logout. */
export async function endSession(records: Records, { id, header, fields }: SessionRecord): Promise<void> {
  const options = { reason: 'ended', userId: parseUser(fields.get(USER)) } as const;
  // A WebSocket may hold a session for hours, during which its id changes and the pointer to the new id expires. Its
  // logout then finds no record, and looks for the login among the user's sessions.
  if (!(await endRecord(records, id.key, options))) await endLogin(records, header.serial, options);
}
