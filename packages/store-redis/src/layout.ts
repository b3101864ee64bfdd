// Layout 1 of a record, as in docs/internals/formats.md. scripts.ts reads and writes the same text.
import type { StoredRecord } from '@coatcheck/core';

/** Stands in for a value, in a patch or an expectation, to mean "no such field". */
export const NONE = '\x1b';
export const WRITE_ID_CHARS = 8;
export const NEWER_LAYOUT = 'a record was written by a newer release. Upgrade @coatcheck/store-redis';

/* eslint-disable no-control-regex -- the escape character is one, so that it is rare in data */
const MAY_NEED_ESCAPE = /[\t\n\x1b\ud800-\udfff]/;
// With the u flag, only lone surrogates match. UTF-8 has no room for those.
const NEEDS_ESCAPE = /[\t\n\x1b\ud800-\udfff]/gu;
const ESCAPED = /\x1b([0-9a-f]{4})/g;
/* eslint-enable no-control-regex */
const HEADER = /^v1 (\d+) ([^ \n]*) [^ \n]+ \d+ [^ \n]*\n/;

function escape(text: string): string {
  if (!MAY_NEED_ESCAPE.test(text)) return text;
  return text.replace(NEEDS_ESCAPE, (unit) => `\x1b${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function unescape(text: string): string {
  return text.replace(ESCAPED, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

export function encodeFields(fields: ReadonlyMap<string, string | null> | undefined): string {
  let lines = '';
  if (fields === undefined) return lines;
  for (const [name, value] of fields) lines += `${escape(name)}\t${value === null ? NONE : escape(value)}\n`;
  return lines;
}

export function encodeRecord(record: StoredRecord, createId: string, indexedUntil: number): string {
  return `v1 ${record.expiresAt} ${record.owner ?? ''} ${createId} ${indexedUntil} \n${encodeFields(record.fields)}`;
}

/**
 * With `replicas`, a patch writes `UNCONFIRMED` into the record's header, in front of the ids of the latest patches. It
 * is changed to `CONFIRMED` once the replicas have the patch. Until the replicas have a delete, the key holds a
 * tombstone: a record with `UNCONFIRMED`, no fields and a deadline of 0. Earlier releases read either character as part
 * of a patch id, and a tombstone as an expired record.
 */
export const UNCONFIRMED = '?';
export const CONFIRMED = '.';
const UNCONFIRMED_HEADER = /^v1 \d+ [^ \n]* [^ \n]+ \d+ \?([^ \n]{8})/;

/** The id of the record's last write, if the replicas are not known to have it. */
export const unconfirmedWriteOf = (text: string): string | undefined => UNCONFIRMED_HEADER.exec(text)?.[1];

function decodeFields(text: string, start: number): Map<string, string> {
  const fields = new Map<string, string>();
  const hasEscapes = text.includes('\x1b', start);
  while (start < text.length) {
    const tab = text.indexOf('\t', start);
    const end = text.indexOf('\n', start);
    if (tab === -1 || end < tab) return new Map();
    const name = text.slice(start, tab);
    const value = text.slice(tab + 1, end);
    if (hasEscapes) fields.set(unescape(name), unescape(value));
    else fields.set(name, value);
    start = end + 1;
  }
  return fields;
}

/** `undefined` if the record has expired. */
export function decodeRecord(text: string, now: number): StoredRecord | undefined {
  const header = HEADER.exec(text);
  if (header === null) {
    if (/^v(?!1 )\d+ /.test(text)) throw new Error(NEWER_LAYOUT);
    // The header is damaged. Redis has not expired the key, so it counts as live. If it were a submission's claim,
    // reporting it as absent would let the form run again.
    return { fields: new Map(), expiresAt: now + 1, owner: undefined };
  }
  const expiresAt = Number(header[1]);
  if (expiresAt <= now) return undefined;
  return { fields: decodeFields(text, header[0].length), expiresAt, owner: header[2] || undefined };
}
