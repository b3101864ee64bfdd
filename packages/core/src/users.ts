// What the manager shows of stored sessions, without opening them.
import { revokeAndLogOut } from './commit/revoke-own.js';
import type { SessionConfig } from './config.js';
import { endLogin, endRecord } from './records/end.js';
import { changedAt, parseUser, PROFILE, USER, type UserId } from './records/layout.js';
import { asLogin, byRevision, type Login, loginsOf, followMoves } from './records/logins.js';
import { decodeInto, type SessionData } from './session/data.js';
import type { SessionProfile } from './session/session.js';

/** A read-only view of a stored session. It holds nothing that works as a cookie. */
export interface SessionInfo {
  /** Names the session for `inspect()` and `revoke()`. It is safe to log and to show. */
  readonly handle: string;
  /** The id that was given to `login()`. `undefined` if nobody is logged in. */
  readonly userId: UserId | undefined;
  /** The profile that was given to `login()`. */
  readonly profile: SessionProfile | undefined;
  /** A copy of what `ctx.session` holds. */
  readonly data: SessionData;
  /** When the session was created, or when its latest login happened. */
  readonly createdAt: Date;
  /** When the session last changed. With `rolling`, when it was last extended. */
  readonly updatedAt: Date;
  /** When the session ends, unless it is changed or refreshed first. */
  readonly expiresAt: Date;
}

/** `undefined` if a stored value cannot be decoded. That is reported as a `damaged` event. */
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

/** A change of id that failed halfway can leave several records of one login. Only the latest is listed. */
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
  const [, login] = await followMoves(config, key);
  return login && describe(config, login)?.data;
}

export async function revoke(config: SessionConfig, handle: string): Promise<boolean> {
  const key = config.namespace.keyOf(handle);
  const record = key === undefined ? undefined : await config.store.read(key);
  if (key === undefined || record === undefined) return false;
  const login = asLogin(config, key, record);
  const userId = login && describe(config, login)?.userId;
  const options = { reason: 'revoked', userId, owner: record.owner } as const;
  return revokeAndLogOut(config, async (records) => {
    const ended = await endRecord(records, key, options);
    // A change of id that failed halfway leaves a new record beside the old one, which is still in use. The handle may
    // name the new record, so every record of this login is ended.
    if (login) await endLogin(records, login.header.serial, options);
    return ended;
  });
}
