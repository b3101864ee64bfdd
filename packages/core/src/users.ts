import { CoatcheckError } from './errors.js';
import {
  changedAt,
  type Header,
  headerOf,
  moveOf,
  parseUser,
  PROFILE,
  REVISION,
  USER,
  type UserId,
} from './records/layout.js';
import type { Runtime } from './runtime.js';
import { decodeInto, type SessionData } from './session/data.js';
import { endLogin, endRecord } from './session/end.js';
import type { SessionProfile } from './session/session.js';
import type { StoredRecord } from './stores/contract.js';

/** A read-only view of a stored session. It holds nothing that works as a cookie. */
export interface SessionInfo {
  readonly handle: string;
  readonly userId: UserId | undefined;
  readonly profile: SessionProfile | undefined;
  readonly data: SessionData;
  /** Creation, or the latest login. */
  readonly createdAt: Date;
  /** The last change, or with `rolling` the last refresh. */
  readonly updatedAt: Date;
  readonly expiresAt: Date;
}

interface Login {
  readonly key: string;
  readonly record: StoredRecord;
  readonly header: Header;
}

export function requireServerStore(runtime: Runtime, method: string): void {
  if (!runtime.inCookie) return;
  throw new CoatcheckError(
    'NOT_SUPPORTED',
    `${method} needs a server-side store. With cookieStore(), the server has no record of a session.`,
  );
}

function asLogin(runtime: Runtime, key: string, record: StoredRecord | undefined): Login | undefined {
  const header = record && headerOf(record.fields);
  return header && runtime.lifetime.ceiling(header.startedAt) > runtime.clock()
    ? { key, record, header }
    : undefined;
}

const revisionOf = ({ record }: Login): string => record.fields.get(REVISION) ?? '';
const byRevision = (a: Login, b: Login): number =>
  Number(revisionOf(a) > revisionOf(b)) - Number(revisionOf(a) < revisionOf(b));

/** Oldest first, in an order that every process agrees on. A login in mid-change of id is there twice. */
async function loginsOf(runtime: Runtime, userId: UserId): Promise<Login[]> {
  const records = await runtime.store.list(runtime.namespace.ownerOf(userId));
  return [...records]
    .flatMap(([key, record]) => asLogin(runtime, key, record) ?? [])
    .sort((a, b) => a.header.startedAt - b.header.startedAt || byRevision(a, b));
}

function describe(runtime: Runtime, { key, record, header }: Login): SessionInfo | undefined {
  const { fields } = record;
  const handle = runtime.namespace.handleOf(key);
  try {
    const data = Object.create(null) as SessionData;
    decodeInto(data, fields, runtime.serializer);
    const profile = fields.get(PROFILE);
    return {
      handle,
      userId: parseUser(fields.get(USER)),
      profile: profile === undefined ? undefined : (runtime.serializer.parse(profile) as SessionProfile),
      data: { ...data },
      createdAt: new Date(header.startedAt),
      updatedAt: new Date(changedAt(fields)),
      expiresAt: new Date(Math.min(record.expiresAt, runtime.lifetime.ceiling(header.startedAt))),
    };
  } catch {
    runtime.emit('damaged', { handle, userId: undefined });
    return undefined;
  }
}

export async function listForUser(runtime: Runtime, userId: UserId): Promise<SessionInfo[]> {
  const logins = await loginsOf(runtime, userId);
  const latest = new Map(logins.toSorted(byRevision).map((login) => [login.header.serial, login]));
  return logins
    .filter((login) => latest.get(login.header.serial) === login)
    .flatMap((login) => describe(runtime, login) ?? []);
}

/** The keys that a session has had since `key`, and the record under the last. */
async function trail(runtime: Runtime, key: string): Promise<[keys: Set<string>, login: Login | undefined]> {
  const keys = new Set<string>();
  for (let next = key; !keys.has(next);) {
    keys.add(next);
    const record = await runtime.store.read(next);
    const move = record && moveOf(record.fields);
    if (!move) return [keys, asLogin(runtime, next, record)];
    next = move.to;
  }
  return [keys, undefined];
}

export async function inspect(runtime: Runtime, handle: string): Promise<SessionInfo | undefined> {
  const key = runtime.namespace.keyOf(handle);
  const login = key === undefined ? undefined : asLogin(runtime, key, await runtime.store.read(key));
  return login && describe(runtime, login);
}

export async function revoke(runtime: Runtime, handle: string): Promise<boolean> {
  const key = runtime.namespace.keyOf(handle);
  const record = key === undefined ? undefined : await runtime.store.read(key);
  if (key === undefined || record === undefined) return false;
  const login = asLogin(runtime, key, record);
  const userId = login && describe(runtime, login)?.userId;
  const options = { reason: 'revoked', userId, owner: record.owner } as const;
  const ended = await endRecord(runtime, key, options);
  // The handle may be that of a successor that never took over.
  if (login) await endLogin(runtime, login.header.serial, options);
  return ended;
}

export async function revokeUser(
  runtime: Runtime,
  userId: UserId,
  except: string | undefined,
): Promise<number> {
  const owner = runtime.namespace.ownerOf(userId);
  // Moved records are listed too: they lead to successors that were written after the list was made.
  const records = await runtime.store.list(owner);
  const sparedKey = runtime.namespace.keyOf(except);
  const [skip, spared] = sparedKey === undefined ? [new Set<string>()] : await trail(runtime, sparedKey);
  let ended = 0;
  for (const [key, { fields }] of records) {
    if (spared && headerOf(fields)?.serial === spared.header.serial) skip.add(key);
  }
  for (const key of records.keys()) {
    if (await endRecord(runtime, key, { reason: 'revoked', userId, owner, skip })) ended++;
  }
  return ended;
}

/** Ends the oldest logins beyond the limit. `leaving` is the serial of the one that the new login replaces. */
export async function enforceLimit(
  runtime: Runtime,
  userId: UserId,
  leaving: string | undefined,
): Promise<void> {
  const owner = runtime.namespace.ownerOf(userId);
  const logins = (await loginsOf(runtime, userId)).filter(({ header }) => header.serial !== leaving);
  const serials = [...new Set(logins.map(({ header }) => header.serial))];
  const surplus = new Set(serials.slice(0, -runtime.maxSessionsPerUser!));
  for (const { key, header } of logins) {
    if (surplus.has(header.serial)) await endRecord(runtime, key, { reason: 'limit', userId, owner });
  }
}
