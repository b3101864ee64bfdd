/**
 * A browser sends one cookie of a name for each matching path and domain, so a few at most. The limit keeps a made-up
 * header from costing many signature checks and store reads.
 */
const MOST_VALUES = 16;

/** Every value of one cookie, in the order sent. Other software's cookies are skipped, not decoded. */
export function cookieValues(header: string | undefined, name: string): string[] {
  const values: string[] = [];
  if (header === undefined) return values;
  for (let start = 0; start < header.length && values.length < MOST_VALUES;) {
    const semicolon = header.indexOf(';', start);
    const end = semicolon === -1 ? header.length : semicolon;
    while (header.charCodeAt(start) <= 32) start++;
    if (header.startsWith(name, start)) {
      const rest = header.slice(start + name.length, end).trimStart();
      const value = rest[0] === '=' ? rest.slice(1).trim() : '';
      if (value !== '') values.push(value[0] === '"' && value.endsWith('"') ? value.slice(1, -1) : value);
    }
    start = end + 1;
  }
  return values;
}

export interface CookieAttributes {
  readonly path: string;
  readonly domain: string | undefined;
  readonly httpOnly: boolean;
  readonly sameSite: 'Lax' | 'Strict' | 'None';
  readonly secure: boolean;
  readonly partitioned: boolean;
}

export interface OutgoingCookie {
  /** Empty to remove the cookie. */
  readonly value: string;
  /** `undefined` lets the cookie end with the browser. */
  readonly expiresAt: number | undefined;
}

export const REMOVED: OutgoingCookie = { value: '', expiresAt: 0 };

let lastDate = { second: NaN, text: '' };

function httpDate(time: number): string {
  const second = Math.ceil(time / 1000);
  if (second !== lastDate.second) lastDate = { second, text: new Date(second * 1000).toUTCString() };
  return lastDate.text;
}

/** A `Set-Cookie` value. It escapes nothing: the caller must have checked the name, the value and the attributes. */
export function cookieLine(
  name: string,
  { value, expiresAt }: OutgoingCookie,
  { path, domain, httpOnly, sameSite, secure, partitioned }: CookieAttributes,
  now: number,
): string {
  let line = `${name}=${value}; Path=${path}`;
  if (domain !== undefined) line += `; Domain=${domain}`;
  // Max-Age works on a device whose clock is wrong. Expires is for clients that do not know Max-Age.
  if (expiresAt !== undefined) {
    line += `; Max-Age=${Math.max(0, Math.ceil((expiresAt - now) / 1000))}; Expires=${httpDate(expiresAt)}`;
  }
  if (httpOnly) line += '; HttpOnly';
  line += `; SameSite=${sameSite}`;
  if (secure) line += '; Secure';
  if (partitioned) line += '; Partitioned';
  return line;
}
