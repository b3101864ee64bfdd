import type { Fields } from '../stores/contract.js';
import type { Address } from './address.js';
import { HEADER, type Header, parseHeader, type Secrets, secretsOf } from './layout.js';
import { defaultSerializer } from './serializer.js';

/** One session's memo holds this many characters and objects at most, so that the cookie cache stays small. */
const MOST_CHARS = 2000;
const MOST_OBJECTS = 50;

interface Known {
  readonly text: string;
  /** Never handed out, so it stays what `text` decodes to. */
  readonly value: unknown;
  readonly chars: number;
  readonly objects: number;
}

/** A slice of a store's reply, or of a request's header, would keep all of that alive. */
export const detached = (text: string): string => JSON.parse(JSON.stringify(text)) as string;

/** For what `JSON.parse` returned. */
function copyOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  const copy: Record<string, unknown> = { ...value };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyOf(copy[key]);
  return copy;
}

/** `true` only if `value` would encode exactly as `known`, which came from `JSON.parse`. */
function isSame(value: unknown, known: unknown): boolean {
  if (typeof known !== 'object' || known === null) return Object.is(value, known);
  if (typeof value !== 'object' || value === null) return false;
  if (value.constructor !== known.constructor || (value as { toJSON?: unknown }).toJSON) return false;
  if (Array.isArray(known)) {
    if (!Array.isArray(value) || value.length !== known.length) return false;
    for (let i = 0; i < known.length; i++) if (!isSame(value[i], known[i])) return false;
    return true;
  }
  const keys = Object.keys(known);
  let i = 0;
  for (const key in value) {
    if (key !== keys[i++] || !isSame(value[key as keyof object], known[key as keyof object])) return false;
  }
  return i === keys.length;
}

/**
 * What earlier requests worked out from one session's record. Copying and comparing a small value costs far less
 * than parsing and encoding it. Each entry is used only for the very text that it came from.
 */
export class Memo {
  #headerText: string | undefined;
  #header: Header | undefined;
  #secrets: Secrets | undefined;
  #values: Map<string, Known> | undefined;
  #chars = 0;
  #objects = 0;

  header(fields: Fields): Header | undefined {
    const text = fields.get(HEADER);
    if (text === undefined) return undefined;
    if (text === this.#headerText) return this.#header;
    this.#headerText = detached(text);
    this.#secrets = undefined;
    return (this.#header = parseHeader(this.#headerText));
  }

  secrets(header: Header, address: Address): Secrets {
    if (header !== this.#header) return secretsOf(header, address);
    return (this.#secrets ??= secretsOf(header, address));
  }

  /** Like the default serializer's `parse`. */
  parse(field: string, text: string): unknown {
    const known = this.#values?.get(field);
    if (known?.text === text) return copyOf(known.value);
    const value = defaultSerializer.parse(text);
    if ((text[0] !== '{' && text[0] !== '[') || text.length > MOST_CHARS - (known ? 0 : this.#chars))
      return value;

    const objects = text.split(/[[{]/, MOST_OBJECTS + 2).length - 1;
    const chars = field.length + text.length;
    if (known) this.#forget(field, known);
    if (this.#chars + chars > MOST_CHARS || this.#objects + objects > MOST_OBJECTS) return value;
    this.#chars += chars;
    this.#objects += objects;
    const entry = { text: JSON.stringify(value), value, chars, objects };
    (this.#values ??= new Map()).set(detached(field), entry);
    return copyOf(value);
  }

  #forget(field: string, { chars, objects }: Known): void {
    this.#values?.delete(field);
    this.#chars -= chars;
    this.#objects -= objects;
  }

  /** `true` if `value` is known to encode to `text`. */
  encodesTo(field: string, value: unknown, text: string | undefined): boolean {
    const known = this.#values?.get(field);
    return known !== undefined && known.text === text && isSame(value, known.value);
  }
}
