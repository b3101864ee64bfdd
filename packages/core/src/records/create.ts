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
  USER,
} from './layout.js';
import { enforceLimit } from './logins.js';
import type { SessionId } from './namespace.js';
import {
  type Changes,
  eventOf,
  GRACE,
  loadRecord,
  LONGEST_REQUEST,
  readLatest,
  type Records,
  type SessionRecord,
} from './records.js';
import { pacer } from './retry.js';

const SERIAL_CHARS = 12;

export interface Identity {
  readonly secrets: Secrets;
  /** It counts as a new login, for `absoluteMaxAge` and `maxSessionsPerUser`. */
  readonly isLogin: boolean;
}

function buildRecord(
  records: Records,
  id: SessionId,
  fields: Map<string, string>,
  { secrets, isLogin }: Identity,
  predecessor?: SessionRecord,
): SessionRecord {
  const now = records.clock();
  // Parallel logins from one session share a serial: only one can win, so they must count as one.
  const serial = predecessor?.id.key.slice(-SERIAL_CHARS) ?? id.key.slice(-2 * SERIAL_CHARS, -SERIAL_CHARS);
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
async function writeNew(
  records: Records,
  fields: Map<string, string>,
  identity: Identity,
  predecessor?: SessionRecord,
): Promise<SessionRecord> {
  const { store, namespace } = records;
  const record = buildRecord(records, namespace.newId(), fields, identity, predecessor);
  const { id, expiresAt } = record;
  const userId = parseUser(fields.get(USER));
  const owner = userId === undefined ? undefined : namespace.ownerOf(userId);
  // Nobody else has this id. Only a client that resent the command after a reconnect can be told "exists".
  if (!(await store.create(id.key, { fields, expiresAt, owner, group: identity.secrets.scope }))) {
    const existing = await store.read(id.key);
    if (existing?.fields.get(REVISION) !== fields.get(REVISION)) throw unavailable('refused a new record');
  }
  if (userId !== undefined && identity.isLogin && records.maxSessionsPerUser !== undefined) {
    await orDiscard(records, record, () => enforceLimit(records, userId, predecessor?.header.serial));
  }
  return record;
}

/** Makes an empty record under an id that others may know too, or else loads the one that they made. */
export async function createUnder(
  records: Records,
  id: SessionId,
  secrets: Secrets,
): ReturnType<typeof loadRecord> {
  const record = buildRecord(records, id, new Map(), { secrets, isLogin: false });
  const { fields, expiresAt } = record;
  if (!(await records.store.create(id.key, { fields, expiresAt, group: secrets.scope })))
    return loadRecord(records, id);
  records.emit('created', eventOf(records, record));
  return record;
}

function discard({ store }: Records, { id }: SessionRecord): void {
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
    // A logout and a login together are a change of id too, which a late write with the old id must not undo.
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

  // After a failure the visitor keeps the old id, so a patch that lands after all must be taken back.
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
    // A client that resent the patch after a reconnect is told "conflict" about its own work.
    if ((await store.read(key))?.fields.get(MOVED) === pointer) return true;
    await store.delete(successor.id.key);
    return false;
  } catch (error) {
    store.undoLater(undo);
    throw error;
  }
}

/**
 * Moves a session to a new id; `undefined` if it has ended or moved already. The successor is written first, and
 * the old record is then pointed at it. So whoever ends the old one either comes first and makes this fail, or
 * finds the pointer and ends the successor. A write that comes between starts it again from the latest fields.
 */
export async function changeId(
  records: Records,
  old: SessionRecord,
  fieldsFrom: (latest: Fields) => Promise<Map<string, string>>,
  identity: Identity,
): Promise<SessionRecord | undefined> {
  for (const pause = pacer(records); ; await pause()) {
    const latest = await readLatest(records, old);
    if (latest === undefined) return undefined;
    const successor = await writeNew(records, await fieldsFrom(latest.fields), identity, old);
    if (!(await pointTo(records, old.id.key, latest, successor))) continue;
    records.emit('destroyed', { ...eventOf(records, old), reason: 'rotated' });
    records.emit('created', eventOf(records, successor));
    return successor;
  }
}
