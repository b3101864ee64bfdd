// Gives a session its first id, or a new one.
import { unavailable } from '../errors.js';
import type { Fields, StoredRecord } from '../stores/contract.js';
import {
  ENDED,
  EXPIRY,
  HEADER,
  headerField,
  MOVED,
  movedField,
  newHeader,
  parseUser,
  REVISION,
  revisionField,
  type Secrets,
  serialAfter,
  serialOf,
  USER,
} from './layout.js';
import { enforceLimit } from './logins.js';
import type { SessionId } from './namespace.js';
import {
  type Changes,
  eventOf,
  GRACE,
  LONGEST_REQUEST,
  readLatest,
  type Records,
  type SessionRecord,
} from './records.js';
import { backoff } from './retry.js';

export interface Identity {
  readonly secrets: Secrets;
  /** It counts as a new login, for `absoluteMaxAge` and `maxSessionsPerUser`. */
  readonly isLogin: boolean;
  /** Default: one that follows from the id, or from the old id. */
  readonly serial?: string;
}

interface WriteOptions {
  /** Default: a random one. */
  readonly id?: SessionId;
  /** The record under the session's old id. */
  readonly predecessor?: SessionRecord;
  readonly deferFlush?: boolean;
}

export function buildRecord(
  records: Records,
  id: SessionId,
  fields: Map<string, string>,
  { secrets, isLogin, serial: given }: Identity,
  predecessor?: SessionRecord,
): SessionRecord {
  const now = records.clock();
  const serial = given ?? (predecessor ? serialAfter(predecessor.id) : serialOf(id));
  const login = predecessor && !isLogin ? predecessor.header : { startedAt: now, serial };
  const header = newHeader(id, secrets, login.startedAt, login.serial);
  fields.set(HEADER, headerField(header)).set(REVISION, revisionField(now));
  records.checkSize(fields, predecessor?.fields);
  return {
    id,
    header,
    fields,
    expiresAt: records.lifetime.deadline(fields.get(EXPIRY), login.startedAt, now),
  };
}

/** Writes a record under a new id, which nobody has been told yet. */
export async function writeNew(
  records: Records,
  fields: Map<string, string>,
  identity: Identity,
  { id = records.namespace.newId(), predecessor, deferFlush }: WriteOptions = {},
): Promise<SessionRecord> {
  const { store, namespace } = records;
  const record = buildRecord(records, id, fields, identity, predecessor);
  const { expiresAt } = record;
  const userId = parseUser(fields.get(USER));
  const owner = userId === undefined ? undefined : namespace.ownerOf(userId);
  // The id is new, so no other request can have created this key. If the key exists, the store's client has sent our
  // own command a second time after a reconnect.
  if (
    !(await store.create(id.key, {
      fields,
      expiresAt,
      owner,
      group: identity.secrets.scope,
      hasNewKey: true,
      deferFlush,
    }))
  ) {
    const existing = await store.read(id.key);
    if (existing?.fields.get(REVISION) !== fields.get(REVISION)) throw unavailable('refused a new record');
  }
  if (userId !== undefined && identity.isLogin && records.maxSessionsPerUser !== undefined) {
    await orDiscard(records, record, () => enforceLimit(records, userId, predecessor?.header.serial));
  }
  return record;
}

/** Deletes a new record whose id will never reach a browser. It runs in the background, and retries in an outage. */
export function discard({ store }: Records, { id }: SessionRecord): void {
  store.undoLater(() => store.delete(id.key));
}

async function orDiscard(records: Records, record: SessionRecord, step: () => unknown): Promise<void> {
  try {
    await step();
  } catch (error) {
    discard(records, record);
    throw error;
  }
}

/** `ended` is the session that the same visitor has just logged out of, if any. */
export async function createRecord(
  records: Records,
  fields: Map<string, string>,
  identity: Identity,
  ended?: SessionRecord,
): Promise<SessionRecord> {
  const record = await writeNew(records, fields, identity);
  if (ended && fields.has(USER)) {
    // One request has logged out and then logged in. A late write with the old id would start a new session and
    // replace the login's cookie, so the old id gets a pointer, as after any change of id.
    const now = records.clock();
    const pointer = new Map([[MOVED, movedField(now, record.id.key)]]);
    const stub = { fields: pointer, expiresAt: now + GRACE, group: identity.secrets.scope };
    await orDiscard(records, record, () => records.store.create(ended.id.key, stub));
  }
  records.emit('created', eventOf(records, record));
  return record;
}

/** Turns the old record into a pointer to its successor, unless it has changed since `latest` was read. */
async function pointTo(
  records: Records,
  key: string,
  latest: StoredRecord,
  successor: SessionRecord,
): Promise<boolean> {
  const { store } = records;
  const now = records.clock();
  const pointer = movedField(now, successor.id.key);
  const set: Changes = new Map([...latest.fields.keys()].map((name) => [name, null]));
  const expect = new Map([[REVISION, latest.fields.get(REVISION)!]]);

  // If the patch times out, the request fails and the browser keeps the old id. The store may still apply the patch
  // later, and the old record must then be restored.
  const undo = async (): Promise<void> => {
    await store.patch(key, {
      set: new Map<string, string | null>(latest.fields).set(MOVED, null),
      expiresAt: latest.expiresAt,
      expect: new Map<string, string | null>().set(MOVED, pointer).set(ENDED, null),
    });
    discard(records, successor);
  };
  // The pointer stays for as long as a logout that began under the old id may need it.
  const patch = { set: set.set(MOVED, pointer), expiresAt: now + LONGEST_REQUEST, expect };
  if ((await store.patch(key, patch, undo)) === 'applied') return true;
  try {
    // A store's client may send the patch again after a reconnect, and is then told that its own write is a conflict.
    if ((await store.read(key))?.fields.get(MOVED) === pointer) return true;
    await store.delete(successor.id.key);
    return false;
  } catch (error) {
    store.undoLater(undo);
    throw error;
  }
}

/**
 * Moves a session to a new id. Returns `undefined` if the session has already ended or moved.
 *
 * The new record is written first, and the old record is then replaced by a pointer to it. So a parallel logout either
 * deletes the old record first, which makes this fail, or finds the pointer and deletes the new record. If another
 * request writes to the old record in between, this starts again from the latest fields.
 */
export async function changeId(
  records: Records,
  old: SessionRecord,
  fieldsFrom: (latest: Fields) => Promise<Map<string, string>>,
  identity: Identity,
): Promise<SessionRecord | undefined> {
  for (const pause = backoff(records); ; await pause()) {
    const latest = await readLatest(records, old);
    if (latest === undefined) return undefined;
    const successor = await writeNew(records, await fieldsFrom(latest.fields), identity, {
      predecessor: old,
    });
    if (!(await pointTo(records, old.id.key, latest, successor))) continue;
    records.emit('destroyed', { ...eventOf(records, old), reason: 'rotated' });
    records.emit('created', eventOf(records, successor));
    return successor;
  }
}
