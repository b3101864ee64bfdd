// What the manager shows of stored sessions, without opening them.
import type { SessionConfig } from './config.js';
import { endLogin, endRecord } from './records/end.js';
import { changedAt, parseUser, PROFILE, USER, type UserId } from './records/layout.js';
import { asLogin, byRevision, type Login, loginsOf, trail } from './records/logins.js';
import { decodeInto, type SessionData } from './session/data.js';
import type { SessionProfile } from './session/session.js';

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

function describe(config: SessionConfig, { key, record, header }: Login): SessionInfo | undefined {
  const { fields } = record;
  const handle = config.namespace.handleOf(key);
  try {
    const data = Object.create(null) as SessionData;
    decodeInto(data, fields, config.serializer);
    const profile = fields.get(PROFILE);
    return {
      handle,
      userId: parseUser(fields.get(USER)),
      profile: profile === undefined ? undefined : (config.serializer.parse(profile) as SessionProfile),
      data: { ...data },
      createdAt: new Date(header.startedAt),
      updatedAt: new Date(changedAt(fields)),
      expiresAt: new Date(Math.min(record.expiresAt, config.lifetime.ceiling(header.startedAt))),
    };
  } catch {
    config.emit('damaged', { handle, userId: undefined });
    return undefined;
  }
}

export async function listForUser(config: SessionConfig, userId: UserId): Promise<SessionInfo[]> {
  const logins = await loginsOf(config, userId);
  const latest = new Map(logins.toSorted(byRevision).map((login) => [login.header.serial, login]));
  return logins
    .filter((login) => latest.get(login.header.serial) === login)
    .flatMap((login) => describe(config, login) ?? []);
}

export async function inspect(config: SessionConfig, handle: string): Promise<SessionInfo | undefined> {
  const key = config.namespace.keyOf(handle);
  const login = key === undefined ? undefined : asLogin(config, key, await config.store.read(key));
  return login && describe(config, login);
}

/** The data of the session that has or had this key, under whatever id it has now. */
export async function latestData(config: SessionConfig, key: string): Promise<SessionData | undefined> {
  const [, login] = await trail(config, key);
  return login && describe(config, login)?.data;
}

export async function revoke(config: SessionConfig, handle: string): Promise<boolean> {
  const key = config.namespace.keyOf(handle);
  const record = key === undefined ? undefined : await config.store.read(key);
  if (key === undefined || record === undefined) return false;
  const login = asLogin(config, key, record);
  const userId = login && describe(config, login)?.userId;
  const options = { reason: 'revoked', userId, owner: record.owner } as const;
  const ended = await endRecord(config, key, options);
  // The handle may be that of a successor that never took over.
  if (login) await endLogin(config, login.header.serial, options);
  return ended;
}
