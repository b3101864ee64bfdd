import { CoatcheckError } from '../errors.js';
import { fieldOf, keyOf } from '../records/layout.js';
import type { Changes } from '../records/records.js';
import type { Serializer } from '../records/serializer.js';
import type { Fields } from '../stores/contract.js';

/**
 * Your session's keys. Type them by augmentation:
 * `declare module '@coatcheck/core' { interface SessionData { cart?: string[] } }`.
 */
export interface SessionData {
  [key: string]: unknown;
}

type Callback = (error?: unknown) => void;

/** Returns a promise, or takes a callback, as Passport calls it. */
export interface AsyncMethod {
  (): Promise<void>;
  (callback: Callback): void;
}

/** What Koa code and Passport expect to find beside the data. None of it is enumerable. */
export interface SessionMembers {
  /** No record has been saved for this visitor yet. */
  readonly isNew: boolean;
  /** Reads and sets the expiry policy, in milliseconds. */
  maxAge: number | 'session';
  /** Saves now, even if nothing has changed. */
  readonly save: AsyncMethod;
  /** Starts a new, empty session under a new id. */
  readonly regenerate: AsyncMethod;
  /** Saves now if anything has changed. */
  readonly manuallyCommit: AsyncMethod;
}

/** `ctx.session`: your keys, and the members beside them. */
export type DataObject = SessionData & SessionMembers;

/** The session behind a data object, which does the work of `save()`, `regenerate()` and the other members. */
export interface DataOwner {
  readonly isNew: boolean;
  maxAge: number | 'session';
  saveNow(force: boolean): Promise<void>;
  startOver(): void;
}

function asyncMethod(work: () => Promise<void>): AsyncMethod {
  return ((callback?: Callback) => {
    if (typeof callback !== 'function') return work();
    void work().then(() => callback(), callback);
  }) as AsyncMethod;
}

function reserved(name: string): never {
  throw new CoatcheckError(
    'RESERVED_KEY',
    `"${name}" is a member of the session itself. Choose another key.`,
  );
}

/** The members are on the prototype, where they cost nothing for each request. */
class Data {
  readonly #owner: DataOwner;

  constructor(owner: DataOwner) {
    this.#owner = owner;
  }

  static ownerOf(value: unknown): DataOwner | undefined {
    return typeof value === 'object' && value !== null && #owner in value ? value.#owner : undefined;
  }

  get isNew(): boolean {
    return this.#owner.isNew;
  }
  set isNew(_: boolean) {
    reserved('isNew');
  }

  get maxAge(): number | 'session' {
    return this.#owner.maxAge;
  }
  set maxAge(age: number | 'session') {
    this.#owner.maxAge = age;
  }

  get save(): AsyncMethod {
    return asyncMethod(() => this.#owner.saveNow(true));
  }
  set save(_: AsyncMethod) {
    reserved('save');
  }

  get regenerate(): AsyncMethod {
    return asyncMethod(async () => this.#owner.startOver());
  }
  set regenerate(_: AsyncMethod) {
    reserved('regenerate');
  }

  get manuallyCommit(): AsyncMethod {
    return asyncMethod(() => this.#owner.saveNow(false));
  }
  set manuallyCommit(_: AsyncMethod) {
    reserved('manuallyCommit');
  }

  // An app may use a visitor's text as a key. Assigning to "__proto__" must then store a value, and not set the prototype.
  get ['__proto__'](): unknown {
    return undefined;
  }
  set ['__proto__'](value: unknown) {
    Object.defineProperty(this, '__proto__', { value, writable: true, enumerable: true, configurable: true });
  }
}

export const { ownerOf } = Data;

export const isReserved = (key: string): boolean =>
  key === 'isNew' || key === 'maxAge' || key === 'save' || key === 'regenerate' || key === 'manuallyCommit';

export function checkKey(key: string): void {
  if (typeof key !== 'string')
    throw new CoatcheckError('INVALID_ARGUMENT', 'A session key must be a string.');
  if (isReserved(key)) reserved(key);
}

export const emptyData = (owner: DataOwner): DataObject => new Data(owner) as unknown as DataObject;

/** Throws if a value is damaged. */
export function decodeInto(data: SessionData, fields: Fields, serializer: Serializer): void {
  for (const [field, text] of fields) {
    const key = keyOf(field);
    if (key === undefined) continue;
    if (isReserved(key)) reserved(key);
    data[key] = serializer.parse(text);
  }
}

/** `null` for `undefined`, which is stored as no key at all. */
export function encodeValue(key: string, value: unknown, serializer: Serializer): string | null {
  if (value === undefined) return null;
  let cause: unknown;
  try {
    const text = serializer.stringify(value);
    if (typeof text === 'string') return text;
  } catch (error) {
    cause = error;
  }
  const reason = cause instanceof Error ? cause.message : 'the serializer returned no text';
  throw new CoatcheckError(
    'VALUE_NOT_STORABLE',
    `The session key ${JSON.stringify(key)} cannot be stored: ${reason}. Store plain data instead.`,
    { cause },
  );
}

/** Each key whose encoded value differs from `base`. */
export function findChanges(data: SessionData, base: Fields, serializer: Serializer): Changes {
  const changes: Changes = new Map();
  for (const key of Object.keys(data)) {
    const field = fieldOf(key);
    const text = encodeValue(key, data[key], serializer);
    if (text !== (base.get(field) ?? null)) changes.set(field, text);
  }
  for (const field of base.keys()) {
    const key = keyOf(field);
    if (key !== undefined && !Object.hasOwn(data, key)) changes.set(field, null);
  }
  return changes;
}
