import { LRUCache } from 'lru-cache';
import type { Keyring, KeySource } from '../crypto/keys.js';
import { ID_CHARS, type Namespace } from '../records/address.js';
import { detached, Memo } from '../records/memo.js';
import type { GuardedStore } from '../stores/guarded.js';
import type { Carrier, Ticket } from './carrier.js';

const VERSION = 'v1.';
const FORM = /^v1\.[\w-]{43}\.[\w-]{20,128}$/;
const REMEMBERED_COOKIES = 20_000;
/** Hashing and signing many ids in a row takes under half the time of doing each between two system calls. */
const IDS_AT_ONCE = 32;

/** Tickets that hold for as long as the keys stay the same. */
interface Signed {
  readonly keyring: Keyring;
  /** Spares a returning visitor the HMAC and the hash. Whether the session lives is always up to the store. */
  readonly verified: LRUCache<string, Ticket>;
  readonly unused: Ticket[];
}

/** The cookie is `v1.<id>.<signature>`, and the record is in a store on the server. */
export class SignedId implements Carrier {
  readonly #store: GuardedStore;
  readonly #keys: KeySource;
  readonly #namespace: Namespace;
  #tickets: Signed | undefined;

  constructor(store: GuardedStore, keys: KeySource, namespace: Namespace) {
    this.#store = store;
    this.#keys = keys;
    this.#namespace = namespace;
  }

  open(value: string): Ticket | undefined {
    const { keyring, verified } = this.#current();
    // Without the cost of keeping an order of use, a cookie is merely verified again now and then.
    const known = verified.peek(value);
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
    if (keyring.secrets !== undefined) verified.set(copy, ticket);
    return ticket;
  }

  newTicket(): Ticket {
    const { keyring, unused } = this.#current();
    if (unused.length === 0) {
      // An app's own Keygrip may change its keys without notice, so it signs nothing ahead.
      for (let left = keyring.secrets ? IDS_AT_ONCE : 1; left > 0; left--) {
        const address = this.#namespace.newAddress();
        const value = this.#cookieFor(address.id, keyring);
        unused.push({ address, store: this.#store, value, outdated: false, memo: undefined });
      }
    }
    return unused.pop()!;
  }

  valueFor({ address, value }: Ticket): string {
    return value ?? this.#cookieFor(address.id, this.#keys.current());
  }

  #current(): Signed {
    const keyring = this.#keys.current();
    if (this.#tickets?.keyring !== keyring) {
      this.#tickets = { keyring, verified: new LRUCache({ max: REMEMBERED_COOKIES }), unused: [] };
    }
    return this.#tickets;
  }

  #cookieFor(id: string, keyring: Keyring): string {
    return `${VERSION}${id}.${keyring.sign(this.#signed(id))}`;
  }

  #signed(id: string): string {
    return `coatcheck.${VERSION}${id}.${this.#namespace.name}`;
  }
}
