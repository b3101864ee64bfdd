import { inspect, types } from 'node:util';
import type { SessionInfo } from '../users.js';

/** Control characters, which a terminal would act on, and characters that hide or reorder text. */
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu;

/** Escapes those characters as `\uXXXX`. That is JSON's own escape, so JSON output stays valid and means the same. */
export const printable = (text: string): string =>
  text.replace(UNPRINTABLE, (found) =>
    found
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );

function toJsonValue(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // JSON.stringify has already called a Buffer's toJSON(), so the Buffer itself must be read from its parent.
  const original = this[key];
  if (types.isUint8Array(original)) return Buffer.from(original).toString('base64');
  if (types.isArrayBuffer(value)) return Buffer.from(value).toString('base64');
  if (types.isMap(value) || types.isSet(value)) return [...value];
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)))
    return String(value);
  return value ?? null;
}

export const asJson = (value: unknown): string => JSON.stringify(value, toJsonValue, 2);

/** Quotes text, so that a stored line break cannot pass for a line of ours. */
const asText = (value: unknown): string =>
  value === undefined
    ? '(none)'
    : inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null });

const moment = (date: Date): string => date.toISOString().replace(/\.\d+Z$/, 'Z');

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export function table(sessions: readonly SessionInfo[]): string {
  if (sessions.length === 0) return 'This user has no sessions.';
  const rows = sessions.map(({ handle, createdAt, updatedAt, expiresAt }) => [
    handle,
    ...[createdAt, updatedAt, expiresAt].map(moment),
  ]);
  return [['HANDLE', 'CREATED', 'UPDATED', 'EXPIRES'], ...rows]
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(rows[0]![column]!.length))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export const details = (session: SessionInfo): string =>
  Object.entries({
    Handle: session.handle,
    User: asText(session.userId),
    Created: moment(session.createdAt),
    Updated: moment(session.updatedAt),
    Expires: moment(session.expiresAt),
    Profile: asText(session.profile),
    Data: asText(session.data),
  })
    .map(([label, text]) => label.padEnd(9) + text.replaceAll('\n', `\n${' '.repeat(9)}`))
    .join('\n');
