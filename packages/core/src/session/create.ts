import { CoatcheckError, unavailable } from '../errors.js';
import {
  ENDED,
  EXPIRY,
  fieldOf,
  HEADER,
  headerField,
  newHeader,
  MOVED,
  movedField,
  parseUser,
  REVISION,
  revisionField,
  USER,
} from '../records/layout.js';
import type { Fields, StoredRecord } from '../stores/contract.js';
import { withChanges } from '../stores/fields.js';
import { persistently } from '../stores/background.js';
import { enforceLimit } from '../users.js';
import { encodeValue } from './data.js';
import { GRACE } from './load.js';
import { pacer } from './retry.js';
import type { Changes, Move, Saved, SessionState } from './state.js';
import { checkSize, issueCookie, readLive } from './write.js';

/** Milliseconds for which a logout that began under an old id can still find the session. */
const TRAIL = 3_600_000;
const SERIAL_CHARS = 12;

interface Draft extends Saved {
  readonly value: string;
}

/** Writes a record under a new id, which nobody has been told yet. */
async function createRecord(state: SessionState, fields: Map<string, string>, from?: Saved): Promise<Draft> {
  const { runtime, secrets, move } = state;
  if (state.transport?.headersSent) {
    throw new CoatcheckError(
      'HEADERS_SENT',
      'The session needs a new cookie, but the response has started. ' +
        'Call "await ctx.sessionControl.commit()" before writing to ctx.res.',
    );
  }
  state.transport?.prepareCookie();
  const now = runtime.clock();
  const ticket = runtime.carrier.newTicket(from?.ticket);
  const { address } = ticket;
  // Parallel logins from one session share a serial: only one can win, so they must count as one.
  const serial = from
    ? from.ticket.address.key.slice(-SERIAL_CHARS)
    : address.key.slice(-2 * SERIAL_CHARS, -SERIAL_CHARS);
  const login = from && !move?.restart ? from.header : { startedAt: now, serial };
  const header = newHeader(address, secrets, login.startedAt, login.serial);
  fields.set(HEADER, headerField(header)).set(REVISION, revisionField(now));
  checkSize(runtime, fields, from?.fields);

  const userId = parseUser(fields.get(USER));
  const owner = userId === undefined ? undefined : runtime.namespace.ownerOf(userId);
  const expiresAt = runtime.lifetime.deadline(fields.get(EXPIRY), login.startedAt, now);
  const record = { fields, expiresAt, owner, group: secrets.scope };
  const value = runtime.carrier.valueFor(ticket, record);
  // Nobody else has this id. Only a client that resent the command after a reconnect can be told "exists".
  const creating = ticket.store.create(address.key, record);
  if (creating !== true && !(await creating)) {
    const existing = await ticket.store.read(address.key);
    if (existing?.fields.get(REVISION) !== fields.get(REVISION)) throw unavailable('refused a new record');
  }
  const draft = { ticket, header, fields, expiresAt, value };
  if (userId !== undefined && move?.restart && runtime.maxSessionsPerUser !== undefined) {
    try {
      await enforceLimit(runtime, userId, from?.header.serial);
    } catch (error) {
      discard(draft);
      throw error;
    }
  }
  return draft;
}

function discard({ ticket }: Draft): void {
  persistently(() => ticket.store.delete(ticket.address.key));
}

function adopt(state: SessionState, draft: Draft, move: Move | undefined, decisive: boolean): void {
  const { runtime } = state;
  const handle = runtime.namespace.handleOf(draft.ticket.address.key);
  runtime.emit('created', { handle, userId: parseUser(draft.fields.get(USER)) });
  if (state.ending) {
    // `ctx.session = null` came while the record was being written.
    state.ending = { saved: draft };
    return;
  }
  state.saved = draft;
  if (state.move === move) state.move = state.updates = undefined;
  issueCookie(state, draft, draft.value, decisive);
}

/** Saves a session that has no record. */
export async function create(state: SessionState, changes: Changes): Promise<void> {
  const { ended, move } = state;
  const draft = await createRecord(state, withChanges(state.base, changes));
  if (ended && draft.fields.has(USER)) {
    // A logout and a login in one request are a change of id too, which a late request must not overwrite.
    const now = state.runtime.clock();
    const fields = new Map([[MOVED, movedField(now, draft.ticket.address.key)]]);
    try {
      await ended.ticket.store.create(ended.ticket.address.key, {
        fields,
        expiresAt: now + GRACE,
        group: state.secrets.scope,
      });
    } catch (error) {
      discard(draft);
      throw error;
    }
  }
  adopt(state, draft, move, ended !== undefined);
}

/** The old record's latest fields, with this request's changes on top. */
async function carried(state: SessionState, latest: Fields, changes: Changes): Promise<Map<string, string>> {
  const fields = withChanges(latest, changes);
  const { serializer } = state.runtime;
  for (const [key, { steps, result }] of state.updates ?? []) {
    const field = fieldOf(key);
    const text = latest.get(field);
    const own = changes.has(field) ? changes.get(field) : (state.base.get(field) ?? null);
    if (text === state.base.get(field) || own !== result) continue;
    let value = text === undefined ? undefined : serializer.parse(text);
    for (const step of steps) value = await step(value);
    const updated = encodeValue(key, value, serializer);
    if (updated === null) fields.delete(field);
    else fields.set(field, updated);
  }
  return fields;
}

/** Turns the old record into a pointer to the draft, unless it has changed since `latest` was read. */
async function retire(state: SessionState, old: Saved, latest: StoredRecord, draft: Draft): Promise<boolean> {
  const { store, address } = old.ticket;
  const now = state.runtime.clock();
  const pointer = movedField(now, draft.ticket.address.key);
  const set: Changes = new Map([...latest.fields.keys()].map((name) => [name, null]));
  const expect = new Map([[REVISION, latest.fields.get(REVISION)!]]);

  // The visitor was told 503 and keeps the old cookie, so a patch that lands after all must be taken back.
  const undo = async (): Promise<void> => {
    await store.patch(address.key, {
      set: new Map<string, string | null>(latest.fields).set(MOVED, null),
      expiresAt: latest.expiresAt,
      expect: new Map<string, string | null>().set(MOVED, pointer).set(ENDED, null),
    });
    discard(draft);
  };
  const patch = { set: set.set(MOVED, pointer), expiresAt: now + TRAIL, expect };
  if ((await store.patch(address.key, patch, undo)) === 'applied') return true;
  try {
    // A client that resent the patch after a reconnect is told "conflict" about its own work.
    if ((await store.read(address.key))?.fields.get(MOVED) === pointer) return true;
    await store.delete(draft.ticket.address.key);
    return false;
  } catch (error) {
    persistently(undo);
    throw error;
  }
}

/**
 * Gives a saved session a new id. The successor is written first and the old record is then pointed at it, so
 * whoever ends the old one either comes first and makes this fail, or finds the pointer and ends the successor.
 */
export async function rotate(state: SessionState, old: Saved, move: Move, changes: Changes): Promise<void> {
  const { runtime, base } = state;
  for (const pause = pacer(runtime); ; await pause()) {
    const latest = await readLive(old);
    if (latest === undefined) throw state.interruption();
    const fields = move.carry ? await carried(state, latest.fields, changes) : withChanges(base, changes);
    const draft = await createRecord(state, fields, old);
    if (!(await retire(state, old, latest, draft))) continue;

    // Keys that others wrote stay out of this request's view, or its next save would delete them.
    const view = withChanges(base, changes);
    for (const name of [HEADER, REVISION, EXPIRY]) {
      const value = fields.get(name);
      if (value === undefined) view.delete(name);
      else view.set(name, value);
    }
    draft.fields = view;
    const handle = runtime.namespace.handleOf(old.ticket.address.key);
    runtime.emit('destroyed', { handle, userId: parseUser(old.fields.get(USER)), reason: 'rotated' });
    return adopt(state, draft, move, true);
  }
}
