import type { Fields } from '@coatcheck/core';

type Convert = (text: string) => string;

const unchanged: Convert = (text) => text;

export function toJson(fields: ReadonlyMap<string, string | null>, convert = unchanged): string {
  const members: string[] = [];
  for (const [name, value] of fields) {
    members.push(
      `${JSON.stringify(convert(name))}:${JSON.stringify(value === null ? null : convert(value))}`,
    );
  }
  return `{${members.join(',')}}`;
}

/** Anything but an object of strings is damage, and gives no fields. */
export function fromJson(json: string, convert = unchanged): Fields {
  const fields = new Map<string, string>();
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch {
    return fields;
  }
  if (typeof parsed !== 'object' || parsed === null || Array.isArray(parsed)) return fields;
  for (const [name, value] of Object.entries(parsed)) {
    if (typeof value !== 'string') return new Map();
    fields.set(convert(name), convert(value));
  }
  return fields;
}

/** A database that parses JSON refuses or alters NUL, lone surrogates and whatever its encoding lacks. */
export const toAscii: Convert = (text) =>
  text.replace(/[^ -$&-~]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

export const fromAscii: Convert = (text) =>
  text.replace(/%([0-9a-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
