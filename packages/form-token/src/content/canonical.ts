import { defaultSerializer } from '@coatcheck/core/internal';

const MAX_DEPTH = 200;

/** Field names to leave out. `true` drops a field, and a nested map drops fields below it. */
export type Ignored = ReadonlyMap<string, Ignored | true>;

export class TooDeep extends Error {}

/** Takes names as forms write them. Parsers differ on `a.b` and `a[b]`, so both readings are left out. */
export function ignoring(names: readonly string[]): Ignored {
  type Tree = Map<string, Tree | true>;
  const root: Tree = new Map();
  for (const name of names) {
    const path = name.split(/[.[\]]+/).filter(Boolean);
    let level: Tree | true = root;
    for (const [i, part] of path.entries()) {
      if (level === true) break;
      const below: Tree | true = i === path.length - 1 ? true : (level.get(part) ?? new Map());
      level.set(part, below);
      level = below;
    }
    root.set(name, true);
  }
  return root;
}

/** One text for one value, whatever the order of its objects' keys. Different values give different texts. */
export function canonical(value: unknown, ignored?: Ignored, depth = 0): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null)
    return typeof value === 'bigint' ? `${value}n` : String(value);
  if (depth > MAX_DEPTH) throw new TooDeep(`A value is circular, or nested more than ${MAX_DEPTH} deep.`);
  if (Array.isArray(value)) return `[${value.map((item) => canonical(item, ignored, depth + 1)).join()}]`;

  // Parsers make objects with no prototype, or with an empty one. Anything richer has its own encoding.
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype && prototype !== null && Object.getPrototypeOf(prototype) !== null) {
    return `(${defaultSerializer.stringify(value)})`;
  }
  let text = '{';
  for (const key of Object.keys(value).sort()) {
    const below = ignored?.get(key);
    if (below === true) continue;
    text += `${JSON.stringify(key)}:${canonical((value as Record<string, unknown>)[key], below, depth + 1)},`;
  }
  return `${text}}`;
}
