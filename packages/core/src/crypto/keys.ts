import { createHmac } from 'node:crypto';
import Keygrip from 'keygrip';
import { invalidOption } from '../check-options.js';
import { CoatcheckError, warn } from '../errors.js';
import { randomText } from './random.js';
import { sameText } from './seal.js';

/** What is used of a Keygrip instance. */
export interface Signer {
  sign(data: string): string;
  index(data: string, digest: string): number;
}

/** The first key signs and all verify. Unset entries are skipped, so environment variables fit as they are. */
export type Keys = readonly (string | Buffer | undefined)[] | Signer;

type Secret = string | Buffer;

export function isKeys(value: unknown): value is Keys {
  if (Array.isArray(value))
    return value.every((key) => !key || typeof key === 'string' || Buffer.isBuffer(key));
  const signer = value as Partial<Signer> | null | undefined;
  return typeof signer?.sign === 'function' && typeof signer.index === 'function';
}

/** One state of the app's keys. Whatever is derived from keys is cached per keyring. */
export class Keyring {
  readonly #signer: Signer;
  readonly #standIn: Keyring | undefined;
  /** Unknown when the app passed its own Keygrip, whose keys may change without notice. */
  readonly secrets: readonly Buffer[] | undefined;

  constructor(keys: Secret[] | Signer, standIn?: Keyring) {
    this.#standIn = standIn;
    this.secrets = Array.isArray(keys) ? keys.map((key) => Buffer.from(key)) : undefined;
    this.#signer = Array.isArray(keys) ? new Keygrip(keys as string[], 'sha256') : keys;
  }

  sign(data: string): string {
    // Keygrip's own signature, without its detour through base64 and a replacement.
    if (this.secrets) return createHmac('sha256', this.secrets[0]!).update(data).digest('base64url');
    return this.#signer.sign(data);
  }

  /** 0 for the signing key, more for an older one, -1 for none. */
  index(data: string, signature: string): number {
    // Keygrip's own check costs three HMACs a key, and nearly every cookie is signed with the first.
    if (sameText(this.sign(data), signature)) return 0;
    return this.#standIn?.index(data, signature) === 0 ? 1 : this.#signer.index(data, signature);
  }
}

/** Follows the keys in force, which an app may replace or edit in place while it runs. */
export class KeySource {
  readonly #own: Keys | undefined;
  #app: { readonly keys?: unknown; readonly env?: string } | undefined;
  #seen: unknown;
  #keyring: Keyring | undefined;
  #temporary: Keyring | undefined;
  #standIn: Keyring | undefined;

  constructor(own: Keys | undefined) {
    this.#own = own;
    if (own !== undefined) this.current();
  }

  /** Falls back on this app's `keys`. The first app stays, so apps that share a manager share its keys. */
  follow(app: { readonly keys?: unknown; readonly env?: string }): void {
    if (this.#app?.keys === undefined) this.#app = app;
  }

  /** For a test that needs a cookie before any request has shown the app's keys: what is signed now stays valid. */
  standIn(): void {
    if (!this.#own && !this.#app) this.#standIn = this.#temporary ??= new Keyring([randomText(32)]);
  }

  get inProduction(): boolean {
    return this.#app?.env === 'production' || process.env.NODE_ENV === 'production';
  }

  current(): Keyring {
    const keys = this.#own ?? this.#app?.keys ?? undefined;
    if (this.#keyring !== undefined && this.#unchanged(keys)) return this.#keyring;
    if (keys !== undefined && !isKeys(keys)) {
      throw invalidOption('app.keys', 'it must be an array of secret strings, or a Keygrip.');
    }
    const usable = Array.isArray(keys) ? keys.filter((key): key is Secret => Boolean(key?.length)) : keys;
    const none = usable === undefined || (Array.isArray(usable) && usable.length === 0);
    this.#keyring = none ? this.#temporaryKeyring() : new Keyring(usable as Secret[] | Signer, this.#standIn);
    this.#seen = Array.isArray(keys) ? [...keys] : keys;
    return this.#keyring;
  }

  #unchanged(keys: unknown): boolean {
    const seen = this.#seen;
    if (!Array.isArray(keys) || !Array.isArray(seen)) return keys === seen;
    if (keys.length !== seen.length) return false;
    for (let i = 0; i < keys.length; i++) if (keys[i] !== seen[i]) return false;
    return true;
  }

  #temporaryKeyring(): Keyring {
    const fix = 'Set app.keys, or the "keys" option, to a list of long random secrets.';
    if (this.inProduction)
      throw new CoatcheckError('KEYS_REQUIRED', `Sessions need a key in production. ${fix}`);
    if (this.#temporary === undefined) {
      warn(
        'COATCHECK_TEMPORARY_KEY',
        `Sessions are signed with a temporary key and end with this process. ${fix}`,
      );
      this.#temporary = new Keyring([randomText(32)]);
    }
    return this.#temporary;
  }
}
