import { hash } from 'node:crypto';
import { mask } from '../crypto/mask.js';
import { randomText, uniqueText } from '../crypto/random.js';
import type { Fields } from '../stores/contract.js';
import type { SessionId } from './namespace.js';

// A session record, format 1. Our own fields start with one "$"; a data key that starts with "$" gets a second.

/** `1.<start>.<serial>.<masked secrets>`. Written once for each id. */
export const HEADER = '$h';
/** `<time>.<unique>`. Every save replaces it. A change of id checks it, to notice a save that came in between. */
export const REVISION = '$r';
/** The user's id, as JSON. */
export const USER = '$u';
/** The session came from `regenerate()`, which is how other libraries log someone in. */
export const REGENERATED = '$regenerated';
export const PROFILE = '$profile';
/** `session`, an age, or `@<moment>`. Without it, the app's default applies. */
export const EXPIRY = '$e';
export const TEST_COOKIE = '$test';
/** A prefix. Each message has its own field, so that parallel requests keep each other's. */
export const FLASH = '$flash:';
/** A prefix for what other Coatcheck packages note in a session. */
export const NOTE = '$note:';
/**
 * The id of the guest that started this anonymous session, masked. With it, the forms that the guest had open go on
 * working until a login.
 */
export const GUEST = '$guest';
/** `<time>.<successor's key>`. All that is left of a record after a change of id. */
export const MOVED = '$m';
/** On a moved record: a logout has followed the pointer, so a failed change of id must not restore this record. */
export const ENDED = '$ended';

/** Your own id for a user: a number, or a string that is not empty. */
export type UserId = string | number;

export interface Header {
  /** Creation or the latest login. */
  readonly startedAt: number;
  /** Identifies one login, or one anonymous session. It stays the same across `cycleKey()`. */
  readonly serial: string;
  readonly maskedSecrets: string;
}

export interface Secrets {
  /** Names the session's ledger. */
  readonly scope: string;
  /** Signs its form tokens. */
  readonly formSecret: string;
}

const DOLLAR = 36;
const SCOPE_BYTES = 15;
const FORM_SECRET_BYTES = 24;
const SCOPE_CHARS = 20;
const SERIAL_CHARS = 12;
const HEADER_FORM = /^1\.([0-9a-z]{1,11})\.([\w-]{1,32})\.([\w-]{52})$/;

let last = { time: 0, text: '0' };

/** Many requests share a millisecond, and the conversion is slow for a number of this size. */
export function base36(time: number): string {
  if (time !== last.time) last = { time, text: time.toString(36) };
  return last.text;
}

export const fieldOf = (key: string): string => (key.charCodeAt(0) === DOLLAR ? `$${key}` : key);

/** The data key that a field holds; `undefined` for one of our own. */
export function keyOf(field: string): string | undefined {
  if (field.charCodeAt(0) !== DOLLAR) return field;
  return field.charCodeAt(1) === DOLLAR ? field.slice(1) : undefined;
}

export const newSecrets = (scope = randomText(SCOPE_BYTES)): Secrets => ({
  scope,
  formSecret: randomText(FORM_SECRET_BYTES),
});

/**
 * The secrets are stored masked with a pad that follows from the session's id and is used for nothing else. So someone
 * who has a dump of the store, but not the cookie, can neither forge tokens nor search the ledger.
 */
export const newHeader = (id: SessionId, secrets: Secrets, startedAt: number, serial: string): Header => ({
  startedAt,
  serial,
  maskedSecrets: mask(secrets.scope + secrets.formSecret, id.pad),
});

export const headerField = ({ startedAt, serial, maskedSecrets }: Header): string =>
  ['1', base36(startedAt), serial, maskedSecrets].join('.');

export function parseHeader(field: string): Header | undefined {
  const match = HEADER_FORM.exec(field);
  return match
    ? { startedAt: parseInt(match[1]!, 36), serial: match[2]!, maskedSecrets: match[3]! }
    : undefined;
}

export const headerOf = (fields: Fields): Header | undefined => parseHeader(fields.get(HEADER) ?? '');

export function secretsOf(header: Header, id: SessionId): Secrets {
  const text = mask(header.maskedSecrets, id.pad);
  return { scope: text.slice(0, SCOPE_CHARS), formSecret: text.slice(SCOPE_CHARS) };
}

/** The serial of a session that began under this id. */
export const serialOf = (id: SessionId): string => id.key.slice(-2 * SERIAL_CHARS, -SERIAL_CHARS);

// Parallel logins from one session or one guest each write a record, and all but one are deleted again. These two
// functions give those records the same serial, so that `maxSessionsPerUser` counts them as one login meanwhile.
export const serialAfter = (old: SessionId): string => old.key.slice(-SERIAL_CHARS);
export const loginSerialOf = (guest: Secrets): string =>
  hash('sha256', `serial ${guest.formSecret}`, 'base64url').slice(0, SERIAL_CHARS);

/** A session has one guest, so this pad is used once. After a login the form secret differs, and so does the pad. */
const guestPad = (session: Secrets): string => hash('sha256', `guest pad ${session.formSecret}`, 'base64url');

export const guestField = (guest: Secrets, session: Secrets): string =>
  mask(guest.formSecret, guestPad(session));

export const guestIdIn = (field: string, session: Secrets): string => mask(field, guestPad(session));

export const revisionField = (now: number): string => `${base36(now)}.${uniqueText()}`;

export const changedAt = (fields: Fields): number => parseInt(fields.get(REVISION) ?? '', 36) || 0;

export const movedField = (now: number, successor: string): string => `${now.toString(36)}.${successor}`;

export function moveOf(fields: Fields): { readonly at: number; readonly to: string } | undefined {
  const field = fields.get(MOVED);
  return field === undefined
    ? undefined
    : { at: parseInt(field, 36), to: field.slice(field.indexOf('.') + 1) };
}

export const isUserId = (value: unknown): value is UserId =>
  typeof value === 'string' ? value !== '' : Number.isFinite(value);

/** Throws if the field is damaged. */
export function parseUser(field: string | undefined): UserId | undefined {
  if (field === undefined) return undefined;
  const userId: unknown = JSON.parse(field);
  if (!isUserId(userId)) throw new TypeError('Not a user id.');
  return userId;
}
