import type { Keyring, KeySource } from '../crypto/keys.js';
import { ID_CHARS, type Namespace } from '../records/namespace.js';
import type { SessionRecord } from '../records/records.js';
import type { CookieCodec, GenuineCookie } from './codec.js';
import { VerifiedCookies } from './verified.js';

const VERSION = 'v1.';
const FORM = /^v1\.[\w-]{43}\.[\w-]{20,128}$/;
const ID_END = VERSION.length + ID_CHARS;

/** The cookie is `v1.<id>.<signature>`, and the record is in a store on the server. */
export class SignedId implements CookieCodec {
  readonly #keys: KeySource;
  readonly #namespace: Namespace;
  #verified: { readonly keyring: Keyring; readonly cookies: VerifiedCookies } | undefined;

  constructor(keys: KeySource, namespace: Namespace) {
    this.#keys = keys;
    this.#namespace = namespace;
  }

  decode(value: string): GenuineCookie | undefined {
    const keyring = this.#keys.current();
    const verified = this.#verifiedUnder(keyring);
    const id = value.slice(VERSION.length, ID_END);
    let index = 0;
    if (!verified?.has(value)) {
      index = FORM.test(value) ? keyring.index(this.#signed(id), value.slice(ID_END + 1)) : -1;
      if (index < 0) return undefined;
      if (index === 0) verified?.add(value);
    }
    return { id: this.#namespace.idOf(id), outdated: index > 0, value: index === 0 ? value : undefined };
  }

  encode({ id }: SessionRecord): string {
    const keyring = this.#keys.current();
    const value = `${VERSION}${id.text}.${keyring.sign(this.#signed(id.text))}`;
    this.#verifiedUnder(keyring)?.add(value);
    return value;
  }

  /** `undefined` for an app's own Keygrip, which may change its keys without notice. */
  #verifiedUnder(keyring: Keyring): VerifiedCookies | undefined {
    if (keyring.secrets === undefined) return undefined;
    if (this.#verified?.keyring !== keyring) this.#verified = { keyring, cookies: new VerifiedCookies() };
    return this.#verified.cookies;
  }

  #signed(id: string): string {
    return `coatcheck.${VERSION}${id}.${this.#namespace.name}`;
  }
}
