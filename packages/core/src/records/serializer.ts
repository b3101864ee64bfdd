import { types } from 'node:util';

/** Turns one value into text and back. Equal values must give equal text: that is how changes are found. */
export interface Serializer {
  /** Gives the text to store for one key's value. Throw for a value that cannot be stored. */
  stringify(value: unknown): string;
  /** Gives the value back. Throw for damaged text. */
  parse(text: string): unknown;
}

// Text is plain JSON, or "~" and JSON in which `{ "$": [type, payload] }` stands for what JSON lacks.
const RICH = '~';
const MAX_DEPTH = 200;

function isPlainObject(value: object): value is Record<string, unknown> {
  if (value.constructor === Object) return true;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Test runners such as Jest make objects in another realm, whose Object.prototype is not ours.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function isJson(value: unknown, depth: number): boolean {
  switch (typeof value) {
    case 'string':
    case 'boolean':
      return true;
    case 'number':
      return Number.isFinite(value) && !Object.is(value, -0);
    case 'object':
      break;
    default:
      return false;
  }
  if (value === null) return true;
  if (depth > MAX_DEPTH || (value as { toJSON?: unknown }).toJSON !== undefined) return false;
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++) if (!isJson(value[i], depth + 1)) return false;
    return true;
  }
  if (!isPlainObject(value)) return false;
  for (const key in value) if (key === '$' || !isJson(value[key], depth + 1)) return false;
  return true;
}

function toTree(value: unknown, depth: number, found: { rich: boolean }): unknown {
  const tagged = (type: string, payload: unknown = null): unknown => {
    found.rich = true;
    return { $: [type, payload] };
  };
  const child = (item: unknown): unknown => toTree(item, depth + 1, found);

  if (value === undefined) return tagged('undefined');
  if (typeof value === 'bigint') return tagged('BigInt', String(value));
  if (typeof value === 'function' || typeof value === 'symbol')
    throw new TypeError(`it holds a ${typeof value}`);
  if (typeof value !== 'object' || value === null) {
    return isJson(value, 0) ? value : tagged('Number', Object.is(value, -0) ? '-0' : String(value));
  }
  if (depth > MAX_DEPTH) throw new TypeError(`it is circular, or nested more than ${MAX_DEPTH} deep`);
  if (types.isDate(value)) return tagged('Date', value.getTime());
  if (types.isMap(value)) return tagged('Map', child([...value]));
  if (types.isSet(value)) return tagged('Set', child([...value]));
  if (Buffer.isBuffer(value)) return tagged('Buffer', value.toString('base64'));
  if (types.isUint8Array(value)) return tagged('Uint8Array', Buffer.from(value).toString('base64'));
  if (types.isArrayBuffer(value)) return tagged('ArrayBuffer', Buffer.from(value).toString('base64'));
  if ('toJSON' in value && typeof value.toJSON === 'function') return child(value.toJSON());
  if (Array.isArray(value)) return Array.from(value, child);
  if (!isPlainObject(value)) {
    throw new TypeError(`it holds a ${value.constructor?.name || 'class instance'}, which has no toJSON()`);
  }
  const entries = Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : [[key, child(item)]],
  );
  return entries.some(([key]) => key === '$') ? tagged('Object', entries) : Object.fromEntries(entries);
}

function fromTree(tree: unknown): unknown {
  if (typeof tree !== 'object' || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map(fromTree);
  if (!('$' in tree))
    return Object.fromEntries(Object.entries(tree).map(([key, item]) => [key, fromTree(item)]));

  const [type, payload] = tree.$ as [string, string];
  switch (type) {
    case 'undefined':
      return undefined;
    case 'BigInt':
      return BigInt(payload);
    case 'Number':
      return Number(payload);
    case 'Date':
      return new Date(payload ?? NaN);
    case 'Map':
      return new Map(fromTree(payload) as [unknown, unknown][]);
    case 'Set':
      return new Set(fromTree(payload) as unknown[]);
    case 'Object':
      return Object.fromEntries(fromTree(payload) as [string, unknown][]);
    case 'Buffer':
      return Buffer.from(payload, 'base64');
    case 'Uint8Array':
      return new Uint8Array(Buffer.from(payload, 'base64'));
    case 'ArrayBuffer':
      return new Uint8Array(Buffer.from(payload, 'base64')).buffer;
    default:
      throw new TypeError('Unknown type in a stored value.');
  }
}

/** JSON values, `Date`, `Map`, `Set`, `BigInt` and bytes keep their type. Other objects go through `toJSON`. */
export const defaultSerializer: Serializer = {
  stringify(value) {
    if (isJson(value, 0)) return JSON.stringify(value);
    const found = { rich: false };
    const text = JSON.stringify(toTree(value, 0, found));
    return found.rich ? RICH + text : text;
  },
  parse: (text) => (text[0] === RICH ? fromTree(JSON.parse(text.slice(1))) : JSON.parse(text)),
};
