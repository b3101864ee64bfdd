import { createHmac } from 'node:crypto';
import Keygrip from 'keygrip';
import { invalidOption } from '../check-options.js';
import { CoatcheckError, warn } from '../errors.js';
import { randomText } from './random.js';
import { sameText } from './seal.js';

/** The two methods of a Keygrip instance that Coatcheck calls. */
export interface Signer {
  sign(data: string): string;
  index(data: string, digest: string): number;
}

/**
 * The secrets that sign cookies, each of 32 or more random characters. The first key signs, and every key verifies.
 * Unset entries are skipped, so environment variables can be listed as they are.
 */
export type Keys = readonly (string | Buffer | undefined)[] | Signer;

type Secret = string | Buffer;

/** Any visitor has a signed cookie, and can use it to guess the key offline. A shorter key gets a warning. */
const SHORTEST_SAFE_KEY_BYTES = 32;

export function isKeys(value: unknown): value is Keys {
  if (Array.isArray(value))
    return value.every((key) => !key || typeof key === 'string' || Buffer.isBuffer(key));
  const signer = value as Partial<Signer> | null | undefined;
  return typeof signer?.sign === 'function' && typeof signer.index === 'function';
}

/** The app's keys at one moment. When they change there is a new keyring, so derived values can be cached by it. */
export class Keyring {
  readonly #signer: Signer;
  readonly #testKeyring: Keyring | undefined;
  /** Unknown when the app passed its own Keygrip, whose keys may change without notice. */
  readonly secrets: readonly Buffer[] | undefined;

  constructor(keys: Secret[] | Signer, testKeyring?: Keyring) {
    this.#testKeyring = testKeyring;
    this.secrets = Array.isArray(keys) ? keys.map((key) => Buffer.from(key)) : undefined;
    this.#signer = Array.isArray(keys) ? new Keygrip(keys as string[], 'sha256') : keys;
  }

  sign(data: string): string {
    // This gives the same signature as Keygrip, which is slower because it converts base64 to base64url.
    if (this.secrets) return createHmac('sha256', this.secrets[0]!).update(data).digest('base64url');
    return this.#signer.sign(data);
  }

  /** 0 for the signing key, more for an older one, -1 for none. */
  index(data: string, signature: string): number {
    // Keygrip's own check costs three HMACs a key, and nearly every cookie is signed with the first.
    if (sameText(this.sign(data), signature)) return 0;
    return this.#testKeyring?.index(data, signature) === 0 ? 1 : this.#signer.index(data, signature);
  }
}

/** Follows the keys in force, which an app may replace or edit in place while it runs. */
export class KeySource {
  readonly #own: Keys | undefined;
  #app: { readonly keys?: unknown; readonly env?: string } | undefined;
  #seen: unknown;
  #keyring: Keyring | undefined;
  #temporary: Keyring | undefined;
  #testKeyring: Keyring | undefined;
  #warnedOfShortKey = false;

  constructor(own: Keys | undefined) {
    this.#own = own;
    if (own !== undefined) this.current();
  }

  /** Without keys of its own, a manager uses those of the first app that has some, even if other apps share it. */
  follow(app: { readonly keys?: unknown; readonly env?: string }): void {
    if (this.#app?.keys !== undefined || this.#app === app) return;
    this.#app = app;
    // The `keys` option was checked before `app.env` was known. The warning is only for production, so check again.
    this.#warnOfShortKey();
  }

  /**
   * A test may need a cookie before the first request, when the app's keys are not known yet. That cookie is signed
   * with a temporary key, which stays valid beside the app's.
   */
  standIn(): void {
    if (!this.#own && !this.#app) this.#testKeyring = this.#temporary ??= new Keyring([randomText(32)]);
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
    this.#keyring = none
      ? this.#temporaryKeyring()
      : new Keyring(usable as Secret[] | Signer, this.#testKeyring);
    this.#seen = Array.isArray(keys) ? [...keys] : keys;
    this.#warnOfShortKey();
    return this.#keyring;
  }

  /** An older key counts too, since a cookie that is forged with it is still accepted. */
  #warnOfShortKey(): void {
    const hasShortKey = this.#keyring?.secrets?.some((key) => key.length < SHORTEST_SAFE_KEY_BYTES);
    if (!hasShortKey || this.#warnedOfShortKey || !this.inProduction) return;
    this.#warnedOfShortKey = true;
    warn(
      'COATCHECK_SHORT_KEY',
      `A session key is too short: with fewer than ${SHORTEST_SAFE_KEY_BYTES} characters, it may be guessed. ` +
        'Make a new one with "openssl rand -base64 32", and put it first in app.keys or the "keys" option. ' +
        'Remove the short key once the sessions that it signed have expired.',
    );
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
