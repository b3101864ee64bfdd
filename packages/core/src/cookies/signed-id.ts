import type { KeySource } from '../crypto/keys.js';
import { ID_CHARS, type Namespace } from '../records/namespace.js';
import type { SessionRecord } from '../records/records.js';
import type { CookieCodec, GenuineCookie } from './codec.js';

const VERSION = 'v1.';
const FORM = /^v1\.[\w-]{43}\.[\w-]{20,128}$/;
const ID_END = VERSION.length + ID_CHARS;

/** The cookie is `v1.<id>.<signature>`, and the record is in a store on the server. */
export class SignedId implements CookieCodec {
  readonly #keys: KeySource;
  readonly #namespace: Namespace;

  constructor(keys: KeySource, namespace: Namespace) {
    this.#keys = keys;
    this.#namespace = namespace;
  }

  decode(value: string): GenuineCookie | undefined {
    const keyring = this.#keys.current();
    if (!FORM.test(value)) return undefined;
    const id = value.slice(VERSION.length, ID_END);
    const keyIndex = keyring.index(this.#textToSign(id), value.slice(ID_END + 1));
    if (keyIndex < 0) return undefined;
    const outdated = keyIndex > 0;
    return { id: this.#namespace.idOf(id), outdated, value: outdated ? undefined : value };
  }

  encode({ id }: SessionRecord): string {
    return `${VERSION}${id.text}.${this.#keys.current().sign(this.#textToSign(id.text))}`;
  }

  #textToSign(id: string): string {
    return `coatcheck.${VERSION}${id}.${this.#namespace.name}`;
  }
}
