import { hash } from 'node:crypto';
import { randomText } from '../crypto/random.js';

/** A session's id and what follows from it. Only `key` reaches a store. */
export interface SessionId {
  /** The id itself, which is a secret. */
  readonly text: string;
  readonly key: string;
  /** Hides the session's secrets in its record: 40 bytes that are used for this one purpose. */
  readonly pad: string;
}

export const ID_CHARS = 43;
const HANDLE_CHARS = 32;
const ID = /^[\w-]{43}$/;
const HANDLE = /^[\w-]{32}$/;

/** Turns ids, handles and users into store keys that belong to one app. */
export class Namespace {
  readonly name: string;
  readonly #prefix: string;

  constructor(name: string) {
    this.name = name;
    this.#prefix = `s:${hash('sha256', name, 'base64url').slice(0, 8)}:`;
  }

  newId(): SessionId {
    return this.idOf(randomText(32));
  }

  parseId(id: unknown): SessionId | undefined {
    return typeof id === 'string' && ID.test(id) ? this.idOf(id) : undefined;
  }

  handleOf(key: string): string {
    return key.slice(-HANDLE_CHARS);
  }

  keyOf(handle: unknown): string | undefined {
    return typeof handle === 'string' && HANDLE.test(handle) ? this.#prefix + handle : undefined;
  }

  /** The user 7 and the user '7' are one owner, since a command line or a URL cannot tell them apart. */
  ownerOf(userId: string | number): string {
    return `u:${hash('sha256', JSON.stringify([this.name, String(userId)]), 'base64url')}`;
  }

  /** For text that is known to have the form of an id. */
  idOf(id: string): SessionId {
    const digest = hash('sha512', `${id}:${this.name}`, 'base64url');
    // With +, V8 would keep the key as a reference into the digest, so a stored key would keep the pad in memory too.
    const key = [this.#prefix, digest.slice(0, HANDLE_CHARS)].join('');
    return { text: id, key, pad: digest.slice(HANDLE_CHARS) };
  }
}
