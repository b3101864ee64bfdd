// A guest is a visitor who has been shown a form, but has no session. Its id is in a cookie, and nothing is stored for
// it until it is spent: it starts a session, logs out, or sends a form in a session that it did not start. One record
// then says so. Creating that record is atomic, so of any number of parallel requests, only one spends the guest.
import { createHmac, hash } from 'node:crypto';
import { uniqueText } from '../crypto/random.js';
import type { Fields } from '../stores/contract.js';
import type { GuardedStore } from '../stores/guarded.js';
import { type Secrets, serialOf } from './layout.js';
import type { Namespace, SessionId } from './namespace.js';
import { LONGEST_REQUEST } from './records.js';

export interface Guest extends Secrets {
  /** Milliseconds for which its cookie is accepted after it was last set. `undefined` for a cookie of format 2. */
  readonly lifetime: number | undefined;
}

/** What a guest was spent on. A logout has none of these. */
export interface Spending {
  /** The key of the session that it started. */
  readonly sessionKey?: string | undefined;
  /** The session in which the guest's open forms still work, named by its `Header.serial`. */
  readonly serial?: string | undefined;
  /**
   * The id of that session is derived from this salt and the guest's id, so the guest's other requests can find the
   * session and join it. Absent for a login, and removed once they may no longer join.
   */
  readonly salt?: string | undefined;
}

export interface GuestRecord extends Spending {
  readonly at: number;
  /** Format 2 noted a login or logout, which voided only the tokens that were made until then. */
  readonly isFormat2: boolean;
  /** The browser has since begun another session, or has logged out. */
  readonly isSuperseded?: boolean;
}

const VERSION = 'v';
/** `<time>.<unique>`. */
const AT = 'at';
const SESSION_KEY = 'to';
const SERIAL = 'serial';
const SALT = 'salt';
const SUPERSEDED = 'superseded';

/** A cookie of format 2 does not say when it was set, and no browser keeps a cookie for longer than this. */
const FORMAT_2_LIFETIME = 400 * 86_400_000;
const FORMAT_2_SALT_LIFETIME = 60_000;

/** The guest's id signs its tokens, and the id's hash names its ledger. */
export const guestWithId = (id: string, lifetime?: number): Guest => ({
  scope: hash('sha256', `guest ${id}`, 'base64url').slice(0, 20),
  formSecret: id,
  lifetime,
});

const keyOf = (guest: Secrets): string => `g:${hash('sha256', `retired ${guest.formSecret}`, 'base64url')}`;

const derive = (guest: Secrets, text: string): string =>
  createHmac('sha256', guest.formSecret).update(text).digest('base64url');

/** The id and secrets of a guest's anonymous session. Neither the store alone nor the cookie alone reveals them. */
export function sessionOfGuest(
  namespace: Namespace,
  guest: Secrets,
  salt: string,
): { readonly id: SessionId; readonly secrets: Secrets } {
  return {
    id: namespace.idOf(derive(guest, `id ${salt}`)),
    secrets: { scope: guest.scope, formSecret: derive(guest, `form secret ${salt}`).slice(0, 32) },
  };
}

/** A damaged record still means that the guest is spent. */
const parse = (fields: Fields): GuestRecord => ({
  at: parseInt(fields.get(AT) ?? '', 10) || 0,
  isFormat2: fields.has(AT) && !fields.has(VERSION),
  isSuperseded: fields.has(SUPERSEDED),
  sessionKey: fields.get(SESSION_KEY),
  serial: fields.get(SERIAL),
  salt: fields.get(SALT),
});

/** `undefined` if the guest is not spent. */
export async function readGuest(store: GuardedStore, guest: Secrets): Promise<GuestRecord | undefined> {
  const record = await store.read(keyOf(guest));
  return record && parse(record.fields);
}

/** Format 2 kept the salt of a first write in a record of its own. `deadId` is the session id that came, if any. */
export async function readFormat2Start(
  store: GuardedStore,
  namespace: Namespace,
  guest: Secrets,
  deadId = '',
): Promise<GuestRecord | undefined> {
  const record = await store.read(`g:${derive(guest, `start ${deadId}`)}`);
  const salt = record?.fields.get(SALT);
  if (record === undefined || salt === undefined) return undefined;
  const { id } = sessionOfGuest(namespace, guest, salt);
  const at = record.expiresAt - FORMAT_2_SALT_LIFETIME;
  return { at, isFormat2: false, sessionKey: id.key, serial: serialOf(id), salt };
}

/**
 * Records that the guest is spent. If another request has done that first, it returns that request's record. A write
 * that is reported as failed may still take effect, and other requests may then join the session that it names. So such
 * a write is undone only with `undoOnFailure`.
 */
export async function spendGuest(
  store: GuardedStore,
  guest: Guest,
  { sessionKey, serial, salt }: Spending,
  undoOnFailure = false,
): Promise<GuestRecord | undefined> {
  const now = store.now();
  const fields = new Map([[VERSION, '3']]).set(AT, `${now}.${uniqueText()}`);
  if (sessionKey) fields.set(SESSION_KEY, sessionKey);
  if (serial) fields.set(SERIAL, serial);
  if (salt) fields.set(SALT, salt);
  // The record outlasts every copy of the cookie, even one that a request which is still running has renewed.
  const expiresAt = now + (guest.lifetime ?? FORMAT_2_LIFETIME) + LONGEST_REQUEST;
  const [key, record] = [keyOf(guest), { fields, expiresAt, group: guest.scope }];
  if (await (undoOnFailure ? store.create(key, record) : store.createWithoutUndo(key, record)))
    return undefined;

  const found = (await store.read(key))?.fields ?? new Map<string, string>();
  // A store's client may send a command again after a reconnect, and is then told that its own record exists.
  return found.get(AT) === fields.get(AT) ? undefined : parse(found);
}

/** For a guest whose session has changed its id. The salt still leads to the old id, which nobody can join. */
export async function pointGuestAt(store: GuardedStore, guest: Secrets, sessionKey: string): Promise<void> {
  await store.patch(keyOf(guest), { set: new Map([[SESSION_KEY, sessionKey]]) });
}

/**
 * For a spent guest whose browser has since begun another session, or has logged out. A late request that joined the
 * guest's old session would overwrite the newer cookie. So the salt, without which nobody can join, is removed. If one
 * request logged out and then logged in, the record names no session yet. It is pointed at the login's, so that late
 * requests leave that cookie alone too.
 */
export async function supersedeGuest(
  store: GuardedStore,
  guest: Secrets,
  record: GuestRecord,
  sessionKey: string | undefined,
): Promise<void> {
  const set = new Map<string, string | null>();
  if (record.salt) set.set(SALT, null);
  if (record.sessionKey && record.sessionKey !== sessionKey && !record.isSuperseded) set.set(SUPERSEDED, '1');
  if (sessionKey && !record.sessionKey) set.set(SESSION_KEY, sessionKey);
  if (set.size > 0) await store.patch(keyOf(guest), { set });
}
