import { defaultSerializer } from '@coatcheck/core/internal';

export const MAX_DEPTH = 200;

export class TooDeep extends Error {}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Parsers make objects with no prototype, or with an empty one. */
export function isPlain(value: object): value is Record<string, unknown> {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

function checkDepth(value: unknown, depth: number): void {
  if (!isObject(value)) return;
  if (depth > MAX_DEPTH) throw new TooDeep(`A value is circular, or nested more than ${MAX_DEPTH} deep.`);
  if (Array.isArray(value)) for (const item of value) checkDepth(item, depth + 1);
  else if (isPlain(value)) for (const key of Object.keys(value)) checkDepth(value[key], depth + 1);
}

function richText(value: object): string {
  try {
    return `(${defaultSerializer.stringify(value)})`;
  } catch (cause) {
    throw new TypeError(
      `A body or key cannot be compared with an earlier one: ${(cause as Error).message}.`,
      { cause },
    );
  }
}

/** Nested values are appended with `+=`. `join()` would copy each level's text again at every level above it. */
function textOf(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (!isObject(value)) return typeof value === 'bigint' ? `${value}n` : String(value);

  let text = '';
  if (Array.isArray(value)) {
    if (!value.some(isObject)) return `[${value.map(textOf).join()}]`;
    for (let i = 0; i < value.length; i++) text += (i > 0 ? ',' : '') + (i in value ? textOf(value[i]) : '');
    return `[${text}]`;
  }
  if (!isPlain(value)) return richText(value);
  for (const key of Object.keys(value).sort()) text += `${JSON.stringify(key)}:${textOf(value[key])},`;
  return `{${text}}`;
}

/**
 * One text for one value, whatever the order of its objects' keys. Different values give different texts.
 * Stored claims hold its hash, so the text of a value must never change.
 */
export function canonical(value: unknown): string {
  checkDepth(value, 0);
  return textOf(value);
}
