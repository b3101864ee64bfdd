import type { SessionId } from '../records/namespace.js';
import type { SessionRecord } from '../records/records.js';
import type { StoredRecord } from '../stores/contract.js';

/** What a cookie that this app issued holds. */
export interface GenuineCookie {
  readonly id: SessionId;
  /** It was made with a key other than the first, and should be issued anew. */
  readonly outdated?: boolean;
  /** The cookie's value, if it can be sent again as it is. */
  readonly value?: string | undefined;
  /** The record itself, if it travels in the cookie. */
  readonly record?: StoredRecord;
}

/** How a session is written in a cookie: as a signed id, or whole and encrypted. */
export interface CookieCodec {
  /** `undefined` for a value that is mangled, forged or another app's. */
  decode(value: string): GenuineCookie | undefined;
  encode(record: SessionRecord): string;
}
