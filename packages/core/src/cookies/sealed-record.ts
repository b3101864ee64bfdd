import { createHmac, hkdfSync } from 'node:crypto';
import { invalidOption } from '../check-options.js';
import type { Keyring, KeySource } from '../crypto/keys.js';
import { randomText } from '../crypto/random.js';
import { seal, sealedLength, unseal } from '../crypto/seal.js';
import { ID_CHARS, type Namespace } from '../records/namespace.js';
import type { SessionRecord } from '../records/records.js';
import { tooLarge } from '../records/size.js';
import type { Fields } from '../stores/contract.js';
import type { CookieCodec, GenuineCookie } from './codec.js';

const VERSION = 'c1.';
const SALT_BYTES = 12;
const SALT_END = VERSION.length + 16;
/** Browsers keep 4096 bytes of a cookie. Some count the attributes, so this leaves room for them. */
const COOKIE_BYTES = 3900;

/** AES-GCM is safe only for a limited number of messages under one key, so each cookie gets a key of its own. */
const cookieKey = (appKey: Buffer, salt: string): Buffer =>
  createHmac('sha256', appKey).update(salt).digest();

/** The cookie is `c1.<salt><sealed [id, deadline, fields]>`, and the server keeps no record. */
export class SealedRecord implements CookieCodec {
  readonly #keys: KeySource;
  readonly #namespace: Namespace;
  readonly #room: number;
  #derived: { readonly keyring: Keyring; readonly keys: Buffer[] } | undefined;

  constructor(keys: KeySource, namespace: Namespace, cookieName: string) {
    this.#keys = keys;
    this.#namespace = namespace;
    this.#room = COOKIE_BYTES - cookieName.length;
  }

  decode(value: string): GenuineCookie | undefined {
    if (!value.startsWith(VERSION) || value.length > COOKIE_BYTES) return undefined;
    for (const [index, appKey] of this.#appKeys().entries()) {
      const plain = unseal(cookieKey(appKey, value.slice(VERSION.length, SALT_END)), value.slice(SALT_END));
      if (plain === undefined) continue;
      const [id, expiresAt, fields] = JSON.parse(plain.toString()) as [string, number, [string, string][]];
      const record = { fields: new Map(fields), expiresAt };
      return { id: this.#namespace.parseId(id)!, outdated: index > 0, record };
    }
    return undefined;
  }

  encode({ id, fields, expiresAt }: SessionRecord): string {
    const salt = randomText(SALT_BYTES);
    const plain = JSON.stringify([id.text, expiresAt, [...fields]]);
    return VERSION + salt + seal(cookieKey(this.#appKeys()[0]!, salt), plain);
  }

  /** Throws if a browser would drop the cookie for these fields. */
  checkSize(fields: Fields): void {
    const plain = JSON.stringify(['-'.repeat(ID_CHARS), Date.now(), [...fields]]);
    const length = SALT_END + sealedLength(Buffer.byteLength(plain));
    if (length <= this.#room) return;
    throw tooLarge(
      fields,
      `The session needs a cookie of ${length} bytes. Browsers keep 4096, which leaves cookieStore() ` +
        `${this.#room}. Store less, or use a server-side store.`,
    );
  }

  #appKeys(): Buffer[] {
    const keyring = this.#keys.current();
    if (this.#derived?.keyring === keyring) return this.#derived.keys;
    if (keyring.secrets === undefined) {
      throw invalidOption('cookieStore()', 'a Keygrip cannot encrypt. Pass "keys" as an array of secrets.');
    }
    const keys = keyring.secrets.map((secret) =>
      Buffer.from(hkdfSync('sha256', secret, this.#namespace.name, `coatcheck.${VERSION}`, 32)),
    );
    this.#derived = { keyring, keys };
    return keys;
  }
}
