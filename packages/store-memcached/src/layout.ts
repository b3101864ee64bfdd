// Layout 1 of an item, as in docs/internals/formats.md. Later releases must go on reading it.
import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import type { Fields, StoredRecord } from '@coatcheck/core';

export interface ItemRecord extends StoredRecord {
  /** Tells this record from others that had or will have its key. */
  readonly id: string;
  /** When its entry in the owner's index ends. 0 if it has none. */
  readonly indexedUntil: number;
}

const HEADER = /^v1 (-?\d+) (\S*) (\S+) (-?\d+) (json|deflate)$/;
const LONGEST_HEADER = 256;
/** Memcached holds 1 MiB in an item by default. Only fields that take a good part of that are worth compressing. */
const LARGEST_PLAIN = 64 * 1024;

const [deflate, inflate] = [promisify(deflateRaw), promisify(inflateRaw)];

export async function encode({ fields, expiresAt, owner, id, indexedUntil }: ItemRecord): Promise<Buffer> {
  // JSON escapes lone surrogates, so any string survives UTF-8.
  const json = JSON.stringify([...fields]);
  const header = `v1 ${expiresAt} ${owner ?? ''} ${id} ${indexedUntil}`;
  if (Buffer.byteLength(json) <= LARGEST_PLAIN) return Buffer.from(`${header} json\n${json}`);
  return Buffer.concat([Buffer.from(`${header} deflate\n`), await deflate(json, { level: 1 })]);
}

/** Gives the record whether it has expired or not. */
export async function decode(value: Buffer, now: number): Promise<ItemRecord> {
  const [line = ''] = value.toString('latin1', 0, LONGEST_HEADER).split('\n', 1);
  const header = HEADER.exec(line);
  if (header === null) {
    if (/^v(?!1 )\d+ /.test(line)) {
      throw new Error('a record was written by a newer release. Upgrade @coatcheck/store-memcached');
    }
    // The header is damaged. Memcached has not expired the item, so it counts as live. If it were a submission's claim,
    // reporting it as absent would let the form run again.
    return { fields: new Map(), expiresAt: now + 1, id: '-', indexedUntil: 0 };
  }
  const [, expiresAt, owner, id, indexedUntil, encoding] = header;
  return {
    fields: await decodeFields(value.subarray(line.length + 1), encoding === 'deflate'),
    expiresAt: Number(expiresAt),
    owner: owner || undefined,
    id: id!,
    indexedUntil: Number(indexedUntil),
  };
}

const isPair = (pair: unknown): boolean =>
  Array.isArray(pair) && typeof pair[0] === 'string' && typeof pair[1] === 'string';

async function decodeFields(body: Buffer, isCompressed: boolean): Promise<Fields> {
  try {
    const pairs = JSON.parse((isCompressed ? await inflate(body) : body).toString()) as [string, string][];
    return new Map(pairs.every(isPair) ? pairs : []);
  } catch {
    return new Map();
  }
}
