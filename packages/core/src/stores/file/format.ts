// Version 1 of what fileStore() keeps. Later releases must go on reading it.
//
//   coatcheck-v1/records/<key's name>               two lines of JSON: { key, expiresAt, owner }, then the fields
//   coatcheck-v1/owners/<owner's name>/<key's name> an empty file, made before the record and removed after it
//   coatcheck-v1/locks/<key's name>/                exists while a write is under way
//   coatcheck-v1/spares/<random>/                   a lock that is ready made, for when the disk is full
import { hash } from 'node:crypto';
import type { Fields, StoredRecord } from '../contract.js';

export const ROOT = 'coatcheck-v1';
export const NAME = /^[0-9a-f]{64}$/;

export interface FileRecord extends StoredRecord {
  readonly key: string;
}

/** Lower-case hex is the same name on a file system that folds case, and cannot spell a path. */
export const nameOf = (keyOrOwner: string): string => hash('sha256', keyOrOwner, 'hex');

/** JSON escapes line breaks and lone surrogates, so any string survives UTF-8. */
export function encode({ key, expiresAt, owner, fields }: FileRecord): string {
  return `${JSON.stringify({ key, expiresAt, owner })}\n${JSON.stringify([...fields])}\n`;
}

/**
 * `undefined` if the first line is damaged: that line holds the deadline, and a record without one counts as absent.
 */
export function decode(text: string): FileRecord | undefined {
  const [head, body] = text.split('\n', 2);
  const { key, expiresAt, owner } = (parse(head) ?? {}) as Record<string, unknown>;
  if (typeof key !== 'string' || typeof expiresAt !== 'number') return undefined;
  return {
    key,
    expiresAt,
    owner: typeof owner === 'string' ? owner : undefined,
    fields: toFields(parse(body)),
  };
}

function toFields(pairs: unknown): Fields {
  const isPair = (pair: unknown): boolean =>
    Array.isArray(pair) && typeof pair[0] === 'string' && typeof pair[1] === 'string';
  return new Map(Array.isArray(pairs) && pairs.every(isPair) ? pairs : []);
}

function parse(line = ''): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}
