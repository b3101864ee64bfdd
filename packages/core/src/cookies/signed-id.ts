import { LRUCache } from 'lru-cache';
import type { Keyring, KeySource } from '../crypto/keys.js';
import { ID_CHARS, type Namespace } from '../records/address.js';
import { detached, Memo } from '../records/memo.js';
import type { GuardedStore } from '../stores/guarded.js';
import type { Carrier, Ticket } from './carrier.js';

const VERSION = 'v1.';
const FORM = /^v1\.[\w-]{43}\.[\w-]{20,128}$/;
const REMEMBERED_COOKIES = 20_000;

/** The cookie is `v1.<id>.<signature>`, and the record is in a store on the server. */
export class SignedId implements Carrier {
  readonly #store: GuardedStore;
  readonly #keys: KeySource;
  readonly #namespace: Namespace;
  /** Spares a returning visitor the HMAC and the hash. Whether the session lives is always up to the store. */
  #verified: { readonly keyring: Keyring; readonly tickets: LRUCache<string, Ticket> } | undefined;

  constructor(store: GuardedStore, keys: KeySource, namespace: Namespace) {
    this.#store = store;
    this.#keys = keys;
    this.#namespace = namespace;
  }

  open(value: string): Ticket | undefined {
    const keyring = this.#keys.current();
    if (this.#verified?.keyring !== keyring) {
      this.#verified = { keyring, tickets: new LRUCache({ max: REMEMBERED_COOKIES }) };
    }
    // Without the cost of keeping an order of use, a cookie is merely verified again now and then.
    const known = this.#verified.tickets.peek(value);
    if (known !== undefined) return known;
    if (!FORM.test(value)) return undefined;

    const copy = detached(value);
    const id = copy.slice(VERSION.length, VERSION.length + ID_CHARS);
    const index = keyring.index(this.#signed(id), copy.slice(VERSION.length + ID_CHARS + 1));
    if (index < 0) return undefined;
    const ticket: Ticket = {
      address: this.#namespace.addressOf(id)!,
      store: this.#store,
      value: index === 0 ? copy : undefined,
      outdated: index > 0,
      memo: keyring.secrets && new Memo(),
    };
    if (keyring.secrets !== undefined) this.#verified.tickets.set(copy, ticket);
    return ticket;
  }

  newStore(): GuardedStore {
    return this.#store;
  }

  valueFor({ address: { id }, value }: Ticket): string {
    return value ?? `${VERSION}${id}.${this.#keys.current().sign(this.#signed(id))}`;
  }

  #signed(id: string): string {
    return `coatcheck.${VERSION}${id}.${this.#namespace.name}`;
  }
}
