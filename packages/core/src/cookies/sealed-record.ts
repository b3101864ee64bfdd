import { createHmac, hkdfSync } from 'node:crypto';
import { invalidOption } from '../check-options.js';
import type { Keyring, KeySource } from '../crypto/keys.js';
import { randomText } from '../crypto/random.js';
import { seal, unseal } from '../crypto/seal.js';
import type { Namespace } from '../records/address.js';
import { tooLarge } from '../records/size.js';
import type { Store, StoredRecord } from '../stores/contract.js';
import { meets, withChanges } from '../stores/fields.js';
import { GuardedStore, type GuardSettings } from '../stores/guarded.js';
import type { Carrier, Ticket } from './carrier.js';

const VERSION = 'c1.';
const SALT_BYTES = 12;
const SALT_END = VERSION.length + 16;
/** Browsers keep 4096 bytes of a cookie. Some count the attributes, so this leaves room for them. */
const COOKIE_BYTES = 3900;

/** Holds a cookie's record for one request, so that a session is saved the same way wherever it lives. */
function scratchStore(records: Map<string, StoredRecord>): Store {
  const read = (key: string, now: number): StoredRecord | undefined => {
    const record = records.get(key);
    return record && record.expiresAt > now ? record : undefined;
  };
  return {
    read,
    create: (key, record, now) => !read(key, now) && Boolean(records.set(key, record)),
    patch(key, { set, expiresAt, expect }, now) {
      const record = read(key, now);
      if (!record || !meets(record.fields, expect)) return record ? 'conflict' : 'absent';
      records.set(key, { fields: withChanges(record.fields, set), expiresAt: expiresAt ?? record.expiresAt });
      return 'applied';
    },
    delete: (key) => (records.delete(key) ? 'applied' : 'absent'),
    list: () => new Map(),
    purge: () => 0,
  };
}

/** Each cookie has a key of its own, which lifts GCM's limit on the number of messages under one key. */
const cookieKey = (appKey: Buffer, salt: string): Buffer =>
  createHmac('sha256', appKey).update(salt).digest();

/** The cookie is `c1.<salt><sealed [id, deadline, fields]>`, and the server keeps no record. */
export class SealedRecord implements Carrier {
  readonly #keys: KeySource;
  readonly #namespace: Namespace;
  readonly #guard: GuardSettings;
  readonly #room: number;
  #derived: { readonly keyring: Keyring; readonly keys: Buffer[] } | undefined;

  constructor(keys: KeySource, namespace: Namespace, guard: GuardSettings, cookieName: string) {
    this.#keys = keys;
    this.#namespace = namespace;
    this.#guard = guard;
    this.#room = COOKIE_BYTES - cookieName.length;
  }

  open(value: string): Ticket | undefined {
    if (!value.startsWith(VERSION) || value.length > COOKIE_BYTES) return undefined;
    for (const [index, appKey] of this.#appKeys().entries()) {
      const plain = unseal(cookieKey(appKey, value.slice(VERSION.length, SALT_END)), value.slice(SALT_END));
      if (plain === undefined) continue;
      const [id, expiresAt, fields] = JSON.parse(plain.toString()) as [string, number, [string, string][]];
      const address = this.#namespace.addressOf(id)!;
      const records = new Map([[address.key, { fields: new Map(fields), expiresAt }]]);
      return { address, store: new GuardedStore(scratchStore(records), this.#guard), outdated: index > 0 };
    }
    return undefined;
  }

  newTicket(predecessor?: Ticket): Ticket {
    const store = predecessor?.store ?? new GuardedStore(scratchStore(new Map()), this.#guard);
    return { address: this.#namespace.newAddress(), store };
  }

  valueFor({ address }: Ticket, { fields, expiresAt }: StoredRecord): string {
    const salt = randomText(SALT_BYTES);
    const plain = JSON.stringify([address.id, expiresAt, [...fields]]);
    const value = VERSION + salt + seal(cookieKey(this.#appKeys()[0]!, salt), plain);
    if (value.length <= this.#room) return value;
    throw tooLarge(
      fields,
      `The session needs a cookie of ${value.length} bytes. Browsers keep 4096, which leaves cookieStore() ` +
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
