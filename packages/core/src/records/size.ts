import { CoatcheckError } from '../errors.js';
import type { Fields } from '../stores/contract.js';
import { keyOf } from './layout.js';

const bytesOf = (name: string, value: string): number => Buffer.byteLength(name) + Buffer.byteLength(value);

export function totalBytes(fields: Fields): number {
  let bytes = 0;
  for (const [name, value] of fields) bytes += bytesOf(name, value);
  return bytes;
}

export function exceeds(fields: Fields, limit: number): boolean {
  let units = 0;
  for (const [name, value] of fields) units += name.length + value.length;
  // A UTF-16 unit is at most three bytes, so an ordinary session needs no exact count.
  return units * 3 > limit && totalBytes(fields) > limit;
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
