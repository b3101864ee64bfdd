import { CoatcheckError } from '../errors.js';
import type { Fields } from '../stores/contract.js';
import { keyOf } from './layout.js';

const bytesOf = (name: string, value: string): number => Buffer.byteLength(name) + Buffer.byteLength(value);

function totalBytes(fields: Fields): number {
  let bytes = 0;
  for (const [name, value] of fields) bytes += bytesOf(name, value);
  return bytes;
}

/** Throws if the fields exceed `maxBytes`. A session that was too large `before` may still shrink. */
export function checkBytes(maxBytes: number, fields: Fields, before?: Fields): void {
  let units = 0;
  for (const [name, value] of fields) units += name.length + value.length;
  // A UTF-16 unit is at most three bytes, so an ordinary session needs no exact count.
  if (units * 3 <= maxBytes || totalBytes(fields) <= Math.max(maxBytes, before ? totalBytes(before) : 0))
    return;
  throw tooLarge(fields, `The session would hold ${totalBytes(fields)} bytes, and maxBytes is ${maxBytes}.`);
}

export function tooLarge(fields: Fields, problem: string): CoatcheckError {
  let largest = { name: '', bytes: -1 };
  for (const [name, value] of fields) {
    const bytes = bytesOf(name, value);
    if (bytes > largest.bytes) largest = { name: keyOf(name) ?? name.split(':')[0]!, bytes };
  }
  return new CoatcheckError(
    'SESSION_TOO_LARGE',
    `${problem} Its largest key is ${JSON.stringify(largest.name.slice(0, 100))}, with ${largest.bytes} bytes. ` +
      'Nothing was saved.',
  );
}
