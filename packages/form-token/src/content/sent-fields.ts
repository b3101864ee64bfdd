// A form's fields as the browser sent them, from what a body parser has left.
import { isUtf8 } from 'node:buffer';
import type { Context } from 'koa';
import { isObject } from '../content/canonical.js';
import { parsed } from '../content/request.js';

export type Field = readonly [name: string, value: string];

export interface SentFields {
  readonly fields: readonly Field[];
  /** The form was not in UTF-8. A request does not name its charset, so each character here is one byte. */
  readonly bytewise: boolean;
}

/** How a form was encoded. `ctx.is()` will not do: it finds no body in an HTTP/2 request that gives no length. */
export function encodingOf(ctx: Context): 'urlencoded' | 'multipart' | undefined {
  const type = ctx.request.type.trim().toLowerCase();
  if (type === 'application/x-www-form-urlencoded') return 'urlencoded';
  return type === 'multipart/form-data' ? 'multipart' : undefined;
}

/** multer reads the UTF-8 of a field's or a file's name as Latin-1. */
export function repairedName(name: string): string {
  const bytes = Buffer.from(name, 'latin1');
  return bytes.toString('latin1') === name && isUtf8(bytes) ? bytes.toString() : name;
}

/** The name of each of a value's members, such that a parser builds the same value from them. */
function membersOf(name: string, value: object): [name: string, value: unknown][] {
  const entries = Object.entries(value);
  // A repeated name is the one spelling that every parser takes for a list. A list with gaps needs its indices.
  const plainList = Array.isArray(value) && entries.length === value.length && !value.some(isObject);
  if (plainList) return entries.map(([, item]) => [entries.length === 1 ? `${name}[]` : name, item]);
  // multer keeps a name's own value under '', and qs keeps what is below its depth limit as one key in brackets.
  return entries.map(([key, item]) => [/^(\[.*\])?$/s.test(key) ? name + key : `${name}[${key}]`, item]);
}

/** Flattens a parsed body into a form's fields. It does not recurse: a name may nest deeper than the call stack allows. */
export function rebuiltFields(body: unknown): Field[] {
  const fields: Field[] = [];
  const waiting = Object.entries(isObject(body) ? body : {}).reverse();
  for (let next; (next = waiting.pop());) {
    const [name, value] = next as [string, object | string | null];
    if (!isObject(value)) fields.push([name, String(value ?? '')]);
    else for (const member of membersOf(name, value).reverse()) waiting.push(member);
  }
  return fields;
}

const bytesOf = (encoded: string): Buffer =>
  Buffer.from(
    Buffer.from(encoded.replaceAll('+', ' '))
      .toString('latin1')
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
    'latin1',
  );

export function rawFields(rawBody: string): SentFields {
  const bytewise = !isUtf8(bytesOf(rawBody));
  const decode = (encoded: string): string => bytesOf(encoded).toString(bytewise ? 'latin1' : 'utf8');
  const pairs = [...rawBody.matchAll(/(?=[^&])([^&=]*)=?([^&]*)/g)];
  return { fields: pairs.map(([, name, value]) => [decode(name!), decode(value!)]), bytewise };
}

export function sentFields(ctx: Context): SentFields {
  const { body, rawBody } = parsed(ctx);
  const encoding = encodingOf(ctx);
  if (encoding === 'urlencoded' && typeof rawBody === 'string') return rawFields(rawBody);
  const fields = rebuiltFields(body);
  return {
    fields: encoding === 'multipart' ? fields.map(([name, value]) => [repairedName(name), value]) : fields,
    bytewise: false,
  };
}
